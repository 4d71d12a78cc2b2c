import { BlockHasher, bytesOfWords, digitAt, rotateLeft } from '../hasher.js';

const INITIAL = [
  [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0],
  [0x76543210, 0xfedcba98, 0x89abcdef, 0x01234567, 0x3c2d1e0f],
];
const LEFT_TERMS = [0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xa953fd4e];
const RIGHT_TERMS = [0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0x7a6d76e9];
/** The order of the words in each round is this permutation of the order in the round before. */
const PERMUTATION = '74d1a6f3c0952eb8';
/** By round, then by word. */
const SHIFTS = 'befc5879bdef6798cdbf6997cfbd7877dfeb7768dedc5569ebce8655fcfe9986fcdd9586ebcb8655';

function combine(kind: number, x: number, y: number, z: number): number {
  if (kind === 0) return x ^ y ^ z;
  if (kind === 1) return (x & y) | (~x & z);
  if (kind === 2) return (x | ~y) ^ z;
  return kind === 3 ? (x & z) | (y & ~z) : x ^ (y | ~z);
}

/** RIPEMD-128, and the variants of double width that keep their two lines apart: 256 and 320. */
export class Ripemd extends BlockHasher {
  private readonly state: Int32Array;

  constructor(bits: 128 | 256 | 320) {
    super(64);
    const words = INITIAL.flatMap((line) => line.slice(0, bits === 320 ? 5 : 4));
    this.state = Int32Array.from(words.slice(0, bits / 32));
  }

  protected compress(view: DataView, offset: number): void {
    const { state } = this;
    const width = state.length === 10 ? 5 : 4;
    const isDouble = state.length > width;
    const left = state.slice(0, width);
    const right = state.slice(-width);
    const step = (line: Int32Array, round: number, word: number, kind: number, term: number): void => {
      for (let turn = 0; turn < round; turn++) word = digitAt(PERMUTATION, word);
      const sum = line[0] + combine(kind, line[1], line[2], line[3]) + view.getInt32(offset + word * 4, true) + term;
      const last = line[width - 1];
      if (width === 5) line[4] = line[3];
      line[3] = width === 5 ? rotateLeft(line[2], 10) : line[2];
      line[2] = line[1];
      line[1] = rotateLeft(sum, digitAt(SHIFTS, round * 16 + word)) + (width === 5 ? last : 0);
      line[0] = last;
    };
    for (let round = 0; round < width; round++) {
      for (let index = 0; index < 16; index++) {
        step(left, round, index, round, LEFT_TERMS[round]);
        step(right, round, (9 * index + 5) & 15, width - 1 - round, round === width - 1 ? 0 : RIGHT_TERMS[round]);
      }
      const traded = width === 5 ? digitAt('13024', round) : round;
      if (isDouble) [left[traded], right[traded]] = [right[traded], left[traded]];
    }
    if (isDouble) [...left, ...right].forEach((word, index) => (state[index] += word));
    else state.set(state.map((_, at) => state[(at + 1) & 3] + left[(at + 2) & 3] + right[(at + 3) & 3]));
  }

  digest(): Uint8Array {
    this.pad(0x80);
    return bytesOfWords(this.state, true);
  }
}
