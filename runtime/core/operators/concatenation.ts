import { append } from '../elements/long-strings.js';
import { toStr } from '../values/conversions.js';
import type { Value } from '../values/value.js';

export function concat(left: Value, right: Value): string {
  return toStr(left) + toStr(right);
}

/** `.=` on a string that is also read by offset. */
export function concatInPlace(left: Value, right: Value): string {
  return append(toStr(left), toStr(right));
}
