/** `call_user_func` and `call_user_func_array` where PHP compiles them into the call itself, with no frame of their own. */
import { isArray } from '../arrays/array.js';
import { isDenseList } from '../arrays/density.js';
import { collector } from '../counting/collector.js';
import { pin, unpin } from '../counting/temporaries.js';
import type { PhpClass, PhpObject, Scope } from '../objects/object.js';
import { favorsSpeed } from '../program/features.js';
import type { Value } from '../values/value.js';
import { argumentsFrom } from './arguments.js';
import { callUnpackedHeld } from './call-sites.js';
import { invalidCallback, resolveCallable } from './callables.js';
import { isUnwatched } from './invocation.js';
import type { Target } from './target.js';
import { asArray, callingFrom } from './type-checks.js';

/** As `callable`, by the rules of the builtin `name`. */
export function userCallable(name: string, value: Value, scope: Scope, self: PhpObject | PhpClass | null): Target {
  callingFrom(scope, self);
  const target = resolveCallable(collector === null ? value : pin(value));
  if (typeof target === 'string') throw invalidCallback(`${name}(): Argument #1 ($callback)`, target);
  return target;
}

export function callWithArray(strict: boolean, target: Target, args: Value): Value {
  if (favorsSpeed && isUnwatched() && isArray(args) && isDenseList(args) && !target.fn.takesRefs)
    return callUnpackedHeld(target, args, strict);
  const array = asArray(pin(args), 'call_user_func_array#2:args');
  const result = unpin(target.apply(argumentsFrom(array), strict));
  return collector === null ? result : unpin(result);
}
