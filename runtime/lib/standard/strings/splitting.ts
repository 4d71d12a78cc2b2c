import { PhpArray } from '../../../core/arrays/array.js';
import { emptyValues } from '../../../core/arrays/storage.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, typeError } from '../../../core/errors/throwing.js';
import { favorsSpeed } from '../../../core/program/features.js';
import { settings } from '../../../core/program/settings.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';
import { strcspn, strspn } from './searching.js';

/** @php explode(string $separator, string $string, int $limit = PHP_INT_MAX): array */
export function explode(separator: string, text: string, limit = Infinity): PhpArray {
  if (separator === '') throw argumentError('explode', 1, 'separator', 'must not be empty');
  if (limit < 0) return new PhpArray(text.split(separator).slice(0, limit));
  const parts = emptyValues();
  let start = 0;
  for (let at; parts.length + 1 < limit && (at = text.indexOf(separator, start)) >= 0; start = at + separator.length) {
    // V8 does not inline a `push` whose argument has branches.
    const part = text.slice(start, at);
    parts.push(part);
  }
  const last = text.slice(start);
  parts.push(last);
  return new PhpArray(parts);
}

/** From this many pieces, `join` makes up for what it costs to call, since its result is flat already. */
const NATIVE_JOIN_LENGTH = 4;

function areStrings(values: readonly Value[]): boolean {
  for (let index = 0; index < values.length; index++) if (typeof values[index] !== 'string') return false;
  return true;
}

function joinPieces(fn: string, separator: PhpArray | string, pieces: PhpArray | null): string {
  if (pieces === null) {
    if (typeof separator !== 'string') return joinPieces(fn, '', separator);
    throw typeError(
      `${fn}(): If argument #1 ($separator) is of type string, argument #2 ($array) must be of type array, null given`,
    );
  }
  if (typeof separator !== 'string')
    throw argumentError(fn, 1, 'separator', 'must be of type string, array given', PhpTypeError);
  const values = pieces.toList();
  if (values.length === 0) return '';
  if (favorsSpeed && values.length >= NATIVE_JOIN_LENGTH && areStrings(values)) return values.join(separator);
  let result = toStr(values[0]);
  for (let index = 1; index < values.length; index++) result += separator + toStr(values[index]);
  return result;
}

/** @php implode(array|string $separator, ?array $array = null): string */
export function implode(separator: PhpArray | string, pieces: PhpArray | null = null): string {
  return joinPieces('implode', separator, pieces);
}

/** @php join(array|string $separator, ?array $array = null): string */
export function join(separator: PhpArray | string, pieces: PhpArray | null = null): string {
  return joinPieces('join', separator, pieces);
}

export function chunksOf(text: string, length: number): string[] {
  const chunks = new Array<string>(Math.ceil(text.length / length));
  for (let index = 0; index < chunks.length; index++)
    chunks[index] = length === 1 ? text[index] : text.slice(index * length, (index + 1) * length);
  return chunks;
}

/** @php str_split(string $string, int $length = 1): array */
export function str_split(text: string, length = 1): PhpArray {
  if (length < 1) throw argumentError('str_split', 2, 'length', 'must be greater than 0');
  return new PhpArray(text === '' && settings.version < 800 ? [''] : chunksOf(text, length));
}

/** @php chunk_split(string $string, int $length = 76, string $separator = "\r\n"): string */
export function chunk_split(text: string, length = 76, separator = '\r\n'): string {
  if (length < 1) throw argumentError('chunk_split', 2, 'length', 'must be greater than 0');
  return chunksOf(text, length).join(separator) + separator;
}

let tokenized: string | null = null;
let tokenStart = 0;

/** @php strtok(string $string, ?string $token = null): string|false */
export function strtok(text: string, delimiters: string | null = null): string | false {
  if (delimiters !== null) {
    tokenized = text;
    tokenStart = 0;
  }
  if (tokenized === null) {
    warn('strtok(): Both arguments must be provided when starting tokenization');
    return false;
  }
  if (tokenStart >= tokenized.length) return false;
  const start = tokenStart + strspn(tokenized, delimiters ?? text, tokenStart);
  if (start >= tokenized.length) {
    tokenized = null;
    return false;
  }
  const end = start + strcspn(tokenized, delimiters ?? text, start);
  tokenStart = end + 1;
  return tokenized.slice(start, end);
}
