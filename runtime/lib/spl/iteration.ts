import { PhpArray } from '../../core/arrays/array.js';
import { toKey } from '../../core/arrays/keys.js';
import { discard, discarding, release, retain } from '../../core/counting/counts.js';
import type { Callback } from '../../core/functions/callables.js';
import { forEachItem } from '../../core/iteration/foreach.js';
import type { PhpObject } from '../../core/objects/object.js';
import { toBool } from '../../core/values/conversions.js';
import type { Slot } from '../../core/values/value.js';

/** @php iterator_to_array(Traversable|array $iterator, bool $preserve_keys = true): array */
export function iterator_to_array(items: PhpObject | PhpArray, preserveKeys = true): PhpArray {
  const result = new PhpArray();
  if (items instanceof PhpArray) {
    if (preserveKeys) return items;
    items.forEach((_value, _key, position) => result.push(items.slotAt(position)));
    return result;
  }
  try {
    forEachItem(items, (cursor) => {
      if (!preserveKeys) return void result.push(cursor.value());
      const value = retain(cursor.value());
      try {
        result.set(toKey(cursor.key()), value);
      } finally {
        release(value);
      }
    });
  } catch (thrown) {
    discard(result);
    throw thrown;
  }
  return result;
}

/** @php iterator_count(Traversable|array $iterator): int */
export function iterator_count(items: PhpObject | PhpArray): number {
  if (items instanceof PhpArray) return items.size;
  let count = 0;
  forEachItem(items, () => void count++);
  return count;
}

/** @php iterator_apply(Traversable $iterator, callable $callback, ?array $args = null): int */
export function iterator_apply(items: PhpObject, callback: Callback, args: PhpArray | null = null): number {
  const slots = args?.values.filter((slot): slot is Slot => slot !== undefined) ?? [];
  let count = 0;
  forEachItem(items, () => {
    count++;
    const answer = callback(...slots);
    return discarding(answer, toBool(answer));
  });
  return count;
}
