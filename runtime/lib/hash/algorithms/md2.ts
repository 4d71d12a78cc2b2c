import { BlockHasher } from '../hasher.js';
import { scaledPi } from './pi.js';

let cachedSubstitution: Uint8Array | undefined;

/** The bytes, shuffled with the decimal digits of π as the source of chance. */
function buildSubstitution(): Uint8Array {
  const digits = String(scaledPi(10n ** 750n));
  const table = new Uint8Array(256).map((_, byte) => byte);
  let used = 0;
  for (let count = 2; count <= 256; count++) {
    const width = String(count - 1).length;
    let drawn: number;
    do drawn = Number(digits.slice(used, (used += width)));
    while (drawn >= 10 ** width - (10 ** width % count));
    [table[drawn % count], table[count - 1]] = [table[count - 1], table[drawn % count]];
  }
  return table;
}

export class Md2 extends BlockHasher {
  private readonly state = new Uint8Array(48);
  private readonly checksum = new Uint8Array(16);

  constructor() {
    super(16);
  }

  protected compress(view: DataView, offset: number): void {
    const substitution = (cachedSubstitution ??= buildSubstitution());
    const { state, checksum } = this;
    for (let index = 0; index < 16; index++) {
      const byte = view.getUint8(offset + index);
      state[16 + index] = byte;
      state[32 + index] = byte ^ state[index];
      checksum[index] ^= substitution[byte ^ checksum[(index + 15) & 15]];
    }
    for (let round = 0, carried = 0; round < 18; carried = (carried + round++) & 255) {
      for (let index = 0; index < 48; index++) carried = state[index] ^= substitution[carried];
    }
  }

  digest(): Uint8Array {
    const missing = 16 - this.pending;
    this.update(new Uint8Array(missing).fill(missing));
    this.update(this.checksum.slice());
    return this.state.slice(0, 16);
  }
}
