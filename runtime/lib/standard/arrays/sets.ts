/** Differences and intersections by PHP's own comparisons. */
import { PhpArray } from '../../../core/arrays/array.js';
import { PhpObject } from '../../../core/objects/object.js';
import { deref } from '../../../core/values/reference.js';
import type { Key, Slot, Value } from '../../../core/values/value.js';
import { intersectSorted, type SlotComparer } from './sorted-sets.js';
import { selected } from './storage.js';
import { compareText, textKey } from './text-order.js';

export function compareSlotText(left: Slot, right: Slot): number {
  return compareText(deref(left), deref(right));
}

/** Keeps the elements whose key is in all of the others (`isShared`) or in none, where `compare` finds the values equal. */
export function matchByKey(array: PhpArray, others: PhpArray[], isShared: boolean, compare?: SlotComparer): PhpArray {
  return selected(array, (position) => {
    const key = array.keyAt(position);
    for (let index = 0; index < others.length; index++) {
      const other = others[index].slot(key);
      const matches = other !== undefined && (compare === undefined || compare(array.slotAt(position), other) === 0);
      if (matches !== isShared) return false;
    }
    return true;
  });
}

/** Up to this many comparisons, a list is searched sooner than a `Set` is made. */
const SCAN_LIMIT = 512;

/** Tests for the `textKey`s of the values in `arrays`. It will be asked `count` times. */
function testOfTexts(arrays: PhpArray[], count: number): (text: Key) => boolean {
  const texts: Key[] = [];
  for (const array of arrays) for (const value of array.toList()) texts.push(textKey(value));
  if (texts.length * count <= SCAN_LIMIT) return (text) => texts.includes(text);
  const distinct = new Set(texts);
  return (text) => distinct.has(text);
}

/** @php array_diff(array $array, array ...$arrays): array */
export function array_diff(array: PhpArray, ...others: PhpArray[]): PhpArray {
  if (array.size === 0) return PhpArray.empty;
  if (array.size === 1) {
    const text = textKey(array.toList()[0]);
    return others.some((other) => other.toList().some((value) => textKey(value) === text)) ? PhpArray.empty : array;
  }
  if (others.every(({ size }) => size === 0)) return array;
  const isExcluded = testOfTexts(others, array.size);
  return selected(array, (position) => !isExcluded(textKey(array.valueAt(position))));
}

/** Whether making it a string can be noticed, by a warning or a `__toString`. */
function convertsVisibly(value: Value): boolean {
  return value instanceof PhpArray || value instanceof PhpObject || value !== value;
}

/** @php array_intersect(array $array, array ...$arrays): array */
export function array_intersect(array: PhpArray, ...others: PhpArray[]): PhpArray {
  const arrays = [array, ...others];
  if (arrays.some((each) => each.toList().some(convertsVisibly)))
    return intersectSorted(arrays, { values: compareSlotText });
  const tests = others.map((other) => testOfTexts([other], array.size));
  const result = selected(array, (position) => {
    const text = textKey(array.valueAt(position));
    return tests.every((has) => has(text));
  });
  result.nextKey = array.nextKey;
  return result;
}

/** @php array_diff_key(array $array, array ...$arrays): array */
export function array_diff_key(array: PhpArray, ...others: PhpArray[]): PhpArray {
  return matchByKey(array, others, false);
}

/** @php array_intersect_key(array $array, array ...$arrays): array */
export function array_intersect_key(array: PhpArray, ...others: PhpArray[]): PhpArray {
  return matchByKey(array, others, true);
}

/** @php array_diff_assoc(array $array, array ...$arrays): array */
export function array_diff_assoc(array: PhpArray, ...others: PhpArray[]): PhpArray {
  return matchByKey(array, others, false, compareSlotText);
}

/** @php array_intersect_assoc(array $array, array ...$arrays): array */
export function array_intersect_assoc(array: PhpArray, ...others: PhpArray[]): PhpArray {
  return matchByKey(array, others, true, compareSlotText);
}
