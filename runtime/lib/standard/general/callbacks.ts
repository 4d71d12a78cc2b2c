import { PhpArray } from '../../../core/arrays/array.js';
import { classOf, infoOf } from '../../../core/classes/linking.js';
import { discard, retain } from '../../../core/counting/counts.js';
import { error } from '../../../core/errors/throwing.js';
import { argumentsFrom, type Argument } from '../../../core/functions/arguments.js';
import { caller, resolveCallable, type Callback } from '../../../core/functions/callables.js';
import { Target } from '../../../core/functions/target.js';
import { PhpObject } from '../../../core/objects/object.js';
import { shutdownFunctions } from '../../../core/program/shutdown.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';

/** @php named call_user_func(callable $callback, mixed ...$args): mixed */
export function call_user_func(callback: Callback, ...args: Argument[]): Value {
  return callback.target.apply(args);
}

/** @php call_user_func_array(callable $callback, array $args): mixed */
export function call_user_func_array(callback: Callback, args: PhpArray): Value {
  return callback.target.apply(argumentsFrom(args));
}

/** The same call, keeping what `static` means to the caller. */
function forwarded({ target }: Callback): Target {
  const { called } = caller;
  const { fn, self, magicName } = target;
  const forwards = called !== null && typeof self === 'function' && infoOf(called).isA(infoOf(self));
  return forwards ? new Target(fn, called, magicName) : target;
}

/** @php scoped forward_static_call(callable $callback, mixed ...$args): mixed */
export function forward_static_call(callback: Callback, ...args: Value[]): Value {
  if (caller.scope === null) throw error('Cannot call forward_static_call() when no class scope is active');
  return forwarded(callback).apply(args);
}

/** @php scoped forward_static_call_array(callable $callback, array $args): mixed */
export function forward_static_call_array(callback: Callback, args: PhpArray): Value {
  return forwarded(callback).apply(argumentsFrom(args));
}

/** @php register_shutdown_function(callable $callback, mixed ...$args): void */
export function register_shutdown_function(callback: Callback, ...args: Value[]): void {
  // PHP holds these until after the last destructor.
  retain(callback.value);
  retain(callback.target.self instanceof PhpObject ? callback.target.self : null);
  args.forEach(retain);
  shutdownFunctions.push(() => discard(callback(...args)));
}

/** The class and method names of an array that has the form of a callable. */
function pairNames(pair: PhpArray): string | undefined {
  const [holder, method] = [pair.get(0), pair.get(1)];
  if (pair.size !== 2 || typeof method !== 'string') return undefined;
  if (holder instanceof PhpObject) return `${classOf(holder).name}::${method}`;
  return typeof holder === 'string' ? `${holder}::${method}` : undefined;
}

function callableName(value: Value): string {
  if (value instanceof PhpArray) return pairNames(value) ?? 'Array';
  if (!(value instanceof PhpObject)) return toStr(value);
  const target = value.$target?.();
  if (target === undefined) return `${classOf(value).name}::__invoke`;
  const { owner, name } = target.fn;
  return `${owner === null ? '' : `${owner.name}::`}${target.magicName ?? name}`;
}

/** @php scoped is_callable(mixed $value, bool $syntax_only = false, &$callable_name = null): bool */
export function is_callable(value: Value, syntaxOnly = false, name?: Ref): boolean {
  const answer =
    syntaxOnly && !(value instanceof PhpObject)
      ? typeof value === 'string' || (value instanceof PhpArray && pairNames(value) !== undefined)
      : typeof resolveCallable(value) !== 'string';
  name?.set(callableName(value));
  return answer;
}
