import { error, typeError } from '../errors/throwing.js';
import { reportDeprecatedUse } from '../functions/deprecation.js';
import { refuseRepeatedValues } from '../objects/enum-cases.js';
import type { PhpClass, PhpObject, Scope } from '../objects/object.js';
import { assignSlot, checkSetVisibility, referenceSlot, updatedValue, type Operator } from '../objects/slot-writes.js';
import { readSlot, writeSlot } from '../objects/storage.js';
import { deref, type Ref } from '../values/reference.js';
import { asciiLower } from '../values/text.js';
import { typeName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import { canAccess, canAccessProperty } from './access.js';
import type { ClassInfo } from './class-info.js';
import { infoOf } from './linking.js';
import type { PropertyInfo } from './property-info.js';
import { usesAttributes, usesEnums, usesFastPaths, usesInitializers, usesTraits } from '../program/features.js';

/** In a constant expression, PHP names the class as it is `written`. */
export function classConstant(type: PhpClass, name: string, scope: Scope = null, written?: string): Value {
  const info = infoOf(type);
  const constant = info.constants.get(name);
  if (constant === undefined) throw error(`Undefined constant ${written ?? info.label}::${name}`);
  if (!canAccess(constant.visibility, constant.owner, constant.owner, scope)) {
    throw error(`Cannot access ${constant.visibility} constant ${info.label}::${name}`);
  }
  if (usesTraits && info.form === 'trait') throw error(`Cannot access trait constant ${info.label}::${name} directly`);
  const { details } = constant;
  if (usesAttributes && (details.attributes !== undefined || details.deprecated !== undefined)) {
    reportDeprecatedUse(
      `${constant.isCase ? 'Enum case' : 'Constant'} ${constant.label}`,
      details,
      constant.owner.type,
    );
  }
  if (info.backingType !== null) evaluateInitializers(info);
  return constant.value;
}

/** V8 then keeps the class as a dictionary, which is slow to read, until it gets an heir. */
function replaceGetter(type: PhpClass, key: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(type, key, descriptor);
  // The call keeps a bundler from dropping the heir.
  if (usesFastPaths) Reflect.preventExtensions(class extends (type as typeof PhpObject) {});
}

/** The body of a static getter: evaluates a constant or case, and leaves a plain field in the getter's place. */
export function lazyConstant<T extends Value>(type: PhpClass, name: string, key = name): T {
  const info = infoOf(type);
  if (info.backingType !== null) evaluateInitializers(info);
  const value = info.constants.get(name)?.value;
  replaceGetter(type, key, { value });
  return value as T;
}

/** The value that a property starts with; `undefined` if it starts uninitialised. */
export function defaultOf(property: PropertyInfo): Value | undefined {
  const { value } = property.details;
  if (value !== undefined) return property.check(value(property.owner.type), true);
  return property.type === null ? null : undefined;
}

/** Gives a static property its default, if it has not had it. Its holder is `property.owner.type`. */
export function prepareStatic(property: PropertyInfo): PropertyInfo {
  if (usesInitializers && property.pending) {
    const initial = defaultOf(property);
    replaceGetter(property.owner.type, property.key, { value: undefined, writable: true });
    property.pending = false;
    writeSlot(property.owner.type, property, initial);
  }
  return property;
}

/** Evaluates a class's constants and static defaults, as PHP does before the first instance or static access. */
export function evaluateInitializers(info: ClassInfo): void {
  if (!usesInitializers || info.initialized) return;
  info.initialized = true;
  try {
    if (info.parent !== null) evaluateInitializers(info.parent);
    if (info.builtin) return;
    for (const constant of info.constants.values()) if (!constant.evaluating) void constant.value;
    for (const property of info.properties.values()) if (property.isStatic) prepareStatic(property);
    if (usesEnums && info.backingType !== null) refuseRepeatedValues(info);
  } catch (thrown) {
    info.initialized = false;
    throw thrown;
  }
}

function findStatic(type: PhpClass, name: string, scope: Scope): PropertyInfo {
  const info = infoOf(type);
  const property = info.properties.get(name);
  if (property !== undefined && !canAccessProperty(property, scope)) {
    throw error(`Cannot access ${property.visibility} property ${info.label}::$${name}`);
  }
  if (!property?.isStatic) throw error(`Access to undeclared static property ${info.label}::$${name}`);
  if (usesTraits && info.form === 'trait') {
    const advice = 'it should only be accessed on a class using the trait';
    reportDeprecatedUse(`Accessing static trait property ${property.label}`, { deprecated: `, ${advice}` }, null);
  }
  if (!info.initialized) evaluateInitializers(info);
  return prepareStatic(property);
}

function initializedValue(property: PropertyInfo): Value {
  const slot = readSlot(property.owner.type, property);
  if (slot !== undefined) return deref(slot);
  throw error(`Typed static property ${property.label} must not be accessed before initialization`);
}

export function getStatic(type: PhpClass, name: string, scope: Scope = null): Value {
  return initializedValue(findStatic(type, name, scope));
}

/** For `isset` and `??`. */
export function peekStatic(type: PhpClass, name: string, scope: Scope = null): Value {
  const property = infoOf(type).properties.get(name);
  if (!property?.isStatic || !canAccessProperty(property, scope)) return null;
  return deref(readSlot(property.owner.type, prepareStatic(property))) ?? null;
}

export function setStatic(type: PhpClass, name: string, value: Value, scope: Scope = null, strict = false): Value {
  const property = findStatic(type, name, scope);
  checkSetVisibility(property, scope, 'modify');
  return assignSlot(property.owner.type, property, value, strict);
}

export function updateStatic(
  type: PhpClass,
  name: string,
  operator: Operator,
  operand: Value,
  scope: Scope = null,
  strict = false,
  giveOld = false,
): Value {
  const property = findStatic(type, name, scope);
  checkSetVisibility(property, scope, 'indirectly modify');
  const old = initializedValue(property);
  const result = updatedValue(old, operator, operand, property, readSlot(property.owner.type, property));
  const stored = assignSlot(property.owner.type, property, result, strict);
  return giveOld ? old : stored;
}

/** The static property that is about to be changed in place. */
export function writableStaticProperty(type: PhpClass, name: string, scope: Scope): PropertyInfo {
  const property = findStatic(type, name, scope);
  checkSetVisibility(property, scope, 'indirectly modify');
  return property;
}

export function staticRef(type: PhpClass, name: string, scope: Scope = null): Ref {
  const property = writableStaticProperty(type, name, scope);
  return referenceSlot(property.owner.type, property);
}

export function bindStatic(type: PhpClass, name: string, cell: Ref, scope: Scope = null, strict = false): Ref {
  const property = writableStaticProperty(type, name, scope);
  property.checkBinding(cell, strict);
  writeSlot(property.owner.type, property, cell);
  return cell;
}

export function unsetStatic(type: PhpClass, name: string): never {
  throw error(`Attempt to unset static property ${infoOf(type).label}::$${name}`);
}

/** `Type::{$name}` */
export function computedConstant(type: PhpClass, name: Value, scope: Scope = null): Value {
  if (typeof name === 'string')
    return asciiLower(name) === 'class' ? infoOf(type).name : classConstant(type, name, scope);
  throw typeError(`Cannot use value of type ${typeName(name)} as class constant name`);
}
