import { lowerByte } from '../../../core/values/text.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { settings } from '../../../core/program/settings.js';
import { beforeNul } from './character-mask.js';
import { offsetOutside } from './searching.js';

/** The difference of the first bytes that differ, or else the order of the lengths. */
function compareBytes(left: string, right: string, limit: number, ignoresCase: boolean): number {
  const shared = Math.min(left.length, right.length, limit);
  for (let at = 0; at < shared; at++) {
    const first = left.charCodeAt(at);
    const second = right.charCodeAt(at);
    if (first === second) continue;
    const difference = ignoresCase ? lowerByte(first) - lowerByte(second) : first - second;
    if (difference !== 0) return difference;
  }
  const excess = Math.min(left.length, limit) - Math.min(right.length, limit);
  return settings.version < 800 ? excess : Math.sign(excess);
}

function checkedLength(fn: string, position: number, length: number): number {
  if (length < 0) throw argumentError(fn, position, 'length', 'must be greater than or equal to 0');
  return length;
}

/** @php strcmp(string $string1, string $string2): int */
export function strcmp(left: string, right: string): number {
  return compareBytes(left, right, Infinity, false);
}

/** @php strcasecmp(string $string1, string $string2): int */
export function strcasecmp(left: string, right: string): number {
  return compareBytes(left, right, Infinity, true);
}

/** @php strncmp(string $string1, string $string2, int $length): int */
export function strncmp(left: string, right: string, length: number): number {
  return compareBytes(left, right, checkedLength('strncmp', 3, length), false);
}

/** @php strncasecmp(string $string1, string $string2, int $length): int */
export function strncasecmp(left: string, right: string, length: number): number {
  return compareBytes(left, right, checkedLength('strncasecmp', 3, length), true);
}

/** @php strcoll(string $string1, string $string2): int */
export function strcoll(left: string, right: string): number {
  return strcmp(`${beforeNul(left)}\0`, `${beforeNul(right)}\0`);
}

/** @php substr_compare(string $haystack, string $needle, int $offset, ?int $length = null, bool $case_insensitive = false): int */
export function substr_compare(
  haystack: string,
  needle: string,
  offset: number,
  length: number | null = null,
  ignoresCase = false,
): number {
  if (length !== null && checkedLength('substr_compare', 4, length) === 0) return 0;
  if (offset > haystack.length) throw offsetOutside('substr_compare');
  return compareBytes(haystack.slice(offset), needle, length ?? Infinity, ignoresCase);
}
