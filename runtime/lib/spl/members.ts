/** The ordinary properties of an SPL object, beside its contents, in dumps and in serialized data. */
import type { PhpArray } from '../../core/arrays/array.js';
import { classOf } from '../../core/classes/linking.js';
import { exception } from '../../core/errors/throwing.js';
import type { PhpObject } from '../../core/objects/object.js';
import { storedProperties } from '../../core/objects/property-lists.js';
import { createProperty, setProperty } from '../../core/objects/property-writes.js';
import { dynamicProperties, writeSlot } from '../../core/objects/storage.js';
import { Ref } from '../../core/values/reference.js';
import type { Value } from '../../core/values/value.js';
import { UnexpectedValueException } from './exceptions.js';

/** Adds what PHP shows as private properties of the class `owner`. */
export function addPrivate(shown: PhpArray, owner: string, fields: Record<string, Value>): PhpArray {
  for (const name in fields) shown.set(`\0${owner}\0${name}`, fields[name]);
  return shown;
}

export function debugView(object: PhpObject, owner: string, fields: Record<string, Value>): PhpArray {
  return addPrivate(storedProperties(object), owner, fields);
}

/** Undoes `storedProperties`. */
export function restoreProperties(object: PhpObject, members: PhpArray): void {
  const info = classOf(object);
  members.forEach((value, key, position) => {
    const name = String(key);
    const slot = members.slotAt(position);
    const property =
      info.slots.find((each) => each.mangledName === name) ?? info.slots.find((each) => each.name === name);
    if (property === undefined) {
      if (object.$dynamic?.has(name)) dynamicProperties(object).setSlot(name, slot);
      else createProperty(object, info, name, slot);
    } else if (property.type === null || (slot instanceof Ref && property.type.accepts(value, property.owner))) {
      writeSlot(object, property, slot);
    } else setProperty(object, property.name, value, property.owner.type);
  });
}

export function illTypedData(): Error {
  return exception(UnexpectedValueException, 'Incomplete or ill-typed serialization data');
}
