import type { ClassMeta } from '../../../core/classes/meta.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { isInt, type Int, type Value } from '../../../core/values/value.js';
import { seededTwister } from '../mt-rand.js';
import { STATE_WORDS, Twister } from '../twister.js';
import { bytesOfNumber, decodeState, encodeState, Engine, SeededEngine } from './engine.js';

export class Mt19937 extends SeededEngine {
  $twister = new Twister(0);

  __construct(seed: Int | null = null, mode = 0): void {
    if (mode !== 0 && mode !== 1) {
      throw argumentError(
        'Random\\Engine\\Mt19937::__construct',
        2,
        'mode',
        'must be either MT_RAND_MT19937 or MT_RAND_PHP',
      );
    }
    this.$twister = seededTwister(seed, mode === 1);
  }

  generate(): string {
    return bytesOfNumber(BigInt(this.$twister.nextWord()), 4);
  }

  $state(): Value[] {
    const { state, position, legacy } = this.$twister;
    return [...Array.from(state, (word) => encodeState(BigInt(word >>> 0), 4)), position, Number(legacy)];
  }

  $restore(state: readonly Value[]): boolean {
    const words = decodeState(state.slice(0, -2), STATE_WORDS, 4);
    const [position, mode] = state.slice(-2);
    if (!words || typeof position !== 'number' || !isInt(position) || position < 0 || position > STATE_WORDS)
      return false;
    if (mode !== 0 && mode !== 1) return false;
    this.$twister.state.set(words.map(Number));
    this.$twister.position = position;
    this.$twister.legacy = mode === 1;
    return true;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Random\\Engine\\Mt19937',
    interfaces: () => [Engine],
    dynamicProperties: false,
    members: [
      'function __construct(?int64 $seed = null, int $mode = MT_RAND_MT19937)',
      'function generate(): string',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      'function __debugInfo(): array',
    ],
  };
}
