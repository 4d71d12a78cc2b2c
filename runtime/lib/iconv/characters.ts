import { sliceIn } from '../mbstring/characters.js';
import { UTF8, utf8Length } from '../mbstring/encodings/utf8.js';
import { findCharacters } from '../mbstring/searching.js';
import { charsetSetting, findCharset } from './charsets.js';
import { convertCharset } from './conversion.js';

/** The text as UTF-8, once it has proved valid. */
function validated(fn: string, text: string, charset: string | null): string | false {
  const name = charset ?? charsetSetting('internal_encoding');
  return convertCharset(fn, name, findCharset(name) === undefined ? 'UCS-4LE' : 'UTF-8', text);
}

/** @php iconv_strlen(string $string, ?string $encoding = null): int|false */
export function iconv_strlen(text: string, charset: string | null = null): number | false {
  const bytes = validated('iconv_strlen', text, charset);
  return bytes !== false && utf8Length(bytes);
}

/** @php iconv_substr(string $string, int $offset, ?int $length = null, ?string $encoding = null): string|false */
export function iconv_substr(
  text: string,
  offset: number,
  length: number | null = null,
  charset: string | null = null,
): string | false {
  const bytes = validated('iconv_substr', text, charset);
  if (bytes === false) return false;
  const total = utf8Length(bytes);
  const start = offset < 0 ? Math.max(total + offset, 0) : offset;
  const count = length === null ? total : length < 0 ? Math.max(total - start + length, 0) : length;
  return convertCharset(
    'iconv_substr',
    'UTF-8',
    charset ?? charsetSetting('internal_encoding'),
    sliceIn(UTF8, bytes, start, count),
  );
}

function locate(fn: string, haystack: string, needle: string, offset: number, charset: string | null): number | false {
  const text = validated(fn, haystack, charset);
  const wanted = text !== false && validated(fn, needle, charset);
  if (text === false || wanted === false) return false;
  const at = findCharacters(fn, text, wanted, wanted === '' ? Math.min(offset, 0) : offset, fn === 'iconv_strrpos');
  return wanted !== '' && at;
}

/** @php iconv_strpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false */
export function iconv_strpos(
  haystack: string,
  needle: string,
  offset = 0,
  charset: string | null = null,
): number | false {
  return locate('iconv_strpos', haystack, needle, offset, charset);
}

/** @php iconv_strrpos(string $haystack, string $needle, ?string $encoding = null): int|false */
export function iconv_strrpos(haystack: string, needle: string, charset: string | null = null): number | false {
  return locate('iconv_strrpos', haystack, needle, 0, charset);
}
