import { argumentError } from '../../core/errors/throwing.js';
import type { RoundingMode } from '../standard/math/rounding-mode.js';
import { decimalArgument, formatDecimal, powerOfTen, type Decimal } from './decimal.js';

/** `excess` compares what is cut off, which is not zero, with one half. */
function movesAway(mode: string, isNegative: boolean, excess: bigint, isOdd: boolean): boolean {
  if (mode.endsWith('Infinity')) return isNegative === (mode === 'NegativeInfinity');
  if (!mode.startsWith('Half')) return mode === 'AwayFromZero';
  if (excess !== 0n) return excess > 0n;
  return mode === 'HalfAwayFromZero' || mode === (isOdd ? 'HalfEven' : 'HalfOdd');
}

function rounded(number: Decimal, precision: number, mode: string): string {
  if (precision >= number.scale) return formatDecimal(number, precision);
  const sign = number.units < 0n ? -1n : 1n;
  const size = number.units * sign;
  // Every step beyond the number's own length gives the same verdict.
  const step = powerOfTen(Math.min(number.scale - precision, String(size).length + 1));
  let kept = size / step;
  if (size % step !== 0n && movesAway(mode, sign < 0n, (size % step) * 2n - step, kept % 2n === 1n)) kept++;
  if (precision >= 0) return formatDecimal({ units: kept * sign, scale: precision }, precision);
  return kept === 0n ? '0' : kept * sign + '0'.repeat(-precision);
}

/** @php bcfloor(string $num): string */
export function bcfloor(number: string): string {
  return rounded(decimalArgument('bcfloor', 1, 'num', number), 0, 'NegativeInfinity');
}

/** @php bcceil(string $num): string */
export function bcceil(number: string): string {
  return rounded(decimalArgument('bcceil', 1, 'num', number), 0, 'PositiveInfinity');
}

/** @php bcround(string $num, int $precision = 0, RoundingMode $mode = RoundingMode::HalfAwayFromZero): string */
export function bcround(number: string, precision = 0, mode?: RoundingMode): string {
  if (precision >= 2 ** 31)
    throw argumentError('bcround', 2, 'precision', 'must be between -9223372036854775808 and 2147483647');
  return rounded(decimalArgument('bcround', 1, 'num', number), precision, mode?.name ?? 'HalfAwayFromZero');
}
