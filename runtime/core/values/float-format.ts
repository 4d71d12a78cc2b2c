import { usesFastPaths } from '../program/features.js';

/** `toExponential` breaks exact ties upwards, PHP towards an even digit. */
function roundedExponential(magnitude: number, count: number): string {
  const longer = magnitude.toExponential(count);
  if (/[02468]\.?5e/.test(longer) && /^\d\.\d*50*e/.test(magnitude.toExponential(100))) {
    const exact = magnitude.toExponential(100);
    if (/^0*e/.test(exact.slice(count + 2))) return longer.replace(/\.?5e/, 'e');
  }
  return magnitude.toExponential(count - 1);
}

/**
 * The significant digits of a finite magnitude, without trailing zeros, and the power of ten of the first.
 * A `count` of -1 asks for the fewest that read back the same.
 */
export function significantDigits(magnitude: number, count: number): { digits: string; exponent: number } {
  const text = count < 0 ? magnitude.toExponential() : roundedExponential(magnitude, Math.min(count, 99));
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', '').replace(/(?<=.)0+$/, ''), exponent: Number(exponent) };
}

function withoutTrailingZeros(decimal: string): string {
  let end = decimal.length;
  while (decimal[end - 1] === '0') end--;
  return decimal.slice(0, decimal[end - 1] === '.' ? end - 1 : end);
}

/** A float as PHP prints it at the given `precision` setting: `1`, `0.1`, `1.0E+25`, `INF`. */
export function formatFloat(value: number, precision: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && magnitude < 1e15) {
    const shortest = String(value);
    if (precision < 0 || (shortest.length <= precision && precision <= 15)) return shortest;
    // Only a tie, which ends in 5, is rounded otherwise by JavaScript.
    if (usesFastPaths && precision > 0 && precision < 15 && !shortest.endsWith('5')) {
      const rounded = value.toPrecision(precision);
      if (rounded.includes('.') && !rounded.includes('e')) return withoutTrailingZeros(rounded);
    }
  }
  const count = precision === 0 ? 1 : precision;
  const { digits, exponent } = significantDigits(magnitude, count);
  const sign = value < 0 ? '-' : '';
  if (exponent < -4 || exponent >= (count < 0 ? 17 : count)) {
    return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent < 0 ? '-' : '+'}${Math.abs(exponent)}`;
  }
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return sign + digits.padEnd(exponent + 1, '0');
  return `${sign}${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}
