/** The JavaScript class that stands for a PHP class. It gets its members when it is first used. */
import type { ClassInfo } from '../core/classes/class-info.js';
import { classOf, infoOf } from '../core/classes/linking.js';
import { classNamed } from '../core/classes/registry.js';
import { ThrowableObject } from '../core/errors/throwables.js';
import { PhpObject, type PhpClass } from '../core/objects/object.js';
import { asciiLower, decodeUtf8, utf8 } from '../core/values/text.js';
import { enter } from './boundary.js';
import { describeError } from './errors.js';
import { attach, DISPOSE, dispose, peekReferent } from './handles.js';
import { isOpen, openPrototype } from './magic.js';
import { defineMembers, defineValue, propertyAccessor, toJSON } from './members.js';
import { construct, implementingClass, subclassFor } from './subclasses.js';
import { usesEnums, usesInterfaces, usesMagic } from '../core/program/features.js';

export type Face = new (...args: unknown[]) => object;

/** Exported faces by lower-case name, since their classes may not be loaded yet. */
const exported = /* @__PURE__ */ new Map<string, Face>();
const documentedMethods = /* @__PURE__ */ new Map<Face, readonly string[]>();
const faces = /* @__PURE__ */ new WeakMap<ClassInfo, Face>();
const infos = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

function blankHandle(info: ClassInfo, face: Face): object {
  return info.isNamed('throwable') ? Reflect.construct(Error, [], face) : Object.create(face.prototype);
}

function shortName({ label }: ClassInfo): string {
  return decodeUtf8(label.slice(label.lastIndexOf('\\') + 1));
}

function newFace(load: () => ClassInfo): Face {
  const face: Face = class {
    constructor(...args: unknown[]) {
      return enter(() => {
        const info = load();
        const handle = blankHandle(info, new.target);
        const object = construct(handle, info, face.prototype, args);
        if (object instanceof ThrowableObject) describeError(handle as Error, object, true);
        return handle;
      });
    }
  };
  return face;
}

/** PHP's `instanceof` also knows interfaces. */
function hasInstance(this: Face, value: unknown): boolean {
  const [info, referent] = [infos.get(this), peekReferent(value)];
  if (info === undefined) return Function.prototype[Symbol.hasInstance].call(this, value);
  return referent instanceof PhpObject && classOf(referent).isA(info);
}

function inspect(
  this: object,
  depth: number | null,
  options: object,
  show: (value: unknown, options: object) => string,
): string {
  const referent = peekReferent(this);
  const name = referent instanceof PhpObject ? shortName(classOf(referent)) : 'prototype';
  if (depth !== null && depth < 0) return `[${name}]`;
  try {
    return `${name} ${show(toJSON.call(this), { ...options, depth })}`;
  } catch {
    return `${name} <disposed>`;
  }
}

function rootPrototype(info: ClassInfo): object {
  const isError = info.isNamed('throwable');
  const prototype: object = Object.create((isError ? Error : Object).prototype);
  defineValue(prototype, DISPOSE, dispose);
  if (isError) return prototype;
  defineValue(prototype, 'toJSON', toJSON);
  defineValue(prototype, Symbol.for('nodejs.util.inspect.custom'), inspect);
  return prototype;
}

function complete(face: Face, info: ClassInfo): Face {
  faces.set(info, face);
  infos.set(face, info);
  const parent = info.parent && faceOf(info.parent);
  const inherited: object = parent?.prototype ?? rootPrototype(info);
  const opens = usesMagic && isOpen(info) && !(info.parent && isOpen(info.parent));
  Object.setPrototypeOf(face, parent ?? Function.prototype);
  Object.setPrototypeOf(face.prototype, opens ? openPrototype(inherited) : inherited);
  defineValue(face, 'name', shortName(info));
  if (usesInterfaces) defineValue(face, Symbol.hasInstance, hasInstance);
  if (info.isNamed('throwable')) defineValue(face.prototype, 'name', shortName(info));
  // A case lives as long as its enum, and stays the same object.
  if (usesEnums && info.form === 'enum') defineValue(face.prototype, DISPOSE, () => {});
  defineMembers(face, info, documentedMethods.get(face) ?? []);
  return face;
}

function faceOf(info: ClassInfo): Face {
  const known = faces.get(info);
  return known ?? complete(exported.get(asciiLower(info.name)) ?? newFace(() => info), info);
}

/** What `static` means when a static method of `info` is called on `receiver`, which may be a JavaScript subclass. */
export function calledClass(receiver: unknown, info: ClassInfo): PhpClass {
  const face = faceOf(info);
  let nearest = receiver;
  while (typeof nearest === 'function' && !infos.has(nearest)) nearest = Object.getPrototypeOf(nearest);
  const isSubclass = nearest === face && receiver !== face && !info.isFinal;
  return isSubclass ? subclassFor((receiver as Face).prototype, info, face.prototype) : info.type;
}

export function newHandle(object: PhpObject, owning: boolean): object {
  const info = implementingClass(object);
  const handle = attach(blankHandle(info, faceOf(info)), object, owning);
  if (usesMagic)
    for (const key of object.$dynamic?.keys() ?? []) {
      Object.defineProperty(handle, decodeUtf8(`${key}`), propertyAccessor(`${key}`, true));
    }
  if (object instanceof ThrowableObject) describeError(handle as Error, object, owning);
  return handle;
}

/** Ends a prototype chain until `load` has replaced it. */
function trigger(holder: object, load: () => void): void {
  const loaded = (): object => (load(), holder);
  const stand = new Proxy(Object.create(Object.getPrototypeOf(holder)), {
    get: (_, key, receiver) => Reflect.get(loaded(), key, receiver),
    set: (_, key, value, receiver) => Reflect.set(loaded(), key, value, receiver),
    has: (_, key) => key in loaded(),
  });
  Object.setPrototypeOf(holder, stand);
}

/** The face of a class that is loaded, as PHP would load it, at its first use. `methods` are its `@method` names. */
export function exportClass<T = Face>(name: string, methods?: readonly string[]): T {
  const lowerName = asciiLower(utf8(name));
  const load = (): ClassInfo =>
    infos.get(face) ??
    enter(() => {
      const info = infoOf(classNamed(utf8(name)));
      if (!infos.has(face)) complete(face, info);
      return info;
    });
  const face = newFace(load);
  // A static member may have one of these names, so asking for them must load the class too.
  for (const key of ['name', 'length']) Reflect.deleteProperty(face, key);
  trigger(face, load);
  trigger(face.prototype, load);
  exported.set(lowerName, face);
  if (methods !== undefined) documentedMethods.set(face, methods);
  return face as T;
}
