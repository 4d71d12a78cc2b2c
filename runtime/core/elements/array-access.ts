/** Elements of objects. */
import { classOf } from '../classes/linking.js';
import { discard } from '../counting/counts.js';
import { error } from '../errors/throwing.js';
import { isUnwatched } from '../functions/invocation.js';
import { callMethod } from '../objects/methods.js';
import type { PhpObject } from '../objects/object.js';
import { favorsSpeed } from '../program/features.js';
import type { Value } from '../values/value.js';

type Accessor = (this: PhpObject, offset: Value, value?: Value) => Value | undefined;

export function arrayAccess(object: PhpObject): PhpObject {
  const info = classOf(object);
  if (!info.hasElements) throw error(`Cannot use object of type ${info.label} as array`);
  return object;
}

export function offsetExists(object: PhpObject, offset: Value): Value {
  const body = favorsSpeed && isUnwatched() ? (classOf(object).plainOffsetExists as Accessor | undefined) : undefined;
  return body ? (body.call(object, offset) ?? null) : callMethod(arrayAccess(object), 'offsetExists', offset);
}

export function offsetGet(object: PhpObject, offset: Value): Value {
  const body = isUnwatched() ? (classOf(object).plainOffsetGet as Accessor | undefined) : undefined;
  return body ? (body.call(object, offset) ?? null) : callMethod(arrayAccess(object), 'offsetGet', offset);
}

export function offsetSet(object: PhpObject, offset: Value, value: Value): void {
  const body = isUnwatched() ? (classOf(object).plainOffsetSet as Accessor | undefined) : undefined;
  if (body) body.call(object, offset, value);
  else discard(callMethod(arrayAccess(object), 'offsetSet', offset, value));
}
