import { PhpArray } from '../../../core/arrays/array.js';
import { instanceOf } from '../../../core/classes/linking.js';
import { PhpObject } from '../../../core/objects/object.js';
import { parseNumeric } from '../../../core/values/numeric-strings.js';
import { Resource } from '../../../core/values/resource.js';
import { typeName } from '../../../core/values/type-names.js';
import { isFloat, isInt, isNumber, type Value } from '../../../core/values/value.js';

/** @php gettype(mixed $value): string */
export function gettype(value: Value): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (value === null) return 'NULL';
  if (isNumber(value)) return isInt(value) ? 'integer' : 'double';
  if (value instanceof Resource) return value.closed ? 'resource (closed)' : 'resource';
  return value instanceof PhpArray ? 'array' : 'object';
}

/** @php get_debug_type(mixed $value): string */
export function get_debug_type(value: Value): string {
  return value instanceof Resource ? `resource (${value.closed ? 'closed' : value.type})` : typeName(value);
}

/** @php is_null(mixed $value): bool */
export function is_null(value: Value): boolean {
  return value === null;
}

/** @php is_bool(mixed $value): bool */
export function is_bool(value: Value): boolean {
  return typeof value === 'boolean';
}

/**
 * @php is_int(mixed $value): bool
 * @php is_integer(mixed $value): bool
 * @php is_long(mixed $value): bool
 */
export function is_int(value: Value): boolean {
  return isInt(value);
}

/**
 * @php is_float(mixed $value): bool
 * @php is_double(mixed $value): bool
 */
export function is_float(value: Value): boolean {
  return isFloat(value);
}

/** @php is_numeric(mixed $value): bool */
export function is_numeric(value: Value): boolean {
  return typeof value === 'string' ? parseNumeric(value) !== undefined : isNumber(value);
}

/** @php is_string(mixed $value): bool */
export function is_string(value: Value): boolean {
  return typeof value === 'string';
}

/** @php is_scalar(mixed $value): bool */
export function is_scalar(value: Value): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || isNumber(value);
}

/** @php is_array(mixed $value): bool */
export function is_array(value: Value): boolean {
  return value instanceof PhpArray;
}

/** @php is_object(mixed $value): bool */
export function is_object(value: Value): boolean {
  return value instanceof PhpObject;
}

/** @php is_resource(mixed $value): bool */
export function is_resource(value: Value): boolean {
  return value instanceof Resource && !value.closed;
}

/** @php is_iterable(mixed $value): bool */
export function is_iterable(value: Value): boolean {
  return value instanceof PhpArray || instanceOf(value, 'traversable');
}

/** @php is_countable(mixed $value): bool */
export function is_countable(value: Value): boolean {
  return value instanceof PhpArray || instanceOf(value, 'countable');
}
