import { BlockHasher, bytesOfWords, digitAt, rotateLeft } from '../hasher.js';
import { scaledPi } from './pi.js';

const WORD_ORDERS = [
  '0123456789abcdefghijklmnopqrstuv',
  '5eqibs7g0nkm1a48u3l9hot6jcfd2pvr',
  'j94ksh8mtepcougqvf7310ird6lanb52',
  'o40e27snq6ukipj3mbvl8rc91t5fhagd',
  'r3lqhbktj0c7d8va59eui6so2ngm41pf',
];
/** For three, four and five passes: which register each pass gives to each argument of `combine`. */
const ARGUMENTS = [
  ['1035624', '4210536', '6123450'],
  ['2614530', '3520164', '1436025', '6405213'],
  ['3410526', '6210345', '2604315', '1532046', '2506431'],
];

let cachedFraction: Int32Array | undefined;

/** The first 136 words of the fraction of π. */
function fractionOfPi(): Int32Array {
  const pi = scaledPi(1n << (136n * 32n));
  return new Int32Array(136).map((_, index) => Number(BigInt.asIntN(32, pi >> BigInt((135 - index) * 32))));
}

function combine(pass: number, [x6, x5, x4, x3, x2, x1, x0]: number[]): number {
  switch (pass) {
    case 0:
      return (x1 & (x0 ^ x4)) ^ (x2 & x5) ^ (x3 & x6) ^ x0;
    case 1:
      return (x2 & ((x1 & ~x3) ^ (x4 & x5) ^ x6 ^ x0)) ^ (x4 & (x1 ^ x5)) ^ (x3 & x5) ^ x0;
    case 2:
      return (x3 & ((x1 & x2) ^ x6 ^ x0)) ^ (x1 & x4) ^ (x2 & x5) ^ x0;
    case 3:
      return (x4 & ((x5 & ~x2) ^ (x3 & ~x6) ^ x1 ^ x6 ^ x0)) ^ (x3 & ((x1 & x2) ^ x5 ^ x6)) ^ (x2 & x6) ^ x0;
    default:
      return (x0 & ((x1 & x2 & x3) ^ ~x5)) ^ (x1 & x4) ^ (x2 & x5) ^ (x3 & x6);
  }
}

/** What a shorter digest adds to each word that it keeps, gathered from the words that it drops. */
function foldedWords(bits: number, [, , , , e, f, g, h]: Int32Array): number[] {
  if (bits === 128) {
    return [0, 8, 16, 24].map((shift) => {
      const mask = (place: number): number => rotateLeft(255, (shift + place) & 31);
      return rotateLeft((h & mask(0)) | (g & mask(24)) | (f & mask(16)) | (e & mask(8)), (24 - shift) & 31);
    });
  }
  if (bits === 224)
    return [h >>> 27, (h >>> 22) & 31, (h >>> 18) & 15, (h >>> 13) & 31, (h >>> 9) & 15, (h >>> 4) & 31, h & 15];
  if (bits === 256) return [];
  const edges = bits === 160 ? [0, 6, 12, 19, 25, 32] : [0, 5, 10, 16, 21, 26, 32];
  const sources = bits === 160 ? [h, g, f] : [h, g];
  const count = edges.length - 1;
  return edges.slice(1).map((_, index) => {
    const fieldOf = (back: number): number => (index + count - back) % count;
    const mask = (field: number): number => 2 ** edges[field + 1] - 2 ** edges[field];
    const gathered = sources.reduce((word, source, back) => word | (source & mask(fieldOf(back))), 0);
    return rotateLeft(gathered, (32 - edges[fieldOf(sources.length - 1)]) & 31);
  });
}

export class Haval extends BlockHasher {
  readonly #fraction = (cachedFraction ??= fractionOfPi());
  private readonly state = this.#fraction.slice(0, 8);

  constructor(
    private readonly bits: number,
    private readonly passes: number,
  ) {
    super(128);
  }

  protected compress(view: DataView, offset: number): void {
    const registers = this.state.slice();
    const inputs = [0, 0, 0, 0, 0, 0, 0];
    ARGUMENTS[this.passes - 3].forEach((order, pass) => {
      for (let step = 0; step < 32; step++) {
        for (let index = 0; index < 7; index++) inputs[index] = registers[(digitAt(order, index) - step) & 7];
        const word = view.getInt32(offset + digitAt(WORD_ORDERS[pass], step) * 4, true);
        const term = pass === 0 ? 0 : this.#fraction[pass * 32 - 24 + step];
        const target = (7 - step) & 7;
        registers[target] = rotateLeft(combine(pass, inputs), 25) + rotateLeft(registers[target], 21) + word + term;
      }
    });
    registers.forEach((word, index) => (this.state[index] += word));
  }

  digest(): Uint8Array {
    const { bits, state } = this;
    const trailer = new Uint8Array(10);
    trailer.set([(this.passes << 3) | 1, bits >> 2]);
    this.pad(1, true, trailer);
    foldedWords(bits, state).forEach((word, index) => (state[index] += word));
    return bytesOfWords(state.subarray(0, bits / 32), true);
  }
}
