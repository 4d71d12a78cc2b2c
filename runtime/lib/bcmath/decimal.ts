import { argumentError } from '../../core/errors/throwing.js';
import { iniValues } from '../../core/program/settings.js';

/** `units` × 10^-`scale` */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

const WELL_FORMED = /^[+-]?\d*(?:\.\d*)?$/;

export function powerOfTen(exponent: number): bigint {
  return exponent === 0 ? 1n : 10n ** BigInt(exponent);
}

export function decimalArgument(fn: string, position: number, name: string, text: string): Decimal {
  if (!WELL_FORMED.test(text)) throw argumentError(fn, position, name, 'is not well-formed');
  const point = text.indexOf('.');
  const digits = point < 0 ? text : text.slice(0, point) + text.slice(point + 1);
  return {
    units: digits === '-' || digits === '+' ? 0n : BigInt(digits),
    scale: point < 0 ? 0 : text.length - point - 1,
  };
}

export function scaleArgument(fn: string, position: number, scale: number | null): number {
  if (scale === null) return parseInt(iniValues.get('bcmath.scale') ?? '', 10) || 0;
  if (scale < 0 || scale >= 2 ** 31) throw argumentError(fn, position, 'scale', 'must be between 0 and 2147483647');
  return scale;
}

/** The units at another scale, cut towards zero. */
export function unitsAt({ units, scale }: Decimal, wanted: number): bigint {
  if (wanted === scale) return units;
  return wanted > scale ? units * powerOfTen(wanted - scale) : units / powerOfTen(scale - wanted);
}

export function formatDecimal(number: Decimal, scale: number): string {
  const kept = Math.min(scale, number.scale);
  const units = unitsAt(number, kept);
  if (scale === 0) return String(units);
  const digits = String(units < 0n ? -units : units).padStart(kept + 1, '0');
  const point = digits.length - kept;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point).padEnd(scale, '0')}`;
}
