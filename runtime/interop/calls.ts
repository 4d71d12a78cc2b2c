/** Calls from JavaScript into PHP. */
import { CALLABLE, NULL } from '../core/classes/declared-type.js';
import { pin } from '../core/counting/temporaries.js';
import type { Argument } from '../core/functions/arguments.js';
import { resolveCallable } from '../core/functions/callables.js';
import { closureOf } from '../core/functions/closure.js';
import type { Target } from '../core/functions/target.js';
import { PhpObject } from '../core/objects/object.js';
import { Ref } from '../core/values/reference.js';
import type { Value } from '../core/values/value.js';
import { enter, give } from './boundary.js';
import { toPhp } from './to-php.js';
import { usesCallables, usesReferences } from '../core/program/features.js';

/** Converts and pins arguments. `undefined` selects a parameter's default, where it has one. */
export function phpArguments(target: Target | null, args: readonly unknown[]): Argument[] {
  const required = target?.magicName === null ? target.fn.requiredCount : 0;
  let count = args.length;
  while (count > required && args[count - 1] === undefined) count--;
  return args.slice(0, count).map((value, position) => {
    const parameter = target?.parameter(position);
    // A skipped argument is a hole, as it is in a call with named arguments.
    if (value === undefined && position >= required && parameter?.variadic === false) return value as never;
    const converted = toPhp(value, parameter?.type);
    return pin(usesReferences && parameter?.byRef ? new Ref(converted) : converted);
  });
}

/** A result that is declared `callable` becomes a function, whatever form PHP gave it. */
function asDeclared({ fn }: Target, result: Value): Value {
  if (!usesCallables || ((fn.returnType?.mask ?? 0) & ~NULL) !== CALLABLE) return result;
  const scope = fn.owner?.type ?? null;
  const callee = resolveCallable(pin(result), { scope, self: null, called: scope });
  return typeof callee === 'string' ? result : closureOf(callee);
}

export function callTarget(find: () => Target, args: readonly unknown[]): unknown {
  return enter(() => {
    const target = find();
    // A callback may dispose of the handle that was called.
    if (target.self instanceof PhpObject) pin(target.self);
    const result = give(asDeclared(target, target.apply(phpArguments(target, args))));
    return target.fn.returnType?.text === 'void' ? undefined : result;
  });
}
