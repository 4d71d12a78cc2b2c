/** Properties whose elements are about to be written or unset. */
import { classOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { writableStaticProperty } from '../classes/static-members.js';
import { unwrap } from '../functions/invocation.js';
import { PhpObject, type PhpClass, type Scope } from '../objects/object.js';
import { locateProperty, propertyRef } from '../objects/property-writes.js';
import { dynamicProperties, fieldsOf, type Holder } from '../objects/storage.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { separated } from './removal.js';
import { refuseArray, StringPlace, writable, type Container } from './writes.js';

function declaredContainer(holder: Holder, property: PropertyInfo): Container {
  const fields = fieldsOf(holder);
  const slot = fields[property.key];
  if ((slot ?? false) === false) refuseArray(property, 'property');
  const content = (fields[property.key] = writable(slot));
  return typeof content === 'string' ? new StringPlace(content, (text) => (fields[property.key] = text)) : content;
}

export function propertyContainer(object: Value, name: string, scope: Scope = null, backing = false): Container {
  if (!(object instanceof PhpObject)) return propertyRef(object, name, scope);
  const place = locateProperty(object, name, scope, backing);
  if (place === undefined) return dynamicProperties(object).ref(name);
  if (!(place instanceof Ref)) return declaredContainer(object, place);
  return place.value instanceof PhpObject ? (unwrap(place) as PhpObject) : place;
}

export function staticContainer(type: PhpClass, name: string, scope: Scope = null): Container {
  const property = writableStaticProperty(type, name, scope);
  return declaredContainer(property.owner.type, property);
}

export function propertyForUnset(object: Value, name: string, scope: Scope = null, backing = false): Slot | undefined {
  if (!(object instanceof PhpObject)) return null;
  const info = classOf(object);
  const declared = info.properties.get(name);
  const isAbsent = declared
    ? !declared.getHook && fieldsOf(object)[declared.key] === undefined
    : !object.$dynamic?.has(name);
  if (isAbsent && !info.methods.has('__get') && object.$override === undefined) return null;
  const place = locateProperty(object, name, scope, backing);
  if (place === undefined) return dynamicProperties(object).ref(name);
  return place instanceof Ref ? place : (fieldsOf(object)[place.key] = separated(fieldsOf(object)[place.key]));
}

export function staticForUnset(type: PhpClass, name: string, scope: Scope = null): Slot | undefined {
  const { owner, key } = writableStaticProperty(type, name, scope);
  return (fieldsOf(owner.type)[key] = separated(fieldsOf(owner.type)[key]));
}
