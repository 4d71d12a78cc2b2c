import { deprecate, warn } from '../errors/reporting.js';
import { typeError } from '../errors/throwing.js';
import { implicitInt } from '../values/conversions.js';
import { Resource } from '../values/resource.js';
import { typeName } from '../values/type-names.js';
import { Float, int, INT_MAX, INT_MIN, type Key, type Value } from '../values/value.js';
import { usesFastPaths } from '../program/features.js';
import { byteAt } from '../values/text.js';

const CANONICAL_INT = /^(?:0|-?[1-9]\d{0,18})$/;

function numericKey(text: string): Key {
  // Keys such as `3,4` and `2024-01` are common, and spared the pattern.
  if (usesFastPaths) for (let index = 1; index < text.length; index++) if ((byteAt(text, index) ^ 48) > 9) return text;
  if (!CANONICAL_INT.test(text)) return text;
  if (text.length <= 15) return Number(text);
  const value = BigInt(text);
  return value > INT_MIN && value <= INT_MAX ? int(value) : text;
}

/** The key that a string stands for: `"7"` is 7. */
export function stringKey(text: string): Key {
  if (text === '') return text;
  const first = byteAt(text, 0);
  return first > 57 || first < 45 ? text : numericKey(text);
}

export type OffsetUse = 'access' | 'isset' | 'unset';

export function illegalOffset(offset: Value, container: string, use: OffsetUse): Error {
  const type = typeName(offset);
  if (use === 'isset') return typeError(`Cannot access offset of type ${type} in isset or empty`);
  return typeError(`Cannot ${use} offset of type ${type} on ${container}`);
}

function unusualKey(offset: Value, use: OffsetUse): Key {
  if (typeof offset === 'number') return implicitInt(offset);
  if (typeof offset === 'bigint') return offset;
  if (typeof offset === 'boolean') return offset ? 1 : 0;
  if (offset instanceof Float) return offset.value + 0;
  if (offset === null) {
    if (use !== 'unset') deprecate('Using null as an array offset is deprecated, use an empty string instead');
    return '';
  }
  if (!(offset instanceof Resource)) throw illegalOffset(offset, 'array', use);
  warn(`Resource ID#${offset.id} used as offset, casting to integer (${offset.id})`);
  return offset.id;
}

/** Any value as an array key, with PHP's warnings and errors. */
export function toKey(offset: Value, use: OffsetUse = 'access'): Key {
  if (typeof offset === 'string') return stringKey(offset);
  return typeof offset === 'number' && Number.isSafeInteger(offset) ? offset : unusualKey(offset, use);
}

export function warnOfMissingKey(key: Key): null {
  warn(`Undefined array key ${typeof key === 'string' ? `"${key}"` : key}`);
  return null;
}
