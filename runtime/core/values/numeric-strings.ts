import { float, int, INT_MAX, INT_MIN, unbox, type Numeric, type Int } from './value.js';
import { usesFastPaths } from '../program/features.js';
import { byteAt, lengthOf } from './text.js';
import { fromBillions } from './wide-ints.js';

const NUMBER = /^[ \t\n\r\v\f]*([+-]?(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?)[ \t\n\r\v\f]*/;

function numberOf(match: RegExpExecArray): Numeric {
  if (match[2] !== undefined || match[3] !== undefined || match[4] !== undefined) return float(Number(match[1]));
  const value = Number(match[1]);
  if (Number.isSafeInteger(value)) return value + 0;
  if (Math.abs(value) > 1e19) return value;
  const exact = BigInt(match[1]);
  return exact >= INT_MIN && exact <= INT_MAX ? int(exact) : value;
}

/** A number with fewer billions than this is an int. */
const BILLIONS_LIMIT = 9223372036;
/** What `billionsIn` left over. */
let belowBillion = 0;

/** The value of at most nine digits, or -1 if there is another byte among them. */
function fewDigits(text: string): number {
  let value = 0;
  let others = 0;
  // From the end, so that no digit waits for the product before it.
  for (let index = text.length - 1, scale = 1; index >= 0; index--, scale = Math.imul(scale, 10)) {
    const digit = text.charCodeAt(index) - 48;
    others |= digit | (9 - digit);
    value = (value + Math.imul(digit, scale)) | 0;
  }
  return others < 0 ? -1 : value;
}

/** How many billions a string of at most 19 digits has. Any other string has infinitely many. */
function billionsIn(text: string): number {
  const { length } = text;
  if (length === 0 || length > 19) return Infinity;
  // V8 copies a short part, and makes a longer one a view that is twice as slow to read.
  const top = length === 19 ? fewDigits(text[0]) : 0;
  const high = length > 9 ? fewDigits(text.slice(length === 19 ? 1 : 0, length - 9)) : 0;
  belowBillion = fewDigits(length > 9 ? text.slice(length - 9) : text);
  return (top | high | belowBillion) < 0 ? Infinity : top * 1e9 + high;
}

/** The value of a string of at most 19 digits that fits an int. */
export function shortDecimal(text: string): Int | undefined {
  const billions = billionsIn(text);
  if (billions >= BILLIONS_LIMIT) return undefined;
  return billions === 0 ? belowBillion : fromBillions(billions, belowBillion);
}

/** The sum of two such strings, if it fits too. Neither has to become a `bigint`. */
export function shortDecimalSum(left: string, right: string): Int | undefined {
  const first = billionsIn(left);
  const rest = belowBillion;
  const billions = first + billionsIn(right);
  return billions < BILLIONS_LIMIT - 1 ? fromBillions(billions, rest + belowBillion) : undefined;
}

const MOST_FLOAT_DIGITS = 310;
/** V8 checks a run of a fixed length twice as fast. */
const LONG_DIGITS = /^-?[1-9](?:\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d)*\d{0,15}$/;

/** Big-number libraries try such strings as ints first, and they take long to convert. */
function beyondFloats(text: string): number | null {
  if (!LONG_DIGITS.test(text)) return null;
  return text[0] === '-' ? -Infinity : Infinity;
}

/** The most digits that a float holds exactly. */
const EXACT_DIGITS = 15;

/**
 * Reads such as `-12.50` without `NUMBER`, or gives `null` to leave the string to that.
 * Both operands of the division are exact, so it rounds as `strtod` does.
 */
function plainDecimal(text: string, isWhole: boolean): Numeric | undefined | null {
  const length = lengthOf(text);
  const start = length > 0 && byteAt(text, 0) === 45 ? 1 : 0;
  let digits = 0;
  let value = 0;
  let scale = 0;
  for (let index = start; index < length; index++) {
    const byte = byteAt(text, index);
    if (byte >= 48 && byte <= 57) {
      if (++digits > EXACT_DIGITS)
        return length > MOST_FLOAT_DIGITS ? beyondFloats(text) : (shortDecimal(text) ?? null);
      value = value * 10 + (byte - 48);
      scale *= 10;
    } else if (byte === 46 && scale === 0) scale = 1;
    else if (byte <= 32 || byte === 43 || (byte | 32) === 101) return null;
    else if (isWhole) return undefined;
    else break;
  }
  if (digits === 0) return undefined;
  if (scale === 0) return start === 0 ? value : 0 - value;
  return float((start === 0 ? value : -value) / scale);
}

/** The number that the whole string spells, if it is numeric. */
export function parseNumeric(text: string): Numeric | undefined {
  if (text === '' || byteAt(text, 0) > 57) return undefined;
  const quick = usesFastPaths ? plainDecimal(text, true) : null;
  if (quick !== null) return quick;
  const match = NUMBER.exec(text);
  return match !== null && match[0].length === text.length ? numberOf(match) : undefined;
}

/** The number that the string starts with, if any. */
export function parseNumericPrefix(text: string): Numeric | undefined {
  const quick = usesFastPaths ? plainDecimal(text, false) : null;
  if (quick !== null) return quick;
  const match = NUMBER.exec(text);
  return match === null ? undefined : numberOf(match);
}

/** As C's `strtod`, which keeps the sign of zero. */
export function parseFloatPrefix(text: string): number {
  const quick = usesFastPaths ? plainDecimal(text, false) : null;
  return quick ? unbox(quick) : Number(NUMBER.exec(text)?.[1] ?? 0);
}
