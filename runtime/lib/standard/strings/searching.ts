import { argumentError } from '../../../core/errors/throwing.js';
import { asciiLower, isAscii, lengthOf } from '../../../core/values/text.js';
import { byteMask } from './character-mask.js';

export function offsetOutside(fn: string, position = 3, name = 'offset'): Error {
  return argumentError(fn, position, name, 'must be contained in argument #1 ($haystack)');
}

export function findFirst(fn: string, haystack: string, needle: string, offset: number): number | false {
  if (offset < 0) offset += haystack.length;
  if (offset < 0 || offset > lengthOf(haystack)) throw offsetOutside(fn);
  const at = ''.indexOf.call(haystack, needle, offset);
  return at < 0 ? false : at;
}

export function findLast(fn: string, haystack: string, needle: string, offset: number): number | false {
  if (Math.abs(offset) > haystack.length) throw offsetOutside(fn);
  const at = haystack.lastIndexOf(needle, offset < 0 ? haystack.length + offset : haystack.length);
  return at < 0 || at < offset ? false : at;
}

// A scanner searches one long text from offset after offset.
const LONG_HAYSTACK = 64;
let lastHaystack = '';
let lastLowered = '';

/** The haystack in lower case, as far as the needle can tell: `toLowerCase` keeps other bytes beyond ASCII. */
function lowered(haystack: string, needle: string): string {
  if (!isAscii(needle)) return asciiLower(haystack);
  if (haystack.length < LONG_HAYSTACK) return haystack.toLowerCase();
  if (haystack !== lastHaystack) lastLowered = haystack.toLowerCase();
  lastHaystack = haystack;
  return lastLowered;
}

function partAround(haystack: string, at: number, before: boolean): string | false {
  if (at < 0) return false;
  return before ? haystack.slice(0, at) : haystack.slice(at);
}

/** @php strpos(string $haystack, string $needle, int $offset = 0): int|false */
export function strpos(haystack: string, needle: string, offset = 0): number | false {
  return findFirst('strpos', haystack, needle, offset);
}

/** @php stripos(string $haystack, string $needle, int $offset = 0): int|false */
export function stripos(haystack: string, needle: string, offset = 0): number | false {
  return findFirst('stripos', lowered(haystack, needle), asciiLower(needle), offset);
}

/** @php strrpos(string $haystack, string $needle, int $offset = 0): int|false */
export function strrpos(haystack: string, needle: string, offset = 0): number | false {
  return findLast('strrpos', haystack, needle, offset);
}

/** @php strripos(string $haystack, string $needle, int $offset = 0): int|false */
export function strripos(haystack: string, needle: string, offset = 0): number | false {
  return findLast('strripos', lowered(haystack, needle), asciiLower(needle), offset);
}

/**
 * @php strstr(string $haystack, string $needle, bool $before_needle = false): string|false
 * @php strchr(string $haystack, string $needle, bool $before_needle = false): string|false
 */
export function strstr(haystack: string, needle: string, before = false): string | false {
  return partAround(haystack, haystack.indexOf(needle), before);
}

/** @php stristr(string $haystack, string $needle, bool $before_needle = false): string|false */
export function stristr(haystack: string, needle: string, before = false): string | false {
  return partAround(haystack, lowered(haystack, needle).indexOf(asciiLower(needle)), before);
}

/** @php strrchr(string $haystack, string $needle, bool $before_needle = false): string|false */
export function strrchr(haystack: string, needle: string, before = false): string | false {
  return partAround(haystack, haystack.lastIndexOf(needle[0] ?? '\0'), before);
}

/** @php str_contains(string $haystack, string $needle): bool */
export function str_contains(haystack: string, needle: string): boolean {
  return haystack.includes(needle);
}

/** @php str_starts_with(string $haystack, string $needle): bool */
export function str_starts_with(haystack: string, needle: string): boolean {
  return haystack.startsWith(needle);
}

/** @php str_ends_with(string $haystack, string $needle): bool */
export function str_ends_with(haystack: string, needle: string): boolean {
  return haystack.endsWith(needle);
}

/** @php strpbrk(string $string, string $characters): string|false */
export function strpbrk(text: string, characters: string): string | false {
  if (characters === '') throw argumentError('strpbrk', 2, 'characters', 'must be a non-empty string');
  const at = span(text, characters, 0, null, 0);
  return at < text.length && text.slice(at);
}

function span(text: string, characters: string, offset: number, length: number | null, wanted: 0 | 1): number {
  const start = offset < 0 ? Math.max(text.length + offset, 0) : Math.min(offset, text.length);
  const end = length === null ? text.length : length < 0 ? text.length + length : Math.min(start + length, text.length);
  const mask = byteMask(characters);
  let at = start;
  while (at < end && mask[text.charCodeAt(at)] === wanted) at++;
  return at - start;
}

/** @php strspn(string $string, string $characters, int $offset = 0, ?int $length = null): int */
export function strspn(text: string, characters: string, offset = 0, length: number | null = null): number {
  return span(text, characters, offset, length, 1);
}

/** @php strcspn(string $string, string $characters, int $offset = 0, ?int $length = null): int */
export function strcspn(text: string, characters: string, offset = 0, length: number | null = null): number {
  return span(text, characters, offset, length, 0);
}

/** @php substr_count(string $haystack, string $needle, int $offset = 0, ?int $length = null): int */
export function substr_count(haystack: string, needle: string, offset = 0, length: number | null = null): number {
  if (needle === '') throw argumentError('substr_count', 2, 'needle', 'must not be empty');
  if (offset < 0) offset += haystack.length;
  if (offset < 0 || offset > haystack.length) throw offsetOutside('substr_count');
  if (length !== null) {
    const end = length < 0 ? haystack.length + length : offset + length;
    if (end < offset || end > haystack.length) throw offsetOutside('substr_count', 4, 'length');
    haystack = haystack.slice(0, end);
  }
  let count = 0;
  for (let at = haystack.indexOf(needle, offset); at >= 0; at = haystack.indexOf(needle, at + needle.length)) count++;
  return count;
}
