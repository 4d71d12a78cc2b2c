import { deprecate } from '../errors/reporting.js';
import { PhpObject } from '../objects/object.js';
import { fitsInt, objectToString, toBool, toStr, wrapFloat } from '../values/conversions.js';
import { formatFloat } from '../values/float-format.js';
import { parseNumeric } from '../values/numeric-strings.js';
import { float, isInt, isNumber, unbox, type Value } from '../values/value.js';
import { BOOL, FLOAT, INT, STRING } from './declared-type.js';

/**
 * Converts a value that lacks a type in `mask` to one that has it, as PHP does for arguments, results and properties.
 * Returns `undefined` if it cannot.
 */
export function coerce(value: Value, mask: number, strict: boolean): Value | undefined {
  if (mask & FLOAT && isNumber(value)) return float(unbox(value));
  if (strict || value === null) return undefined;
  if (value instanceof PhpObject) return mask & STRING ? objectToString(value) : undefined;
  if (typeof value === 'object' && !isNumber(value)) return undefined;
  const number = typeof value === 'string' ? parseNumeric(value) : typeof value === 'boolean' ? Number(value) : value;
  if (number !== undefined) {
    if (mask & INT && isInt(number)) return number;
    const real = unbox(number);
    if (mask & FLOAT) return float(real);
    if (mask & INT && fitsInt(real)) {
      if (!Number.isInteger(real)) {
        const source = typeof value === 'string' ? `float-string "${value}"` : `float ${formatFloat(real, -1)}`;
        deprecate(`Implicit conversion from ${source} to int loses precision`);
      }
      return wrapFloat(real);
    }
  }
  if (mask & STRING) return toStr(value);
  return (mask & BOOL) === BOOL ? toBool(value) : undefined;
}
