import type { ClassMeta } from '../../../core/classes/meta.js';
import { argumentError } from '../../../core/errors/throwing.js';
import type { Int, Value } from '../../../core/values/value.js';
import { random_bytes } from '../secure.js';
import { bytesOfNumber, decodeState, encodeState, Engine, numberOfBytes, SeededEngine } from './engine.js';

const NAME = 'Random\\Engine\\PcgOneseq128XslRr64';
const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
const INCREMENT = 0x5851f42d4c957f2d14057b7ef767814fn;

export class PcgOneseq128XslRr64 extends SeededEngine {
  #state = 0n;

  __construct(seed: string | Int | null = null): void {
    seed ??= random_bytes(16);
    if (typeof seed === 'string' && seed.length !== 16) {
      throw argumentError(`${NAME}::__construct`, 1, 'seed', 'must be a 16 byte (128 bit) string');
    }
    const value =
      typeof seed === 'string' ? numberOfBytes(seed.slice(8) + seed.slice(0, 8)) : BigInt.asUintN(64, BigInt(seed));
    this.#state = INCREMENT + value;
    this.jump(1);
  }

  generate(): string {
    const state = (this.#state = BigInt.asUintN(128, this.#state * MULTIPLIER + INCREMENT));
    const folded = BigInt.asUintN(64, state ^ (state >> 64n));
    return bytesOfNumber(((folded << 64n) | folded) >> (state >> 122n), 8);
  }

  jump(steps: Int): void {
    if (steps < 0) throw argumentError(`${NAME}::jump`, 1, 'advance', 'must be greater than or equal to 0');
    // Each turn makes the step twice as long.
    for (let left = BigInt(steps), factor = MULTIPLIER, term = INCREMENT; left > 0n; left >>= 1n) {
      if (left & 1n) this.#state = BigInt.asUintN(128, this.#state * factor + term);
      term = BigInt.asUintN(128, term * (factor + 1n));
      factor = BigInt.asUintN(128, factor * factor);
    }
  }

  $state(): Value[] {
    return [encodeState(this.#state >> 64n, 8), encodeState(BigInt.asUintN(64, this.#state), 8)];
  }

  $restore(state: readonly Value[]): boolean {
    const halves = decodeState(state, 2, 8);
    if (halves !== undefined) this.#state = (halves[0] << 64n) | halves[1];
    return halves !== undefined;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Random\\Engine\\PcgOneseq128XslRr64',
    interfaces: () => [Engine],
    dynamicProperties: false,
    members: [
      'function __construct(string|int64|null $seed = null)',
      'function generate(): string',
      'function jump(int64 $advance): void',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      'function __debugInfo(): array',
    ],
  };
}
