import { illegalOffset } from '../arrays/keys.js';
import { deprecate, warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { floatToInt, toInt, toStr, wrapFloat } from '../values/conversions.js';
import { formatFloat } from '../values/float-format.js';
import { parseNumeric, parseNumericPrefix } from '../values/numeric-strings.js';
import { clampInt, isFloat, isInt, isNumber, unbox, type Int, type Numeric, type Value } from '../values/value.js';
import { charOfLong, isFlat, withChar } from './long-strings.js';
import { lengthOf } from '../values/text.js';

function truncated(offset: Value): number {
  return clampInt(isNumber(offset) ? wrapFloat(unbox(offset)) : toInt(offset));
}

export function stringOffset(offset: Value): number {
  if (isInt(offset)) return clampInt(offset as Int);
  if (typeof offset === 'string') {
    const number = parseNumericPrefix(offset);
    if (!isInt(number)) throw illegalOffset(offset, 'string', 'access');
    if (parseNumeric(offset) === undefined) warn(`Illegal string offset "${offset}"`);
    return clampInt(number as Int);
  }
  if (isCompound(offset)) throw illegalOffset(offset, 'string', 'access');
  warn('String offset cast occurred');
  return truncated(offset);
}

function charAt(text: string, index: number): string {
  return isFlat(text) ? ''.charAt.call(text, index) : charOfLong(text, index);
}

/** `$text[$offset]` */
export function getChar(text: string, offset: Value): string {
  if (typeof offset === 'number' && offset >>> 0 === offset && offset < lengthOf(text)) return charAt(text, offset);
  const index = stringOffset(offset);
  if (index < text.length && index >= -text.length) return charAt(text, index < 0 ? index + text.length : index);
  warn(`Uninitialized string offset ${index}`);
  return '';
}

/** The code of `$text[$offset]`, or -1 where that is empty. */
export function getByte(text: string, offset: Value): number {
  const char = getChar(text, offset);
  return char === '' ? -1 : char.charCodeAt(0);
}

/** An array, an object or a resource. */
function isCompound(offset: Value): boolean {
  return typeof offset === 'object' && offset !== null && !isNumber(offset);
}

/** `$text[$offset] ?? null` */
export function peekChar(text: string, offset: Value): string | null {
  if (typeof offset === 'string' && !isInt(parseNumericPrefix(offset))) return null;
  const index = typeof offset === 'string' || isCompound(offset) ? stringOffset(offset) : truncated(offset);
  return index < text.length && index >= -text.length ? charAt(text, index < 0 ? index + text.length : index) : null;
}

/** As `peekChar`, for `isset` and `empty`, which complain only of a float that is not an int. */
export function probeChar(text: string, offset: Value): string | null {
  if (typeof offset === 'number' && offset >>> 0 === offset)
    return offset < lengthOf(text) ? charAt(text, offset) : null;
  if (typeof offset === 'string' ? !isInt(parseNumeric(offset)) : isCompound(offset)) return null;
  if (isFloat(offset)) {
    const number = unbox(offset as Numeric);
    offset = floatToInt(number);
    if (Number(offset) !== number)
      deprecate(`Implicit conversion from float ${formatFloat(number, -1)} to int loses precision`);
  }
  return peekChar(text, offset);
}

/** What the last `setChar` stored, which is the value of its assignment. */
export let lastChar: string | null = null;

/** The string after `$text[$offset] = $value`. */
export function setChar(text: string, offset: Value | undefined, value: Value): string {
  if (offset === undefined) throw error('[] operator not supported for strings');
  const index = stringOffset(offset);
  lastChar = null;
  if (index < -text.length) {
    warn(`Illegal string offset ${index}`);
    return text;
  }
  const char = toStr(value);
  if (char === '') throw error('Cannot assign an empty string to a string offset');
  if (char.length > 1) warn('Only the first byte will be assigned to the string offset');
  lastChar = char[0];
  if (index >= text.length) return text.padEnd(index) + lastChar;
  return withChar(text, index < 0 ? index + text.length : index, lastChar);
}
