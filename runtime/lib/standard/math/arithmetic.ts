import { ArithmeticError, DivisionByZeroError } from '../../../core/errors/throwables.js';
import { exception } from '../../../core/errors/throwing.js';
import { power, powerOfFloats } from '../../../core/operators/arithmetic.js';
import { Float, int, INT_MIN, type Int, type Numeric, type Value } from '../../../core/values/value.js';

/** @php abs(int|float $num): int|float */
export function abs(number: Numeric): Numeric {
  if (typeof number === 'number') return Math.abs(number);
  if (number instanceof Float) return new Float(Math.abs(number.value));
  return number === INT_MIN ? 2 ** 63 : number < 0 ? -number : number;
}

/** @php intdiv(int64 $num1, int64 $num2): int64 */
export function intdiv(dividend: Int, divisor: Int): Int {
  if (divisor === 0) throw exception(DivisionByZeroError, 'Division by zero');
  if (typeof dividend === 'number' && typeof divisor === 'number') return Math.trunc(dividend / divisor) + 0;
  if (dividend === INT_MIN && divisor === -1) {
    throw exception(ArithmeticError, 'Division of PHP_INT_MIN by -1 is not an integer');
  }
  return int(BigInt(dividend) / BigInt(divisor));
}

/** @php fdiv(float $num1, float $num2): float */
export function fdiv(dividend: number, divisor: number): number {
  return dividend / divisor;
}

/** @php fmod(float $num1, float $num2): float */
export function fmod(dividend: number, divisor: number): number {
  return dividend % divisor;
}

/** @php pow(mixed $num, mixed $exponent): object|int|float */
export function pow(base: Value, exponent: Value): Value {
  return power(base, exponent);
}

/** @php fpow(float $num, float $exponent): float */
export function fpow(base: number, exponent: number): number {
  return powerOfFloats(base, exponent);
}

/** @php is_finite(float $num): bool */
export function is_finite(number: number): boolean {
  return Number.isFinite(number);
}

/** @php is_infinite(float $num): bool */
export function is_infinite(number: number): boolean {
  return Math.abs(number) === Infinity;
}

/** @php is_nan(float $num): bool */
export function is_nan(number: number): boolean {
  return Number.isNaN(number);
}
