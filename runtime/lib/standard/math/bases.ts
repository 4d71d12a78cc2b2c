import { deprecate } from '../../../core/errors/reporting.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { int, INT_MAX, isInt, type Int, type Numeric } from '../../../core/values/value.js';

/** The length of the longest float that PHP writes in another base. */
const FLOAT_DIGIT_LIMIT = 64;

function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 122 ? letter - 87 : Infinity;
}

/** Appends a digit to an int, which turns into a float when it outgrows 64 bits. */
function withDigit(total: Int, base: number, digit: number): Int {
  const real = Number(total) * base + digit;
  if (real <= Number.MAX_SAFE_INTEGER || !isInt(total)) return real;
  const exact = BigInt(total) * BigInt(base) + BigInt(digit);
  return exact <= INT_MAX ? int(exact) : real;
}

function parseDigits(text: string, base: number): Int {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  const marker = base === 16 ? 'x' : base === 8 ? 'o' : base === 2 ? 'b' : null;
  if (text[start] === '0' && text[start + 1]?.toLowerCase() === marker) start += 2;
  let total: Int = 0;
  let isClean = true;
  for (let index = start; index < end; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit < base) total = withDigit(total, base, digit);
    else isClean = false;
  }
  if (!isClean) deprecate('Invalid characters passed for attempted conversion, these have been ignored');
  return total;
}

function unsignedDigits(number: Int, base: number): string {
  if (typeof number === 'number' && number >= 0) return number.toString(base);
  return BigInt.asUintN(64, BigInt(number)).toString(base);
}

function floatDigits(number: number, base: number): string {
  if (number === Infinity) throw valueError(`An infinite value cannot be converted to base ${base}`);
  let digits = '';
  for (; number >= 1 && digits.length < FLOAT_DIGIT_LIMIT; number = Math.floor(number / base)) {
    digits = (number % base).toString(base) + digits;
  }
  return digits;
}

/** @php bindec(string $binary_string): int|float */
export function bindec(digits: string): Numeric {
  return parseDigits(digits, 2);
}

/** @php octdec(string $octal_string): int|float */
export function octdec(digits: string): Numeric {
  return parseDigits(digits, 8);
}

/** @php hexdec(string $hex_string): int|float */
export function hexdec(digits: string): Numeric {
  return parseDigits(digits, 16);
}

/** @php decbin(int64 $num): string */
export function decbin(number: Int): string {
  return unsignedDigits(number, 2);
}

/** @php decoct(int64 $num): string */
export function decoct(number: Int): string {
  return unsignedDigits(number, 8);
}

/** @php dechex(int64 $num): string */
export function dechex(number: Int): string {
  return unsignedDigits(number, 16);
}

function checkBase(base: number, position: number, name: string): void {
  if (base < 2 || base > 36)
    throw argumentError('base_convert', position, name, 'must be between 2 and 36 (inclusive)');
}

/** @php base_convert(string $num, int $from_base, int $to_base): string */
export function base_convert(digits: string, fromBase: number, toBase: number): string {
  checkBase(fromBase, 2, 'from_base');
  checkBase(toBase, 3, 'to_base');
  const number = parseDigits(digits, fromBase);
  return isInt(number) ? unsignedDigits(number, toBase) : floatDigits(Number(number), toBase);
}
