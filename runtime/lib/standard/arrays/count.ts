import { PhpArray } from '../../../core/arrays/array.js';
import { instanceOf } from '../../../core/classes/linking.js';
import { discarding } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { callMethod } from '../../../core/objects/methods.js';
import { settings } from '../../../core/program/settings.js';
import { toInt } from '../../../core/values/conversions.js';
import { valueName } from '../../../core/values/type-names.js';
import { clampInt, type Value } from '../../../core/values/value.js';
import { COUNT_NORMAL, COUNT_RECURSIVE } from './constants.js';

function countNested(fn: string, array: PhpArray, open: Set<PhpArray>): number {
  if (open.has(array)) {
    warn(`${fn}(): Recursion detected`);
    return 0;
  }
  open.add(array);
  let total = array.size;
  for (const value of array.toList()) if (value instanceof PhpArray) total += countNested(fn, value, open);
  open.delete(array);
  return total;
}

function countAny(fn: string, value: Value, mode: number): number {
  if (mode !== COUNT_NORMAL && mode !== COUNT_RECURSIVE) {
    throw argumentError(fn, 2, 'mode', 'must be either COUNT_NORMAL or COUNT_RECURSIVE');
  }
  if (value instanceof PhpArray) return mode === COUNT_NORMAL ? value.size : countNested(fn, value, new Set());
  if (instanceOf(value, 'countable')) {
    const result = callMethod(value, 'count');
    return discarding(result, clampInt(toInt(result)));
  }
  if (settings.version >= 800) {
    throw argumentError(fn, 1, 'value', `must be of type Countable|array, ${valueName(value)} given`, PhpTypeError);
  }
  if (settings.version >= 700) warn(`${fn}(): Parameter must be an array or an object that implements Countable`);
  return value === null ? 0 : 1;
}

/**
 * The value has no declared type, since before PHP 8 anything could be counted.
 * @php count($value, int $mode = COUNT_NORMAL): int
 */
export function count(value: Value, mode = COUNT_NORMAL): number {
  return value instanceof PhpArray && mode === COUNT_NORMAL ? value.size : countAny('count', value, mode);
}

/** @php sizeof($value, int $mode = COUNT_NORMAL): int */
export function sizeof(value: Value, mode = COUNT_NORMAL): number {
  return countAny('sizeof', value, mode);
}
