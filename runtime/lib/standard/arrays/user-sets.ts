/** Differences and intersections by callbacks. Those come last, after any number of arrays, so they are checked here. */
import { PhpArray } from '../../../core/arrays/array.js';
import { argumentCountError } from '../../../core/errors/throwing.js';
import { callbackArgument } from '../../../core/functions/callables.js';
import type { Value } from '../../../core/values/value.js';
import { notAnArray } from './arguments.js';
import { compareSlotText, matchByKey } from './sets.js';
import { intersectSorted, subtractSorted, type SlotComparer } from './sorted-sets.js';
import { verdictOf } from './user-sorting.js';

function readArguments(fn: string, args: Value[], callbackCount: number): [PhpArray[], ...SlotComparer[]] {
  const arrayCount = args.length - callbackCount;
  if (arrayCount < 1)
    throw argumentCountError(`${fn}() expects at least ${callbackCount + 1} arguments, ${args.length} given`);
  const comparers = args.slice(arrayCount).map((value, index): SlotComparer => {
    const callback = callbackArgument(value, `${fn}(): Argument #${arrayCount + index + 1}`);
    return (left, right) => verdictOf(callback(left, right));
  });
  const arrays = args.slice(0, arrayCount).map((value, index) => {
    if (value instanceof PhpArray) return value;
    throw notAnArray(fn, value, index + 1, index === 0 ? 'array' : null);
  });
  return [arrays, ...comparers];
}

/** @php scoped array_udiff($array, ...$rest): array */
export function array_udiff(...args: Value[]): PhpArray {
  const [arrays, values] = readArguments('array_udiff', args, 1);
  return subtractSorted(arrays, { values });
}

/** @php scoped array_diff_ukey($array, ...$rest): array */
export function array_diff_ukey(...args: Value[]): PhpArray {
  const [arrays, keys] = readArguments('array_diff_ukey', args, 1);
  return subtractSorted(arrays, { keys });
}

/** @php scoped array_diff_uassoc($array, ...$rest): array */
export function array_diff_uassoc(...args: Value[]): PhpArray {
  const [arrays, keys] = readArguments('array_diff_uassoc', args, 1);
  return subtractSorted(arrays, { keys, values: compareSlotText });
}

/** @php scoped array_udiff_assoc($array, ...$rest): array */
export function array_udiff_assoc(...args: Value[]): PhpArray {
  const [[array, ...others], values] = readArguments('array_udiff_assoc', args, 1);
  return matchByKey(array, others, false, values);
}

/** @php scoped array_udiff_uassoc($array, ...$rest): array */
export function array_udiff_uassoc(...args: Value[]): PhpArray {
  const [arrays, values, keys] = readArguments('array_udiff_uassoc', args, 2);
  return subtractSorted(arrays, { keys, values });
}

/** @php scoped array_uintersect($array, ...$rest): array */
export function array_uintersect(...args: Value[]): PhpArray {
  const [arrays, values] = readArguments('array_uintersect', args, 1);
  return intersectSorted(arrays, { values });
}

/** @php scoped array_intersect_ukey($array, ...$rest): array */
export function array_intersect_ukey(...args: Value[]): PhpArray {
  const [arrays, keys] = readArguments('array_intersect_ukey', args, 1);
  return intersectSorted(arrays, { keys });
}

/** @php scoped array_intersect_uassoc($array, ...$rest): array */
export function array_intersect_uassoc(...args: Value[]): PhpArray {
  const [arrays, keys] = readArguments('array_intersect_uassoc', args, 1);
  return intersectSorted(arrays, { keys, values: compareSlotText });
}

/** @php scoped array_uintersect_assoc($array, ...$rest): array */
export function array_uintersect_assoc(...args: Value[]): PhpArray {
  const [[array, ...others], values] = readArguments('array_uintersect_assoc', args, 1);
  return matchByKey(array, others, true, values);
}

/** @php scoped array_uintersect_uassoc($array, ...$rest): array */
export function array_uintersect_uassoc(...args: Value[]): PhpArray {
  const [arrays, values, keys] = readArguments('array_uintersect_uassoc', args, 2);
  // Having compared two values, PHP goes on to use that callback for the keys of the remaining arrays.
  return intersectSorted(arrays, { keys, values }, values);
}
