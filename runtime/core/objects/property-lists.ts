/** An object's properties as arrays, and back. */
import { PhpArray } from '../arrays/array.js';
import { stringKey } from '../arrays/keys.js';
import { findProperty, isShadowed } from '../classes/access.js';
import { classOf } from '../classes/linking.js';
import { discarding, retain } from '../counting/counts.js';
import { invoke } from '../functions/invocation.js';
import { favorsSpeed } from '../program/features.js';
import { warnOfNan } from '../values/conversions.js';
import { copiedSlot } from '../values/reference.js';
import type { Key, Value } from '../values/value.js';
import { PhpObject, type Purpose, type Scope } from './object.js';
import { stdClass } from './standard-classes.js';
import { dynamicProperties, readSlot } from './storage.js';

/** The initialised properties as stored, under mangled names. Keys are strings, even `"7"`. */
export function storedProperties(object: PhpObject): PhpArray {
  const result = new PhpArray();
  for (const property of classOf(object).slots) {
    const slot = readSlot(object, property);
    if (slot !== undefined) result.add(property.mangledName, copiedSlot(slot));
  }
  const extra = object.$dynamic;
  extra?.forEach((_, name, position) => result.setSlot(name, extra.slotAt(position)));
  return result;
}

/** What an object shows for a purpose. The array is new: `discard` it when done. */
export function shownProperties(object: PhpObject, purpose: Purpose): PhpArray {
  return object.$properties?.(purpose) ?? storedProperties(object);
}

function isName(key: Key | undefined): boolean {
  return key === undefined || (typeof key === 'string' && stringKey(key) === key);
}

/** A copy, if the keys of an array are also the names of properties as they are. */
function copyOfNamed(array: PhpArray | undefined): PhpArray | undefined {
  return array?.layout?.keys.every(isName) && !array.hasRefs ? array.copy() : undefined;
}

/** The properties that code in `scope` can read, through their hooks: `get_object_vars`. */
export function visibleProperties(object: PhpObject, scope: Scope): PhpArray {
  const info = classOf(object);
  const whole = favorsSpeed && info.isBare && copyOfNamed(object.$dynamic);
  if (whole) return whole;
  const result = new PhpArray();
  for (const property of info.slots) {
    if (findProperty(info, property.name, scope) !== property) continue;
    const slot = property.getHook ? invoke(property.getHook, object, []) : readSlot(object, property);
    if (slot !== undefined) result.add(property.name, copiedSlot(slot));
  }
  const extra = object.$dynamic;
  extra?.forEach((_, name, position) => {
    if (!isShadowed(info, String(name), scope)) result.setSlot(stringKey(String(name)), extra.slotAt(position));
  });
  return result;
}

/** `(array)` */
export function toArray(value: Value): PhpArray {
  if (value instanceof PhpArray) return value;
  const result = new PhpArray();
  if (value === null) return result;
  if (value !== value) warnOfNan('array');
  if (!(value instanceof PhpObject) || classOf(value).name === 'Closure') return result.push(value);
  const whole = favorsSpeed && classOf(value).isBare && copyOfNamed(value.$dynamic);
  if (whole) return whole;
  // The name of a declared property is never numeric.
  if (favorsSpeed && value.$dynamic === undefined && value.$properties === undefined) return storedProperties(value);
  const shown = shownProperties(value, 'cast');
  shown.forEach((_, key, at) => result.setSlot(typeof key === 'string' ? stringKey(key) : key, shown.slotAt(at)));
  return discarding(shown, result);
}

/** `(object)` */
export function toObject(value: Value): PhpObject {
  if (value instanceof PhpObject) return value;
  if (value !== value) warnOfNan('object');
  const object = new stdClass();
  const whole = favorsSpeed && value instanceof PhpArray && copyOfNamed(value);
  if (whole) object.$dynamic = retain(whole);
  else if (value instanceof PhpArray) {
    value.forEach((_, key, position) => dynamicProperties(object).add(String(key), value.slotAt(position)));
  } else if (value !== null) dynamicProperties(object).add('scalar', value);
  return object;
}
