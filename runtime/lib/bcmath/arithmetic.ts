import { list, type PhpArray } from '../../core/arrays/array.js';
import { DivisionByZeroError } from '../../core/errors/throwables.js';
import { exception } from '../../core/errors/throwing.js';
import { setIni } from '../../core/program/settings.js';
import { decimalArgument, formatDecimal, scaleArgument, unitsAt, type Decimal } from './decimal.js';

type Operands = readonly [left: Decimal, right: Decimal, scale: number];

function operands(fn: string, left: string, right: string, scale: number | null): Operands {
  const digits = scaleArgument(fn, 3, scale);
  return [decimalArgument(fn, 1, 'num1', left), decimalArgument(fn, 2, 'num2', right), digits];
}

function sum([left, right, digits]: Operands, sign: bigint): string {
  const scale = Math.max(left.scale, right.scale);
  return formatDecimal({ units: unitsAt(left, scale) + sign * unitsAt(right, scale), scale }, digits);
}

export function quotient([left, right, scale]: Operands): string {
  if (right.units === 0n) throw exception(DivisionByZeroError, 'Division by zero');
  return formatDecimal({ units: unitsAt(left, scale + right.scale) / right.units, scale }, scale);
}

function remainder([left, right, digits]: Operands): string {
  if (right.units === 0n) throw exception(DivisionByZeroError, 'Modulo by zero');
  const scale = Math.max(left.scale, right.scale);
  return formatDecimal({ units: unitsAt(left, scale) % unitsAt(right, scale), scale }, digits);
}

/** @php bcadd(string $num1, string $num2, ?int $scale = null): string */
export function bcadd(left: string, right: string, scale: number | null = null): string {
  return sum(operands('bcadd', left, right, scale), 1n);
}

/** @php bcsub(string $num1, string $num2, ?int $scale = null): string */
export function bcsub(left: string, right: string, scale: number | null = null): string {
  return sum(operands('bcsub', left, right, scale), -1n);
}

/** @php bcmul(string $num1, string $num2, ?int $scale = null): string */
export function bcmul(left: string, right: string, scale: number | null = null): string {
  const [first, second, digits] = operands('bcmul', left, right, scale);
  return formatDecimal({ units: first.units * second.units, scale: first.scale + second.scale }, digits);
}

/** @php bcdiv(string $num1, string $num2, ?int $scale = null): string */
export function bcdiv(left: string, right: string, scale: number | null = null): string {
  return quotient(operands('bcdiv', left, right, scale));
}

/** @php bcmod(string $num1, string $num2, ?int $scale = null): string */
export function bcmod(left: string, right: string, scale: number | null = null): string {
  return remainder(operands('bcmod', left, right, scale));
}

/** @php bcdivmod(string $num1, string $num2, ?int $scale = null): array */
export function bcdivmod(left: string, right: string, scale: number | null = null): PhpArray {
  const given = operands('bcdivmod', left, right, scale);
  return list([quotient([given[0], given[1], 0]), remainder(given)]);
}

/** @php bccomp(string $num1, string $num2, ?int $scale = null): int */
export function bccomp(left: string, right: string, scale: number | null = null): number {
  const [first, second, digits] = operands('bccomp', left, right, scale);
  const compared = Math.min(digits, Math.max(first.scale, second.scale));
  return Math.sign(Number(unitsAt(first, compared) - unitsAt(second, compared)));
}

/** @php bcscale(?int $scale = null): int */
export function bcscale(scale: number | null = null): number {
  const previous = scaleArgument('bcscale', 1, null);
  if (scale !== null) setIni('bcmath.scale', String(scaleArgument('bcscale', 1, scale)));
  return previous;
}
