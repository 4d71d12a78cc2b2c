/** Calls a function with all of PHP's checks. Compiled code calls a body directly where it has proved them. */
import { collector, discard, disown, release, retain } from '../counting/counts.js';
import { dropAll } from '../counting/temporaries.js';
import { popFrame, pushFrame, tracing } from '../errors/stack.js';
import type { PhpClass, PhpObject } from '../objects/object.js';
import { Ref } from '../values/reference.js';
import { float, type Slot, type Value } from '../values/value.js';
import { bindArguments, NamedArguments, placeNamed, type Argument } from './arguments.js';
import { reportDeprecatedCall } from './deprecation.js';
import type { FunctionInfo } from './function-info.js';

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

function run(
  fn: FunctionInfo,
  self: Receiver,
  args: (Slot | undefined)[],
  extra: Map<string, Slot> | undefined,
  strict: boolean,
): Slot {
  if (fn.annotated) reportDeprecatedCall(fn);
  if (!tracing)
    return resultOf(fn, Reflect.apply(fn.body as () => unknown, self, bindArguments(fn, args, extra, strict)));
  const frame = pushFrame(fn, self, args, extra);
  try {
    const bound = bindArguments(fn, args, extra, strict);
    frame.bound = bound;
    return resultOf(fn, Reflect.apply(fn.body as () => unknown, self, bound));
  } finally {
    popFrame(frame);
  }
}

/**
 * A compiled function counts its own parameters, so that they go when it is done with them; a builtin only borrows.
 * Either way, an argument that nothing has stored is gone afterwards.
 */
function runCounted(
  fn: FunctionInfo,
  self: Receiver,
  args: (Slot | undefined)[],
  extra: Map<string, Slot> | undefined,
  strict: boolean,
): Slot {
  let held: Slot[] | undefined;
  for (let position = 0; position < args.length; position++) {
    const slot = args[position];
    if (typeof slot !== 'object' || slot === null) continue;
    if (fn.builtin || slot instanceof Ref || (position >= fn.fixedCount && !fn.variadic))
      (held ??= []).push(retain(slot));
  }
  if (typeof self === 'object') (held ??= []).push(retain(self));
  let result: Slot | undefined;
  try {
    result = retain(run(fn, self, args, extra, strict));
  } finally {
    if (collector !== null) for (let position = 0; position < args.length; position++) discard(args[position]);
    if (held !== undefined) dropAll(held);
  }
  return disown(result);
}

/** As `invoke`, but a function that returns by reference gives its reference. */
export function invokeForSlot(fn: FunctionInfo, self: Receiver, args: Argument[], strict = false): Slot {
  const extra = args.length > 0 && args[args.length - 1] instanceof NamedArguments ? placeNamed(fn, args) : undefined;
  const slots = args as Slot[];
  return collector !== null || fn.builtin
    ? runCounted(fn, self, slots, extra, strict)
    : run(fn, self, slots, extra, strict);
}

/** Calls `fn`. The result is not counted: store it or `discard` it. `args` may be changed. */
export function invoke(fn: FunctionInfo, self: Receiver, args: Argument[], strict = false): Value {
  const result = invokeForSlot(fn, self, args, strict);
  return fn.returnsRef ? unwrap(result) : (result as Value);
}
