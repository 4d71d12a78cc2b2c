import type { ClassInfo } from '../classes/class-info.js';
import { classOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { discard } from '../counting/counts.js';
import { deprecate, notice } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { invoke, invokeForSlot, unwrap } from '../functions/invocation.js';
import { decrement, increment } from '../operators/increment.js';
import { deref, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import type { Slot, Value } from '../values/value.js';
import { callMagic, openMagic } from './magic.js';
import { PhpObject, type Scope } from './object.js';
import {
  getProperty,
  inaccessible,
  instanceProperty,
  isOpenToMagic,
  warnOfUndefinedProperty,
  isLeftToMagic,
} from './property-reads.js';
import { assignSlot, canSet, checkSetVisibility, referenceSlot, updatedValue, type Operator } from './slot-writes.js';
import { dynamicProperties, fieldsOf, readSlot, writeSlot } from './storage.js';
import { reachableField } from '../classes/access.js';
import { usesHooks, usesMagic, usesFastPaths } from '../program/features.js';
import { byteAt } from '../values/text.js';

/** Objects being cloned, with the readonly properties that have had their one more assignment. */
export const reinitializing = /* @__PURE__ */ new Map<PhpObject, Set<PropertyInfo>>();

function requireObject(value: Value, verb: string, name: string): asserts value is PhpObject {
  if (!(value instanceof PhpObject)) throw error(`Attempt to ${verb} property "${name}" on ${valueName(value)}`);
}

/** Adds an undeclared property, as far as the class allows. */
export function createProperty(object: PhpObject, info: ClassInfo, name: string, slot: Slot): void {
  if (info.dynamicProperties === false) throw error(`Cannot create dynamic property ${info.label}::$${name}`);
  if (!info.dynamicProperties) deprecate(`Creation of dynamic property ${info.label}::$${name} is deprecated`);
  dynamicProperties(object).setSlot(name, slot);
}

function isLocked(object: PhpObject, property: PropertyInfo): boolean {
  if (!property.isReadonly || fieldsOf(object)[property.key] === undefined) return false;
  return reinitializing.get(object)?.has(property) ?? true;
}

export function assignDeclared(
  object: PhpObject,
  property: PropertyInfo,
  value: Value,
  scope: Scope,
  strict: boolean,
): Value {
  if (isLocked(object, property)) throw error(`Cannot modify readonly property ${property.label}`);
  checkSetVisibility(property, scope, 'modify');
  value = assignSlot(object, property, value, strict);
  if (property.isReadonly && reinitializing.size > 0) reinitializing.get(object)?.add(property);
  return value;
}

/** `$object->name = $value`. Returns what was stored. */
export function setProperty(
  object: Value,
  name: string,
  value: Value,
  scope: Scope = null,
  strict = false,
  backing = false,
): Value {
  requireObject(object, 'assign', name);
  const info = classOf(object);
  if (usesFastPaths && info.isBare && byteAt(name, 0) !== 0) {
    dynamicProperties(object).set(name, value);
    return value;
  }
  if (usesMagic && info.setter !== undefined && isLeftToMagic(object, info, name)) {
    const setter = openMagic(object, info, '__set', name);
    if (setter !== undefined) return (discard(callMagic(object, setter, name, value)), value);
  }
  const field = reachableField(info, name, scope);
  if (field !== undefined && field.setVisibility === null && !field.isReadonly && object.$unset === undefined) {
    if (field.type !== null || fieldsOf(object)[field.key] !== undefined)
      return assignSlot(object, field, value, strict);
  }
  if (object.$override?.(scope)?.set(name, value)) return value;
  const property = instanceProperty(info, name, scope);
  if (property) {
    if (usesHooks && property.setHook !== undefined && !backing) {
      checkSetVisibility(property, scope, 'modify');
      discard(invoke(property.setHook, object, [value], strict));
      return value;
    }
    if (property.isVirtual) throw error(`Property ${info.label}::$${name} is read-only`);
    if (fieldsOf(object)[property.key] !== undefined) return assignDeclared(object, property, value, scope, strict);
  } else if (property === undefined && object.$dynamic?.has(name)) {
    dynamicProperties(object).set(name, value);
    return value;
  }
  const setter = usesMagic && isOpenToMagic(object, property) && openMagic(object, info, '__set', name);
  if (setter) discard(callMagic(object, setter, name, value));
  else if (property) return assignDeclared(object, property, value, scope, strict);
  else if (property === false) throw inaccessible(info, name);
  else createProperty(object, info, name, value);
  return value;
}

/** `$object->name += $operand`, `++` and the like. */
export function updateProperty(
  object: Value,
  name: string,
  operator: Operator,
  operand: Value,
  scope: Scope = null,
  strict = false,
  giveOld = false,
  backing = false,
): Value {
  requireObject(object, operator === increment || operator === decrement ? 'increment/decrement' : 'assign', name);
  object.$override?.(scope)?.beforeUpdate?.(name);
  const info = classOf(object);
  const property = instanceProperty(info, name, scope, true);
  if (property && (operator === increment || operator === decrement) && isLocked(object, property))
    throw error(`Cannot modify readonly property ${property.label}`);
  let old: Value;
  if (property === undefined && isAbsent(object, info, name, scope)) {
    createProperty(object, info, name, null);
    old = warnOfUndefinedProperty(info, name);
  } else old = getProperty(object, name, scope, backing);
  const slot = property ? fieldsOf(object)[property.key] : object.$dynamic?.slot(name);
  const result = updatedValue(old, operator, operand, property || null, slot);
  if (slot instanceof Ref && property && !property.isReadonly && canSet(property, scope) && !property.setHook) {
    const stored = slot.set(result, strict);
    return giveOld ? old : stored;
  }
  const stored = setProperty(object, name, result, scope, strict, backing);
  if (giveOld) return old;
  if (old !== stored) discard(old);
  return stored;
}

function isAbsent(object: PhpObject, info: ClassInfo, name: string, scope: Scope): boolean {
  if (object.$dynamic?.has(name) || openMagic(object, info, '__get', name)) return false;
  return object.$override?.(scope)?.get(name, true) === undefined;
}

/** A value that stands in for a property which cannot be changed in place. Only an object is of any use there. */
function standIn(slot: Slot, complain: () => void): Ref {
  if (slot instanceof Ref) return slot;
  if (!(slot instanceof PhpObject)) complain();
  return new Ref(slot);
}

/**
 * Finds a property that is about to be changed in place or referenced: the declared property that stores it,
 * `undefined` for an undeclared one (made if need be), or a cell that stands for it.
 */
export function locateProperty(
  object: PhpObject,
  name: string,
  scope: Scope,
  backing: boolean,
): PropertyInfo | Ref | undefined {
  const info = classOf(object);
  const override = object.$override?.(scope);
  const overridden = override?.ref?.(name) ?? override?.get(name, true);
  if (overridden !== undefined) return overridden instanceof Ref ? overridden : new Ref(overridden);
  const property = instanceProperty(info, name, scope);
  if (property === undefined && object.$dynamic?.has(name)) return undefined;
  if (property && !backing && (property.getHook ?? property.setHook)) {
    const slot = property.getHook ? invokeForSlot(property.getHook, object, []) : getProperty(object, name, scope);
    return standIn(slot, () => {
      throw error(`Indirect modification of ${info.label}::$${name} is not allowed`);
    });
  }
  const slot = property ? readSlot(object, property) : undefined;
  const getter = slot === undefined && isOpenToMagic(object, property) && openMagic(object, info, '__get', name);
  if (getter) {
    return standIn(callMagic(object, getter, name), () => noticeLostWrite(object, name));
  }
  if (property === false) throw inaccessible(info, name);
  if (property === undefined) return void createProperty(object, info, name, null);
  if (!property.isReadonly && canSet(property, scope)) return property;
  return standIn(deref(slot) ?? null, () => {
    if (property.isReadonly) throw error(`Cannot indirectly modify readonly property ${property.label}`);
    checkSetVisibility(property, scope, 'indirectly modify');
  });
}

/** For a write into the copy that an overloaded property gave. */
export function noticeLostWrite(object: PhpObject, name: string): void {
  notice(`Indirect modification of overloaded property ${classOf(object).label}::$${name} has no effect`);
}

/** `&$object->name` */
export function propertyRef(object: Value, name: string, scope: Scope = null, backing = false): Ref {
  requireObject(object, 'modify', name);
  const place = locateProperty(object, name, scope, backing);
  if (place === undefined) return dynamicProperties(object).ref(name);
  return place instanceof Ref ? place : referenceSlot(object, place);
}

/** `$object->name` where a property of it is about to be written. */
export function propertyForWrite(object: Value, name: string, scope: Scope = null, backing = false): Value {
  requireObject(object, 'modify', name);
  const place = locateProperty(object, name, scope, backing);
  if (place === undefined) return object.$dynamic?.get(name) ?? null;
  if (!(place instanceof Ref)) return deref(readSlot(object, place)) ?? null;
  return unwrap(place);
}

/** `$object->name = &$cell` */
export function bindProperty(object: Value, name: string, cell: Ref, scope: Scope = null, strict = false): Ref {
  requireObject(object, 'modify', name);
  const property = instanceProperty(classOf(object), name, scope, true);
  const isHooked = property && (property.getHook ?? property.setHook);
  const place = isHooked ? new Ref(getProperty(object, name, scope)) : locateProperty(object, name, scope, false);
  if (place instanceof Ref) {
    discard(place);
    throw error('Cannot assign by reference to overloaded object');
  }
  if (place === undefined) dynamicProperties(object).setSlot(name, cell);
  else {
    place.checkBinding(cell, strict);
    writeSlot(object, place, cell);
  }
  return cell;
}

export function unsetProperty(object: Value, name: string, scope: Scope = null): void {
  if (!(object instanceof PhpObject) || object.$override?.(scope)?.unset?.(name)) return;
  const info = classOf(object);
  const property = instanceProperty(info, name, scope);
  if (property === undefined && object.$dynamic?.has(name)) return void dynamicProperties(object).remove(name);
  if (property) {
    if (property.getHook ?? property.setHook) throw error(`Cannot unset hooked property ${info.label}::$${name}`);
    if (fieldsOf(object)[property.key] !== undefined || !isOpenToMagic(object, property)) {
      if (isLocked(object, property)) throw error(`Cannot unset readonly property ${property.label}`);
      checkSetVisibility(property, scope, 'unset');
      if (property.type !== null) (object.$unset ??= new Set()).add(property.key);
      return writeSlot(object, property, undefined);
    }
  }
  const method = openMagic(object, info, '__unset', name);
  if (method) discard(callMagic(object, method, name));
  else if (property === false) throw inaccessible(info, name);
  else if (property) checkSetVisibility(property, scope, 'unset');
}
