/** The three variants of MurmurHash3. A word of zeros scrambles to zero, so a tail is read whole. */
import { BlockHasher, bytesOfLongs, bytesOfWords, rotateLeft, rotateLeft64, viewOf, wrap64 } from '../hasher.js';

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

function scramble(word: number): number {
  return Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
}

export class Murmur3a extends BlockHasher {
  constructor(private hash: number) {
    super(4);
  }

  protected compress(view: DataView, offset: number): void {
    this.hash = (Math.imul(rotateLeft(this.hash ^ scramble(view.getInt32(offset, true)), 13), 5) + 0xe6546b64) | 0;
  }

  digest(): Uint8Array {
    return bytesOfWords([avalanche(this.hash ^ scramble(viewOf(this.buffer).getInt32(0, true)) ^ this.length)], false);
  }
}

const LANE_FACTORS = [0x239b961b, 0xab0e9789, 0x38b34ae5, 0xa1e38b93];
const LANE_TERMS = [0x561ccd1b, 0x0bcaa747, 0x96cd1c35, 0x32ac3b17];

function scrambleLane(view: DataView, offset: number, lane: number): number {
  const word = Math.imul(view.getInt32(offset + lane * 4, true), LANE_FACTORS[lane]);
  return Math.imul(rotateLeft(word, 15 + lane), LANE_FACTORS[(lane + 1) & 3]);
}

export class Murmur3c extends BlockHasher {
  private readonly lanes = new Int32Array(4);

  constructor(seed: number) {
    super(16);
    this.lanes.fill(seed);
  }

  protected compress(view: DataView, offset: number): void {
    const { lanes } = this;
    for (let lane = 0; lane < 4; lane++) {
      const mixed = rotateLeft(lanes[lane] ^ scrambleLane(view, offset, lane), 19 - 2 * lane);
      lanes[lane] = (mixed + lanes[(lane + 1) & 3]) * 5 + LANE_TERMS[lane];
    }
  }

  digest(): Uint8Array {
    const spread = (lanes: Int32Array): Int32Array => {
      const total = lanes[0] + lanes[1] + lanes[2] + lanes[3];
      return lanes.map((word, lane) => (lane === 0 ? total : word + total));
    };
    const tail = viewOf(this.buffer);
    const lanes = this.lanes.map((word, lane) => word ^ scrambleLane(tail, 0, lane) ^ this.length);
    return bytesOfWords(spread(spread(lanes).map(avalanche)), false);
  }
}

const LONG_FACTORS = [0x87c37b91114253d5n, 0x4cf5ad432745937fn];

function scrambleLong(view: DataView, offset: number, lane: number): bigint {
  const long = wrap64(view.getBigUint64(offset + lane * 8, true) * LONG_FACTORS[lane]);
  return wrap64(rotateLeft64(long, lane === 0 ? 31n : 33n) * LONG_FACTORS[1 - lane]);
}

function avalancheLong(long: bigint): bigint {
  long = wrap64((long ^ (long >> 33n)) * 0xff51afd7ed558ccdn);
  long = wrap64((long ^ (long >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return long ^ (long >> 33n);
}

export class Murmur3f extends BlockHasher {
  private readonly lanes = new BigUint64Array(2);

  constructor(seed: bigint) {
    super(16);
    this.lanes.fill(seed);
  }

  protected compress(view: DataView, offset: number): void {
    const { lanes } = this;
    lanes[0] = (rotateLeft64(lanes[0] ^ scrambleLong(view, offset, 0), 27n) + lanes[1]) * 5n + 0x52dce729n;
    lanes[1] = (rotateLeft64(lanes[1] ^ scrambleLong(view, offset, 1), 31n) + lanes[0]) * 5n + 0x38495ab5n;
  }

  digest(): Uint8Array {
    const spread = ([first, second]: BigUint64Array): BigUint64Array =>
      BigUint64Array.of(first + second, first + 2n * second);
    const tail = viewOf(this.buffer);
    const lanes = this.lanes.map((long, lane) => long ^ scrambleLong(tail, 0, lane) ^ BigInt(this.length));
    return bytesOfLongs(spread(spread(lanes).map(avalancheLong)), false);
  }
}
