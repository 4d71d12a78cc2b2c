import { PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { fitsInt, wrapFloat } from '../../../core/values/conversions.js';
import { parseNumeric } from '../../../core/values/numeric-strings.js';
import { float, int, INT_MIN, isInt, unbox, type Int, type Numeric, type Value } from '../../../core/values/value.js';
import { allocateValues } from './allocation.js';
import { checkAllocation, MAX_ARRAY_SIZE } from './storage.js';

/** One end of a range. A digit can serve both as a number and as a byte. */
interface Bound {
  number: Numeric | undefined;
  byte: number | undefined;
}

const NAMES = ['', 'start', 'end', 'step'];

function label(position: number): string {
  return `#${position} ($${NAMES[position]})`;
}

function rangeError(position: number, complaint: string): Error {
  return argumentError('range', position, NAMES[position], complaint);
}

function finite(number: Numeric, position: number): Numeric {
  const real = unbox(number);
  if (Number.isFinite(real)) return number;
  throw rangeError(position, `must be a finite number, ${Number.isNaN(real) ? 'NAN' : 'INF'} provided`);
}

function readBound(value: Numeric | string, position: number): Bound {
  if (typeof value !== 'string') return { number: finite(value, position), byte: undefined };
  if (value === '') {
    warn(`range(): Argument ${label(position)} must not be empty, casted to 0`);
    return { number: 0, byte: undefined };
  }
  const number = parseNumeric(value);
  if (value.length === 1) return { number, byte: value.charCodeAt(0) };
  if (number !== undefined) return { number: finite(number, position), byte: undefined };
  warn(`range(): Argument ${label(position)} must be a single byte, subsequent bytes are ignored`);
  return { number, byte: value.charCodeAt(0) };
}

/** The size of the step, as an int if it is whole. */
function readStep(step: Numeric): Numeric {
  if (step === INT_MIN) throw rangeError(3, `must be greater than ${INT_MIN}`);
  if (typeof step === 'bigint') return step < 0 ? -step : step;
  const size = Math.abs(unbox(finite(step, 3)));
  if (size === 0) throw rangeError(3, 'cannot be 0');
  return Number.isInteger(size) && fitsInt(size) ? wrapFloat(size) : size;
}

function checkStep<T extends Int>(start: T, end: T, span: T, step: T, isNegative: boolean): void {
  if (start < end && isNegative) throw rangeError(3, 'must be greater than 0 for increasing ranges');
  if (start !== end && span < step) {
    throw rangeError(3, `must be less than the range spanned by argument ${label(1)} and argument ${label(2)}`);
  }
}

function tooLong(excess: string, low: string, high: string, step: string, limit: string): Error {
  const given = `start=${low}, end=${high}, step=${step}`;
  return valueError(`The supplied range exceeds the maximum array size by ${excess} elements: ${given}. ${limit}`);
}

function wideIntRange(start: bigint, end: bigint, step: bigint, isNegative: boolean): Int[] {
  const [low, high] = start < end ? [start, end] : [end, start];
  checkStep(start, end, high - low, step, isNegative);
  const steps = (high - low) / step;
  if (steps >= MAX_ARRAY_SIZE - 1) {
    const limit = `Calculated size: ${steps}. Maximum size: ${MAX_ARRAY_SIZE}.`;
    throw tooLong(`${steps - BigInt(MAX_ARRAY_SIZE - 1)}`, `${low}`, `${high}`, `${step}`, limit);
  }
  checkAllocation(Number(steps));
  const stride = start < end ? step : -step;
  return Array.from({ length: Number(steps) + 1 }, (_, index) => int(start + BigInt(index) * stride));
}

function intRange(start: Int, end: Int, step: Int, isNegative: boolean): Int[] {
  const isNarrow = typeof start === 'number' && typeof end === 'number' && typeof step === 'number';
  if (!isNarrow || Math.abs(end - start) >= MAX_ARRAY_SIZE - 1) {
    return wideIntRange(BigInt(start), BigInt(end), BigInt(step), isNegative);
  }
  checkStep(start, end, Math.abs(end - start), step, isNegative);
  checkAllocation(Math.abs(end - start) / step);
  const values = allocateValues(Math.floor(Math.abs(end - start) / step) + 1) as number[];
  const stride = start < end ? step : -step;
  for (let index = 0, value = start; index < values.length; index++, value += stride) values[index] = value;
  return values;
}

function oneDecimal(number: number): string {
  if (!Number.isFinite(number)) return 'inf';
  return Math.abs(number) < 1e21 ? number.toFixed(1) : `${BigInt(number)}.0`;
}

function floatRange(start: number, end: number, step: number, isNegative: boolean): Value[] {
  const [low, high] = start < end ? [start, end] : [end, start];
  checkStep(start, end, high - low, step, isNegative);
  const length = (high - low) / step + 1;
  if (length >= MAX_ARRAY_SIZE) {
    const excess = oneDecimal(length - MAX_ARRAY_SIZE);
    throw tooLong(excess, oneDecimal(low), oneDecimal(high), oneDecimal(step), `Max size: ${MAX_ARRAY_SIZE}`);
  }
  checkAllocation(length);
  const values: Value[] = [];
  for (let index = 0; index < Math.round(length); index++) {
    const value = start < end ? start + index * step : start - index * step;
    if (value < low || value > high) break;
    values.push(float(value));
  }
  return values;
}

function warnOfLoneByte(position: number): void {
  const [other, own] = [label(3 - position), label(position)];
  warn(
    `range(): Argument ${other} must be a single byte string if argument ${own} is a single byte string, ` +
      `argument ${own} converted to 0`,
  );
}

/** @php range(string|int|float $start, string|int|float $end, int|float $step = 1): array */
export function range(from: Numeric | string, to: Numeric | string, by: Numeric = 1): PhpArray {
  if (by === 1 && isInt(from) && isInt(to)) return new PhpArray(intRange(from as Int, to as Int, 1, false));
  const step = readStep(by);
  const isNegative = unbox(by) < 0;
  const first = readBound(from, 1);
  const last = readBound(to, 2);
  if (first.byte !== undefined && last.byte !== undefined) {
    if (isInt(step)) {
      const bytes = intRange(first.byte, last.byte, step as Int, isNegative);
      return new PhpArray(bytes.map((byte) => String.fromCharCode(Number(byte))));
    }
    if (first.number === undefined || last.number === undefined) {
      warn(
        'range(): Argument #3 ($step) must be of type int when generating an array of characters, inputs converted to 0',
      );
    }
  } else if (first.number === undefined) warnOfLoneByte(1);
  else if (last.number === undefined) warnOfLoneByte(2);
  const start = first.number ?? 0;
  const end = last.number ?? 0;
  return new PhpArray(
    isInt(start) && isInt(end) && isInt(step)
      ? intRange(start as Int, end as Int, step as Int, isNegative)
      : floatRange(unbox(start), unbox(end), unbox(step), isNegative),
  );
}
