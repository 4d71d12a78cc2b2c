import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { toArray, toObject } from '../../../core/objects/property-lists.js';
import { toBool, toFloat, toInt, toStr, warnOfNan } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import { asciiLower } from '../../../core/values/text.js';
import { float, int, INT_MAX, INT_MIN, type Int, type Value } from '../../../core/values/value.js';

/** As C's `strtol`: it stops at the first stray character and saturates. Base 0 goes by the prefix. */
function parseInteger(text: string, base: number): Int {
  if (base < 0 || base === 1 || base > 36) return 0;
  const [, sign, written] = /^[ \t-\r]*([+-]?)([0-9a-z]*)/i.exec(text) ?? [];
  const isHex = (base === 0 || base === 16) && /^0x/i.test(written);
  if (base === 0) base = isHex ? 16 : written.startsWith('0') ? 8 : 10;
  const rounded = parseInt(written, base) || 0;
  if (Number.isSafeInteger(rounded)) return sign === '-' ? 0 - rounded : rounded;
  let magnitude = 0n;
  for (const char of isHex ? written.slice(2) : written) {
    const digit = parseInt(char, base);
    if (Number.isNaN(digit)) break;
    magnitude = magnitude * BigInt(base) + BigInt(digit);
    if (magnitude > INT_MAX) return sign === '-' ? INT_MIN : INT_MAX;
  }
  return int(sign === '-' ? -magnitude : magnitude);
}

/** @php intval(mixed $value, int $base = 10): int64 */
export function intval(value: Value, base = 10): Int {
  if (base === 10 || typeof value !== 'string') return toInt(value);
  const binary = base === 0 || base === 2 ? /^[ \t-\r]*([+-]?)0b(.+)$/is.exec(value) : null;
  return binary === null ? parseInteger(value, base) : parseInteger(binary[1] + binary[2], 2);
}

/**
 * @php floatval(mixed $value): float
 * @php doubleval(mixed $value): float
 */
export function floatval(value: Value): number {
  return toFloat(value);
}

/** @php boolval(mixed $value): bool */
export function boolval(value: Value): boolean {
  return toBool(value);
}

/** @php strval(mixed $value): string */
export function strval(value: Value): string {
  return toStr(value);
}

function converted(value: Value, type: string): Value {
  switch (asciiLower(type)) {
    case 'int':
    case 'integer':
      return toInt(value);
    case 'float':
    case 'double':
      return float(toFloat(value));
    case 'bool':
    case 'boolean':
      return toBool(value);
    case 'string':
      return toStr(value);
    case 'array':
      return toArray(value);
    case 'object':
      return toObject(value);
    case 'null':
      if (value !== value) warnOfNan('null');
      return null;
    case 'resource':
      throw valueError('Cannot convert to resource type');
    default:
      throw argumentError('settype', 2, 'type', 'must be a valid type');
  }
}

/** @php settype(mixed &$var, string $type): bool */
export function settype(variable: Ref, type: string): boolean {
  variable.set(converted(variable.get(), type));
  return true;
}
