import { list, PhpArray } from '../../../core/arrays/array.js';
import { isDenseList } from '../../../core/arrays/density.js';
import { stringKey, toKey } from '../../../core/arrays/keys.js';
import { deprecate, warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { looseEquals, strictEquals } from '../../../core/operators/comparison.js';
import { asciiLower, asciiUpper } from '../../../core/values/text.js';
import { isInt, type Int, type Key, type Value } from '../../../core/values/value.js';
import { allocateValues } from './allocation.js';
import { CASE_LOWER } from './constants.js';
import { keysOf } from './storage.js';

/** @php array_key_exists($key, array $array): bool */
export function array_key_exists(key: Value, array: PhpArray): boolean {
  if (key !== null) return array.has(toKey(key));
  deprecate('Using null as the key parameter for array_key_exists() is deprecated, use an empty string instead');
  return array.has('');
}

/** @php key_exists($key, array $array): bool */
export function key_exists(key: Value, array: PhpArray): boolean {
  if (!(key instanceof PhpArray || key instanceof PhpObject)) return array_key_exists(key, array);
  throw argumentError('key_exists', 1, 'key', 'must be a valid array offset type', PhpTypeError);
}

/** @php array_keys(array $array, mixed $filter_value = UNKNOWN, bool $strict = false): array */
export function array_keys(array: PhpArray, wanted?: Value, strict = false): PhpArray {
  const keys = keysOf(array);
  if (wanted === undefined) return new PhpArray(keys === array.layout?.keys ? keys.slice() : (keys as Key[]));
  const values = array.toList();
  const equals = strict ? strictEquals : looseEquals;
  return new PhpArray(keys.filter((_, index) => equals(wanted, values[index])));
}

/** @php array_values(array $array): array */
export function array_values(array: PhpArray): PhpArray {
  if (isDenseList(array) && array.nextKey === array.size) return array;
  if (!array.hasRefs) {
    const { values } = array;
    const kept = allocateValues(array.size);
    for (let at = 0, index = 0; at < values.length; at++)
      if (values[at] !== undefined) kept[index++] = array.valueAt(at);
    return list(kept);
  }
  const result = new PhpArray();
  for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) result.push(array.slotAt(at));
  return result;
}

/** @php array_is_list(array $array): bool */
export function array_is_list(array: PhpArray): boolean {
  return array.isList();
}

/** @php array_key_first(array $array): string|int64|null */
export function array_key_first(array: PhpArray): Key | null {
  return array.size === 0 ? null : array.keyAt(array.seek(0));
}

/** @php array_key_last(array $array): string|int64|null */
export function array_key_last(array: PhpArray): Key | null {
  return array.size === 0 ? null : array.keyAt(array.values.length - 1);
}

/** @php array_first(array $array): mixed */
export function array_first(array: PhpArray): Value {
  return array.size === 0 ? null : array.valueAt(array.seek(0));
}

/** @php array_last(array $array): mixed */
export function array_last(array: PhpArray): Value {
  return array.size === 0 ? null : array.valueAt(array.values.length - 1);
}

/** The key that a string or int stands for. Any other value is reported. */
function valueAsKey(value: Value, fn: string, verb: string): Key | undefined {
  if (typeof value === 'string') return stringKey(value);
  if (isInt(value)) return value as Int;
  warn(`${fn}(): Can only ${verb} string and integer values, entry skipped`);
  return undefined;
}

/** @php array_flip(array $array): array */
export function array_flip(array: PhpArray): PhpArray {
  const result = new PhpArray();
  for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) {
    const key = valueAsKey(array.valueAt(at), 'array_flip', 'flip');
    if (key !== undefined) result.set(key, array.keyAt(at));
  }
  return result;
}

/** @php array_count_values(array $array): array */
export function array_count_values(array: PhpArray): PhpArray {
  const result = new PhpArray();
  for (const value of array.toList()) {
    const key = valueAsKey(value, 'array_count_values', 'count');
    if (key === undefined) continue;
    const position = result.find(key);
    if (position < 0) result.add(key, 1);
    else (result.values[position] as number)++;
  }
  return result;
}

/** @php array_change_key_case(array $array, int $case = CASE_LOWER): array */
export function array_change_key_case(array: PhpArray, wanted = CASE_LOWER): PhpArray {
  const convert = wanted === CASE_LOWER ? asciiLower : asciiUpper;
  const result = new PhpArray();
  array.forEach((_, key, at) => result.setSlot(typeof key === 'string' ? convert(key) : key, array.slotAt(at)));
  return result;
}
