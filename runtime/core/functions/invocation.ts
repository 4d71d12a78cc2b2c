/** Calls a function with all of PHP's checks. Compiled code calls a body directly where it has proved them. */
import { infoOf } from '../classes/linking.js';
import { collector } from '../counting/collector.js';
import { discard, disown, release, retain } from '../counting/counts.js';
import { dropAll, mark, pin, unpin, unwind } from '../counting/temporaries.js';
import { popFrame, pushFrame, tracing } from '../errors/stack.js';
import type { PhpClass, PhpObject } from '../objects/object.js';
import { Ref } from '../values/reference.js';
import { float, type Slot, type Value } from '../values/value.js';
import { bindArguments, NamedArguments, placeNamed, type Argument } from './arguments.js';
import type { Closure } from './closure.js';
import { reportDeprecatedCall } from './deprecation.js';
import type { FunctionInfo } from './function-info.js';
import {
  favorsSpeed,
  usesAttributes,
  usesCallables,
  usesFastPaths,
  usesNamedArguments,
  usesReferences,
} from '../program/features.js';

/** The `this` of a body: the object, the called class of a static method, or a closure itself. */
export type Receiver = PhpObject | PhpClass | undefined;

/** The value of a result that may be a reference. */
export function unwrap(slot: Slot): Value {
  if (!(slot instanceof Ref)) return slot;
  const value = retain(slot.get());
  release(retain(slot));
  return disown(value);
}

/** What a body returned, as a PHP value or reference. */
export function resultOf(fn: FunctionInfo, returned: unknown): Slot {
  return fn.returnsUnboxed ? float(returned as number) : ((returned ?? null) as Slot);
}

type Arguments = (Slot | undefined)[];

/** Calls the body with arguments that it takes as they are. */
export function callBody(fn: FunctionInfo, self: Receiver, args: readonly unknown[]): Slot {
  const body = fn.body as (this: Receiver, ...args: unknown[]) => unknown;
  if (!usesFastPaths) return resultOf(fn, Reflect.apply(body, self, args));
  // `apply` costs twice as much as `call`.
  switch (args.length) {
    case 0:
      return resultOf(fn, body.call(self));
    case 1:
      return resultOf(fn, body.call(self, args[0]));
    case 2:
      return resultOf(fn, body.call(self, args[0], args[1]));
    case 3:
      return resultOf(fn, body.call(self, args[0], args[1], args[2]));
    default:
      return resultOf(fn, Reflect.apply(body, self, args));
  }
}

/** For arguments that `takesFew` has allowed. They need no list. */
export function callWithFew(fn: FunctionInfo, self: Receiver, count: number, first?: unknown, second?: unknown): Value {
  const body = fn.body as (this: Receiver, ...args: unknown[]) => Value | undefined;
  return (
    (count === 1 ? body.call(self, first) : count === 2 ? body.call(self, first, second) : body.call(self)) ?? null
  );
}

/** `extra` is `null` if the arguments need no checks. */
function run(
  fn: FunctionInfo,
  self: Receiver,
  args: Arguments,
  extra: Map<string, Slot> | undefined | null,
  strict: boolean,
): Slot {
  if (usesAttributes && fn.annotated) reportDeprecatedCall(fn, args[0]);
  if (usesCallables && extra !== null && fn.owner === null && self !== undefined) {
    const scope = (self as Closure).$scope;
    fn.typeScope = scope ? infoOf(scope) : null;
  }
  if (!tracing) return callBody(fn, self, extra === null ? args : bindArguments(fn, args, extra, strict));
  const frame = pushFrame(fn, self, args, extra ?? undefined);
  try {
    return callBody(fn, self, extra === null ? args : (frame.bound = bindArguments(fn, args, extra, strict)));
  } finally {
    popFrame(frame);
  }
}

/** A builtin only borrows its arguments, so they are pinned for it. So are those that a compiled function has no parameter for. */
function runPinning(
  fn: FunctionInfo,
  self: Receiver,
  args: Arguments,
  extra: Map<string, Slot> | undefined | null,
  strict: boolean,
): Slot {
  const height = mark();
  for (let position = fn.builtin ? 0 : fn.fixedCount; position < args.length; position++)
    if (typeof args[position] === 'object') pin(args[position]);
  const count = mark() - height;
  if (count === 0) return run(fn, self, args, extra, strict);
  let result: Slot;
  try {
    result = run(fn, self, args, extra, strict);
  } catch (thrown) {
    unwind(height);
    throw thrown;
  }
  return unpin(result, count);
}

export type BuiltinRunner = typeof runPinning;

let runBuiltin: BuiltinRunner = runPinning;

export function wrapBuiltinCalls(wrap: (run: BuiltinRunner) => BuiltinRunner): void {
  runBuiltin = wrap(runPinning);
}

/** Whether a builtin's body can be called directly, if it takes its arguments as they are and none needs a pin. */
export function areBuiltinsBare(): boolean {
  return runBuiltin === runPinning && !tracing;
}

/** A compiled function counts its own parameters. What it never got, because it was converted or left over, goes afterwards. */
function runConverting(
  fn: FunctionInfo,
  self: Receiver,
  args: Arguments,
  extra: Map<string, Slot> | undefined,
  strict: boolean,
): Slot {
  if (collector === null) return run(fn, self, args, extra, strict);
  const held = args.filter((slot, position) => slot instanceof Ref || (position >= fn.fixedCount && !fn.variadic));
  held.forEach(retain);
  let result: Slot | undefined;
  try {
    result = retain(run(fn, self, args, extra, strict));
  } finally {
    args.forEach(discard);
    dropAll(held);
  }
  return disown(result);
}

/** As `invokeForSlot`, when the caller keeps `self` alive. */
export function invokeHeld(fn: FunctionInfo, self: Receiver, args: Argument[], strict: boolean): Slot {
  const slots = args as Slot[];
  if (usesFastPaths && fn.takesAsIs(args, true)) {
    if (fn.builtin) return runBuiltin(fn, self, slots, null, strict);
    if (collector !== null && args.length > fn.fixedCount) return runPinning(fn, self, slots, null, strict);
    return tracing ? run(fn, self, slots, null, strict) : callBody(fn, self, args);
  }
  const extra =
    usesNamedArguments && args.length > 0 && args[args.length - 1] instanceof NamedArguments
      ? placeNamed(fn, args)
      : undefined;
  return (fn.builtin ? runBuiltin : runConverting)(fn, self, slots, extra, strict);
}

/** As `invoke`, but a function that returns by reference gives its reference. */
export function invokeForSlot(fn: FunctionInfo, self: Receiver, args: Argument[], strict = false): Slot {
  if (collector === null || typeof self !== 'object') return invokeHeld(fn, self, args, strict);
  let result: Slot | undefined;
  retain(self);
  try {
    result = retain(invokeHeld(fn, self, args, strict));
  } finally {
    release(self);
  }
  return disown(result);
}

/** Calls `fn`. The result is not counted: store it or `discard` it. `args` may be changed. */
export function invoke(fn: FunctionInfo, self: Receiver, args: Argument[], strict = false): Value {
  const result = invokeForSlot(fn, self, args, strict);
  return usesReferences && fn.returnsRef ? unwrap(result) : (result as Value);
}

/** Whether a call needs no frame, and nothing has to be kept alive for it. */
export function isUnwatched(): boolean {
  return usesFastPaths && collector === null && !tracing;
}

/** As `callWithFew`, keeping the object alive until the call is over. */
export function callHolding(
  fn: FunctionInfo,
  self: PhpObject,
  count: number,
  first?: unknown,
  second?: unknown,
): Value {
  let result: Value | undefined;
  self.$count++;
  try {
    result = retain(callWithFew(fn, self, count, first, second));
  } finally {
    // The cycle collector mostly suspects it already.
    if (self.$count > 1 && self.$root !== 0) self.$count--;
    else release(self);
  }
  return disown(result);
}

/** As `callWithFew`, with a second argument that has no parameter to count it. */
export function callWithSurplus(fn: FunctionInfo, self: Receiver, first: unknown, surplus: Value): Value {
  if (collector === null) return callWithFew(fn, self, 2, first, surplus);
  let result: Value | undefined;
  retain(surplus);
  try {
    result = retain(callWithFew(fn, self, 2, first, surplus));
  } finally {
    release(surplus);
  }
  return disown(result);
}

/** As `invokeForSlot`, for up to two arguments. */
export function invokeWith(fn: FunctionInfo, self: Receiver, first?: Slot, second?: Slot): Slot {
  const count = first === undefined ? 0 : second === undefined ? 1 : 2;
  if (usesFastPaths && isUnwatched() && fn.takesFew(count, first, second))
    return callWithFew(fn, self, count, first, second);
  if (favorsSpeed && collector !== null && !tracing && typeof self === 'object' && fn.takesFew(count, first, second))
    return callHolding(fn, self, count, first, second);
  return invokeForSlot(fn, self, first === undefined ? [] : second === undefined ? [first] : [first, second]);
}
