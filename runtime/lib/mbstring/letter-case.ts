import { argumentError } from '../../core/errors/throwing.js';
import { decodeUtf8, utf8 } from '../../core/values/text.js';
import { mapCase } from './case-mapping.js';
import { sliceIn } from './characters.js';
import { MB_CASE_FOLD_SIMPLE, MB_CASE_LOWER, MB_CASE_TITLE, MB_CASE_UPPER } from './constants.js';
import { encodingArgument } from './encoding-arguments.js';
import { codecOf, type Encoding } from './encodings/catalogue.js';
import { isSurrogate } from './encodings/codec.js';
import { UTF8, utf8Length, utf8Size } from './encodings/utf8.js';
import { encodeText } from './substitution.js';

/** Turkish pairs `i` with `İ` and `ı` with `I`. */
function mapTurkish(text: string, mode: number): string {
  if (mode % 4 === MB_CASE_UPPER) return mapCase(text.replaceAll('i', 'İ'), mode);
  const lowered = text.replaceAll('I', 'ı').replaceAll('İ', 'i');
  const mapped = mapCase(lowered, mode);
  return mapped.length === text.length
    ? mapped.replace(/I/g, (capital, at: number) => (lowered[at] === 'i' ? 'İ' : capital))
    : mapped;
}

/** Maps the runs of Unicode characters, and leaves errors in their places. */
export function mappedCodes(codes: readonly number[], mode: number, encoding: Encoding): number[] {
  const map = encoding.name === 'ISO-8859-9' ? mapTurkish : mapCase;
  const result: number[] = [];
  let run = '';
  for (let at = 0; at <= codes.length; at++) {
    const code = codes[at];
    if (code >= 0 && code <= 0x10ffff && !isSurrogate(code)) run += String.fromCodePoint(code);
    else {
      for (const char of map(run, mode)) result.push(char.codePointAt(0) ?? 0);
      if (at < codes.length) result.push(code);
      run = '';
    }
  }
  return result;
}

/** By the mode and the bytes of a character: its mapped bytes, or `null` if it stays. */
let mappings: Map<number, string | null> | undefined;

/** Upper or lower case of valid UTF-8, without decoding it. */
function mapEachCharacter(text: string, mode: number): string {
  mappings ??= new Map();
  const firstLetter = mode === MB_CASE_UPPER ? 97 : 65;
  let result = '';
  let copied = 0;
  for (let at = 0, size; at < text.length; at += size) {
    let key = text.charCodeAt(at);
    size = utf8Size(key);
    if (size === 1 && (key < firstLetter || key > firstLetter + 25)) continue;
    for (let index = 1; index < size; index++) key = (key << 6) | (text.charCodeAt(at + index) & 63);
    let mapped = mappings.get((key = key * 2 + mode));
    if (mapped === undefined) {
      const char = text.slice(at, at + size);
      mapped = utf8(mapCase(decodeUtf8(char), mode));
      mappings.set(key, (mapped = mapped === char ? null : mapped));
    }
    if (mapped === null) continue;
    result += text.slice(copied, at) + mapped;
    copied = at + size;
  }
  return result + text.slice(copied);
}

function withCase(text: string, mode: number, encoding: Encoding): string {
  const codec = codecOf(encoding);
  const length = codec === UTF8 ? utf8Length(text) : -1;
  if (length === text.length) return mapCase(text, mode);
  if (length < 0) return encodeText(codec, mappedCodes(codec.decode(text), mode, encoding));
  // The lower case of a sigma, like title case, depends on its neighbours.
  const isSimple = mode === MB_CASE_UPPER || (mode === MB_CASE_LOWER && !text.includes('\xce\xa3'));
  return isSimple ? mapEachCharacter(text, mode) : utf8(mapCase(decodeUtf8(text), mode));
}

/** @php mb_strtoupper(string $string, ?string $encoding = null): string */
export function mb_strtoupper(text: string, encoding: string | null = null): string {
  return withCase(text, MB_CASE_UPPER, encodingArgument('mb_strtoupper', 2, encoding));
}

/** @php mb_strtolower(string $string, ?string $encoding = null): string */
export function mb_strtolower(text: string, encoding: string | null = null): string {
  return withCase(text, MB_CASE_LOWER, encodingArgument('mb_strtolower', 2, encoding));
}

/** @php mb_convert_case(string $string, int $mode, ?string $encoding = null): string */
export function mb_convert_case(text: string, mode: number, name: string | null = null): string {
  const encoding = encodingArgument('mb_convert_case', 3, name);
  if (mode < MB_CASE_UPPER || mode > MB_CASE_FOLD_SIMPLE)
    throw argumentError('mb_convert_case', 2, 'mode', 'must be one of the MB_CASE_* constants');
  return withCase(text, mode, encoding);
}

function withFirstCase(text: string, mode: number, encoding: Encoding): string {
  const first = sliceIn(codecOf(encoding), text, 0, 1);
  const mapped = withCase(first, mode, encoding);
  return mapped === first ? text : mapped + sliceIn(codecOf(encoding), text, 1, Infinity);
}

/** @php mb_ucfirst(string $string, ?string $encoding = null): string */
export function mb_ucfirst(text: string, encoding: string | null = null): string {
  return withFirstCase(text, MB_CASE_TITLE, encodingArgument('mb_ucfirst', 2, encoding));
}

/** @php mb_lcfirst(string $string, ?string $encoding = null): string */
export function mb_lcfirst(text: string, encoding: string | null = null): string {
  return withFirstCase(text, MB_CASE_LOWER, encodingArgument('mb_lcfirst', 2, encoding));
}
