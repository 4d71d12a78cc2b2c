import { warn } from '../../../core/errors/reporting.js';
import { chunksOf } from './splitting.js';

function digit(value: number): string {
  return String.fromCharCode(32 + (value & 63 || 64));
}

/** @php convert_uuencode(string $string): string */
export function convert_uuencode(text: string): string {
  let result = '';
  for (const line of chunksOf(text, 45)) {
    result += digit(line.length);
    for (let at = 0; at < line.length; at += 3) {
      const bits = (line.charCodeAt(at) << 16) | (line.charCodeAt(at + 1) << 8) | line.charCodeAt(at + 2);
      result += digit(bits >> 18) + digit(bits >> 12) + digit(bits >> 6) + digit(bits);
    }
    result += '\n';
  }
  return `${result}\`\n`;
}

/** The first `length` bytes that the digits stand for. */
export function decodeUuDigits(digits: string, length: number): string {
  let result = '';
  for (let at = 0; result.length < length; at += 4) {
    let bits = 0;
    for (let index = at; index < at + 4; index++) bits = (bits << 6) | ((digits.charCodeAt(index) - 32) & 63);
    result += String.fromCharCode(bits >> 16, (bits >> 8) & 255, bits & 255);
  }
  return result.slice(0, length);
}

function invalid(): false {
  warn('convert_uudecode(): Argument #1 ($data) is not a valid uuencoded string');
  return false;
}

/** @php convert_uudecode(string $string): string|false */
export function convert_uudecode(text: string): string | false {
  if (text === '') return invalid();

  let result = '';
  for (let at = 0; at < text.length; at++) {
    const length = (text.charCodeAt(at++) - 32) & 63;
    const count = 4 * Math.ceil(Math.floor(length * 1.33) / 4);
    if (at + count > text.length) return invalid();
    result += decodeUuDigits(text.slice(at, at + count + 4), length);
    if (length < 45) break;
    at += count;
  }
  return result;
}
