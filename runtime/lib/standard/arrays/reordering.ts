import { writableArray, type PhpArray } from '../../../core/arrays/array.js';
import { disown, retain } from '../../../core/counting/counts.js';
import type { Ref } from '../../../core/values/reference.js';
import { sortedIndexes } from './hybrid-sort.js';
import { keysOf, rearrange, slotsOf } from './storage.js';

/** Equal items keep their order. */
export function stableOrder<T>(items: readonly T[], compare: (left: T, right: T) => number): number[] {
  return sortedIndexes(items.length, (left, right) => (compare(items[left], items[right]) || left - right) > 0);
}

function permuted<T>(items: readonly T[], order: number[]): T[] {
  const result = items.slice();
  for (let at = 0; at < order.length; at++) result[at] = items[order[at]];
  return result;
}

/** Gives the array in a variable the order of indexes that `findOrder` returns. Writes to it meanwhile are lost. */
export function reorder(cell: Ref, keepsKeys: boolean, findOrder: (array: PhpArray) => number[]): true {
  const original = cell.value as PhpArray;
  if (original.size === 0) return true;
  let order: number[];
  retain(original);
  try {
    order = findOrder(original);
  } finally {
    if (cell.value !== original) cell.set(original);
    disown(original);
  }
  const array = writableArray(cell);
  rearrange(array, permuted(slotsOf(array), order), keepsKeys ? permuted(keysOf(array), order) : null);
  return true;
}
