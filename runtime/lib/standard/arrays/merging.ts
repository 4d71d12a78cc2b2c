import { list, PhpArray } from '../../../core/arrays/array.js';
import { isDenseList } from '../../../core/arrays/density.js';
import { copyHeld } from '../../../core/arrays/held-copies.js';
import { uniform } from '../../../core/arrays/storage.js';
import { discard } from '../../../core/counting/counts.js';
import { error } from '../../../core/errors/throwing.js';
import { toArray } from '../../../core/objects/property-lists.js';
import { PhpObject } from '../../../core/objects/object.js';
import { deref } from '../../../core/values/reference.js';
import type { Key, Value } from '../../../core/values/value.js';
import { allocateValues } from './allocation.js';
import { addRenumbered, building } from './storage.js';

function appendAll(result: PhpArray, array: PhpArray): void {
  for (let at = array.seek(0); at >= 0; at = array.seek(at + 1))
    addRenumbered(result, array.keyAt(at), array.slotAt(at));
}

/** Whether merging would leave its keys as they are. */
function hasOnlyStringKeys(array: PhpArray): boolean {
  return array.nextKey === null;
}

/** From this length, `concat` makes up for what it costs to call. */
const BULK_LENGTH = 48;

function joined(lists: PhpArray[]): PhpArray {
  let length = 0;
  for (let index = 0; index < lists.length; index++) length += lists[index].size;
  if (length >= BULK_LENGTH && lists.length <= 1000) {
    return list(lists[0].toList().concat(...lists.slice(1).map((each) => each.toList())));
  }
  const result = uniform(allocateValues(length));
  for (let index = 0, end = 0; index < lists.length; end += lists[index++].size)
    copyHeld(lists[index].values, 0, lists[index].size, result, end);
  return new PhpArray(result);
}

/** @php array_merge(array ...$arrays): array */
export function array_merge(...arrays: PhpArray[]): PhpArray {
  if (arrays.length === 2) {
    const first = arrays[0];
    const second = arrays[1];
    // PHP too hands back the array itself, with its pointer.
    if (first.size === 0 && (isDenseList(second) || hasOnlyStringKeys(second))) return second;
    if (second.size === 0 && (isDenseList(first) || hasOnlyStringKeys(first))) return first;
  }
  if (arrays.length > 0 && arrays.every(isDenseList)) return joined(arrays);
  const copiesFirst = arrays.length > 0 && hasOnlyStringKeys(arrays[0]);
  const result = copiesFirst ? arrays[0].copy() : new PhpArray();
  result.pointer = 0;
  for (let index = copiesFirst ? 1 : 0; index < arrays.length; index++) appendAll(result, arrays[index]);
  return result;
}

/** @php array_replace(array $array, array ...$replacements): array */
export function array_replace(array: PhpArray, ...replacements: PhpArray[]): PhpArray {
  const result = array.copy();
  for (const other of replacements) {
    for (let at = other.seek(0); at >= 0; at = other.seek(at + 1)) result.setSlot(other.keyAt(at), other.slotAt(at));
  }
  return result;
}

/** Makes an element an array that `parent` alone holds, and no longer a reference. */
function ownArray(parent: PhpArray, key: Key): PhpArray {
  const slot = parent.slot(key) ?? null;
  if (slot instanceof PhpArray && slot.$count === 1) return slot;
  const value = deref(slot);
  const own = value instanceof PhpArray ? value.copy() : value === null ? list([null]) : toArray(value);
  parent.setSlot(key, own);
  return own;
}

/** Runs `step` one level down, unless `container` is already on the way there. */
function descend(open: Set<Value>, container: Value, step: () => void): void {
  if (!(container instanceof PhpArray || container instanceof PhpObject)) return step();
  if (open.has(container)) throw error('Recursion detected');
  open.add(container);
  step();
  open.delete(container);
}

function mergeNested(result: PhpArray, array: PhpArray, open: Set<Value>): void {
  array.forEach((value, key, position) => {
    const existing = typeof key === 'string' ? result.get(key) : undefined;
    if (existing === undefined) return addRenumbered(result, key, array.slotAt(position));
    descend(open, existing, () => {
      const merged = ownArray(result, key);
      if (value instanceof PhpArray) mergeNested(merged, value, open);
      else if (value instanceof PhpObject) {
        const properties = toArray(value);
        mergeNested(merged, properties, open);
        discard(properties);
      } else merged.push(value);
    });
  });
}

/** @php array_merge_recursive(array ...$arrays): array */
export function array_merge_recursive(...arrays: PhpArray[]): PhpArray {
  return building((result) => arrays.forEach((array) => mergeNested(result, array, new Set())));
}

function replaceNested(result: PhpArray, array: PhpArray, open: Set<Value>): void {
  array.forEach((value, key, position) => {
    if (value instanceof PhpArray && result.get(key) instanceof PhpArray) {
      descend(open, value, () => replaceNested(ownArray(result, key), value, open));
    } else result.setSlot(key, array.slotAt(position));
  });
}

/** @php array_replace_recursive(array $array, array ...$replacements): array */
export function array_replace_recursive(array: PhpArray, ...replacements: PhpArray[]): PhpArray {
  return building((result) => replacements.forEach((other) => replaceNested(result, other, new Set())), array.copy());
}
