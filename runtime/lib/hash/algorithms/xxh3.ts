/** XXH3, in 64 and 128 bits. It picks its method by the input's length, so the input is kept until the end. */
import { bytesOfLongs, rotateLeft, rotateLeft64, viewOf, wrap64, type Hasher } from '../hasher.js';
import { avalanche64, PRIME1, PRIME2, PRIME3, PRIME4, PRIME5, WORD_PRIMES } from './xxhash.js';

const DEFAULT_SECRET =
  'b8fe6c3923a44bbe7c01812cf721ad1cded46de9839097db7240a4a4b7b3671fcb79e64eccc0e578825ad07dccff7221' +
  'b8084674f743248ee03590e6813a264c3c2852bb91c300cb88d0658b1b532ea371644897a20df94e3819ef46a9deacd8' +
  'a8fa763fe39c343ff9dcbbc7c70b4f1d8a51e04bcdb45931c89f7ec9d9787364eac5ac8334d3ebc3c581a0fffa1363eb' +
  '170ddd51b7f0da49d316552629d4689e2b16be587d47a1fc8ff8b8d17ad031ce45cb3a8f95160428afd7fbcabb4b407e';
const MIXER = 0x9fb21c651e98df25n;
const LOW_WORD = 0xffffffffn;
const STRIPE = 64;

let defaultSecret: Uint8Array | undefined;

const long = (view: DataView, at: number): bigint => view.getBigUint64(at, true);
const word = (view: DataView, at: number): bigint => BigInt(view.getUint32(at, true));
const longPair = (view: DataView, at: number): bigint => long(view, at) ^ long(view, at + 8);
const wordPair = (view: DataView, at: number): bigint => word(view, at) ^ word(view, at + 4);
const fold = (product: bigint): bigint => wrap64(product) ^ (product >> 64n);

function swapped(value: bigint, bytes: number): bigint {
  let result = 0n;
  for (; bytes > 0; bytes--, value >>= 8n) result = (result << 8n) | (value & 255n);
  return result;
}

function avalanche(hash: bigint): bigint {
  hash = wrap64(hash);
  hash = wrap64((hash ^ (hash >> 37n)) * 0x165667919e3779f9n);
  return hash ^ (hash >> 32n);
}

/** Each method gives the hash as longs, the high one first. */
type Method = (input: DataView, secret: DataView, seed: bigint, wide: boolean) => bigint[];

const hashNothing: Method = (_, secret, seed, wide) =>
  (wide ? [80, 64] : [56]).map((at) => avalanche64(seed ^ longPair(secret, at)));

const hashUpTo3: Method = (input, secret, seed, wide) => {
  const size = input.byteLength;
  const packed = (input.getUint8(0) << 16) | (input.getUint8(size >> 1) << 24) | input.getUint8(size - 1) | (size << 8);
  const low = avalanche64(BigInt(packed >>> 0) ^ wrap64(wordPair(secret, 0) + seed));
  if (!wide) return [low];
  const turned = rotateLeft(Number(swapped(BigInt(packed >>> 0), 4)), 13) >>> 0;
  return [avalanche64(BigInt(turned) ^ wrap64(wordPair(secret, 8) - seed)), low];
};

const hashUpTo8: Method = (input, secret, seed, wide) => {
  const size = BigInt(input.byteLength);
  const first = word(input, 0);
  const last = word(input, input.byteLength - 4);
  seed ^= swapped(seed, 4) << 32n;
  if (!wide) {
    let hash = (last + (first << 32n)) ^ wrap64(longPair(secret, 8) - seed);
    hash = wrap64((hash ^ rotateLeft64(hash, 49n) ^ rotateLeft64(hash, 24n)) * MIXER);
    hash = wrap64((hash ^ ((hash >> 35n) + size)) * MIXER);
    return [hash ^ (hash >> 28n)];
  }
  const product = ((first + (last << 32n)) ^ wrap64(longPair(secret, 16) + seed)) * (PRIME1 + size * 4n);
  const high = wrap64((product >> 64n) + (product << 1n));
  let low = wrap64(product) ^ (high >> 3n);
  low = wrap64((low ^ (low >> 35n)) * MIXER);
  return [avalanche(high), low ^ (low >> 28n)];
};

const hashUpTo16: Method = (input, secret, seed, wide) => {
  const size = BigInt(input.byteLength);
  let first = long(input, 0);
  let last = long(input, input.byteLength - 8);
  if (!wide) {
    first ^= wrap64(longPair(secret, 24) + seed);
    last ^= wrap64(longPair(secret, 40) - seed);
    return [avalanche(size + swapped(first, 8) + last + fold(first * last))];
  }
  const product = (first ^ last ^ wrap64(longPair(secret, 32) - seed)) * PRIME1;
  last ^= wrap64(longPair(secret, 48) + seed);
  const high = wrap64((product >> 64n) + last + (last & LOW_WORD) * BigInt(WORD_PRIMES[1] - 1));
  const mixed = (wrap64(product + ((size - 1n) << 54n)) ^ swapped(high, 8)) * PRIME2;
  return [avalanche((mixed >> 64n) + high * PRIME2), avalanche(mixed)];
};

function mix(input: DataView, at: number, secret: DataView, keyAt: number, seed: bigint): bigint {
  const first = long(input, at) ^ wrap64(long(secret, keyAt) + seed);
  return fold(first * (long(input, at + 8) ^ wrap64(long(secret, keyAt + 8) - seed)));
}

const hashUpTo240: Method = (input, secret, seed, wide) => {
  const size = input.byteLength;
  let low = BigInt(size) * PRIME1;
  let high = 0n;
  const mixOne = (at: number, keyAt: number): void => void (low += mix(input, at, secret, keyAt, seed));
  const mixTwo = (first: number, second: number, keyAt: number, key = seed): void => {
    if (!wide) return void (low += mix(input, first, secret, keyAt, key) + mix(input, second, secret, keyAt + 16, key));
    low = (low + mix(input, first, secret, keyAt, key)) ^ (long(input, second) + long(input, second + 8));
    high = (high + mix(input, second, secret, keyAt + 16, key)) ^ (long(input, first) + long(input, first + 8));
  };
  if (size <= 128) {
    for (let at = ((size - 1) >> 5) * 16; at >= 0; at -= 16) mixTwo(at, size - 16 - at, at * 2);
  } else {
    for (let at = 0; at < 128; at += 32) mixTwo(at, at + 16, at);
    low = avalanche(low);
    high = avalanche(high);
    if (wide) {
      for (let at = 128; at + 32 <= size; at += 32) mixTwo(at, at + 16, at - 125);
      mixTwo(size - 16, size - 32, 103, -seed);
    } else {
      for (let at = 128; at + 16 <= size; at += 16) mixOne(at, at - 125);
      mixOne(size - 16, 119);
    }
  }
  if (!wide) return [avalanche(low)];
  return [-avalanche(low * PRIME1 + high * PRIME4 + (BigInt(size) - seed) * PRIME2), avalanche(low + high)];
};

function accumulate(lanes: BigUint64Array, input: DataView, at: number, secret: DataView, keyAt: number): void {
  for (let lane = 0; lane < 8; lane++) {
    const value = input.getBigUint64(at + lane * 8, true);
    const keyed = value ^ secret.getBigUint64(keyAt + lane * 8, true);
    lanes[lane ^ 1] += value;
    lanes[lane] += (keyed & LOW_WORD) * (keyed >> 32n);
  }
}

const hashLong: Method = (input, plainSecret, seed, wide) => {
  const secret = new DataView(plainSecret.buffer.slice(0));
  for (let at = 0; seed !== 0n && at < secret.byteLength; at += 8) {
    secret.setBigUint64(at, long(secret, at) + (at & 8 ? -seed : seed), true);
  }
  const size = input.byteLength;
  const lastKey = secret.byteLength - STRIPE;
  const [first, second, third] = WORD_PRIMES.map(BigInt);
  const lanes = BigUint64Array.of(third, PRIME1, PRIME2, PRIME3, PRIME4, second, PRIME5, first);
  for (let at = 0, stripe = 0; at + STRIPE < size; at += STRIPE) {
    accumulate(lanes, input, at, secret, stripe * 8);
    if (++stripe < lastKey >> 3) continue;
    stripe = 0;
    lanes.forEach((value, lane) => (lanes[lane] = (value ^ (value >> 47n) ^ long(secret, lastKey + lane * 8)) * first));
  }
  accumulate(lanes, input, size - STRIPE, secret, lastKey - 7);
  const state = viewOf(bytesOfLongs(lanes, true));
  const merge = (start: bigint, keyAt: number): bigint =>
    avalanche([0, 16, 32, 48].reduce((sum, at) => sum + mix(state, at, secret, keyAt + at, 0n), start));
  const low = merge(BigInt(size) * PRIME1, 11);
  return wide ? [merge(~(BigInt(size) * PRIME2), lastKey - 11), low] : [low];
};

function methodFor(size: number): Method {
  if (size > 16) return size > 240 ? hashLong : hashUpTo240;
  if (size > 3) return size > 8 ? hashUpTo16 : hashUpTo8;
  return size > 0 ? hashUpTo3 : hashNothing;
}

export class Xxh3 implements Hasher {
  private input = new Uint8Array(0);
  private length = 0;

  constructor(
    private readonly wide: boolean,
    private readonly seed: bigint,
    private readonly secret = (defaultSecret ??= Uint8Array.from(DEFAULT_SECRET.match(/../g) ?? [], (pair) =>
      parseInt(pair, 16),
    )),
  ) {}

  update(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.input.length) {
      const larger = new Uint8Array(this.length * 2 + bytes.length);
      larger.set(this.input);
      this.input = larger;
    }
    this.input.set(bytes, this.length);
    this.length += bytes.length;
  }

  digest(): Uint8Array {
    const input = new DataView(this.input.buffer, 0, this.length);
    return bytesOfLongs(methodFor(this.length)(input, viewOf(this.secret), this.seed, this.wide), false);
  }
}
