import type { PhpArray } from '../../../core/arrays/array.js';
import type { Key } from '../../../core/values/value.js';
import { comparerFor, type Comparer } from './comparers.js';
import { SORT_STRING } from './constants.js';
import { sortedIndexes } from './hybrid-sort.js';
import { holding, keysOf, selected } from './storage.js';
import { textKey } from './text-order.js';

/** The indexes of the values that sort next to an equal one which came earlier. */
function repeatedIndexes(array: PhpArray, compare: Comparer): number[] {
  const values = array.toList();
  const [first, ...rest] = sortedIndexes(values.length, (left, right) => compare(values[left], values[right]) > 0);
  const repeated: number[] = [];
  let kept = first;
  for (const index of rest) {
    if (compare(values[kept], values[index]) !== 0) kept = index;
    else {
      repeated.push(Math.max(kept, index));
      kept = Math.min(kept, index);
    }
  }
  return repeated;
}

/** @php array_unique(array $array, int $flags = SORT_STRING): array */
export function array_unique(array: PhpArray, flags = SORT_STRING): PhpArray {
  if (array.size <= 1) return array;
  if (flags === SORT_STRING) {
    const seen = new Set<Key>();
    return selected(array, (position) => seen.size < seen.add(textKey(array.valueAt(position))).size);
  }
  const repeated = holding(array, () => repeatedIndexes(array, comparerFor(flags)));
  const keys = keysOf(array);
  return repeated.reduce((result, index) => result.remove(keys[index]), array.copy());
}
