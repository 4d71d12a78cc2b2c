import { productError, spill } from '../../../core/numerics/double-double.js';
import { preciseExponential, preciseLogarithm } from '../../../core/numerics/exponential.js';
import { QUARTER_TURN, sineAsPair } from './sine.js';

/** @php pi(): float */
export function pi(): number {
  return Math.PI;
}

/** @php deg2rad(float $num): float */
export function deg2rad(degrees: number): number {
  return (degrees / 180) * Math.PI;
}

/** @php rad2deg(float $num): float */
export function rad2deg(radians: number): number {
  return (radians / Math.PI) * 180;
}

/** @php sin(float $num): float */
export function sin(number: number): number {
  return number === 0 ? number : sineAsPair(number, 0);
}

/** @php cos(float $num): float */
export function cos(number: number): number {
  return sineAsPair(number, QUARTER_TURN);
}

/** @php tan(float $num): float */
export function tan(number: number): number {
  if (number === 0) return number;
  const cosine = sineAsPair(number, QUARTER_TURN);
  const cosineTail = spill.tail;
  const sine = sineAsPair(number, 0);
  const ratio = sine / cosine;
  return ratio + (sine - ratio * cosine - productError(ratio, cosine) + spill.tail - ratio * cosineTail) / cosine;
}

// Each inverse improves on JavaScript's answer by one step of Newton's method.

/** @php asin(float $num): float */
export function asin(number: number): number {
  const angle = Math.asin(number);
  if (number === 0 || Math.abs(number) === 1) return angle;
  return angle + (number - sineAsPair(angle, 0) - spill.tail) / Math.sqrt(1 - number * number);
}

/** A cosine near one says little about its angle, so this goes by the sine of half of it. */
function halfAngleOfCosine(cosine: number): number {
  const square = (1 - cosine) / 2;
  const sine = Math.sqrt(square);
  const sineTail = (square - sine * sine - productError(sine, sine)) / (2 * sine);
  const angle = Math.asin(sine);
  return angle + (sine - sineAsPair(angle, 0) - spill.tail + sineTail) / Math.sqrt(1 - square);
}

/** @php acos(float $num): float */
export function acos(number: number): number {
  if (number > 0.9 && number < 1) return 2 * halfAngleOfCosine(number);
  const angle = Math.acos(number);
  if (Math.abs(number) === 1) return angle;
  return angle - (number - sineAsPair(angle, QUARTER_TURN) - spill.tail) / Math.sqrt(1 - number * number);
}

/** @php atan(float $num): float */
export function atan(number: number): number {
  return atan2(number, 1);
}

/** Whether products of such numbers, and their rounding errors, stay in range. */
function isModerate(number: number): boolean {
  return Math.abs(number) > 1e-100 && Math.abs(number) < 1e100;
}

/** @php atan2(float $y, float $x): float */
export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  if (!isModerate(x) || !isModerate(y)) return angle;
  const cosine = sineAsPair(angle, QUARTER_TURN);
  const cosineTail = productError(y, cosine) + y * spill.tail;
  const sine = sineAsPair(angle, 0);
  const sineTail = productError(x, sine) + x * spill.tail;
  return angle + (y * cosine - x * sine + (cosineTail - sineTail)) / (x * cosine + y * sine);
}

// C and V8 share their formulas for the hyperbolic functions, and differ only where those take an exponential or logarithm.

/** @php sinh(float $num): float */
export function sinh(number: number): number {
  return Math.abs(number) >= 22 && Math.abs(number) < 708
    ? (Math.sign(number) * preciseExponential(Math.abs(number))) / 2
    : Math.sinh(number);
}

/** @php cosh(float $num): float */
export function cosh(number: number): number {
  const size = Math.abs(number);
  if (!(size >= Math.LN2 / 2 && size < 708)) return Math.cosh(number);
  const growth = preciseExponential(size);
  return growth / 2 + 0.5 / growth;
}

/** @php tanh(float $num): float */
export function tanh(number: number): number {
  return Math.tanh(number);
}

// Each inverse improves on JavaScript's answer by one step of Newton's method.

/** @php asinh(float $num): float */
export function asinh(number: number): number {
  const size = Math.abs(number);
  if (size <= 2) return Math.asinh(number);
  if (size > 2 ** 28) return Math.sign(number) * (preciseLogarithm(size) + Math.LN2);
  return Math.sign(number) * preciseLogarithm(2 * size + 1 / (Math.sqrt(size * size + 1) + size));
}

/** @php acosh(float $num): float */
export function acosh(number: number): number {
  if (number <= 2) return Math.acosh(number);
  if (number >= 2 ** 28) return preciseLogarithm(number) + Math.LN2;
  return preciseLogarithm(2 * number - 1 / (number + Math.sqrt(number * number - 1)));
}

/** @php atanh(float $num): float */
export function atanh(number: number): number {
  return Math.atanh(number);
}
