import { PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { compare, greater, greaterOrEqual, less } from '../../../core/operators/comparison.js';
import { isNumber, type Value } from '../../../core/values/value.js';
import { notAnArray } from './arguments.js';

// Which of two equal or unordered values wins depends, in PHP, on whether it is given an array, two values or more.

function extremeElement(fn: string, array: Value, direction: number): Value {
  if (!(array instanceof PhpArray)) throw notAnArray(fn, array, 1, 'value');
  if (array.size === 0) throw argumentError(fn, 1, 'value', 'must contain at least one element');
  const values = array.toList();
  let best = values[0];
  for (let index = 1; index < values.length; index++)
    if (compare(best, values[index]) * direction < 0) best = values[index];
  return best;
}

/** @php min(mixed $value, mixed ...$values): mixed */
export function min(first: Value, second?: Value, ...others: Value[]): Value {
  if (second === undefined) return extremeElement('min', first, -1);
  if (others.length === 0) return less(first, second) ? first : second;
  let best = less(second, first) ? second : first;
  for (const value of others) if (less(value, best)) best = value;
  return best;
}

function staysGreatest(first: Value, second: Value): boolean {
  return isNumber(first) && isNumber(second) ? greaterOrEqual(first, second) : !less(first, second);
}

/** @php max(mixed $value, mixed ...$values): mixed */
export function max(first: Value, second?: Value, ...others: Value[]): Value {
  if (second === undefined) return extremeElement('max', first, 1);
  if (others.length === 0) return staysGreatest(first, second) ? first : second;
  let best = first;
  let onlyNumbers = isNumber(first);
  for (let index = -1; index < others.length; index++) {
    const value = index < 0 ? second : others[index];
    onlyNumbers &&= isNumber(value);
    if (onlyNumbers ? greater(value, best) : compare(value, best) > 0) best = value;
  }
  return best;
}
