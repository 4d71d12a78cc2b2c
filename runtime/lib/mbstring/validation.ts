import { PhpArray } from '../../core/arrays/array.js';
import { deprecate, warn } from '../../core/errors/reporting.js';
import { isNumber, type Value } from '../../core/values/value.js';
import { codecArgument, encodingArgument } from './encoding-arguments.js';
import { codecOf, type Encoding } from './encodings/catalogue.js';
import { MALFORMED } from './encodings/codec.js';
import { UTF8, utf8Length } from './encodings/utf8.js';
import { encodeText, substitution } from './substitution.js';

/** What decodes without an error and is still not well formed. */
const LENIENCIES: Record<string, RegExp | undefined> = {
  'UTF-7': /[^\0\t\n\r -[\]-}]|(?:^|[^A-Za-z\d+/])[A-Za-z\d/]*\+[^A-Za-z\d+/-]/,
  JIS: /\x1b(?!\([BJH])[^\x1b]*$|\x0e[^\x0f]*$/,
  'ISO-2022-JP': /\x1b(?!\([BJ]|\$[@B])|\x1b(?!\(B)[^\x1b]*$|[\x0e\x0f\x80-\xff]/,
};

export function isValidIn(encoding: Encoding, text: string): boolean {
  const codec = codecOf(encoding);
  if (codec === UTF8) return utf8Length(text) >= 0;
  return !codec.decode(text).includes(MALFORMED) && !LENIENCIES[encoding.name]?.test(text);
}

function isValidValue(encoding: Encoding, value: Value, open: PhpArray[]): boolean {
  if (typeof value === 'string') return isValidIn(encoding, value);
  if (!(value instanceof PhpArray)) return value === null || typeof value === 'boolean' || isNumber(value);
  if (open.includes(value)) {
    warn('mb_check_encoding(): Cannot not check circular references');
    return false;
  }
  return [...value].flat().every((part) => isValidValue(encoding, part, [...open, value]));
}

/** @php mb_check_encoding(array|string|null $value = null, ?string $encoding = null): bool */
export function mb_check_encoding(value: PhpArray | string | null = null, name: string | null = null): boolean {
  const encoding = encodingArgument('mb_check_encoding', 2, name);
  if (value !== null) return isValidValue(encoding, value, []);
  deprecate('mb_check_encoding(): Calling mb_check_encoding() without argument is deprecated');
  return substitution.count === 0;
}

/** @php mb_scrub(string $string, ?string $encoding = null): string */
export function mb_scrub(text: string, name: string | null = null): string {
  const codec = codecArgument('mb_scrub', 2, name);
  return codec === UTF8 && utf8Length(text) >= 0 ? text : encodeText(codec, codec.decode(text));
}
