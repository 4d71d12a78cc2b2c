/** Elements of objects. */
import { classOf } from '../classes/linking.js';
import { discard } from '../counting/counts.js';
import { tracing } from '../errors/stack.js';
import { error } from '../errors/throwing.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { callHolding, isUnwatched } from '../functions/invocation.js';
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

function bodyOf({ body }: FunctionInfo): Accessor {
  return body as Accessor;
}

/** Whether only the object has to be kept alive for a call. A builtin would borrow an argument that is counted. */
function holdsOnlyObject(offset: Value, value?: Value): boolean {
  return favorsSpeed && !tracing && typeof offset !== 'object' && typeof value !== 'object';
}

export function offsetExists(object: PhpObject, offset: Value): Value {
  const fn = favorsSpeed ? classOf(object).plainOffsetExists : undefined;
  if (fn !== undefined && isUnwatched()) return bodyOf(fn).call(object, offset) ?? null;
  if (fn !== undefined && holdsOnlyObject(offset)) return callHolding(fn, object, 1, offset);
  return callMethod(arrayAccess(object), 'offsetExists', offset);
}

export function offsetGet(object: PhpObject, offset: Value): Value {
  const fn = classOf(object).plainOffsetGet;
  if (fn !== undefined && isUnwatched()) return bodyOf(fn).call(object, offset) ?? null;
  if (fn !== undefined && holdsOnlyObject(offset)) return callHolding(fn, object, 1, offset);
  return callMethod(arrayAccess(object), 'offsetGet', offset);
}

export function offsetSet(object: PhpObject, offset: Value, value: Value): void {
  const fn = classOf(object).plainOffsetSet;
  if (fn !== undefined && isUnwatched()) bodyOf(fn).call(object, offset, value);
  else if (fn !== undefined && holdsOnlyObject(offset, value)) discard(callHolding(fn, object, 2, offset, value));
  else discard(callMethod(arrayAccess(object), 'offsetSet', offset, value));
}
