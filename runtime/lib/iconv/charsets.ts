import { PhpArray } from '../../core/arrays/array.js';
import { deprecate, warn } from '../../core/errors/reporting.js';
import { iniValues } from '../../core/program/settings.js';
import { asciiLower } from '../../core/values/text.js';
import { isTransferEncoding } from '../mbstring/encoding-arguments.js';
import { codecOf, findEncoding, knownEncoding } from '../mbstring/encodings/catalogue.js';
import { strictCodePage } from '../mbstring/encodings/code-pages.js';
import { encodeKnown, type Codec } from '../mbstring/encodings/codec.js';
import { singleByteCodec } from '../mbstring/encodings/single-byte.js';

/** Names that iconv knows and mbstring does not, as labels of code pages. */
function pageLabel(name: string): string | undefined {
  if (/^(?:cp|windows-)(?:125[0-8]|874)$/.test(name)) return name.replace('cp', 'windows-');
  if (/^(?:cp|ibm)?437$/.test(name)) return 'cp437';
  return /^mac(?:intosh|roman)?$/.test(name) ? 'macintosh' : undefined;
}

/** Reads a byte-order mark, and writes little-endian after one. */
function markedCodec(name: string): Codec {
  const little = codecOf(knownEncoding(`${name}LE`));
  const either = codecOf(knownEncoding(name));
  return {
    decode: (bytes) => (/^(?:\xff\xfe|(?:\0\0)?\xfe\xff)/.test(bytes) ? either : little).decode(bytes),
    encodeChar: (code) => little.encodeChar(code),
    encodeAll: (codes) => (codes.length === 0 ? '' : encodeKnown(little, [0xfeff, ...codes])),
  };
}

function newCharset(name: string): Codec | undefined {
  const label = pageLabel(name);
  if (label !== undefined) return singleByteCodec(strictCodePage(label));
  const encoding = findEncoding(
    name.replace(/^iso[-_]?8859[-_]?/, 'iso-8859-').replace(/^(utf|ucs)(?=\d)/, '$1-') || 'UTF-8',
  );
  if (encoding === undefined || isTransferEncoding(encoding) || /HTML|bit/.test(encoding.name)) return undefined;
  if (encoding.name === 'UTF-16' || encoding.name === 'UTF-32') return markedCodec(encoding.name);
  return codecOf(encoding.name === 'UCS-2' ? knownEncoding('UCS-2LE') : encoding);
}

let charsets: Map<string, Codec | undefined> | undefined;

/** The name may end in options such as `//IGNORE`. */
export function findCharset(name: string): Codec | undefined {
  charsets ??= new Map();
  if (!charsets.has(name)) charsets.set(name, newCharset(asciiLower(name.split('//')[0])));
  return charsets.get(name);
}

const SETTINGS = ['input_encoding', 'output_encoding', 'internal_encoding'];

export function charsetSetting(name: string): string {
  return iniValues.get(`iconv.${name}`) || iniValues.get(name) || iniValues.get('default_charset') || 'UTF-8';
}

export function isCharsetTooLong(fn: string, name: string): boolean {
  if (name.length >= 64) warn(`${fn}(): Encoding parameter exceeds the maximum allowed length of 64 characters`);
  return name.length >= 64;
}

/** @php iconv_get_encoding(string $type = "all"): array|string|false */
export function iconv_get_encoding(type = 'all'): PhpArray | string | false {
  const name = asciiLower(type);
  if (name === 'all') return SETTINGS.reduce((result, key) => result.add(key, charsetSetting(key)), new PhpArray());
  return SETTINGS.includes(name) && charsetSetting(name);
}

/** @php iconv_set_encoding(string $type, string $encoding): bool */
export function iconv_set_encoding(type: string, charset: string): boolean {
  const name = asciiLower(type);
  if (isCharsetTooLong('iconv_set_encoding', charset) || !SETTINGS.includes(name)) return false;
  deprecate(`iconv_set_encoding(): Use of iconv.${name} is deprecated`);
  iniValues.set(`iconv.${name}`, charset);
  return true;
}
