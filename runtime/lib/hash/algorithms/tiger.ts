import { toBytes } from '../../../core/values/text.js';
import { BlockHasher, bytesOfLongs, viewOf, wrap64 } from '../hasher.js';

const INITIAL = [0x0123456789abcdefn, 0xfedcba9876543210n, 0xf096a5b4c3b2e187n];

let cachedBoxes: BigUint64Array | undefined;

/** Each word in turn is lessened by, flipped by or added to the one before it, twice around. */
function reschedule(words: BigUint64Array): void {
  for (let step = 0; step < 16; step++) {
    let operand = words[(step + 7) & 7];
    if (step === 0) operand ^= 0xa5a5a5a5a5a5a5a5n;
    else if (step === 15) operand ^= 0x0123456789abcdefn;
    else if (step % 6 === 3) operand ^= ~words[(step + 6) & 7] << 19n;
    else if (step % 6 === 0) operand ^= wrap64(~words[(step + 6) & 7]) >> 23n;
    if (step % 3 === 1) words[step & 7] ^= operand;
    else words[step & 7] += step % 3 === 0 ? -operand : operand;
  }
}

function compress(state: BigUint64Array, view: DataView, offset: number, passes: number, boxes: BigUint64Array): void {
  const words = new BigUint64Array(8).map((_, index) => view.getBigUint64(offset + index * 8, true));
  let [a, b, c] = state;
  for (let pass = 0; pass < passes; pass++) {
    if (pass > 0) reschedule(words);
    for (const word of words) {
      c ^= word;
      let even = 0n;
      let odd = 0n;
      for (let box = 0; box < 4; box++) {
        const pair = Number((c >> BigInt(box * 16)) & 0xffffn);
        even ^= boxes[box * 256 + (pair & 255)];
        odd ^= boxes[(3 - box) * 256 + (pair >> 8)];
      }
      [a, b, c] = [wrap64((b + odd) * BigInt(5 + 2 * Math.min(pass, 2))), c, wrap64(a - even)];
    }
  }
  state.set([a ^ state[0], b - state[1], c + state[2]]);
}

/** The substitution boxes, which Tiger's authors made by letting the hash shuffle its own tables. */
function buildBoxes(): BigUint64Array {
  const seed = viewOf(toBytes('Tiger - A Fast New Hash Function, by Ross Anderson and Eli Biham'));
  const boxes = new BigUint64Array(1024).map((_, index) => BigInt(index & 255) * 0x0101010101010101n);
  const state = BigUint64Array.from(INITIAL);
  const boxBytes = new Uint8Array(boxes.buffer);
  const stateBytes = new Uint8Array(state.buffer);
  for (let step = 0; step < 5 * 1024; step++) {
    if (step % 3 === 0) compress(state, seed, 0, 3, boxes);
    const box = (step & 3) * 256;
    for (let column = 0; column < 8; column++) {
      const here = (box + ((step >> 2) & 255)) * 8 + column;
      const there = (box + stateBytes[(step % 3) * 8 + column]) * 8 + column;
      [boxBytes[here], boxBytes[there]] = [boxBytes[there], boxBytes[here]];
    }
  }
  return boxes;
}

export class Tiger extends BlockHasher {
  private readonly state = BigUint64Array.from(INITIAL);

  constructor(
    private readonly bits: number,
    private readonly passes: number,
  ) {
    super(64);
  }

  protected compress(view: DataView, offset: number): void {
    compress(this.state, view, offset, this.passes, (cachedBoxes ??= buildBoxes()));
  }

  digest(): Uint8Array {
    this.pad(1);
    return bytesOfLongs(this.state, true).slice(0, this.bits / 8);
  }
}
