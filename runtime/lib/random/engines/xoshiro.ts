import type { ClassMeta } from '../../../core/classes/meta.js';
import { argumentError } from '../../../core/errors/throwing.js';
import type { Int, Value } from '../../../core/values/value.js';
import { rotateLeft64, wrap64 } from '../../hash/hasher.js';
import { random_bytes } from '../secure.js';
import { bytesOfNumber, decodeState, encodeState, Engine, numberOfBytes, SeededEngine } from './engine.js';

const JUMP = 0x39abdc4529b1661ca9582618e03fc9aad5a61266f0c9392c180ec6d33cfd0aban;
const LONG_JUMP = 0x39109bb02acbe63577710069854ee241c5004e441c522fb376e15d3efefdcbbfn;

/** The nth output of SplitMix64. */
function splitMix(seed: bigint, nth: number): bigint {
  let value = wrap64(seed + BigInt(nth) * 0x9e3779b97f4a7c15n);
  value = wrap64((value ^ (value >> 30n)) * 0xbf58476d1ce4e5b9n);
  value = wrap64((value ^ (value >> 27n)) * 0x94d049bb133111ebn);
  return value ^ (value >> 31n);
}

export class Xoshiro256StarStar extends SeededEngine {
  #state = [0n, 0n, 0n, 0n];

  __construct(seed: string | Int | null = null): void {
    const given = seed ?? random_bytes(32);
    const refuse = (complaint: string): Error =>
      argumentError('Random\\Engine\\Xoshiro256StarStar::__construct', 1, 'seed', complaint);
    if (typeof given === 'string' && given.length !== 32) throw refuse('must be a 32 byte (256 bit) string');
    if (given === '\0'.repeat(32)) throw refuse('must not consist entirely of NUL bytes');
    this.#state = this.#state.map((_, index) =>
      typeof given === 'string'
        ? numberOfBytes(given.slice(index * 8, index * 8 + 8))
        : splitMix(BigInt(given), index + 1),
    );
  }

  #advance(): void {
    const [a, b, c, d] = this.#state;
    this.#state = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ wrap64(b << 17n), rotateLeft64(d ^ b, 45n)];
  }

  generate(): string {
    const result = rotateLeft64(wrap64(this.#state[1] * 5n), 7n) * 9n;
    this.#advance();
    return bytesOfNumber(result, 8);
  }

  #leap(polynomial: bigint): void {
    let sum = [0n, 0n, 0n, 0n];
    for (; polynomial > 0n; polynomial >>= 1n, this.#advance()) {
      if (polynomial & 1n) sum = sum.map((part, index) => part ^ this.#state[index]);
    }
    this.#state = sum;
  }

  jump(): void {
    this.#leap(JUMP);
  }

  jumpLong(): void {
    this.#leap(LONG_JUMP);
  }

  $state(): Value[] {
    return this.#state.map((part) => encodeState(part, 8));
  }

  $restore(state: readonly Value[]): boolean {
    const parts = decodeState(state, 4, 8);
    if (!parts?.some((part) => part !== 0n)) return false;
    this.#state = parts;
    return true;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Random\\Engine\\Xoshiro256StarStar',
    interfaces: () => [Engine],
    dynamicProperties: false,
    members: [
      'function __construct(string|int64|null $seed = null)',
      'function generate(): string',
      'function jump(): void',
      'function jumpLong(): void',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      'function __debugInfo(): array',
    ],
  };
}
