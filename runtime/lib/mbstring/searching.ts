/** Searches run on UTF-8, in which a malformed character is the byte FF. */
import { argumentError } from '../../core/errors/throwing.js';
import { isAscii } from '../../core/values/text.js';
import { findFirst, findLast, offsetOutside, substr_count } from '../standard/strings/searching.js';
import { sliceIn } from './characters.js';
import { MB_CASE_FOLD_SIMPLE } from './constants.js';
import { codecArgument, encodingArgument } from './encoding-arguments.js';
import { codecOf, type Encoding } from './encodings/catalogue.js';
import { skipUtf8, UTF8, utf8Length } from './encodings/utf8.js';
import { mappedCodes } from './letter-case.js';

export function searchable(codes: readonly number[]): string {
  let bytes = '';
  for (const code of codes) bytes += UTF8.encodeChar(code) ?? '\xff';
  return bytes;
}

function exact(text: string, encoding: Encoding): string {
  const codec = codecOf(encoding);
  return codec === UTF8 ? text : searchable(codec.decode(text));
}

function caseless(text: string, encoding: Encoding): string {
  const codec = codecOf(encoding);
  if (codec === UTF8 && isAscii(text)) return text.toLowerCase();
  return searchable(mappedCodes(codec.decode(text), MB_CASE_FOLD_SIMPLE, encoding));
}

function charactersBefore(bytes: string, end: number): number {
  let count = 0;
  for (let at = 0; at < end; at++) if ((bytes.charCodeAt(at) & 0xc0) !== 0x80) count++;
  return count;
}

/** `haystack` and `needle` are UTF-8; the offset and the result count characters. */
export function findCharacters(
  fn: string,
  haystack: string,
  needle: string,
  offset: number,
  isLast: boolean,
): number | false {
  const valid = utf8Length(haystack);
  if (valid === haystack.length) return (isLast ? findLast : findFirst)(fn, haystack, needle, offset);
  const length = valid < 0 ? charactersBefore(haystack, haystack.length) : valid;
  if (Math.abs(offset) > length) throw offsetOutside(fn);
  const start = skipUtf8(haystack, 0, offset < 0 ? length + offset : offset);
  const at = isLast
    ? haystack.lastIndexOf(needle, offset < 0 ? start : haystack.length)
    : haystack.indexOf(needle, start);
  return at >= 0 && (at >= start || offset < 0) && charactersBefore(haystack, at);
}

function position(
  fn: string,
  form: typeof exact,
  isLast: boolean,
  haystack: string,
  needle: string,
  offset: number,
  name: string | null,
): number | false {
  const encoding = encodingArgument(fn, 4, name);
  return findCharacters(fn, form(haystack, encoding), form(needle, encoding), offset, isLast);
}

function part(
  fn: string,
  form: typeof exact,
  isLast: boolean,
  haystack: string,
  needle: string,
  before: boolean,
  name: string | null,
): string | false {
  const at = position(fn, form, isLast, haystack, needle, 0, name);
  return at !== false && sliceIn(codecArgument(fn, 4, name), haystack, before ? 0 : at, before ? at : Infinity);
}

/** @php mb_substr_count(string $haystack, string $needle, ?string $encoding = null): int */
export function mb_substr_count(haystack: string, needle: string, name: string | null = null): number {
  const emptiness = (): Error => argumentError('mb_substr_count', 2, 'needle', 'must not be empty');
  if (needle === '') throw emptiness();
  const codec = codecArgument('mb_substr_count', 3, name);
  const [text, wanted] = [haystack, needle].map((bytes) =>
    codec === UTF8 && utf8Length(bytes) >= 0 ? bytes : searchable(codec.decode(bytes)),
  );
  if (wanted === '') throw emptiness();
  return substr_count(text, wanted);
}

/** @php mb_strpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false */
export function mb_strpos(
  haystack: string,
  needle: string,
  offset = 0,
  encoding: string | null = null,
): number | false {
  return position('mb_strpos', exact, false, haystack, needle, offset, encoding);
}

/** @php mb_strrpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false */
export function mb_strrpos(
  haystack: string,
  needle: string,
  offset = 0,
  encoding: string | null = null,
): number | false {
  return position('mb_strrpos', exact, true, haystack, needle, offset, encoding);
}

/** @php mb_stripos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false */
export function mb_stripos(
  haystack: string,
  needle: string,
  offset = 0,
  encoding: string | null = null,
): number | false {
  return position('mb_stripos', caseless, false, haystack, needle, offset, encoding);
}

/** @php mb_strripos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false */
export function mb_strripos(
  haystack: string,
  needle: string,
  offset = 0,
  encoding: string | null = null,
): number | false {
  return position('mb_strripos', caseless, true, haystack, needle, offset, encoding);
}

/** @php mb_strstr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false */
export function mb_strstr(
  haystack: string,
  needle: string,
  before = false,
  encoding: string | null = null,
): string | false {
  return part('mb_strstr', exact, false, haystack, needle, before, encoding);
}

/** @php mb_strrchr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false */
export function mb_strrchr(
  haystack: string,
  needle: string,
  before = false,
  encoding: string | null = null,
): string | false {
  return part('mb_strrchr', exact, true, haystack, needle, before, encoding);
}

/** @php mb_stristr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false */
export function mb_stristr(
  haystack: string,
  needle: string,
  before = false,
  encoding: string | null = null,
): string | false {
  return part('mb_stristr', caseless, false, haystack, needle, before, encoding);
}

/** @php mb_strrichr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false */
export function mb_strrichr(
  haystack: string,
  needle: string,
  before = false,
  encoding: string | null = null,
): string | false {
  return part('mb_strrichr', caseless, true, haystack, needle, before, encoding);
}
