import { BlockHasher, bytesOfWords, digitAt, rotateLeft } from '../hasher.js';

const WORD_ORDER = '0123456789abcdef048c159d26ae37bf084c2a6e195d3b7f';
const SHIFTS = '37bj359d39bf';

export class Md4 extends BlockHasher {
  private readonly state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);

  constructor() {
    super(64);
  }

  protected compress(view: DataView, offset: number): void {
    const { state } = this;
    let [a, b, c, d] = state;
    for (let step = 0; step < 48; step++) {
      let sum = a + view.getInt32(offset + digitAt(WORD_ORDER, step) * 4, true);
      if (step < 16) sum += (b & c) | (~b & d);
      else if (step < 32) sum += ((b & c) | (b & d) | (c & d)) + 0x5a827999;
      else sum += (b ^ c ^ d) + 0x6ed9eba1;
      [a, b, c, d] = [d, rotateLeft(sum, digitAt(SHIFTS, (step >> 4) * 4 + (step & 3))), b, c];
    }
    [a, b, c, d].forEach((word, index) => (state[index] += word));
  }

  digest(): Uint8Array {
    this.pad(0x80);
    return bytesOfWords(this.state, true);
  }
}
