import { orderBytes } from '../../../core/operators/comparison.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { toStr } from '../../../core/values/conversions.js';
import { isInt, type Int, type Key, type Value } from '../../../core/values/value.js';

/** The key that a value's string would be, which is equal for two values exactly when their strings are. */
export function textKey(value: Value): Key {
  if (typeof value === 'string') return stringKey(value);
  return isInt(value) ? (value as Int) : stringKey(toStr(value));
}

/** Orders two values by the bytes of their strings. */
export function compareText(left: Value, right: Value): number {
  return orderBytes(toStr(left), toStr(right));
}
