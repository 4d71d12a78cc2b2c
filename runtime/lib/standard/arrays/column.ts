import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey, toKey } from '../../../core/arrays/keys.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard, disown, release, retain } from '../../../core/counting/counts.js';
import { caller } from '../../../core/functions/callables.js';
import { PhpObject, type Scope } from '../../../core/objects/object.js';
import { getProperty, instanceProperty, issetProperty } from '../../../core/objects/property-reads.js';
import { readSlot } from '../../../core/objects/storage.js';
import type { Key, Value } from '../../../core/values/value.js';

/** Unlike `isset`, this counts a stored null. */
function hasProperty(object: PhpObject, name: string, scope: Scope): boolean {
  const property = instanceProperty(classOf(object), name, scope, true);
  if (property === undefined && object.$dynamic?.has(name)) return true;
  if (property && (property.getHook !== undefined || readSlot(object, property) !== undefined)) return true;
  return issetProperty(object, name, scope);
}

function normalized(column: Key | null): Key | null {
  return typeof column === 'string' ? stringKey(column) : column;
}

function cellOf(row: Value, column: Key, scope: Scope): Value | undefined {
  if (row instanceof PhpArray) return row.get(column);
  if (!(row instanceof PhpObject)) return undefined;
  return hasProperty(row, `${column}`, scope) ? getProperty(row, `${column}`, scope) : undefined;
}

function addIndexed(result: PhpArray, value: Value, row: Value, index: Key, scope: Scope): void {
  retain(value);
  try {
    const key = cellOf(row, index, scope);
    if (key === undefined) result.push(value);
    else result.set(toKey(key), value);
    discard(key);
  } finally {
    release(value);
  }
}

/** @php scoped array_column(array $array, string|int64|null $column_key, string|int64|null $index_key = null): array */
export function array_column(rows: PhpArray, column: Key | null, index: Key | null = null): PhpArray {
  const { scope } = caller;
  column = normalized(column);
  index = normalized(index);
  const values = retain(rows).toList();
  const result = new PhpArray();
  try {
    for (let at = 0; at < values.length; at++) {
      const value = column === null ? values[at] : cellOf(values[at], column, scope);
      if (value === undefined) continue;
      if (index === null) result.push(value);
      else addIndexed(result, value, values[at], index, scope);
    }
    return result;
  } catch (thrown) {
    discard(result);
    throw thrown;
  } finally {
    disown(rows);
  }
}
