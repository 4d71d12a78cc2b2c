/** New arrays from keys and values. */
import { list, PhpArray, record } from '../../../core/arrays/array.js';
import { isDense } from '../../../core/arrays/density.js';
import type { Layout } from '../../../core/arrays/layout.js';
import { argumentError } from '../../../core/errors/throwing.js';
import type { Int, Value } from '../../../core/values/value.js';
import { filledValues } from './allocation.js';
import { building, checkAllocation } from './storage.js';
import { textKey } from './text-order.js';

/** @php array_fill(int64 $start_index, int $count, mixed $value): array */
export function array_fill(start: Int, count: number, value: Value): PhpArray {
  if (count < 0) throw argumentError('array_fill', 2, 'count', 'must be greater than or equal to 0');
  if (count >= 2 ** 31) throw argumentError('array_fill', 2, 'count', 'is too large');
  checkAllocation(count);
  if (start === 0 && typeof value !== 'object') return new PhpArray(filledValues(count, value));
  if (start === 0 || count === 0) return list(filledValues(count, value));
  return building((result) => {
    result.add(start, value);
    while (result.size < count) result.push(value);
  });
}

/** @php array_fill_keys(array $keys, mixed $value): array */
export function array_fill_keys(keys: PhpArray, value: Value): PhpArray {
  return building((result) => {
    for (const key of keys.toList()) result.set(textKey(key), value);
  });
}

/** The rows of a table are combined with the same keys again and again. */
let lastLayout: Layout | null = null;

function hasKeys(layout: Layout, keys: PhpArray): boolean {
  return layout.keys.length === keys.values.length && layout.keys.every((key, at) => key === keys.values[at]);
}

/** @php array_combine(array $keys, array $values): array */
export function array_combine(keys: PhpArray, values: PhpArray): PhpArray {
  if (keys.size !== values.size) {
    throw argumentError('array_combine', 1, 'keys', 'and argument #2 ($values) must have the same number of elements');
  }
  if (lastLayout !== null && hasKeys(lastLayout, keys) && isDense(values))
    return record(lastLayout, values.toList().slice());
  const combined = building((result) => {
    let position = -1;
    for (const key of keys.toList())
      result.setSlot(textKey(key), values.slotAt((position = values.seek(position + 1))));
  });
  if (combined.layout?.shared) lastLayout = combined.layout;
  return combined;
}
