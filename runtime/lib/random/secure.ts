import { argumentError } from '../../core/errors/throwing.js';
import { fromBytes } from '../../core/values/text.js';
import type { Int } from '../../core/values/value.js';
import { secureBytes, secureWord } from '../../host/entropy.js';
import { intBetween, type BitSource } from './ranges.js';

export const secureSource: BitSource = { nextWord: secureWord };

/** @php random_bytes(int $length): string */
export function random_bytes(length: number): string {
  if (length < 1) throw argumentError('random_bytes', 1, 'length', 'must be greater than 0');
  return fromBytes(secureBytes(length));
}

/** @php random_int(int64 $min, int64 $max): int64 */
export function random_int(min: Int, max: Int): Int {
  if (min > max) throw argumentError('random_int', 1, 'min', 'must be less than or equal to argument #2 ($max)');
  return intBetween(secureSource, min, max);
}
