/** `$container[$offset]` as a value. */
import { PhpArray } from '../arrays/array.js';
import { toKey, warnOfMissingKey } from '../arrays/keys.js';
import { classOf } from '../classes/linking.js';
import { discarding } from '../counting/counts.js';
import { warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { callMethod } from '../objects/methods.js';
import { PhpObject } from '../objects/object.js';
import { settings } from '../program/settings.js';
import { toBool } from '../values/conversions.js';
import { typeName, valueName } from '../values/type-names.js';
import type { Key, Value } from '../values/value.js';
import { getChar, peekChar } from './string-offsets.js';

export function arrayAccess(object: PhpObject): PhpObject {
  const info = classOf(object);
  if (!info.lineage.has('arrayaccess')) throw error(`Cannot use object of type ${info.label} as array`);
  return object;
}

/** An element of an array by a normalised key, with the warning for a missing one. */
export function entry(array: PhpArray, key: Key): Value {
  const value = array.get(key);
  return value !== undefined ? value : warnOfMissingKey(key);
}

function otherElement(container: Value, offset: Value): Value {
  if (typeof container === 'string') return getChar(container, offset);
  if (container instanceof PhpObject) return callMethod(arrayAccess(container), 'offsetGet', offset);
  warn(`Trying to access array offset on ${valueName(container)}`);
  return null;
}

export function element(container: Value, offset: Value): Value {
  return container instanceof PhpArray ? entry(container, toKey(offset)) : otherElement(container, offset);
}

/** An element for `list()`, which does not index strings. */
export function listElement(container: Value, offset: Value): Value {
  if (container instanceof PhpArray || container instanceof PhpObject) return element(container, offset);
  if (container !== null && settings.version >= 805) warn(`Cannot use ${typeName(container)} as array`);
  return null;
}

function objectHas(object: PhpObject, offset: Value): boolean {
  const answer = object.$hasElement?.(offset) ?? callMethod(arrayAccess(object), 'offsetExists', offset);
  return discarding(answer, toBool(answer));
}

/** `$container[$offset] ?? null` */
export function peekElement(container: Value, offset: Value): Value {
  if (container instanceof PhpArray) return container.get(toKey(offset)) ?? null;
  if (typeof container === 'string') return peekChar(container, offset);
  return container instanceof PhpObject && objectHas(container, offset)
    ? callMethod(container, 'offsetGet', offset)
    : null;
}

export function issetElement(container: Value, offset: Value): boolean {
  if (container instanceof PhpArray) return (container.get(toKey(offset, 'isset')) ?? null) !== null;
  if (typeof container === 'string') return peekChar(container, offset) !== null;
  return container instanceof PhpObject && objectHas(container, offset);
}

export function emptyElement(container: Value, offset: Value): boolean {
  if (container instanceof PhpArray) return !toBool(container.get(toKey(offset, 'isset')) ?? null);
  const own = container instanceof PhpObject ? container.$isEmptyElement?.(offset) : undefined;
  if (own !== undefined) return own;
  const value = peekElement(container, offset);
  return discarding(value, !toBool(value));
}
