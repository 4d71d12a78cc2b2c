import { list, PhpArray } from '../../core/arrays/array.js';
import { stringKey } from '../../core/arrays/keys.js';
import { warn } from '../../core/errors/reporting.js';
import { toInt, toStr } from '../../core/values/conversions.js';
import { encodeKnown } from '../mbstring/encodings/codec.js';

import { charsetSetting, findCharset } from './charsets.js';
import { decodeWord, quotedWord } from '../mbstring/mime-headers.js';
import { rtrim } from '../standard/strings/trimming.js';
import { ICONV_MIME_DECODE_CONTINUE_ON_ERROR } from './constants.js';
import { convertCharset } from './conversion.js';

/** @php iconv_mime_encode(string $field_name, string $field_value, array $options = []): string|false */
export function iconv_mime_encode(name: string, value: string, options = PhpArray.empty): string | false {
  const fn = 'iconv_mime_encode';
  const charset = (key: string): string => toStr(options.get(key) ?? '') || charsetSetting('internal_encoding');
  const output = charset('output-charset');
  const converted = convertCharset(fn, charset('input-charset'), output, value);
  const codec = findCharset(output);
  if (converted === false || codec === undefined) return false;
  const isQuoted = /^q/i.test(toStr(options.get('scheme') ?? ''));
  const limit = Number(toInt(options.get('line-length') ?? 76));
  const opening = `=?${output}?${isQuoted ? 'Q' : 'B'}?`;
  const codes = codec.decode(converted);
  let result = `${name}: `;
  let column = result.length;
  let start = 0;
  do {
    if (start > 0 || limit - column < opening.length + (isQuoted ? 5 : 6) + 3) {
      result += `${toStr(options.get('line-break-chars') ?? '\r\n')} `;
      column = 1;
    }
    const room = limit - column - opening.length - 2;
    const bytesTo = (end: number): string => encodeKnown(codec, codes.slice(start, end));
    // With Base64, PHP keeps four bytes in hand for a closing shift sequence.
    const fits = (bytes: string): boolean =>
      isQuoted ? quotedWord(bytes).length <= room : bytes.length <= (room >> 2) * 3 - 4;
    let end = start + 1;
    while (end < codes.length && fits(bytesTo(end + 1))) end++;
    result += `${opening}${isQuoted ? quotedWord(bytesTo(end)) : btoa(bytesTo(end))}?=`;
    start = end;
  } while (start < codes.length);
  return result;
}

function decodeField(fn: string, field: string, mode: number, charset: string | null): string | false {
  const output = charset ?? charsetSetting('internal_encoding');
  const continues = (mode & ICONV_MIME_DECODE_CONTINUE_ON_ERROR) !== 0;
  const unfolded = rtrim(field, ' \t\r\n')
    .replace(/\r?\n[ \t]+/g, ' ')
    .replace(/(\?=)[ \t]+(?==\?)/g, '$1');
  let result = '';
  for (const [token, source, scheme, text] of unfolded.matchAll(
    /=\?([^?*]+)[^?]*\?([bq])\?([^?]*)\?=|=\?|(?:(?!=\?).)+/gis,
  )) {
    if (token === '=?' && !continues) {
      warn(`${fn}(): Malformed string`);
      return false;
    }
    const isWord = Boolean(source) && (!continues || findCharset(source) !== undefined);
    const part = convertCharset(
      fn,
      isWord ? source : 'ASCII',
      continues ? `${output}//IGNORE` : output,
      isWord ? decodeWord(scheme, text) : token,
    );
    if (part === false) return false;
    result += part;
  }
  return result;
}

function fieldsOf(headers: string): string[] {
  return headers.split(/\r?\n(?![ \t])/);
}

/** @php iconv_mime_decode(string $string, int $mode = 0, ?string $encoding = null): string|false */
export function iconv_mime_decode(header: string, mode = 0, charset: string | null = null): string | false {
  return decodeField('iconv_mime_decode', fieldsOf(header)[0], mode, charset);
}

/** @php iconv_mime_decode_headers(string $headers, int $mode = 0, ?string $encoding = null): array|false */
export function iconv_mime_decode_headers(headers: string, mode = 0, charset: string | null = null): PhpArray | false {
  const values = new Map<string, string[]>();
  for (const field of fieldsOf(headers)) {
    const text = decodeField('iconv_mime_decode_headers', field, mode, charset);
    if (text === false) return false;
    if (text === '') break;
    const [, name, value] = /^([^:]*):[ \t]*(.*)$/s.exec(text) ?? [];
    if (name !== undefined) values.set(name, [...(values.get(name) ?? []), value]);
  }
  const result = new PhpArray();
  for (const [name, texts] of values) result.add(stringKey(name), texts.length === 1 ? texts[0] : list(texts));
  return result;
}
