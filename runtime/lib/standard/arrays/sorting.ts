/** The sorts that go by flags. */
import { writableArray, type PhpArray } from '../../../core/arrays/array.js';
import { isDense } from '../../../core/arrays/density.js';
import { parseNumeric } from '../../../core/values/numeric-strings.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';
import { comparerFor, reversed, type Comparer } from './comparers.js';
import { SORT_FLAG_CASE, SORT_NATURAL, SORT_NUMERIC, SORT_REGULAR, SORT_STRING } from './constants.js';
import { reorder, stableOrder } from './reordering.js';
import { keysOf, rearrange } from './storage.js';

/** Below this size JavaScript's own sort costs more than it saves. */
const NATIVE_SORT_SIZE = 32;

function isOrderedNumber(value: Value): value is number {
  return typeof value === 'number' && value === value;
}

function isString(value: Value): value is string {
  return typeof value === 'string';
}

function isWord(value: Value): value is string {
  return typeof value === 'string' && parseNumeric(value) === undefined;
}

function insertionSorted<T extends number | string>(values: readonly T[]): T[] {
  const sorted = values.slice();
  for (let next = 1; next < sorted.length; next++) {
    const value = sorted[next];
    let at = next;
    for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
    sorted[at] = value;
  }
  return sorted;
}

function sortedNumbers(values: readonly number[]): number[] {
  if (values.length < NATIVE_SORT_SIZE) return insertionSorted(values);
  const areSmallInts = values.every((value) => (value | 0) === value);
  const numbers = (areSmallInts ? new Int32Array(values) : new Float64Array(values)).sort();
  return values.map((_, index) => numbers[index]);
}

/** Where equal values are identical and the order is total, any sort gives PHP's result. */
function sortedNatively(values: readonly Value[], flags: number): Value[] | undefined {
  if ((flags === SORT_REGULAR || flags === SORT_NUMERIC) && values.every(isOrderedNumber)) return sortedNumbers(values);
  if (flags === SORT_STRING ? !values.every(isString) : flags !== SORT_REGULAR || !values.every(isWord))
    return undefined;
  return values.length < NATIVE_SORT_SIZE / 2 ? insertionSorted(values as string[]) : values.slice().sort();
}

function sortList(cell: Ref, flags: number, isDescending: boolean): true {
  const array = cell.value as PhpArray;
  const sorted = array.size > 0 && isDense(array) ? sortedNatively(array.toList(), flags) : undefined;
  if (sorted === undefined)
    return sortValues(cell, false, isDescending ? reversed(comparerFor(flags)) : comparerFor(flags));
  rearrange(writableArray(cell), isDescending ? sorted.reverse() : sorted, null);
  return true;
}

function sortValues(cell: Ref, keepsKeys: boolean, comparer: Comparer): true {
  return reorder(cell, keepsKeys, (array) => stableOrder(array.toList(), comparer));
}

function sortKeys(cell: Ref, comparer: Comparer): true {
  return reorder(cell, true, (array) => stableOrder<Value>(keysOf(array), comparer));
}

/** @php sort(array &$array, int $flags = SORT_REGULAR): true */
export function sort(cell: Ref, flags = SORT_REGULAR): true {
  return sortList(cell, flags, false);
}

/** @php rsort(array &$array, int $flags = SORT_REGULAR): true */
export function rsort(cell: Ref, flags = SORT_REGULAR): true {
  return sortList(cell, flags, true);
}

/** @php asort(array &$array, int $flags = SORT_REGULAR): true */
export function asort(cell: Ref, flags = SORT_REGULAR): true {
  return sortValues(cell, true, comparerFor(flags));
}

/** @php arsort(array &$array, int $flags = SORT_REGULAR): true */
export function arsort(cell: Ref, flags = SORT_REGULAR): true {
  return sortValues(cell, true, reversed(comparerFor(flags)));
}

/** @php ksort(array &$array, int $flags = SORT_REGULAR): true */
export function ksort(cell: Ref, flags = SORT_REGULAR): true {
  return sortKeys(cell, comparerFor(flags));
}

/** @php krsort(array &$array, int $flags = SORT_REGULAR): true */
export function krsort(cell: Ref, flags = SORT_REGULAR): true {
  return sortKeys(cell, reversed(comparerFor(flags)));
}

/** @php natsort(array &$array): true */
export function natsort(cell: Ref): true {
  return asort(cell, SORT_NATURAL);
}

/** @php natcasesort(array &$array): true */
export function natcasesort(cell: Ref): true {
  return asort(cell, SORT_NATURAL | SORT_FLAG_CASE);
}
