import { writableArray, type PhpArray } from '../../../core/arrays/array.js';
import { disown, retain } from '../../../core/counting/counts.js';
import type { Ref } from '../../../core/values/reference.js';
import { sortedIndexes } from './hybrid-sort.js';
import { keysOf, rearrange, slotsOf } from './storage.js';

/** Equal items keep their order. */
export function stableOrder<T>(items: readonly T[], compare: (left: T, right: T) => number): number[] {
  return sortedIndexes(items.length, (left, right) => (compare(items[left], items[right]) || left - right) > 0);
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
  const slots = slotsOf(array);
  const keys = keepsKeys ? keysOf(array) : null;
  rearrange(
    array,
    order.map((index) => slots[index]),
    keys && order.map((index) => keys[index]),
  );
  return true;
}
