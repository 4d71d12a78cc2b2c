import { BlockHasher, digitAt } from '../hasher.js';

const OUTER_BOX = '1b9cd6f3e874a250';
const INNER_BOX = '7cbde49f638a2510';
const DIFFUSION = [1, 1, 4, 1, 8, 5, 2, 9];

/** For each byte, its substitute times each factor of `DIFFUSION`. */
let cachedProducts: Uint8Array | undefined;

function buildProducts(): Uint8Array {
  const inverse = (nibble: number): number => OUTER_BOX.indexOf(nibble.toString(16));
  return new Uint8Array(2048).map((_, index) => {
    const high = digitAt(OUTER_BOX, index >> 7);
    const low = inverse((index >> 3) & 15);
    const mixed = digitAt(INNER_BOX, high ^ low);
    let power = (digitAt(OUTER_BOX, high ^ mixed) << 4) | inverse(low ^ mixed);
    let product = 0;
    for (let factor = DIFFUSION[index & 7]; factor > 0; factor >>= 1) {
      if (factor & 1) product ^= power;
      power = (power << 1) ^ (power & 128 ? 0x11d : 0);
    }
    return product;
  });
}

/** One round on a square of 8 × 8 bytes. */
function round(square: Uint8Array, key: Uint8Array, products: Uint8Array): Uint8Array {
  const result = key.slice();
  for (let index = 0; index < 64; index++) {
    const column = index & 7;
    const row = (index - column + column * 8) & 63;
    for (let step = 0; step < 8; step++) result[row + ((column + step) & 7)] ^= products[square[index] * 8 + step];
  }
  return result;
}

export class Whirlpool extends BlockHasher {
  private readonly state = new Uint8Array(64);

  constructor() {
    super(64);
  }

  protected compress(view: DataView, offset: number): void {
    const products = (cachedProducts ??= buildProducts());
    const { state } = this;
    const constant = new Uint8Array(64);
    let key: Uint8Array = state.slice();
    for (let index = 0; index < 64; index++) state[index] ^= view.getUint8(offset + index);
    let square: Uint8Array = state;
    for (let turn = 0; turn < 10; turn++) {
      for (let index = 0; index < 8; index++) constant[index] = products[(turn * 8 + index) * 8];
      key = round(key, constant, products);
      square = round(square, key, products);
    }
    for (let index = 0; index < 64; index++) state[index] ^= square[index];
  }

  digest(): Uint8Array {
    this.pad(0x80, false, new Uint8Array(32));
    return this.state;
  }
}
