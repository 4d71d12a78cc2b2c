/** The orders that the `SORT_` flags name. */
import { isEnumCase } from '../../../core/objects/enum.js';
import { objectId } from '../../../core/objects/object.js';
import { compare } from '../../../core/operators/comparison.js';
import { toFloat, toStr } from '../../../core/values/conversions.js';
import { asciiLower } from '../../../core/values/text.js';
import type { Value } from '../../../core/values/value.js';
import { compareNatural } from '../strings/natural-order.js';
import { compareText } from './text-order.js';
import { SORT_FLAG_CASE, SORT_LOCALE_STRING, SORT_NATURAL, SORT_NUMERIC, SORT_STRING } from './constants.js';

export type Comparer = (left: Value, right: Value) => number;

/** As `<=>`, but enum cases, which it leaves unordered, gather at the end. */
function compareRegular(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : left === right ? 0 : 1;
  const result = compare(left, right);
  if (result !== 1 || !isEnumCase(right)) return result;
  return isEnumCase(left) ? objectId(left) - objectId(right) : -1;
}

function compareNumeric(left: Value, right: Value): number {
  return compareRegular(toFloat(left), toFloat(right));
}

export function comparerFor(flags: number): Comparer {
  const ignoresCase = (flags & SORT_FLAG_CASE) !== 0;
  switch (flags & ~SORT_FLAG_CASE) {
    case SORT_NUMERIC:
      return compareNumeric;
    case SORT_STRING:
      return ignoresCase
        ? (left, right) => compareText(asciiLower(toStr(left)), asciiLower(toStr(right)))
        : compareText;
    case SORT_LOCALE_STRING:
      return compareText;
    case SORT_NATURAL:
      return (left, right) => compareNatural(toStr(left), toStr(right), ignoresCase);
    default:
      return compareRegular;
  }
}

export function reversed(comparer: Comparer): Comparer {
  return (left, right) => -comparer(left, right);
}
