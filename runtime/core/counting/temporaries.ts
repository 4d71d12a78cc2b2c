/** Values in mid-expression. They are kept on a stack so that an exception can release them. */
import { PhpArray } from '../arrays/array.js';
import type { PhpClass } from '../objects/object.js';
import { endFrame, tracing } from '../errors/stack.js';
import { chainThrown } from '../errors/throwing.js';
import type { Slot } from '../values/value.js';
import { disown, dropCount, release, retain } from './counts.js';
import { favorsSpeed, usesFastPaths } from '../program/features.js';
import { isCleanup, type Cleanup } from './cleanup.js';

export type Temporary = Slot | undefined | Cleanup;

export let temporaries: Temporary[] = [];

/** Follows a function's result on the stack. */
const RESULT = Symbol() as unknown as Temporary;

/** A generator has a stack of its own. Returns the one that was in use. */
export function switchTemporaries(stack: Temporary[]): Temporary[] {
  const previous = temporaries;
  temporaries = stack;
  return previous;
}

/** The height to unwind to. */
export function mark(): number {
  return temporaries.length;
}

export function pin<T extends Slot | undefined>(value: T): T {
  temporaries.push(retain(value));
  return value;
}

/** As `pin`, for a value that the caller has counted. */
export function pinCounted<T extends Slot | undefined>(value: T): T {
  temporaries.push(value);
  return value;
}

export function pinCleanup<T extends Cleanup>(cleanup: T): T {
  temporaries.push(cleanup);
  return cleanup;
}

function drop(temporary: Temporary): void {
  if (typeof temporary !== 'object' || temporary === null) return;
  if (favorsSpeed && temporary instanceof PhpArray) dropCount(temporary);
  else if (isCleanup(temporary)) temporary.close();
  else release(temporary);
}

/** Releases the last `count` temporaries, oldest first, and returns the `result` computed from them. */
export function unpin<T extends Slot | PhpClass | undefined | void>(result: T, count = 1): T {
  if (typeof result !== 'object' || result === null) dropPins(count);
  else if (count === 1 && takePin(result)) disown(result);
  else dropPinsKeeping(result, count);
  return result;
}

/** Takes the last temporary off the stack, with its count, if it is `value`. */
export function takePin(value: Slot): boolean {
  if (temporaries[temporaries.length - 1] !== value) return false;
  temporaries.pop();
  return true;
}

function dropPinsKeeping(result: Slot, count: number): void {
  retain(result);
  try {
    dropPins(count);
  } catch (thrown) {
    release(result);
    throw thrown;
  }
  disown(result);
}

/** Lets go of the last `count` temporaries without freeing them: the function about to be called takes them. */
export function settle<T>(last: T, count = 1): T {
  while (count-- > 0) disown(temporaries.pop() as Slot | undefined);
  return last;
}

/** Releases them all even if a destructor throws. */
export function dropAll(values: readonly Temporary[]): void {
  let index = 0;
  try {
    for (; index < values.length; index++) drop(values[index]);
  } catch (thrown) {
    throw afterDropping(values.slice(index + 1), thrown);
  }
}

/** Goes on releasing after `thrown`, and returns what is to be thrown in the end. */
function afterDropping(values: readonly Temporary[], thrown: unknown): unknown {
  for (const value of values) {
    try {
      drop(value);
    } catch (next) {
      thrown = chainThrown(next, thrown);
    }
  }
  return thrown;
}

/** Releases what was pinned since `height`, as an exception passes or loops are left. */
export function unwind(height: number): void {
  if (usesFastPaths && temporaries.length === height + 1) drop(temporaries.pop());
  else if (temporaries.length > height) dropAll(temporaries.splice(height));
}

/** Keeps a function's result alive until `leave` has released its variables. */
export function keep<T extends Slot | undefined>(result: T): T {
  if (typeof result === 'object' && result !== null) temporaries.push(retain(result), RESULT);
  return result;
}

/** Ends a function that began at `height`: releases its temporaries, then its variables. */
export function leave(height: number, ...variables: (Slot | undefined)[]): void {
  if (tracing) endFrame();
  let result: Slot | undefined;
  let next = 0;
  if (temporaries.length > height && temporaries[temporaries.length - 1] === RESULT) {
    temporaries.pop();
    result = temporaries.pop() as Slot;
  }
  try {
    unwind(height);
    while (next < variables.length) release(variables[next++]);
  } catch (thrown) {
    throw afterDropping([...variables.slice(next), result], thrown);
  }
  disown(result);
}

/** Releases the last `count` temporaries. If a destructor throws, the rest stay for `unwind`. */
export function dropPins(count = 1): void {
  const stack = temporaries;
  if (count === 1) return drop(stack.pop());
  for (let position = stack.length - count; position < stack.length - 1; position++) {
    const temporary = stack[position];
    stack[position] = undefined;
    drop(temporary);
  }
  const last = stack.pop();
  while (--count > 0) stack.pop();
  drop(last);
}

/** The values that a temporary counts. */
export function heldBy(temporary: Temporary): (Slot | undefined)[] {
  return isCleanup(temporary) ? (temporary.held?.() ?? []) : [temporary];
}

/** As `unwind`, for a `finally` block: the result of a `return` that is passing through stays. */
export function unwindToResult(height: number): void {
  const end = temporaries.length - (temporaries.at(-1) === RESULT ? 2 : 0);
  if (end > height) dropAll(temporaries.splice(height, end - height));
}

/** Takes a value off the stack, with its count. Later ones may be pinned above it. */
export function takeTemporary(value: Slot): void {
  if (!takePin(value)) temporaries.splice(temporaries.lastIndexOf(value), 1);
}
