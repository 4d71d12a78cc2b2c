/** Adds and removes elements in place. */
import { loopPositions, PhpArray, writableArray } from '../../../core/arrays/array.js';
import { isDenseList } from '../../../core/arrays/density.js';
import { discarding, disown, retain } from '../../../core/counting/counts.js';
import { unwrap } from '../../../core/functions/invocation.js';
import { toArray } from '../../../core/objects/property-lists.js';
import type { Ref } from '../../../core/values/reference.js';
import { int, type Key, type Slot, type Value } from '../../../core/values/value.js';
import { clampLength, clampOffset } from './slicing.js';
import { addRenumbered, keysOf, rearrange, slotsOf } from './storage.js';

/** Keeps each running `foreach` by reference at the element that it would have visited next. */
function moveLoops(array: PhpArray, offset: number, length: number, addedCount: number): void {
  for (const loop of loopPositions) {
    if (loop.array !== array) continue;
    const index = array.values.slice(0, loop.position).filter((slot) => slot !== undefined).length;
    const isBefore = index < offset || (index === array.size && offset === index);
    loop.position = isBefore ? index : Math.max(index - length, offset) + addedCount;
  }
}

function spliced<T>(items: readonly T[], offset: number, length: number, added: readonly T[]): T[] {
  return items.slice(0, offset).concat(added, items.slice(offset + length));
}

/** Up to this length, a loop moves elements sooner than `splice` has made its result. */
const SHORT_LENGTH = 32;

function spliceInPlace(slots: Slot[], offset: number, length: number, added: readonly Slot[]): void {
  const end = slots.length;
  const growth = added.length - length;
  if (end - offset > SHORT_LENGTH) return void slots.splice(offset, length, ...added);
  if (growth > 0) {
    for (let count = 0; count < growth; count++) slots.push(null);
    for (let at = end - 1; at >= offset + length; at--) slots[at + growth] = slots[at];
  } else {
    for (let at = offset + length; at < end; at++) slots[at + growth] = slots[at];
    for (let count = 0; count > growth; count--) slots.pop();
  }
  for (let index = 0; index < added.length; index++) slots[offset + index] = added[index];
}

/** Puts `added` in place of a run of elements, whose counts the caller has taken over, and renumbers the int keys. */
function replaceRun(array: PhpArray, offset: number, length: number, added: readonly Slot[]): void {
  moveLoops(array, offset, length, added.length);
  added.forEach(retain);
  if (array.layout === null && array.size === array.values.length && added.length < 1000) {
    spliceInPlace(array.values as Slot[], offset, length, added);
    return rearrange(array, array.values as Slot[], null);
  }
  let nextKey = 0;
  const keys = spliced<Key>(keysOf(array), offset, length, new Array<Key>(added.length).fill(0));
  const renumbered = keys.map((key) => (typeof key === 'string' ? key : nextKey++));
  rearrange(array, spliced(slotsOf(array), offset, length, added), renumbered);
  array.nextKey = nextKey;
}

/** @php array_push(array &$array, mixed ...$values): int */
export function array_push(cell: Ref, ...values: Value[]): number {
  // The array must not be changed in place if it is also one of the values.
  const itself = values.includes(cell.get()) ? retain(cell.value) : undefined;
  const array = writableArray(cell);
  disown(itself);
  for (let index = 0; index < values.length; index++) array.push(values[index]);
  return array.size;
}

/** @php array_pop(array &$array): mixed */
export function array_pop(cell: Ref): Value {
  if ((cell.value as PhpArray).size === 0) return null;
  const array = writableArray(cell);
  const position = array.values.length - 1;
  if (isDenseList(array) && array.nextKey === array.size && loopPositions.length === 0) {
    array.nextKey = array.size = position;
    array.pointer = 0;
    return disown(array.$dense.pop() as Value);
  }
  const key = array.keyAt(position);
  if (typeof key === 'number') {
    if (array.nextKey === key + 1) array.nextKey = key;
  } else if (typeof key === 'bigint' && array.nextKey === int(key + 1n)) array.nextKey = key;
  array.pointer = 0;
  return unwrap(array.takeAt(position));
}

/** @php array_shift(array &$array): mixed */
export function array_shift(cell: Ref): Value {
  if ((cell.value as PhpArray).size === 0) return null;
  const array = writableArray(cell);
  const first = array.values[array.seek(0)] as Slot;
  if (isDenseList(array) && loopPositions.length === 0) {
    array.values.shift();
    array.nextKey = --array.size;
    array.pointer = 0;
  } else replaceRun(array, 0, 1, []);
  return unwrap(disown(first));
}

/** @php array_unshift(array &$array, mixed ...$values): int */
export function array_unshift(cell: Ref, ...values: Value[]): number {
  values.forEach(retain);
  const array = writableArray(cell);
  replaceRun(array, 0, 0, values);
  values.forEach(disown);
  return array.size;
}

/** @php array_splice(array &$array, int $offset, ?int $length = null, mixed $replacement = []): array */
export function array_splice(
  cell: Ref,
  offset: number,
  length: number | null = null,
  replacement: Value = null,
): PhpArray {
  const source = retain(toArray(replacement));
  // The replacement may be the array itself, which the change then leaves without an owner.
  const isCallers = source === replacement && source !== cell.value;
  const array = writableArray(cell);
  const start = clampOffset(offset, array.size);
  const count = clampLength(length, array.size - start);
  const slots = slotsOf(array);
  const keys = array.layout === null ? null : keysOf(array);
  const removed = new PhpArray();
  for (let index = start; index < start + count; index++) {
    addRenumbered(removed, keys === null ? 0 : keys[index], disown(slots[index]));
  }
  array.hasRefs ||= source.hasRefs;
  array.reshaped();
  replaceRun(array, start, count, slotsOf(source));
  disown(source);
  return isCallers ? removed : discarding(source, removed);
}
