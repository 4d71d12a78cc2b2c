import { float, int, INT_MAX, INT_MIN, type Numeric, type Int } from './value.js';
import { usesFastPaths } from '../program/features.js';
import { fromBillions } from './wide-ints.js';

const NUMBER = /^[ \t\n\r\v\f]*([+-]?(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?)[ \t\n\r\v\f]*/;

function numberOf(match: RegExpExecArray): Numeric {
  // Big-number libraries try such strings as ints first, and they take long to convert.
  if (usesFastPaths && match[1].length > 310 && /^[1-9]\d{309}/.test(match[1]) && match[4] === undefined)
    return Infinity;
  const value = Number(match[1]);
  if (match[2] !== undefined || match[3] !== undefined || match[4] !== undefined) return float(value);
  if (Number.isSafeInteger(value)) return value + 0;
  if (Math.abs(value) > 1e19) return value;
  const exact = BigInt(match[1]);
  return exact >= INT_MIN && exact <= INT_MAX ? int(exact) : value;
}

/** The value of a string of at most 19 digits that fits an int. */
export function shortDecimal(text: string): Int | undefined {
  const { length } = text;
  if (length === 0 || length > 19) return undefined;
  let high = 0;
  let low = 0;
  let others = 0;
  let index = 0;
  for (; index < length - 9; index++) {
    const digit = text.charCodeAt(index) - 48;
    others |= digit | (9 - digit);
    high = high * 10 + digit;
  }
  for (; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    others |= digit | (9 - digit);
    low = (low * 10 + digit) | 0;
  }
  if (others < 0) return undefined;
  if (high >= 9223372036) return undefined;
  return high === 0 ? low : fromBillions(high, low);
}

/** The number that the whole string spells, if it is numeric. */
export function parseNumeric(text: string): Numeric | undefined {
  if (text.length === 0 || text.charCodeAt(0) > 57) return undefined;
  const quick = usesFastPaths ? shortDecimal(text) : undefined;
  if (quick !== undefined) return quick;
  const match = NUMBER.exec(text);
  return match !== null && match[0].length === text.length ? numberOf(match) : undefined;
}

/** The number that the string starts with, if any. */
export function parseNumericPrefix(text: string): Numeric | undefined {
  const quick = shortDecimal(text);
  if (quick !== undefined) return quick;
  const match = NUMBER.exec(text);
  return match === null ? undefined : numberOf(match);
}

/** As C's `strtod`, which keeps the sign of zero. */
export function parseFloatPrefix(text: string): number {
  return Number(NUMBER.exec(text)?.[1] ?? 0);
}
