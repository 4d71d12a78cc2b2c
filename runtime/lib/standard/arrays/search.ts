import type { PhpArray } from '../../../core/arrays/array.js';
import { looseEquals, strictEquals } from '../../../core/operators/comparison.js';
import { parseNumeric } from '../../../core/values/numeric-strings.js';
import type { Key, Value } from '../../../core/values/value.js';

function positionOf(needle: Value, array: PhpArray, strict: boolean): number {
  const { values } = array;
  if (strict && !array.hasRefs && (typeof needle !== 'object' || needle === null)) return values.indexOf(needle);
  // Among strings, one that is not numeric equals only itself.
  const isWord = typeof needle === 'string' && parseNumeric(needle) === undefined;
  for (let position = 0; position < values.length; position++) {
    if (values[position] === undefined) continue;
    const value = array.valueAt(position);
    if (typeof value === 'string' ? isWord : typeof value === 'number' && typeof needle === 'number') {
      if (value === needle) return position;
    } else if (strict ? strictEquals(needle, value) : looseEquals(needle, value)) return position;
  }
  return -1;
}

/** @php in_array(mixed $needle, array $haystack, bool $strict = false): bool */
export function in_array(needle: Value, haystack: PhpArray, strict = false): boolean {
  return positionOf(needle, haystack, strict) >= 0;
}

/** @php array_search(mixed $needle, array $haystack, bool $strict = false): string|int64|false */
export function array_search(needle: Value, haystack: PhpArray, strict = false): Key | false {
  const position = positionOf(needle, haystack, strict);
  return position >= 0 && haystack.keyAt(position);
}
