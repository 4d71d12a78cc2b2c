import { PhpArray } from '../arrays/array.js';
import { classOf } from '../classes/linking.js';
import { deprecate, warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { invoke, invokeWith, unwrap } from '../functions/invocation.js';
import { PhpObject } from '../objects/object.js';
import { favorsSpeed } from '../program/features.js';
import { digitsOf } from './digits.js';
import { settings } from '../program/settings.js';
import { formatFloat } from './float-format.js';
import { parseFloatPrefix, parseNumericPrefix } from './numeric-strings.js';
import { Float, int, INT_MAX, INT_MIN, isInt, unbox, type Int, type Value } from './value.js';

export function toBool(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'object') {
    if (value === null) return false;
    return value instanceof PhpArray ? value.size !== 0 : !(value instanceof Float) || value.value !== 0;
  }
  if (typeof value === 'string') return value !== '' && value !== '0';
  if (value !== value) warnOfNan('bool');
  return value !== 0;
}

export function warnOfNan(type: string): void {
  if (settings.version >= 805) warn(`unexpected NAN value was coerced to ${type}`);
}

export function fitsInt(value: number): boolean {
  return value >= -9223372036854775808 && value < 9223372036854775808;
}

/** Truncates a float, wrapping it around 64 bits, without a warning. */
export function wrapFloat(value: number): Int {
  const whole = Math.trunc(value) + 0;
  if (Number.isSafeInteger(whole)) return whole;
  return Number.isFinite(whole) ? int(BigInt.asIntN(64, BigInt(whole))) : 0;
}

/** `(int)` of a float. */
export function floatToInt(value: number): Int {
  if (!fitsInt(value) && settings.version >= 805) {
    warn(`The float ${formatFloat(value, -1)} is not representable as an int, cast occurred`);
  }
  return wrapFloat(value);
}

/** A float where an int is needed, as in an array key or the operand of `%`. */
export function implicitInt(value: number): Int {
  const whole = floatToInt(value);
  if (Number.isNaN(value) || (fitsInt(value) && !Number.isInteger(value))) {
    deprecate(`Implicit conversion from float ${formatFloat(value, -1)} to int loses precision`);
  }
  return whole;
}

export function stringToInt(text: string): Int {
  const parsed = parseNumericPrefix(text) ?? 0;
  if (!(parsed instanceof Float) && isInt(parsed)) return parsed;
  const value = unbox(parsed);
  if (fitsInt(value) || !Number.isFinite(value)) return wrapFloat(value);
  return value > 0 ? INT_MAX : INT_MIN;
}

function objectToNumber(object: PhpObject, type: string): number {
  warn(`Object of class ${classOf(object).label} could not be converted to ${type}`);
  return 1;
}

export function toInt(value: Value): Int {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : floatToInt(value);
  if (typeof value === 'string') return stringToInt(value);
  if (typeof value === 'bigint') return value;
  if (value === null || typeof value === 'boolean') return value ? 1 : 0;
  if (value instanceof Float) return value.value + 0;
  if (value instanceof PhpArray) return value.size === 0 ? 0 : 1;
  return value instanceof PhpObject ? objectToNumber(value, 'int') : value.id;
}

/** `(float)`, unboxed. */
export function toFloat(value: Value): number {
  if (typeof value === 'number') return value;
  if (value instanceof Float) return value.value;
  if (typeof value === 'string') return parseFloatPrefix(value);
  return value instanceof PhpObject ? objectToNumber(value, 'float') : Number(toInt(value));
}

export function floatToString(value: number): string {
  if (value !== value) warnOfNan('string');
  return formatFloat(value, settings.precision);
}

/** The result of `__toString`, if the object has one. */
export function objectToString(object: PhpObject): string | undefined {
  const method = favorsSpeed ? classOf(object).stringifier : classOf(object).methods.get('__tostring');
  return method && toStr(favorsSpeed ? unwrap(invokeWith(method, object)) : invoke(method, object, []));
}

export function toStr(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? digitsOf(value) : floatToString(value);
  if (value === null || typeof value === 'boolean') return value ? '1' : '';
  if (typeof value === 'bigint') return `${value}`;
  if (value instanceof Float) return floatToString(value.value);
  if (value instanceof PhpArray) {
    warn('Array to string conversion');
    return 'Array';
  }
  if (!(value instanceof PhpObject)) return `Resource id #${value.id}`;
  const text = objectToString(value);
  if (text === undefined) throw error(`Object of class ${classOf(value).label} could not be converted to string`);
  return text;
}
