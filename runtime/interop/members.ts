/** The public members of a PHP class, as members of its face. */
import { PhpArray } from '../core/arrays/array.js';
import type { ClassInfo } from '../core/classes/class-info.js';
import { classOf } from '../core/classes/linking.js';
import type { PropertyInfo } from '../core/classes/property-info.js';
import { classConstant, getStatic, setStatic } from '../core/classes/static-members.js';
import { pin } from '../core/counting/temporaries.js';
import { error } from '../core/errors/throwing.js';
import { Target } from '../core/functions/target.js';
import { objectCursor } from '../core/iteration/object-cursors.js';
import { caseName, caseValue, isEnumCase } from '../core/objects/enum.js';
import { callMethod, methodTarget, staticTarget } from '../core/objects/methods.js';
import type { PhpClass, PhpObject } from '../core/objects/object.js';
import { visibleProperties } from '../core/objects/property-lists.js';
import { getProperty, uninitialized } from '../core/objects/property-reads.js';
import { assignDeclared, setProperty } from '../core/objects/property-writes.js';
import { assignSlot } from '../core/objects/slot-writes.js';
import { readSlot } from '../core/objects/storage.js';
import { deref } from '../core/values/reference.js';
import { toStr } from '../core/values/conversions.js';
import { decodeUtf8, utf8 } from '../core/values/text.js';
import type { Value } from '../core/values/value.js';
import { enter, give } from './boundary.js';
import { callTarget } from './calls.js';
import { calledClass } from './faces.js';
import { objectOf } from './handles.js';
import { isHiddenMember } from './hidden-members.js';
import { implementingClass } from './subclasses.js';
import { toPhp } from './to-php.js';
import {
  usesConstants,
  usesEnums,
  usesHooks,
  usesIterators,
  usesMagic,
  usesPublicProperties,
  usesReadonly,
  usesStaticMethods,
  usesStatics,
} from '../core/program/features.js';

export function defineValue(holder: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/** Evaluates something about the object of a handle. */
function ask(handle: unknown, question: (object: PhpObject) => Value): unknown {
  return enter(() => give(question(pin(objectOf(handle)))));
}

/** Without magic or hooks, the face reaches only declared fields, and a bundle needs none of the general lookup. */
const hasPlainProperties = !usesMagic && !usesHooks;

function readField(object: PhpObject, name: string): Value {
  const property = classOf(object).properties.get(name) as PropertyInfo;
  const value = deref(readSlot(object, property));
  if (value === undefined) throw uninitialized(property);
  return value;
}

function publicFields(object: PhpObject): PhpArray {
  const fields = new PhpArray();
  for (const property of classOf(object).slots) {
    const slot = property.visibility === 'public' ? readSlot(object, property) : undefined;
    if (slot !== undefined) fields.add(property.name, deref(slot));
  }
  return fields;
}

export function readProperty(handle: unknown, name: string): unknown {
  return ask(handle, (object) => (hasPlainProperties ? readField(object, name) : getProperty(object, name)));
}

export function writeProperty(handle: unknown, name: string, value: unknown): void {
  ask(handle, (object) => {
    const property = classOf(object).properties.get(name);
    const converted = pin(toPhp(value, property?.type));
    if (!hasPlainProperties) setProperty(object, name, converted);
    else if (usesReadonly) assignDeclared(object, property as PropertyInfo, converted, null, false);
    else assignSlot(object, property as PropertyInfo, converted, false);
    return null;
  });
}

export function propertyAccessor(name: string, enumerable: boolean): PropertyDescriptor {
  return {
    configurable: true,
    enumerable,
    get(): unknown {
      return readProperty(this, name);
    },
    set(value: unknown): void {
      writeProperty(this, name, value);
    },
  };
}

export function callByName(handle: unknown, name: string, args: unknown[]): unknown {
  return callTarget(() => methodTarget(objectOf(handle), utf8(name), null), args);
}

function methodCaller(name: string): (...args: unknown[]) => unknown {
  const find = (object: PhpObject): Target => {
    const fn = implementingClass(object).method(name);
    if (fn?.isAbstract) throw error(`Cannot call abstract method ${fn.label}()`);
    return fn?.visibility !== 'public' ? methodTarget(object, name, null) : new Target(fn, object);
  };
  return function (this: object, ...args) {
    return callTarget(() => find(objectOf(this)), args);
  };
}

function staticCaller(info: ClassInfo, name: string): (...args: unknown[]) => unknown {
  return function (this: unknown, ...args) {
    return callTarget(() => staticTarget(info.type, name, null, null, calledClass(this, info)), args);
  };
}

function* iterate(this: object): Generator<unknown, void> {
  const cursor = enter(() => objectCursor(objectOf(this)));
  try {
    while (enter(() => cursor.next())) yield enter(() => give(cursor.value()));
  } finally {
    enter(() => cursor.close());
  }
}

function publicState(object: PhpObject): Value {
  if (isEnumCase(object)) return caseValue(object) ?? caseName(object);
  return hasPlainProperties ? publicFields(object) : (object.$properties?.('json') ?? visibleProperties(object, null));
}

export function toJSON(this: object): unknown {
  const state = ask(this, (object) =>
    classOf(object).isNamed('jsonserializable') ? callMethod(object, 'jsonSerialize') : publicState(object),
  );
  // An object with nothing to show is still an object.
  if (Array.isArray(state) && !classOf(objectOf(this)).isNamed('jsonserializable')) return { ...state };
  return state instanceof Map ? Object.fromEntries(state) : state;
}

function caseText(this: object): unknown {
  return ask(this, (object) => toStr(publicState(object)));
}

/** Statics are defined on every class, not inherited, so that `static` means the class that was named. */
function defineStatics(face: object, info: ClassInfo): void {
  const { type, constants, properties, methods } = info;
  const define = (name: string, descriptor: PropertyDescriptor): void => {
    if (!isHiddenMember(name, true))
      Object.defineProperty(face, decodeUtf8(name), { ...descriptor, configurable: true });
  };
  const read = (get: (type: PhpClass, name: string) => Value, name: string) => () => enter(() => give(get(type, name)));
  for (const [name, { visibility, isStatic, type: declared }] of properties) {
    const set = (value: unknown): unknown => enter(() => setStatic(type, name, pin(toPhp(value, declared))));
    if (usesStatics && isStatic && visibility === 'public') define(name, { get: read(getStatic, name), set });
  }
  for (const [name, { visibility }] of constants) {
    if (usesConstants && visibility === 'public')
      define(name, { get: read(classConstant, name), set: undefined, enumerable: true });
  }
  for (const { name, visibility, isStatic } of methods.values()) {
    if (usesStaticMethods && isStatic && visibility === 'public')
      define(name, { value: staticCaller(info, name), writable: true });
  }
}

/** `documented` are the `@method` names, with `static ` before those that `__callStatic` answers. */
export function defineMembers(face: { prototype: object }, info: ClassInfo, documented: readonly string[]): void {
  const { prototype } = face;
  const isNew = (table: 'properties' | 'methods', key: string): boolean =>
    info.parent?.[table].get(key) !== info[table].get(key);
  if (usesMagic)
    for (const entry of documented) {
      const name = entry.replace('static ', '');
      if (isHiddenMember(name, name !== entry)) continue;
      if (name === entry) defineValue(prototype, name, methodCaller(utf8(name)));
      else defineValue(face, name, staticCaller(info, utf8(name)));
    }
  if (usesStatics || usesConstants || usesStaticMethods) defineStatics(face, info);
  if (usesIterators && info.isNamed('traversable')) defineValue(prototype, Symbol.iterator, iterate);
  if (usesEnums && info.form === 'enum') defineValue(prototype, 'toString', caseText);
  else if (info.methods.has('__tostring') && !info.methods.has('tostring') && !info.isNamed('throwable')) {
    defineValue(prototype, 'toString', methodCaller('__toString'));
  }
  for (const [name, { visibility, isStatic }] of info.properties) {
    const isShown = visibility === 'public' && !isStatic && !isHiddenMember(name, false);
    if (usesPublicProperties && isShown && isNew('properties', name))
      Object.defineProperty(prototype, decodeUtf8(name), propertyAccessor(name, true));
  }
  for (const [key, { name, visibility, isStatic }] of info.methods) {
    const isShown = visibility === 'public' && !isStatic && !isHiddenMember(name, false);
    if (isShown && isNew('methods', key)) defineValue(prototype, decodeUtf8(name), methodCaller(name));
  }
}
