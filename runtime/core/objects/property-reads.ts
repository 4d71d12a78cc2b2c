import { findProperty, reachableField } from '../classes/access.js';
import type { ClassInfo } from '../classes/class-info.js';
import { coerce } from '../classes/coercion.js';
import { classOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { discarding } from '../counting/counts.js';
import { notice, warn } from '../errors/reporting.js';
import { error, typeError } from '../errors/throwing.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invoke, unwrap } from '../functions/invocation.js';
import { toBool } from '../values/conversions.js';
import { deref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import { callMagic, openMagic } from './magic.js';
import { PhpObject, type Scope } from './object.js';
import { readSlot } from './storage.js';
import { usesHooks, usesMagic, usesFastPaths } from '../program/features.js';
import { byteAt } from '../values/text.js';

/** As `findProperty`, for `->`: a static property is not reached that way, and a name must not look mangled. */
export function instanceProperty(
  info: ClassInfo,
  name: string,
  scope: Scope,
  quiet = false,
): PropertyInfo | undefined | false {
  const property = findProperty(info, name, scope);
  if (property === undefined) return name.startsWith('\0') ? false : undefined;
  if (property === false || !property.isStatic) return property;
  if (!quiet && !(info.methods.has('__get') && info.methods.has('__set')))
    notice(`Accessing static property ${info.label}::$${name} as non static`);
  return undefined;
}

export function inaccessible(info: ClassInfo, name: string): Error {
  const property = info.properties.get(name);
  if (property === undefined) return error('Cannot access property starting with "\\0"');
  return error(`Cannot access ${property.visibility} property ${info.label}::$${name}`);
}

/** A typed property that has never had a value does not reach the magic methods. */
export function isOpenToMagic(object: PhpObject, property: PropertyInfo | undefined | false): boolean {
  return !property || property.type === null || object.$unset?.has(property.key) === true;
}

export function uninitialized(property: PropertyInfo): Error {
  return error(`Typed property ${property.label} must not be accessed before initialization`);
}

export function warnOfUndefinedProperty(info: ClassInfo, name: string): null {
  warn(`Undefined property: ${info.label}::$${name}`);
  return null;
}

function magicValue(
  object: PhpObject,
  getter: FunctionInfo,
  name: string,
  property: PropertyInfo | undefined | false,
): Value {
  const value = unwrap(callMagic(object, getter, name));
  if (!property || property.type === null || property.type.accepts(value, property.owner)) return value;
  const converted = coerce(value, property.type.mask, getter.unit?.strict ?? false);
  if (converted !== undefined) return converted;
  throw typeError(
    `Value of type ${valueName(value)} returned from ${classOf(object).label}::__get() must be compatible ` +
      `with unset property ${property.label} of type ${property.typeText}`,
  );
}

/** What is stored or computed for a property, without magic. Inside its own hooks, a property is its `backing` field. */
function plainValue(
  object: PhpObject,
  property: PropertyInfo | undefined | false,
  name: string,
  backing: boolean,
): Value | undefined {
  if (property === undefined) return object.$dynamic?.get(name);
  if (property === false) return undefined;
  if (usesHooks && property.getHook !== undefined && !backing) return invoke(property.getHook, object, []);
  if (usesHooks && property.isVirtual) throw error(`Property ${classOf(object).label}::$${name} is write-only`);
  return deref(readSlot(object, property));
}

/** Whether the class says nothing of the name, and the object has no undeclared properties. */
export function isLeftToMagic(object: PhpObject, info: ClassInfo, name: string): boolean {
  const isPlain = !info.overridesProperties && object.$dynamic === undefined && name.charCodeAt(0) !== 0;
  return isPlain && !info.properties.has(name);
}

/** `$object->name` */
export function getProperty(object: Value, name: string, scope: Scope = null, backing = false): Value {
  if (object instanceof PhpObject) {
    const info = classOf(object);
    const undeclared = usesFastPaths && info.isBare && byteAt(name, 0) !== 0 ? object.$dynamic?.get(name) : undefined;
    if (undeclared !== undefined) return undeclared;
    if (usesMagic && info.getter !== undefined && isLeftToMagic(object, info, name)) {
      const getter = openMagic(object, info, '__get', name);
      if (getter !== undefined) return unwrap(callMagic(object, getter, name));
    }
    const property = reachableField(info, name, scope);
    const value = property && deref(readSlot(object, property));
    if (value !== undefined) return value;
  }
  return lookUpProperty(object, name, scope, backing);
}

function lookUpProperty(object: Value, name: string, scope: Scope, backing: boolean): Value {
  if (!(object instanceof PhpObject)) {
    warn(`Attempt to read property "${name}" on ${valueName(object)}`);
    return null;
  }
  const overridden = object.$override?.(scope)?.get(name, false);
  if (overridden !== undefined) return overridden;
  const info = classOf(object);
  const property = instanceProperty(info, name, scope);
  const value = plainValue(object, property, name, backing);
  if (value !== undefined) return value;
  const getter = usesMagic && isOpenToMagic(object, property) && openMagic(object, info, '__get', name);
  if (getter) return magicValue(object, getter, name, property);
  if (property === false) throw inaccessible(info, name);
  if (property?.type) throw uninitialized(property);
  return warnOfUndefinedProperty(info, name);
}

export function magicIsset(object: PhpObject, info: ClassInfo, name: string): boolean | undefined {
  const method = openMagic(object, info, '__isset', name);
  if (method === undefined) return undefined;
  const answer = unwrap(callMagic(object, method, name));
  return discarding(answer, toBool(answer));
}

/** `$object->name ?? null` */
export function peekProperty(object: Value, name: string, scope: Scope = null, backing = false): Value {
  if (!(object instanceof PhpObject)) return null;
  const overridden = object.$override?.(scope)?.get(name, true);
  if (overridden !== undefined) return overridden;
  const info = classOf(object);
  const property = instanceProperty(info, name, scope, true);
  const value = plainValue(object, property, name, backing);
  if (value !== undefined) return value;
  if (!isOpenToMagic(object, property) || magicIsset(object, info, name) === false) return null;
  const getter = openMagic(object, info, '__get', name);
  return getter ? magicValue(object, getter, name, property) : null;
}

/** `isset($object->name)`, or with `truthy`, `!empty($object->name)`. */
export function issetProperty(
  object: Value,
  name: string,
  scope: Scope = null,
  truthy = false,
  backing = false,
): boolean {
  if (!(object instanceof PhpObject)) return false;
  const override = object.$override?.(scope);
  const answer = truthy ? undefined : override?.has?.(name);
  if (answer !== undefined) return answer;
  const info = classOf(object);
  const property = instanceProperty(info, name, scope, true);
  let value = override?.get(name, true);
  if (value === undefined) value = plainValue(object, property, name, backing);
  if (value === undefined) {
    if (!isOpenToMagic(object, property) || !magicIsset(object, info, name)) return false;
    if (!truthy) return true;
    const getter = openMagic(object, info, '__get', name);
    value = getter ? unwrap(callMagic(object, getter, name)) : null;
  }
  return discarding(value, truthy ? toBool(value) : value !== null);
}
