import type { PhpArray } from './array.js';

/** Whether `values` holds the elements and nothing else: no gaps and no references. */
export function isDense(array: PhpArray): boolean {
  return !array.hasRefs && array.size === array.values.length;
}

export function isDenseList(array: PhpArray): boolean {
  return array.layout === null && isDense(array);
}

export function isPlainRecord({ layout, hasRefs, nextKey, pointer }: PhpArray): boolean {
  return layout !== null && layout.shared && !hasRefs && nextKey === null && pointer === 0;
}
