/** `+` on arrays. */
import { favorsSpeed } from '../program/features.js';
import type { Slot } from '../values/value.js';
import { PhpArray } from './array.js';
import type { Layout } from './layout.js';
import { isPlainRecord } from './density.js';
import { copyHeld } from './held-copies.js';
import { uniform } from './storage.js';

/** The layouts of the last two records that had no key in common, and of their union. */
let lastLeft: Layout | null | undefined;
let lastRight: Layout | null | undefined;
let lastUnion: Layout | null = null;

/** A shared layout has no gaps, and without a next key it has no ints. */
function joinedAsLast(left: PhpArray, right: PhpArray): PhpArray {
  const values = uniform(new Array<Slot>(left.size + right.size));
  copyHeld(left.values, 0, left.size, values, 0);
  copyHeld(right.values, 0, right.size, values, left.size);
  return new PhpArray(values, lastUnion);
}

export function union(left: PhpArray, right: PhpArray): PhpArray {
  if (right.size === 0) return left;
  const areRecords = favorsSpeed && isPlainRecord(left) && isPlainRecord(right);
  if (areRecords && left.layout === lastLeft && right.layout === lastRight) return joinedAsLast(left, right);
  const result = left.copy();
  if (left.layout === right.layout && left.layout?.shared) return result;
  for (let at = right.seek(0); at >= 0; at = right.seek(at + 1)) {
    const key = right.keyAt(at);
    if (!result.has(key)) result.add(key, right.slotAt(at));
  }
  if (areRecords && result.size === left.size + right.size && isPlainRecord(result)) {
    lastLeft = left.layout;
    lastRight = right.layout;
    lastUnion = result.layout;
  }
  return result;
}
