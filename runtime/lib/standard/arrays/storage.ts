/** Work on an array's storage as a whole, which is faster than going element by element. */
import { PhpArray } from '../../../core/arrays/array.js';
import { isDenseList } from '../../../core/arrays/density.js';
import { Layout } from '../../../core/arrays/layout.js';
import { discard, disown, retain } from '../../../core/counting/counts.js';
import { fatal } from '../../../core/errors/reporting.js';
import type { Key, Slot } from '../../../core/values/value.js';
import { allocateValues } from './allocation.js';

/** PHP's own limit. */
export const MAX_ARRAY_SIZE = 2 ** 30;
/** V8 aborts the process for a much longer array. */
const MAX_ALLOCATION = 100_000_000;

export function checkAllocation(size: number): void {
  if (size > MAX_ARRAY_SIZE) fatal(`Possible integer overflow in memory allocation (${size} * 32 + 32)`);
  if (size > MAX_ALLOCATION) fatal('Out of memory');
}

/** The elements in order, with every reference kept. The result may be the array's own storage. */
export function slotsOf(array: PhpArray): readonly Slot[] {
  const { values } = array;
  return array.size === values.length ? (values as Slot[]) : values.filter((slot) => slot !== undefined);
}

/** The keys in order. The result may be the array's own storage. */
export function keysOf(array: PhpArray): readonly Key[] {
  const { layout, values } = array;
  if (layout !== null && array.size === values.length) return layout.keys as Key[];
  const keys = allocateValues(array.size) as Key[];
  for (let at = 0, index = 0; at < values.length; at++) if (values[at] !== undefined) keys[index++] = array.keyAt(at);
  return keys;
}

/** Replaces the storage with a rearrangement of it, so no count changes. `null` keys make a list. */
export function rearrange(array: PhpArray, slots: Slot[], keys: Key[] | null): void {
  array.values = slots;
  array.size = slots.length;
  array.pointer = 0;
  array.layout = keys === null || keys.every((key, position) => key === position) ? null : new Layout(keys, false);
  array.reshaped();
  if (keys === null) array.nextKey = slots.length;
}

/** Adds an element as merging does: a string key stays, and an int key gives way to the next free one. */
export function addRenumbered(array: PhpArray, key: Key, slot: Slot): void {
  if (typeof key === 'string') array.setSlot(key, slot);
  else array.push(slot);
}

/** Runs PHP code in `step` while counting `array`, so that a write to its variable goes to a copy. */
export function holding<T>(array: PhpArray, step: () => T): T {
  retain(array);
  try {
    return step();
  } finally {
    disown(array);
  }
}

export function holdingAll<T>(arrays: readonly PhpArray[], step: () => T): T {
  arrays.forEach(retain);
  try {
    return step();
  } finally {
    arrays.forEach(disown);
  }
}

/** Fills an array that is freed if `fill` throws. */
export function building(fill: (result: PhpArray) => void, result = new PhpArray()): PhpArray {
  try {
    fill(result);
    return result;
  } catch (thrown) {
    discard(result);
    throw thrown;
  }
}

/** Part of a list, which stays packed, with gaps. */
function gappedList(array: PhpArray, positions: number[]): PhpArray {
  const values: (Slot | undefined)[] = allocateValues(positions[positions.length - 1] + 1);
  for (let at = 0, index = 0; at < values.length; at++) {
    if (at === positions[index]) values[at] = retain(array.values[positions[index++]]);
    else values[at] = undefined;
  }
  const result = new PhpArray(values);
  result.size = positions.length;
  return result;
}

/** The elements at ascending positions, with their keys. */
function elementsAt(array: PhpArray, positions: number[]): PhpArray {
  if (isDenseList(array) && positions.length * 4 > array.size) return gappedList(array, positions);
  if (positions.length === array.size && array.nextKey === null && array.pointer === 0 && !array.hasRefs) return array;
  const result = new PhpArray();
  for (let index = 0; index < positions.length; index++) {
    result.add(array.keyAt(positions[index]), array.slotAt(positions[index]));
  }
  return result;
}

/** The elements whose positions pass a test, with their keys. */
export function selected(array: PhpArray, isKept: (position: number) => boolean): PhpArray {
  const positions: number[] = [];
  const { values } = retain(array);
  try {
    for (let at = 0; at < values.length; at++) if (values[at] !== undefined && isKept(at)) positions.push(at);
  } finally {
    disown(array);
  }
  return elementsAt(array, positions);
}
