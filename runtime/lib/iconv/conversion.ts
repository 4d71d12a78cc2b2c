import { notice, warn } from '../../core/errors/reporting.js';
import { byteCodes, encodeKnown, MALFORMED, type Codec } from '../mbstring/encodings/codec.js';
import { UTF8, utf8Length } from '../mbstring/encodings/utf8.js';
import { findCharset, isCharsetTooLong } from './charsets.js';
import { transliterate } from './transliteration.js';

function isTruncated(codec: Codec, text: string, codes: number[]): boolean {
  if (codes.at(-1) !== MALFORMED || codec.unit === 1) return false;
  return codec !== UTF8 || /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.test(text);
}

function complain(fn: string, isIncomplete: boolean): false {
  notice(`${fn}(): Detected an ${isIncomplete ? 'incomplete multibyte' : 'illegal'} character in input string`);
  return false;
}

function standIn(codec: Codec, code: number): number[] {
  const codes = code > 0x10ffff ? [63] : byteCodes(transliterate(code));
  return codes.every((part) => codec.encodeChar(part) !== undefined) ? codes : [63];
}

/** `false` comes after a warning or notice in the name of `fn`. */
export function convertCharset(fn: string, fromName: string, toName: string, text: string): string | false {
  if (isCharsetTooLong(fn, fromName) || isCharsetTooLong(fn, toName)) return false;
  const from = findCharset(fromName);
  const to = findCharset(toName);
  if (from === undefined || to === undefined) {
    warn(`${fn}(): Wrong encoding, conversion from "${fromName}" to "${toName}" is not allowed`);
    return false;
  }
  if (from === UTF8 && to === UTF8 && utf8Length(text) >= 0) return text;
  const ignores = /[/,]IGNORE/i.test(toName);
  const transliterates = /[/,]TRANSLIT/i.test(toName);
  const codes = from.decode(text);
  const result: number[] = [];
  for (const [at, code] of codes.entries()) {
    if (to.encodeChar(code) !== undefined) result.push(code);
    else if (code !== MALFORMED && transliterates) result.push(...standIn(to, code));
    else if (at === codes.length - 1 && isTruncated(from, text, codes)) return complain(fn, true);
    else if (!ignores) return complain(fn, false);
  }
  return encodeKnown(to, result);
}

/** @php iconv(string $from_encoding, string $to_encoding, string $string): string|false */
export function iconv(from: string, to: string, text: string): string | false {
  return convertCharset('iconv', from, to, text);
}
