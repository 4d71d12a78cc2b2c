/** Functions that took other arguments, or gave other results, before PHP 8. */
import { PhpArray } from '../../core/arrays/array.js';
import { discarding } from '../../core/counting/counts.js';
import { warn } from '../../core/errors/reporting.js';
import { typeError } from '../../core/errors/throwing.js';
import { PhpObject } from '../../core/objects/object.js';
import { toArray } from '../../core/objects/property-lists.js';
import { settings } from '../../core/program/settings.js';
import { toInt, toStr } from '../../core/values/conversions.js';
import { clampInt, type Int, type Value } from '../../core/values/value.js';
import { mktime } from '../date/timestamps.js';
import { time } from '../date/time.js';
import { array_key_exists } from '../standard/arrays/keys.js';
import { stripos, strpos, strrpos } from '../standard/strings/searching.js';
import { implode } from '../standard/strings/splitting.js';
import { substr } from '../standard/strings/substrings.js';

/** @php old substr(string $string, int $offset, ?int $length = UNKNOWN): string|false */
export function oldSubstr(text: string, offset: number, length?: number | null): string | false {
  const lastStart = settings.version < 700 ? text.length - 1 : text.length;
  const start = offset < -text.length ? 0 : offset;
  if (start > lastStart) return false;
  if (length && length < 0 && (-length > text.length || length + text.length - start < 0)) return false;
  return substr(text, offset, length === undefined ? null : (length ?? 0));
}

/**
 * @php old implode($separator, $array = UNKNOWN): ?string
 * @php old join($separator, $array = UNKNOWN): ?string
 */
export function oldImplode(first: Value, second?: Value): string | null {
  if (first instanceof PhpArray) return implode(toStr(second ?? null), first);
  if (second instanceof PhpArray) return implode(toStr(first), second);
  warn(`implode(): ${second === undefined ? 'Argument must be an array' : 'Invalid arguments passed'}`);
  return null;
}

/** A needle that was not a string was the code of a byte, and an empty one was never found. */
function search(find: typeof strpos, haystack: string, needle: Value, offset: number): number | false {
  const text = typeof needle === 'string' ? needle : String.fromCharCode(clampInt(toInt(needle)) & 255);
  if (text === '' && find === strpos) warn('strpos(): Empty needle');
  return text !== '' && find(haystack, text, offset);
}

/** @php old strpos(string $haystack, $needle, int $offset = 0): int|false */
export function oldStrpos(haystack: string, needle: Value, offset = 0): number | false {
  return search(strpos, haystack, needle, offset);
}

/** @php old stripos(string $haystack, $needle, int $offset = 0): int|false */
export function oldStripos(haystack: string, needle: Value, offset = 0): number | false {
  return search(stripos, haystack, needle, offset);
}

/** @php old strrpos(string $haystack, $needle, int $offset = 0): int|false */
export function oldStrrpos(haystack: string, needle: Value, offset = 0): number | false {
  return search(strrpos, haystack, needle, offset);
}

/** @php old reflective array_key_exists($key, $array): bool */
export function oldArrayKeyExists(key: Value, subject: Value): boolean {
  if (!(subject instanceof PhpArray || subject instanceof PhpObject))
    throw typeError('array_key_exists() expects parameter 2 to be array');
  const array = toArray(subject);
  return discarding(array, array_key_exists(key, array));
}

/** @php old mktime(int $hour = UNKNOWN, int $minute = UNKNOWN, int $second = UNKNOWN, int $month = UNKNOWN, int $day = UNKNOWN, int $year = UNKNOWN): int64|false */
export function oldMktime(...parts: Parameters<typeof mktime> | []): Int | false {
  return parts.length === 0 ? time() : mktime(...parts);
}
