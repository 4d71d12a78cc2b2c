import { deprecate, warn } from '../errors/reporting.js';
import { typeError } from '../errors/throwing.js';
import { parseNumeric } from '../values/numeric-strings.js';
import { typeName } from '../values/type-names.js';
import { isNumber, type Numeric, type Value, INT_MAX, INT_MIN, int, type Int } from '../values/value.js';
import { add, subtract } from './arithmetic.js';

const WRAPS: Record<string, string | undefined> = { z: 'a', Z: 'A', 9: '0' };

/** The next string in Perl's sequence: `Az` becomes `Ba`. */
export function nextAlphanumeric(text: string): string {
  let tail = '';
  for (let index = text.length - 1; index >= 0; index--) {
    const char = text[index];
    const wrapped = WRAPS[char];
    if (wrapped === undefined) {
      const next = /[a-z\d]/i.test(char) ? String.fromCharCode(char.charCodeAt(0) + 1) : char;
      return text.slice(0, index) + next + tail;
    }
    tail = wrapped + tail;
  }
  return (tail === '' || tail[0] === '0' ? '1' : tail[0]) + tail;
}

function unchanged(value: Value, verb: string): Value {
  if (value !== null && typeof value !== 'boolean') throw typeError(`Cannot ${verb.toLowerCase()} ${typeName(value)}`);
  warn(`${verb} on type ${typeName(value)} has no effect, this will change in the next major version of PHP`);
  return value;
}

export function increment(value: Numeric): Numeric;
export function increment(value: Value): Value;
export function increment(value: Value): Value {
  return typeof value === 'number' && (value | 0) === value ? value + 1 : successor(value);
}

function successor(value: Value): Value {
  if (isNumber(value)) return add(value, 1);
  if (typeof value !== 'string') return value === null ? 1 : unchanged(value, 'Increment');
  const number = parseNumeric(value);
  if (number !== undefined) return add(number, 1);
  deprecate('Increment on non-numeric string is deprecated, use str_increment() instead');
  return nextAlphanumeric(value);
}

export function decrement(value: Numeric): Numeric;
export function decrement(value: Value): Value;
export function decrement(value: Value): Value {
  if (isNumber(value)) return subtract(value, 1);
  if (typeof value !== 'string') return unchanged(value, 'Decrement');
  const number = parseNumeric(value);
  if (number !== undefined) return subtract(number, 1);
  if (value === '') deprecate('Decrement on empty string is deprecated as non-numeric');
  else deprecate('Decrement on non-numeric string has no effect and is deprecated');
  return value === '' ? -1 : value;
}

/** `++` or `--` of a property whose type is `int`. */
export function stepInt(value: Int, step: 1 | -1, property: string): Int {
  if (typeof value === 'number' && Math.abs(value) < 9007199254740991) return value + step;
  if (value !== (step > 0 ? INT_MAX : INT_MIN)) return int(BigInt(value) + BigInt(step));
  const [verb, limit] = step > 0 ? ['increment', 'maximal'] : ['decrement', 'minimal'];
  throw typeError(`Cannot ${verb} property ${property} of type int past its ${limit} value`);
}
