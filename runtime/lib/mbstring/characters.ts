import { PhpArray } from '../../core/arrays/array.js';
import { argumentError, valueError } from '../../core/errors/throwing.js';
import { STR_PAD_RIGHT } from '../standard/strings/constants.js';
import { checkPadding, leftShare } from '../standard/strings/padding.js';
import { chunksOf } from '../standard/strings/splitting.js';
import { codecArgument, encodingArgument } from './encoding-arguments.js';
import { codecOf } from './encodings/catalogue.js';
import { encodeKnown, isSurrogate, MALFORMED, type Codec } from './encodings/codec.js';
import { skipUtf8, UTF8, utf8Length } from './encodings/utf8.js';
import { encodeText } from './substitution.js';

export function lengthIn(codec: Codec, text: string): number {
  if (codec.unit !== undefined) return Math.floor(text.length / codec.unit);
  const length = codec === UTF8 ? utf8Length(text) : -1;
  return length < 0 ? codec.decode(text).length : length;
}

/** `start` and `count` are not negative. */
export function sliceIn(codec: Codec, text: string, start: number, count: number): string {
  const length = codec === UTF8 ? utf8Length(text) : -1;
  const unit = length === text.length ? 1 : codec.unit;
  if (unit !== undefined) return text.slice(start * unit, (start + count) * unit);
  if (length < 0) return encodeText(codec, codec.decode(text).slice(start, start + count));
  const from = skipUtf8(text, 0, start);
  return start + count >= length ? text.slice(from) : text.slice(from, skipUtf8(text, from, count));
}

/** @php mb_strlen(string $string, ?string $encoding = null): int */
export function mb_strlen(text: string, encoding: string | null = null): number {
  return lengthIn(codecArgument('mb_strlen', 2, encoding), text);
}

/** @php mb_substr(string $string, int $start, ?int $length = null, ?string $encoding = null): string */
export function mb_substr(
  text: string,
  start: number,
  length: number | null = null,
  encoding: string | null = null,
): string {
  const codec = codecArgument('mb_substr', 4, encoding);
  if (start < 0) start = Math.max(lengthIn(codec, text) + start, 0);
  if (length !== null && length < 0) length = Math.max(lengthIn(codec, text) - start + length, 0);
  return sliceIn(codec, text, start, length ?? Infinity);
}

/** @php mb_str_split(string $string, int $length = 1, ?string $encoding = null): array */
export function mb_str_split(text: string, length = 1, encoding: string | null = null): PhpArray {
  if (length < 1) throw argumentError('mb_str_split', 2, 'length', 'must be greater than 0');
  if (length >= 2 ** 30) throw argumentError('mb_str_split', 2, 'length', 'is too large');
  const codec = codecArgument('mb_str_split', 3, encoding);
  if (codec.unit !== undefined) return new PhpArray(chunksOf(text, length * codec.unit));
  const chunks: string[] = [];
  if (codec.sizeAt === undefined) {
    const codes = codec.decode(text);
    for (let at = 0; at < codes.length; at += length) chunks.push(encodeText(codec, codes.slice(at, at + length)));
  } else {
    for (let at = 0; at < text.length;) {
      const start = at;
      for (let count = 0; count < length && at < text.length; count++) at += codec.sizeAt(text.charCodeAt(at));
      chunks.push(text.slice(start, at));
    }
  }
  return new PhpArray(chunks);
}

/** The last boundary between characters at or before `limit`, counting from the boundary `at`. */
function boundaryBefore(codec: Codec, text: string, at: number, limit: number): number {
  if (codec.unit !== undefined) return limit - (limit % codec.unit);
  if (limit >= text.length) return text.length;
  if (codec === UTF8) {
    while (limit > at && (text.charCodeAt(limit) & 0xc0) === 0x80) limit--;
    return limit;
  }
  for (let size; at + (size = codec.sizeAt?.(text.charCodeAt(at)) ?? 1) <= limit;) at += size;
  return at;
}

/** For encodings whose bytes do not show where characters start. */
function cutByEncoding(codec: Codec, text: string, start: number, length: number): string {
  const skipped = codec.decode(text.slice(0, start));
  const codes = codec.decode(text).slice(skipped.length - Number(skipped.at(-1) === MALFORMED));
  let low = 0;
  for (let high = codes.length; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (encodeText(codec, codes.slice(0, middle)).length <= length) low = middle;
    else high = middle - 1;
  }
  return encodeText(codec, codes.slice(0, low));
}

/** @php mb_strcut(string $string, int $start, ?int $length = null, ?string $encoding = null): string */
export function mb_strcut(
  text: string,
  start: number,
  length: number | null = null,
  encoding: string | null = null,
): string {
  const codec = codecArgument('mb_strcut', 4, encoding);
  if (start < 0) start = Math.max(text.length + start, 0);
  length ??= text.length;
  if (length < 0) length = Math.max(text.length - start + length, 0);
  if (start > text.length || length === 0) return '';
  if (!codec.unit && !codec.sizeAt) return cutByEncoding(codec, text, start, length);
  const from = boundaryBefore(codec, text, 0, start);
  return text.slice(from, boundaryBefore(codec, text, from, Math.min(from + length, text.length)));
}

function statelessCodec(fn: string, name: string | null): Codec {
  const encoding = encodingArgument(fn, 2, name);
  const codec = codecOf(encoding);
  if ((codec.encodeAll && !/HZ|KR/.test(encoding.name)) || encoding.name === 'HTML-ENTITIES')
    throw valueError(`${fn}() does not support the "${encoding.name}" encoding`);
  return codec;
}

/** @php mb_ord(string $string, ?string $encoding = null): int|false */
export function mb_ord(text: string, encoding: string | null = null): number | false {
  if (text === '') throw argumentError('mb_ord', 1, 'string', 'must not be empty');
  const code = statelessCodec('mb_ord', encoding).decode(text.slice(0, 8))[0] ?? MALFORMED;
  return code !== MALFORMED && code;
}

/** @php mb_chr(int $codepoint, ?string $encoding = null): string|false */
export function mb_chr(code: number, encoding: string | null = null): string | false {
  const codec = statelessCodec('mb_chr', encoding);
  if (code < 0 || code > 0x10ffff || (codec === UTF8 && isSurrogate(code))) return false;
  return encodeKnown(codec, [code]) || false;
}

/** @php mb_str_pad(string $string, int $length, string $pad_string = " ", int $pad_type = STR_PAD_RIGHT, ?string $encoding = null): string */
export function mb_str_pad(
  text: string,
  length: number,
  padding = ' ',
  side = STR_PAD_RIGHT,
  encoding: string | null = null,
): string {
  const codec = codecArgument('mb_str_pad', 5, encoding);
  const missing = length - lengthIn(codec, text);
  if (missing <= 0) return text;
  checkPadding('mb_str_pad', padding, side);
  const size = lengthIn(codec, padding);
  if (size === 0) throw argumentError('mb_str_pad', 3, 'pad_string', 'must not be empty');
  const fill = (count: number): string => padding.repeat(count / size) + sliceIn(codec, padding, 0, count % size);
  return fill(leftShare(missing, side)) + text + fill(missing - leftShare(missing, side));
}
