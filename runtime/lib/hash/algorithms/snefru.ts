import { toBytes } from '../../../core/values/text.js';
import { optionalHashers } from '../catalogue.js';
import { BlockHasher, bytesOfWords, rotateLeft, viewOf } from '../hasher.js';
import { SNEFRU_BOXES } from './snefru-boxes.js';

const ROTATIONS = [16, 24, 16, 8];

let cachedBoxes: DataView | undefined;

class Snefru extends BlockHasher {
  private readonly state = new Int32Array(8);

  constructor() {
    super(32);
  }

  protected compress(view: DataView, offset: number): void {
    const boxes = (cachedBoxes ??= viewOf(toBytes(atob(SNEFRU_BOXES))));
    const { state } = this;
    const ring = new Int32Array(16).map((_, at) => (at < 8 ? state[at] : view.getInt32(offset + (at - 8) * 4)));
    for (let round = 0; round < 32; round++) {
      for (let at = 0; at < 16; at++) {
        const box = (round >> 2) * 2 + ((at >> 1) & 1);
        const entry = boxes.getInt32((box * 256 + (ring[at] & 255)) * 4);
        ring[(at - 1) & 15] ^= entry;
        ring[(at + 1) & 15] ^= entry;
      }
      for (let at = 0; at < 16; at++) ring[at] = rotateLeft(ring[at], ROTATIONS[round & 3]);
    }
    for (let at = 0; at < 8; at++) state[at] ^= ring[15 - at];
  }

  digest(): Uint8Array {
    if (this.pending > 0) this.compress(viewOf(this.buffer), 0);
    const last = new DataView(new ArrayBuffer(32));
    last.setBigUint64(24, BigInt(this.length) * 8n);
    this.compress(last, 0);
    return bytesOfWords(this.state, false);
  }
}

/** Its boxes are 16 kB that do not compress, so only a program that may ask for Snefru carries it. */
export function enableSnefru(): void {
  optionalHashers.snefru = () => new Snefru();
}
