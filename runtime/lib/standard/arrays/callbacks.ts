/** Functions that pass each element to a callback. */
import { PhpArray } from '../../../core/arrays/array.js';
import { discard, retain } from '../../../core/counting/counts.js';
import { visitorOf, type Callback, type Visitor } from '../../../core/functions/callables.js';
import { toBool } from '../../../core/values/conversions.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { ARRAY_FILTER_USE_BOTH, ARRAY_FILTER_USE_KEY } from './constants.js';
import { building, holding, holdingAll, selected, slotsOf } from './storage.js';

function isAccepted(answer: Value): boolean {
  if (typeof answer === 'boolean') return answer;
  const accepted = toBool(answer);
  discard(answer);
  return accepted;
}

function mapOne(callback: Visitor, array: PhpArray, result: PhpArray): void {
  const { values, layout } = array;
  // A list or a record without gaps can lend its keys whole.
  if (array.size !== values.length || (layout !== null && array.nextKey !== null)) {
    for (let at = array.seek(0); at >= 0; at = array.seek(at + 1))
      result.add(array.keyAt(at), callback(values[at] as Slot));
    return;
  }
  const mapped = result.values;
  for (let position = 0; position < values.length; position++) mapped.push(retain(callback(values[position] as Slot)));
  result.size = mapped.length;
  result.layout = layout === null || layout.shared ? layout : layout.unshared();
  result.reshaped();
  if (layout === null) result.nextKey = mapped.length;
}

function tupleAt(columns: (readonly Slot[])[], index: number): PhpArray {
  const tuple = new PhpArray();
  for (const column of columns) tuple.push(column[index] ?? null);
  return tuple;
}

function mapMany(callback: Callback | null, arrays: PhpArray[], result: PhpArray): void {
  const columns = arrays.map(slotsOf);
  const length = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  const visitPair =
    callback !== null && arrays.length === 2 && visitorOf(callback, 2, arrays[arrays[0].hasRefs ? 0 : 1]);
  for (let index = 0; index < length; index++) {
    if (visitPair) result.push(visitPair(columns[0][index] ?? null, columns[1][index] ?? null));
    else if (callback === null) result.push(tupleAt(columns, index));
    else result.push(callback(...columns.map((column) => column[index] ?? null)));
  }
}

/** @php array_map(?callable $callback, array $array, array ...$arrays): array */
export function array_map(callback: Callback | null, array: PhpArray, ...others: PhpArray[]): PhpArray {
  if (others.length > 0) {
    const arrays = [array, ...others];
    return holdingAll(arrays, () => building((result) => mapMany(callback, arrays, result)));
  }
  return callback === null || array.size === 0
    ? array
    : holding(array, () => building((result) => mapOne(visitorOf(callback, 1, array), array, result)));
}

/** @php array_filter(array $array, ?callable $callback = null, int $mode = 0): array */
export function array_filter(array: PhpArray, callback: Callback | null = null, mode = 0): PhpArray {
  const slots = array.values as Slot[];
  if (callback === null) return selected(array, (at) => toBool(array.valueAt(at)));
  const visit = visitorOf(callback, mode === ARRAY_FILTER_USE_BOTH ? 2 : 1, array);
  if (mode === ARRAY_FILTER_USE_KEY) return selected(array, (at) => isAccepted(visit(array.keyAt(at))));
  if (mode === ARRAY_FILTER_USE_BOTH) return selected(array, (at) => isAccepted(visit(slots[at], array.keyAt(at))));
  return selected(array, (at) => isAccepted(visit(slots[at])));
}

/** @php array_reduce(array $array, callable $callback, mixed $initial = null): mixed */
export function array_reduce(array: PhpArray, callback: Callback, initial: Value = null): Value {
  return holding(array, () => {
    // The carry is passed on uncounted, so that a callback that appends to it does so in place.
    let carry = initial;
    const slots = slotsOf(array);
    const visit = visitorOf(callback, 2, array);
    for (let index = 0; index < slots.length; index++) carry = visit(carry, slots[index]);
    return carry;
  });
}

/** The first position for which the callback's answer is `wanted`, or -1. */
function firstAnswering(array: PhpArray, callback: Callback, wanted: boolean): number {
  return holding(array, () => {
    let at = array.seek(0);
    while (at >= 0 && isAccepted(callback(array.values[at] as Slot, array.keyAt(at))) !== wanted)
      at = array.seek(at + 1);
    return at;
  });
}

/** @php array_find(array $array, callable $callback): mixed */
export function array_find(array: PhpArray, callback: Callback): Value {
  const position = firstAnswering(array, callback, true);
  return position < 0 ? null : array.valueAt(position);
}

/** @php array_find_key(array $array, callable $callback): mixed */
export function array_find_key(array: PhpArray, callback: Callback): Value {
  const position = firstAnswering(array, callback, true);
  return position < 0 ? null : array.keyAt(position);
}

/** @php array_any(array $array, callable $callback): bool */
export function array_any(array: PhpArray, callback: Callback): boolean {
  return firstAnswering(array, callback, true) >= 0;
}

/** @php array_all(array $array, callable $callback): bool */
export function array_all(array: PhpArray, callback: Callback): boolean {
  return firstAnswering(array, callback, false) < 0;
}
