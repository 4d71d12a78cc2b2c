import { DivisionByZeroError } from '../../core/errors/throwables.js';
import { argumentError, exception } from '../../core/errors/throwing.js';
import { INT_MAX } from '../../core/values/value.js';
import { quotient } from './arithmetic.js';
import { decimalArgument, formatDecimal, powerOfTen, scaleArgument, unitsAt, type Decimal } from './decimal.js';

function whole(fn: string, position: number, name: string, number: Decimal): bigint {
  if (number.units % powerOfTen(number.scale) === 0n) return unitsAt(number, 0);
  throw argumentError(fn, position, name, 'cannot have a fractional part');
}

function withoutTrailingZeros({ units, scale }: Decimal): Decimal {
  for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
  return { units, scale };
}

/** @php bcpow(string $num, string $exponent, ?int $scale = null): string */
export function bcpow(number: string, exponent: string, scale: number | null = null): string {
  const digits = scaleArgument('bcpow', 3, scale);
  const base = withoutTrailingZeros(decimalArgument('bcpow', 1, 'num', number));
  const signed = whole('bcpow', 2, 'exponent', decimalArgument('bcpow', 2, 'exponent', exponent));
  const times = signed < 0n ? -signed : signed;
  if (times > INT_MAX) throw argumentError('bcpow', 2, 'exponent', 'is too large');
  if (signed < 0n && base.units === 0n) throw exception(DivisionByZeroError, 'Negative power of zero');
  // JavaScript engines stop at 2^30 bits.
  if (Math.max(Math.log2(Math.abs(Number(base.units % (1n << 1000n)))), base.scale * 4) * Number(times) > 2 ** 30) {
    throw argumentError('bcpow', 2, 'exponent', 'exponent is too large, the number of digits overflowed');
  }
  const power = { units: base.units ** times, scale: base.scale * Number(times) };
  return signed < 0n ? quotient([{ units: 1n, scale: 0 }, power, digits]) : formatDecimal(power, digits);
}

/** @php bcpowmod(string $num, string $exponent, string $modulus, ?int $scale = null): string */
export function bcpowmod(number: string, exponent: string, modulus: string, scale: number | null = null): string {
  const digits = scaleArgument('bcpowmod', 4, scale);
  const names = ['num', 'exponent', 'modulus'];
  const [base, times, divisor] = [number, exponent, modulus]
    .map((text, index) => decimalArgument('bcpowmod', index + 1, names[index], text))
    .map((decimal, index) => {
      const value = whole('bcpowmod', index + 1, names[index], decimal);
      if (index === 1 && value < 0n)
        throw argumentError('bcpowmod', 2, 'exponent', 'must be greater than or equal to 0');
      return value;
    });
  if (divisor === 0n) throw exception(DivisionByZeroError, 'Modulo by zero');
  let units = 1n;
  for (const bit of times.toString(2)) units = (units * units * (bit === '1' ? base : 1n)) % divisor;
  return formatDecimal({ units, scale: 0 }, digits);
}

/** @php bcsqrt(string $num, ?int $scale = null): string */
export function bcsqrt(number: string, scale: number | null = null): string {
  const digits = scaleArgument('bcsqrt', 2, scale);
  const decimal = decimalArgument('bcsqrt', 1, 'num', number);
  if (decimal.units < 0n) throw argumentError('bcsqrt', 1, 'num', 'must be greater than or equal to 0');
  const square = unitsAt(decimal, digits * 2);
  // Newton's method falls from any start that is too large.
  let root = 1n << BigInt(square.toString(16).length * 2);
  while (root * root > square) root = (root + square / root) >> 1n;
  return formatDecimal({ units: root, scale: digits }, digits);
}
