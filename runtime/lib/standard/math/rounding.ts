import { argumentError } from '../../../core/errors/throwing.js';
import { isInt, unbox, type Numeric } from '../../../core/values/value.js';
import type { RoundingMode } from './rounding-mode.js';

/** The cases of `RoundingMode`, in the order of the ints from 1 that `round` takes for them. */
const MODES = [
  'HalfAwayFromZero',
  'HalfTowardsZero',
  'HalfEven',
  'HalfOdd',
  'PositiveInfinity',
  'NegativeInfinity',
  'TowardsZero',
  'AwayFromZero',
] as const;

export type RoundingModeName = (typeof MODES)[number];

/** Up to here, powers of ten are exact. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

function unscaled(units: number, places: number, scale: number): number {
  return places > 0 ? units / scale : units * scale;
}

/** Whether a value that lies beyond `units` whole steps from zero goes on to the next. */
function goesAway(value: number, units: number, places: number, scale: number, mode: RoundingModeName): boolean {
  const magnitude = Math.abs(value);
  // The midpoint is brought to the value's own scale, so that 1.955 counts as the tie that it was written as.
  const midpoint = unscaled(units + 0.5, places, scale);
  switch (mode) {
    case 'HalfAwayFromZero':
      return magnitude >= midpoint;
    case 'HalfTowardsZero':
      return magnitude > midpoint;
    case 'HalfEven':
    case 'HalfOdd':
      return magnitude > midpoint || (magnitude === midpoint && units % 2 === (mode === 'HalfEven' ? 1 : 0));
    case 'TowardsZero':
      return false;
    default:
      if (mode === (value > 0 ? 'NegativeInfinity' : 'PositiveInfinity')) return false;
      return magnitude > unscaled(units, places, scale);
  }
}

/** Rounds to a number of decimal places, which may be negative. */
export function roundFloat(value: number, places: number, mode: RoundingModeName = 'HalfAwayFromZero'): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const magnitude = Math.abs(value);
  const isScaleExact = Math.abs(places) < POWERS_OF_TEN.length;
  const scale = isScaleExact ? POWERS_OF_TEN[Math.abs(places)] : Number(`1e${Math.abs(places)}`);
  let units = Math.floor(places >= 0 ? magnitude * scale : magnitude / scale);
  if (unscaled(units + 1, places, scale) === magnitude) units++;
  if (units >= 1e16) return value;
  if (goesAway(value, units, places, scale, mode)) units++;
  // PHP reads this result back from a text, in which zero has no sign.
  if (!isScaleExact && units === 0) return 0;
  const rounded = isScaleExact ? unscaled(units, places, scale) : Number(`${units}e${-places}`);
  return !Number.isFinite(rounded) ? value : value < 0 ? -rounded : rounded;
}

/** @php round(int|float $num, int $precision = 0, RoundingMode|int $mode = RoundingMode::HalfAwayFromZero): float */
export function round(number: Numeric, precision = 0, mode: RoundingMode | number = 1): number {
  const name = typeof mode === 'number' ? MODES[mode - 1] : (mode.name as RoundingModeName);
  if (name === undefined) throw argumentError('round', 3, 'mode', 'must be a valid rounding mode (RoundingMode::*)');
  return precision >= 0 && isInt(number) ? unbox(number) : roundFloat(unbox(number), precision, name);
}

/** @php floor(int|float $num): float */
export function floor(number: Numeric): number {
  return Math.floor(unbox(number));
}

/** @php ceil(int|float $num): float */
export function ceil(number: Numeric): number {
  return Math.ceil(unbox(number));
}
