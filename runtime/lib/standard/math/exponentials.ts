import { argumentError } from '../../../core/errors/throwing.js';
import { productError } from '../../../core/numerics/double-double.js';
import { preciseExponential, preciseLogarithm } from '../../../core/numerics/exponential.js';

/** @php sqrt(float $num): float */
export function sqrt(number: number): number {
  return Math.sqrt(number);
}

/** @php exp(float $num): float */
export function exp(number: number): number {
  return preciseExponential(number);
}

/** @php expm1(float $num): float */
export function expm1(number: number): number {
  return Math.expm1(number);
}

/** @php log10(float $num): float */
export function log10(number: number): number {
  return Math.log10(number);
}

/** @php log1p(float $num): float */
export function log1p(number: number): number {
  return Math.log1p(number);
}

/** @php log(float $num, float $base = M_E): float */
export function log(number: number, base?: number): number {
  if (base === undefined) return preciseLogarithm(number);
  if (base === 2) return Math.log2(number);
  if (base === 10) return Math.log10(number);
  if (base <= 0) throw argumentError('log', 2, 'base', 'must be greater than 0');
  return base === 1 ? NaN : preciseLogarithm(number) / preciseLogarithm(base);
}

/**
 * `Math.hypot` is often off in the last place, where C's is not, so the root is corrected by its residue.
 * @php hypot(float $x, float $y): float
 */
export function hypot(x: number, y: number): number {
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (!Number.isFinite(long) || short === 0) return Math.hypot(x, y);
  if (long > 1e150) return hypot(long * 2 ** -600, short * 2 ** -600) * 2 ** 600;
  if (long < 1e-130) return hypot(long * 2 ** 600, short * 2 ** 600) * 2 ** -600;
  const root = Math.sqrt(long * long + short * short);
  const residue =
    long * long -
    root * root +
    short * short +
    (productError(long, long) + productError(short, short) - productError(root, root));
  return root + residue / (2 * root);
}
