import { PhpArray } from '../core/arrays/array.js';
import { Closure } from '../core/functions/closure.js';
import { PhpObject } from '../core/objects/object.js';
import { deref } from '../core/values/reference.js';
import { decodeUtf8 } from '../core/values/text.js';
import { Float, type Key, type Slot } from '../core/values/value.js';
import { callbackDepth } from './boundary.js';
import { callTarget } from './calls.js';
import { newHandle } from './faces.js';
import { attach, DISPOSE, dispose, existingHandle, objectOf, type Referent } from './handles.js';
import { usesCallables } from '../core/program/features.js';

export const conversion = {
  /** Whether an array that is not a list becomes a `Map`. */
  maps: false,
};

function closureHandle(closure: Closure, owning: boolean): object {
  const handle = (...args: unknown[]): unknown => callTarget(() => (objectOf(handle) as Closure).$target(), args);
  return attach(Object.assign(handle, { [DISPOSE]: dispose }), closure, owning);
}

function handleFor(referent: Referent, owning: boolean): object {
  // What a callback does with a lent object, such as calling a method that returns `$this`, must not make it leak.
  const existing = existingHandle(referent, owning && callbackDepth === 0);
  if (existing !== undefined) return existing;
  if (usesCallables && referent instanceof Closure) return closureHandle(referent, owning);
  return referent instanceof PhpObject ? newHandle(referent, owning) : attach({ [DISPOSE]: dispose }, referent, owning);
}

function fromArray(array: PhpArray, owning: boolean, path: PhpArray[]): unknown {
  // Only a reference can lead an array back to itself.
  if (array.hasRefs && path.includes(array))
    throw new TypeError('A PHP array that contains itself cannot be converted');
  const inner = array.hasRefs ? [...path, array] : path;
  const convert = (value: Slot): unknown => toJavaScript(value, owning, inner);
  if (array.isList()) return array.toList().map(convert);
  const entries: [Key, unknown][] = [];
  array.forEach((value, key) => entries.push([convert(key) as Key, convert(value)]));
  return conversion.maps ? new Map(entries) : Object.fromEntries(entries);
}

/** The handles that this makes hold a count if `owning`, and are otherwise only lent. */
export function toJavaScript(slot: Slot, owning: boolean, path: PhpArray[] = []): unknown {
  const value = deref(slot);
  if (typeof value === 'string') return decodeUtf8(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Float) return value.value;
  return value instanceof PhpArray ? fromArray(value, owning, path) : handleFor(value, owning);
}
