/** Evenly spaced floats from an interval, by Goualard's γ-section. */
import type { ClassMeta } from '../../core/classes/meta.js';
import { PhpEnum } from '../../core/objects/enum.js';
import { UnitEnum } from '../../core/objects/standard-classes.js';
import { longUpTo, type BitSource } from './ranges.js';

export class IntervalBoundary extends PhpEnum {
  declare readonly name: string;

  static override readonly $meta: ClassMeta = {
    declaration: 'enum Random\\IntervalBoundary',
    interfaces: () => [UnitEnum],
    members: [
      'readonly string $name',
      'case ClosedOpen',
      'case ClosedClosed',
      'case OpenClosed',
      'case OpenOpen',
      'static function cases(): array',
    ],
  };
}

/** The distance from a magnitude to the next float towards zero. */
function gapBelow(magnitude: number): number {
  const floats = Float64Array.of(magnitude);
  new BigUint64Array(floats.buffer)[0]--;
  return magnitude - floats[0] || Number.MIN_VALUE;
}

/** NaN if the interval holds no float. */
export function floatBetween(source: BitSource, min: number, max: number, hasMin: boolean, hasMax: boolean): number {
  const startsAtMax = Math.abs(min) <= Math.abs(max);
  const gap = gapBelow(Math.max(Math.abs(min), Math.abs(max)));
  const span = max / gap - min / gap;
  const lost = startsAtMax ? -min / gap - (span - max / gap) : max / gap - (span + min / gap);
  const steps = BigInt(Math.ceil(span)) + (Number.isInteger(span) && lost > 0 ? 1n : 0n);
  const last = steps - (hasMin ? 0n : 1n) - (hasMax ? 0n : 1n);
  if (last < 0n) return NaN;
  const step = longUpTo(source, last) + ((startsAtMax ? hasMax : hasMin) ? 0n : 1n);
  if (step === steps) return startsAtMax ? min : max;
  // In quarters, so that nothing overflows or is rounded.
  const [quarters, rest] = [Number(step >> 2n) * gap, Number(step & 3n) * gap];
  return startsAtMax ? 4 * (max / 4 - quarters) - rest : 4 * (min / 4 + quarters) + rest;
}
