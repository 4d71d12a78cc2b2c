import type { PhpArray } from '../arrays/array.js';
import { canAccessMethod } from '../classes/access.js';
import { classOf } from '../classes/linking.js';
import { collector } from '../counting/collector.js';
import { discard, disown, release, retain } from '../counting/counts.js';
import { error, typeError } from '../errors/throwing.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invoke } from '../functions/invocation.js';
import { favorsSpeed } from '../program/features.js';
import { copiedSlot, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import { describeScope } from './methods.js';
import { PhpObject, type Scope } from './object.js';
import { reinitializing, setProperty } from './property-writes.js';
import { readSlot, writeSlot, otherFields } from './storage.js';
import type { ClassInfo } from '../classes/class-info.js';

/** While `step` runs, each readonly property of the clone may be assigned once more. */
function reinitialize(copy: PhpObject, step: () => void): void {
  reinitializing.set(copy, new Set());
  try {
    step();
  } finally {
    reinitializing.delete(copy);
  }
}

function runCloneMethod(copy: PhpObject, method: FunctionInfo, { slots }: ClassInfo): void {
  const run = (): void => discard(invoke(method, copy, []));
  if (favorsSpeed && !slots.some(({ isReadonly }) => isReadonly)) run();
  else reinitialize(copy, run);
}

function assignAll(copy: PhpObject, changes: PhpArray, scope: Scope): void {
  changes.forEach((value, name, position) => {
    if (changes.slotAt(position) instanceof Ref)
      throw error('Cannot assign by reference when cloning with updated properties');
    setProperty(copy, String(name), value, scope);
  });
}

/** A new object with the same properties, without `__clone` or builtin state. */
function copyObject<T extends PhpObject>(original: T, info: ClassInfo): T {
  const copy = new (info.type as unknown as new () => T)();
  if (!otherFields.arePlain || !info.copyFields?.call(copy, original)) {
    for (const property of info.slots) {
      const slot = readSlot(original, property);
      writeSlot(copy, property, slot === undefined ? slot : copiedSlot(slot));
    }
  }
  if (original.$dynamic !== undefined) copy.$dynamic = retain(original.$dynamic.copy());
  if (original.$unset !== undefined) copy.$unset = new Set(original.$unset);
  return copy;
}

/** `clone $original`, or `clone($original, $changes)`. */
export function cloneObject<T extends Value>(original: T, scope: Scope = null, changes?: PhpArray): T & PhpObject {
  if (!(original instanceof PhpObject)) {
    throw typeError(`clone(): Argument #1 ($object) must be of type object, ${valueName(original)} given`);
  }
  const info = classOf(original);
  if (info.uncloneable) throw error(`Trying to clone an uncloneable object of class ${info.label}`);
  const method = info.methods.get('__clone');
  if (method !== undefined && !canAccessMethod(method, scope)) {
    throw error(`Call to ${method.visibility} method ${method.owner?.label}::__clone() from ${describeScope(scope)}`);
  }
  const copy = retain(copyObject(original, info));
  try {
    (copy as PhpObject).$cloneFrom?.(original);
    if (method !== undefined) runCloneMethod(copy, method, info);
    if (changes !== undefined) reinitialize(copy, () => assignAll(copy, changes, scope));
  } catch (thrown) {
    if (method === undefined) collector?.skipDestructor(copy);
    release(copy);
    throw thrown;
  }
  return disown(copy);
}
