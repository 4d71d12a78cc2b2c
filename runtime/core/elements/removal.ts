/** `unset($a[1][2])`. Unlike a write, it creates nothing on its way. */
import { PhpArray } from '../arrays/array.js';
import { toKey } from '../arrays/keys.js';
import { discard } from '../counting/counts.js';
import { deprecate } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { callMethod } from '../objects/methods.js';
import { PhpObject } from '../objects/object.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { arrayAccess } from './array-access.js';
import { nested } from './writes.js';

/** `a = separated(a)`: an array that may be changed in place, or anything else as it is. */
export function separated<T extends Slot | undefined>(value: T): T {
  return value instanceof PhpArray ? (value.writable() as T) : value;
}

function content(container: Slot | undefined): Value {
  return (container instanceof Ref ? (container.value = separated(container.value)) : container) ?? null;
}

function refuseScalar(value: Value, stringMessage: string): void {
  if (typeof value === 'string') throw error(stringMessage);
  if (value === false) deprecate('Automatic conversion of false to array is deprecated');
  else if (value !== null) throw error('Cannot unset offset in a non-array variable');
}

export function nestedForUnset(container: Slot | undefined, offset: Value): Slot | undefined {
  const outer = content(container);
  if (outer instanceof PhpObject) return nested(outer, offset) as Slot;
  if (!(outer instanceof PhpArray)) return void refuseScalar(outer, 'Cannot use string offset as an array');
  const position = outer.find(toKey(offset));
  return position < 0 ? null : (outer.values[position] = separated(outer.values[position]));
}

export function unsetElement(container: Slot | undefined, offset: Value): void {
  const outer = content(container);
  if (outer instanceof PhpArray) outer.remove(toKey(offset, 'unset'));
  else if (!(outer instanceof PhpObject)) refuseScalar(outer, 'Cannot unset string offsets');
  else if (!outer.$unsetElement?.(offset)) discard(callMethod(arrayAccess(outer), 'offsetUnset', offset));
}
