import { PhpArray } from '../arrays/array.js';
import { classOf } from '../classes/linking.js';
import { PhpObject } from '../objects/object.js';
import { isInt, isNumber, type Value } from './value.js';

/** A name up to its first NUL, as PHP prints the name of an anonymous class. */
export function printedName(name: string): string {
  const end = name.indexOf('\0');
  return end < 0 ? name : name.slice(0, end);
}

/** The type as messages name it: `int`, `bool`, `null`, or the class. */
export function typeName(value: Value): string {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'string') return 'string';
  if (isNumber(value)) return isInt(value) ? 'int' : 'float';
  if (value instanceof PhpArray) return 'array';
  return value instanceof PhpObject ? classOf(value).label : 'resource';
}

/** As `typeName`, but `true` or `false` for a bool: the form in "…, true given". */
export function valueName(value: Value): string {
  return typeof value === 'boolean' ? String(value) : typeName(value);
}
