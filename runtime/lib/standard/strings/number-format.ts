import { fitsInt } from '../../../core/values/conversions.js';
import { isInt, unbox, type Int, type Numeric } from '../../../core/values/value.js';
import { fixedNotation } from './decimal-notation.js';
import { roundFloat } from '../math/rounding.js';

function roundedMagnitude(value: Int, decimals: number): string {
  if (decimals >= 0 && Number.isSafeInteger(value)) return `${value < 0 ? -value : value}`;
  const magnitude = BigInt(value < 0 ? -value : value);
  if (decimals >= 0) return String(magnitude);
  const unit = 10n ** BigInt(Math.min(-decimals, 20));
  return String(((magnitude + unit / 2n) / unit) * unit);
}

function grouped(digits: string, separator: string): string {
  let result = digits.slice(0, digits.length % 3 || 3);
  for (let at = digits.length % 3 || 3; at < digits.length; at += 3) result += separator + digits.slice(at, at + 3);
  return result;
}

/** @php number_format(int|float $num, int $decimals = 0, ?string $decimal_separator = ".", ?string $thousands_separator = ","): string */
export function number_format(
  number: Numeric,
  decimals = 0,
  point: string | null = '.',
  separator: string | null = ',',
): string {
  const value = unbox(number);
  const shown = Math.max(decimals, 0);
  let digits: string;
  if (typeof number === 'bigint') digits = roundedMagnitude(number, decimals);
  else if (isInt(number) || (Math.abs(value) >= 2 ** 52 && fitsInt(value))) digits = roundedMagnitude(value, decimals);
  else if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  else digits = fixedNotation(Math.abs(roundFloat(value, decimals)), Math.min(shown, 318));
  const dot = digits.indexOf('.');
  const whole = dot < 0 ? digits : digits.slice(0, dot);
  const fraction = digits.slice(whole.length + 1);
  const sign = value < 0 && /[1-9]/.test(digits) ? '-' : '';
  return sign + grouped(whole, separator ?? ',') + (shown > 0 ? (point ?? '.') + fraction.padEnd(shown, '0') : '');
}
