/** Exceptions in flight. One holds a count on its object from `raise` until it is caught. */
import { disown, release, retain } from '../counting/counts.js';
import { unwind } from '../counting/temporaries.js';
import { PhpObject } from '../objects/object.js';
import type { Int, Value } from '../values/value.js';
import { fatal } from './reporting.js';
import { stackOverflow } from './stack.js';
import { ArgumentCountError, PhpError, PhpTypeError, ThrowableObject, ValueError } from './throwables.js';

let inFlight: ThrowableObject | null = null;

/** `throw raise(exception)`. The type is a courtesy to linters: what is thrown is the PHP object. */
export function raise(value: Value): Error {
  if (value instanceof ThrowableObject) return (inFlight = retain(value)) as unknown as Error;
  return error(
    value instanceof PhpObject ? 'Cannot throw objects that do not implement Throwable' : 'Can only throw objects',
  );
}

/** `throw` as an expression. */
export function throwValue(value: Value): never {
  throw raise(value);
}

/** `throw exception(RuntimeException, 'Why')` */
export function exception(type: new () => ThrowableObject, message: string, code: Int = 0): Error {
  const object = new type();
  object.message = message;
  object.code = code;
  return raise(object);
}

export function error(message: string): Error {
  return exception(PhpError, message);
}

export function typeError(message: string): Error {
  return exception(PhpTypeError, message);
}

export function valueError(message: string): Error {
  return exception(ValueError, message);
}

export function argumentCountError(message: string): Error {
  return exception(ArgumentCountError, message);
}

/** `throw argumentError('str_repeat', 2, 'times', 'must be greater than or equal to 0')`, a ValueError by default. */
export function argumentError(
  fn: string,
  position: number,
  name: string | null,
  complaint: string,
  type: new () => ThrowableObject = ValueError,
): Error {
  return exception(type, `${fn}(): Argument #${position}${name === null ? '' : ` ($${name})`} ${complaint}`);
}

function chainOf(first: ThrowableObject): ThrowableObject[] {
  const chain = new Set([first]);
  for (const link of chain) chain.add(link.getPrevious() ?? link);
  return [...chain];
}

/** What to throw when `later` interrupts `earlier`: PHP hangs the earlier exception at the end of the later one. */
export function chainThrown(later: unknown, earlier: unknown): unknown {
  if (earlier === undefined || !(later instanceof ThrowableObject)) return later;
  if (!(earlier instanceof ThrowableObject)) return earlier;
  const chain = chainOf(later);
  const earlierChain = chainOf(earlier);
  if (chain.some((link) => earlierChain.includes(link))) release(earlier);
  else chain[chain.length - 1].$previous = earlier;
  return (inFlight = later);
}

/** What JavaScript threw, as PHP would have it. Anything that PHP code cannot catch is thrown on. */
export function asThrowable(thrown: unknown): ThrowableObject {
  if (thrown instanceof ThrowableObject) return thrown;
  if (thrown instanceof RangeError || (thrown instanceof Error && thrown.name === 'InternalError')) {
    if (/call stack|recursion/.test(thrown.message)) return stackOverflow() as unknown as ThrowableObject;
    if (/length|allocation/.test(thrown.message)) fatal('Out of memory');
  }
  throw thrown;
}

/** Begins a `catch` for a `try` that began at `height`. The exception stays counted until `handled`. */
export function caught(thrown: unknown, height: number): ThrowableObject {
  let object = asThrowable(thrown);
  try {
    unwind(height);
  } catch (next) {
    object = asThrowable(next);
  }
  return object;
}

/** Ends an exception's flight and hands it over, uncounted: store it or `discard` it. */
export function handled<T extends PhpObject>(object: T): T {
  inFlight = null;
  return disown(object);
}

/** Sets the exception in flight aside for a `finally` block, or puts it back. Returns the previous one. */
export function swapInFlight(next: ThrowableObject | null): ThrowableObject | null {
  const previous = inFlight;
  inFlight = next;
  return previous;
}
