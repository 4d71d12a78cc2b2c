import { deprecate } from '../../core/errors/reporting.js';
import { argumentCountError, argumentError } from '../../core/errors/throwing.js';
import type { Int } from '../../core/values/value.js';
import { secureWord } from '../../host/entropy.js';
import { intBetween, scaledBetween, wordUpTo } from './ranges.js';
import { Twister } from './twister.js';

let shared: Twister | undefined;

/** The twister keeps no secrets, so a script need not load Node's cryptography for its seed. */
function anySeed(): number {
  return (Math.random() * 2 ** 32) >>> 0;
}

function twister(): Twister {
  return (shared ??= new Twister(anySeed()));
}

/** The next int from `min` to `max` inclusive, as `shuffle`, `array_rand` and `str_shuffle` draw it. */
export function randomRange(min: number, max: number): number {
  return min + wordUpTo(twister(), max - min);
}

export function seededTwister(seed: Int | null, legacy: boolean): Twister {
  if (legacy) deprecate('The MT_RAND_PHP variant of Mt19937 is deprecated');
  return new Twister(seed === null ? secureWord() : Number(BigInt.asIntN(32, BigInt(seed))), legacy);
}

/**
 * @php mt_srand(?int64 $seed = null, int $mode = MT_RAND_MT19937): void
 * @php srand(?int64 $seed = null, int $mode = MT_RAND_MT19937): void
 */
export function mt_srand(seed: Int | null = null, mode = 0): void {
  shared = seededTwister(seed, mode === 1);
}

function between(min: Int, max: Int): Int {
  const source = twister();
  return source.legacy ? scaledBetween(source, min, max) : intBetween(source, min, max);
}

/** @php mt_rand(int64 $min = UNKNOWN, int64 $max = UNKNOWN): int64 */
export function mt_rand(min?: Int, max?: Int): Int {
  if (min === undefined) return twister().nextWord() >>> 1;
  if (max === undefined) throw argumentCountError('mt_rand() expects exactly 2 arguments, 1 given');
  if (max < min) throw argumentError('mt_rand', 2, 'max', 'must be greater than or equal to argument #1 ($min)');
  return between(min, max);
}

/** @php rand(int64 $min = UNKNOWN, int64 $max = UNKNOWN): int64 */
export function rand(min?: Int, max?: Int): Int {
  if (min === undefined) return twister().nextWord() >>> 1;
  if (max === undefined) throw argumentCountError('rand() expects exactly 2 arguments, 1 given');
  return max < min ? between(max, min) : between(min, max);
}

/**
 * @php mt_getrandmax(): int
 * @php getrandmax(): int
 */
export function mt_getrandmax(): number {
  return 0x7fffffff;
}

/** @php lcg_value(): float @deprecated since 8.4, use \Random\Randomizer::getFloat() instead */
export function lcg_value(): number {
  return (secureWord() + 0.5) / 2 ** 32;
}
