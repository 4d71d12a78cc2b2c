/** XXH32 and XXH64. */
import { BlockHasher, bytesOfLongs, bytesOfWords, rotateLeft, rotateLeft64, viewOf, wrap64 } from '../hasher.js';

export const WORD_PRIMES = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1];
export const PRIME1 = 0x9e3779b185ebca87n;
export const PRIME2 = 0xc2b2ae3d27d4eb4fn;
export const PRIME3 = 0x165667b19e3779f9n;
export const PRIME4 = 0x85ebca77c2b2ae63n;
export const PRIME5 = 0x27d4eb2f165667c5n;

export class Xxh32 extends BlockHasher {
  private readonly lanes: Int32Array;

  constructor(seed: number) {
    super(16);
    const [first, second] = WORD_PRIMES;
    this.lanes = Int32Array.of(seed + first + second, seed + second, seed, seed - first);
  }

  protected compress(view: DataView, offset: number): void {
    const { lanes } = this;
    for (let lane = 0; lane < 4; lane++) {
      const sum = lanes[lane] + Math.imul(view.getInt32(offset + lane * 4, true), WORD_PRIMES[1]);
      lanes[lane] = Math.imul(rotateLeft(sum, 13), WORD_PRIMES[0]);
    }
  }

  digest(): Uint8Array {
    const { lanes, buffer, pending } = this;
    const [first, second, third, fourth, fifth] = WORD_PRIMES;
    let hash = this.length;
    if (this.length < 16) hash += lanes[2] + fifth;
    else [1, 7, 12, 18].forEach((count, lane) => (hash += rotateLeft(lanes[lane], count)));
    let at = 0;
    for (const tail = viewOf(buffer); at + 4 <= pending; at += 4) {
      hash = Math.imul(rotateLeft(hash + Math.imul(tail.getInt32(at, true), third), 17), fourth);
    }
    for (; at < pending; at++) hash = Math.imul(rotateLeft(hash + Math.imul(buffer[at], fifth), 11), first);
    hash = Math.imul(hash ^ (hash >>> 15), second);
    hash = Math.imul(hash ^ (hash >>> 13), third);
    return bytesOfWords([hash ^ (hash >>> 16)], false);
  }
}

function round(lane: bigint, input: bigint): bigint {
  return wrap64(rotateLeft64(wrap64(lane + input * PRIME2), 31n) * PRIME1);
}

export function avalanche64(hash: bigint): bigint {
  hash = wrap64((hash ^ (hash >> 33n)) * PRIME2);
  hash = wrap64((hash ^ (hash >> 29n)) * PRIME3);
  return hash ^ (hash >> 32n);
}

export class Xxh64 extends BlockHasher {
  private readonly lanes: BigUint64Array;

  constructor(seed: bigint) {
    super(32);
    this.lanes = BigUint64Array.of(seed + PRIME1 + PRIME2, seed + PRIME2, seed, seed - PRIME1);
  }

  protected compress(view: DataView, offset: number): void {
    const { lanes } = this;
    for (let lane = 0; lane < 4; lane++) lanes[lane] = round(lanes[lane], view.getBigUint64(offset + lane * 8, true));
  }

  digest(): Uint8Array {
    const { lanes, buffer, pending } = this;
    let hash = lanes[2] + PRIME5;
    if (this.length >= 32) {
      hash = [1n, 7n, 12n, 18n].reduce((sum, count, lane) => sum + rotateLeft64(lanes[lane], count), 0n);
      for (const lane of lanes) hash = wrap64((hash ^ round(0n, lane)) * PRIME1 + PRIME4);
    }
    hash = wrap64(hash + BigInt(this.length));
    const absorb = (input: bigint, count: bigint, factor: bigint, term: bigint): void => {
      hash = wrap64(rotateLeft64(wrap64(hash ^ input), count) * factor + term);
    };
    const tail = viewOf(buffer);
    let at = 0;
    for (; at + 8 <= pending; at += 8) absorb(round(0n, tail.getBigUint64(at, true)), 27n, PRIME1, PRIME4);
    for (; at + 4 <= pending; at += 4) absorb(BigInt(tail.getUint32(at, true)) * PRIME1, 23n, PRIME2, PRIME3);
    for (; at < pending; at++) absorb(BigInt(buffer[at]) * PRIME5, 11n, PRIME1, 0n);
    return bytesOfLongs([avalanche64(hash)], false);
  }
}
