/** What compiled code needs around a field that it reads or writes directly. */
import { release, retain } from '../counting/counts.js';
import { error } from '../errors/throwing.js';
import { toFloat } from '../values/conversions.js';
import { deref, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import { float, type Slot, type Value } from '../values/value.js';
import { methodTarget } from './methods.js';
import { PhpObject, type Scope } from './object.js';
import { getProperty, peekProperty } from './property-reads.js';
import { fieldsOf, type Holder } from './storage.js';

const NO_FIELDS = {};

/** The fields of a value of unknown class. */
export function fields(object: Value): Record<string, Slot | undefined> {
  return (object instanceof PhpObject ? object : NO_FIELDS) as Record<string, Slot | undefined>;
}

/** The value of a field that may be a reference, or missing. */
export function field<T extends Slot | undefined>(
  content: T,
  object: Value,
  name: string,
  scope: Scope = null,
): Exclude<T, Ref | undefined> {
  const value =
    content === undefined ? getProperty(object, name, scope) : content instanceof Ref ? content.get() : content;
  return value as Exclude<T, Ref | undefined>;
}

/** The value of a field that may be a reference, but is never missing. */
export function fieldValue<T extends Slot>(content: T): Exclude<T, Ref> {
  return (content instanceof Ref ? content.get() : content) as Exclude<T, Ref>;
}

/** As `field`, under `isset` or `??`. */
export function peekField(content: Slot | undefined, object: Value, name: string, scope: Scope = null): Value {
  return content === undefined ? peekProperty(object, name, scope) : deref(content);
}

/** As `field`, for one that holds a float as a plain number. */
export function floatField(content: Slot | undefined, object: Value, name: string, scope: Scope = null): number {
  return typeof content === 'number' ? content : toFloat(field(content, object, name, scope));
}

/** Assigns through a field's content if that is a reference, and says whether it was. */
export function assignThrough(content: Slot | undefined, value: Value, strict = false): boolean {
  if (content instanceof Ref) content.set(value, strict);
  return content instanceof Ref;
}

/** `overwrite(o.x, (o.x = retain(value)))`: a destructor that this sets off sees the new value. */
export function overwrite<T>(previous: Slot | undefined, stored: T): T {
  release(previous);
  return stored;
}

/** Assigns a field that may be a reference, or hold something with a destructor. The value has been checked against its type. */
export function assignField(holder: Holder, key: string, value: Value, strict = false): void {
  const slots = fieldsOf(holder);
  if (!assignThrough(slots[key], value, strict)) overwrite(slots[key], (slots[key] = retain(value)));
}

/** The object of a method call. */
export function receiver<T extends PhpObject = PhpObject & Record<string, (...args: unknown[]) => Value>>(
  object: Value,
  name: string,
): T {
  if (object instanceof PhpObject) return object as T;
  throw error(`Call to a member function ${name}() on ${valueName(object)}`);
}

/** Lets methods be called on objects of unknown class: one that lacks the method gets `__call`, or PHP's error. */
export function forwardMethods(...names: string[]): void {
  for (const name of names) {
    const forward = function (this: PhpObject, ...args: Slot[]): Value {
      return methodTarget(this, name, null).apply(args);
    };
    Object.defineProperty(PhpObject.prototype, name, { value: forward, writable: true, configurable: true });
  }
}

export function propertyOfNull(name: string): null {
  return getProperty(null, name) as null;
}

/** The object whose property is about to be written. */
export function present<T extends PhpObject>(object: T | null, action: string, name: string): T {
  if (object === null) throw error(`Attempt to ${action} property "${name}" on null`);
  return object;
}

/** The content of a field that holds floats as plain numbers. */
export function boxedField(content: Slot | undefined): Slot | undefined {
  return typeof content === 'number' ? float(content) : content;
}
