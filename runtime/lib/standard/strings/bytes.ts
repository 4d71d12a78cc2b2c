import { PhpArray } from '../../../core/arrays/array.js';
import { deprecate, warn } from '../../../core/errors/reporting.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { byteAt, fromCodes } from '../../../core/values/text.js';
import type { Int } from '../../../core/values/value.js';
import { nativeBytes } from '../../../host/bytes.js';

/** @php ord(string $character): int */
export function ord(character: string): number {
  if (character.length === 1) return character.charCodeAt(0);
  deprecate(
    character === ''
      ? 'ord(): Providing an empty string is deprecated'
      : 'ord(): Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead',
  );
  return character.charCodeAt(0) || 0;
}

/** @php chr(int64 $codepoint): string */
export function chr(code: Int): string {
  if (typeof code === 'number' && code >= 0 && code <= 255) return String.fromCharCode(code);
  deprecate(
    'chr(): Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in the [0, 255] interval. The value used will be constrained using % 256',
  );
  return String.fromCharCode(typeof code === 'number' ? code & 255 : Number(code & 255n));
}

/** @php strrev(string $string): string */
export function strrev(text: string): string {
  const { length } = text;
  const bytes = nativeBytes(text);
  if (bytes !== undefined) return bytes.reverse().toString('latin1');
  const codes = new Array<number>(length);
  for (let at = 0; at < length; at++) codes[at] = byteAt(text, length - 1 - at);
  return fromCodes(codes);
}

/** @php count_chars(string $string, int $mode = 0): array|string */
export function count_chars(text: string, mode = 0): PhpArray | string {
  if (mode < 0 || mode > 4) throw argumentError('count_chars', 2, 'mode', 'must be between 0 and 4 (inclusive)');
  const counts = Array<number>(256).fill(0);
  for (let at = 0; at < text.length; at++) counts[text.charCodeAt(at)]++;
  const codes: number[] = [];
  for (let code = 0; code < 256; code++) if (mode === 0 || counts[code] > 0 === (mode % 2 === 1)) codes.push(code);
  if (mode > 2) return String.fromCharCode(...codes);
  return codes.reduce((result, code) => result.add(code, counts[code]), new PhpArray());
}

const HEX_DIGITS = '0123456789abcdef';

/** Two digits, in lower case. */
export function hexByte(code: number): string {
  return HEX_DIGITS[code >> 4] + HEX_DIGITS[code & 15];
}

/** The value of a hexadecimal digit, or -1. */
export function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 102 ? (code | 32) - 87 : -1;
}

/** @php bin2hex(string $string): string */
export function bin2hex(text: string): string {
  const bytes = nativeBytes(text);
  if (bytes !== undefined) return bytes.toString('hex');
  const codes = new Array<number>(2 * text.length);
  for (let at = 0; at < codes.length; at += 2) {
    const byte = byteAt(text, at >> 1);
    codes[at] = HEX_DIGITS.charCodeAt(byte >> 4);
    codes[at + 1] = HEX_DIGITS.charCodeAt(byte & 15);
  }
  return fromCodes(codes);
}

/** @php hex2bin(string $string): string|false */
export function hex2bin(text: string): string | false {
  if (text.length % 2 === 1) warn('hex2bin(): Hexadecimal input string must have an even length');
  else if (/[^\da-f]/i.test(text)) warn('hex2bin(): Input string must be hexadecimal string');
  else {
    let result = '';
    for (let at = 0; at < text.length; at += 2) {
      result += String.fromCharCode(hexDigit(text.charCodeAt(at)) * 16 + hexDigit(text.charCodeAt(at + 1)));
    }
    return result;
  }
  return false;
}
