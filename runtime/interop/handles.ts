/** The tie between a PHP object and the one JavaScript object that stands for it. */
import { PhpArray } from '../core/arrays/array.js';
import type { ClassInfo } from '../core/classes/class-info.js';
import { classOf } from '../core/classes/linking.js';
import { collector } from '../core/counting/collector.js';
import { release, retain } from '../core/counting/counts.js';
import { Closure } from '../core/functions/closure.js';
import { PhpObject, type PhpClass } from '../core/objects/object.js';
import { Ref } from '../core/values/reference.js';
import { Resource } from '../core/values/resource.js';
import { utf8 } from '../core/values/text.js';
import { IMMORTAL, type Slot } from '../core/values/value.js';
import { enter } from './boundary.js';
import { usesCallables, usesPublicProperties } from '../core/program/features.js';

export type Referent = PhpObject | Resource;

interface Link {
  readonly referent: Referent;
  handle: object | WeakRef<object>;
  /** A handle that is only `lent` holds no count, and works for as long as PHP keeps the object. */
  state: 'owning' | 'lent' | 'disposed';
}

export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? /* @__PURE__ */ Symbol.for('Symbol.dispose');

/** The JavaScript value behind each PHP object that was made for one. */
export const origins = /* @__PURE__ */ new WeakMap<Referent, object>();

/** Links by handle, and by referent. */
const links = /* @__PURE__ */ new WeakMap<object, Link>();
/** Owning links that are still strong. A `WeakRef` would keep even a disposed handle until the job ends. */
const recent = /* @__PURE__ */ new Set<Link>();
let registry: FinalizationRegistry<Link> | undefined;
let isSweepDue = false;

function isCounted(referent: Referent): boolean {
  return collector !== null && !(referent instanceof PhpObject && (referent.constructor as PhpClass).$meta.inert);
}

export function isFreed(referent: Referent): boolean {
  return referent.$count >= IMMORTAL && isCounted(referent);
}

/** JavaScript may store a closure that it was lent. It can still be called if all that it captured is alive. */
function isIntact(slot: Slot | undefined): boolean {
  if (!(slot instanceof PhpObject || slot instanceof Resource)) {
    if (!(slot instanceof PhpArray || slot instanceof Ref) || slot.$count < IMMORTAL) return true;
    return slot instanceof Ref ? !(slot.value instanceof Object) : slot.values.every(isIntact);
  }
  return !isFreed(slot) || (slot instanceof Closure && slot.$held().every(isIntact));
}

function end(link: Link): void {
  const owned = link.state === 'owning';
  link.state = 'disposed';
  recent.delete(link);
  if (owned) enter(() => release(link.referent));
}

function weakenRecent(): void {
  registry ??= new FinalizationRegistry((link) => {
    try {
      end(link);
    } catch (failure) {
      // Nothing called this, so nothing can catch it, and it must not end the host.
      console.error(failure);
    }
  });
  for (const link of recent) {
    registry.register(link.handle, link);
    link.handle = new WeakRef(link.handle);
  }
  recent.clear();
  isSweepDue = false;
}

function own(link: Link): void {
  link.state = 'owning';
  retain(link.referent);
  // An instance of a JavaScript subclass has state that PHP may need, so only disposal ends it.
  if (!isCounted(link.referent) || origins.has(link.referent)) return;
  recent.add(link);
  if (!isSweepDue) queueMicrotask(weakenRecent);
  isSweepDue = true;
}

export function attach<T extends object>(handle: T, referent: Referent, owning: boolean): T {
  const link: Link = { referent, handle, state: 'lent' };
  links.set(handle, link).set(referent, link);
  if (owning) own(link);
  return handle;
}

/** What JavaScript already has for a referent. `claims` turns a lent handle into one that owns. */
export function existingHandle(referent: Referent, claims: boolean): object | undefined {
  const link = links.get(referent);
  const origin = origins.get(referent);
  if (link === undefined) return origin;
  if (link.state === 'disposed') {
    if (origin === undefined) return undefined;
    link.state = 'lent';
  }
  if (claims && link.state === 'lent') own(link);
  return link.handle instanceof WeakRef ? link.handle.deref() : link.handle;
}

/** A field of a JavaScript subclass hides the accessor of a public property. This gives its value to PHP instead. */
function passFields(handle: Record<string, unknown>, { properties }: ClassInfo): void {
  for (const key of Object.keys(handle)) {
    if (properties.get(utf8(key))?.visibility !== 'public') continue;
    const value = handle[key];
    delete handle[key];
    if (value !== undefined) handle[key] = value;
  }
}

/** What a handle stands for; `undefined` if the value is not a handle. */
export function findReferent(handle: object): Referent | undefined {
  const link = links.get(handle);
  if (link && (link.state === 'disposed' || (usesCallables ? !isIntact(link.referent) : isFreed(link.referent)))) {
    throw new TypeError('This PHP object has been disposed');
  }
  if (usesPublicProperties && link && origins.has(link.referent))
    passFields(handle as Record<string, unknown>, classOf(link.referent as PhpObject));
  return link?.referent;
}

export function objectOf(handle: unknown): PhpObject {
  const referent = findReferent(handle as object);
  if (referent instanceof PhpObject) return referent;
  throw new TypeError('Expected a PHP object');
}

/** The `[Symbol.dispose]` of every handle. */
export function dispose(this: object): void {
  const link = links.get(this);
  if (link !== undefined) end(link);
}

/** The PHP object of a handle, even a disposed one. */
export function peekReferent(handle: unknown): Referent | undefined {
  return links.get(handle as object)?.referent;
}
