import { toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';

/** Orders two values by the bytes of their strings. */
export function compareText(left: Value, right: Value): number {
  const first = toStr(left);
  const second = toStr(right);
  return first < second ? -1 : first === second ? 0 : 1;
}
