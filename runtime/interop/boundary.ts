/** Control passing from JavaScript to PHP and back, and what is thrown across. */
import type { PhpArray } from '../core/arrays/array.js';
import { release, retain } from '../core/counting/counts.js';
import { keep, leave, mark, pin, unwind } from '../core/counting/temporaries.js';
import { Exit } from '../core/errors/reporting.js';
import { Exception, ThrowableObject } from '../core/errors/throwables.js';
import { caught, exception, handled, raise } from '../core/errors/throwing.js';
import { closeBuffers, flushOutput } from '../core/program/output.js';
import { utf8 } from '../core/values/text.js';
import type { Slot, Value } from '../core/values/value.js';
import { findReferent, origins } from './handles.js';
import { toJavaScript } from './to-javascript.js';
import { tagOf } from './to-php.js';

/** What a library does around each outermost call. */
export const hooks: { before?: () => void; after?: () => void } = {};

/** How many calls from PHP into JavaScript are running. */
export let callbackDepth = 0;

/** Converts a result that PHP has handed over, and lets go of it. */
export function give(value: Value): unknown {
  retain(value);
  try {
    return toJavaScript(value, true);
  } finally {
    release(value);
  }
}

function outward(thrown: unknown, height: number): unknown {
  let throwable: ThrowableObject;
  try {
    throwable = caught(thrown, height);
  } catch (foreign) {
    unwind(height);
    // No code is left to close them, and they would swallow the output of later calls.
    if (closeBuffers !== undefined && foreign instanceof Exit && callbackDepth === 0) closeBuffers();
    return foreign;
  }
  return give(handled(throwable));
}

/** Runs PHP code for JavaScript. What the step pins is released when it ends. */
export function enter<T>(step: () => T): T {
  const height = mark();
  try {
    hooks.before?.();
    const result = step();
    unwind(height);
    return result;
  } catch (thrown) {
    throw outward(thrown, height);
  } finally {
    flushOutput();
    hooks.after?.();
  }
}

function isError(thrown: unknown): thrown is Error {
  return thrown instanceof Error || tagOf(thrown) === 'Error';
}

/** A JavaScript error travels through PHP as an `Exception`, and comes out as itself. */
function inward(thrown: unknown): unknown {
  if (thrown instanceof Exit || thrown instanceof ThrowableObject || !isError(thrown)) return thrown;
  const referent = findReferent(thrown);
  if (referent instanceof ThrowableObject) return raise(referent);
  const wrapper = exception(Exception, utf8(String(thrown.message)));
  origins.set(wrapper as unknown as Exception, thrown);
  return wrapper;
}

/** Runs JavaScript code for PHP, lending it `values` and then those in `rest`. The result, made a PHP value by `take`, is not counted. */
export function callOut(
  values: readonly Slot[],
  step: (...args: unknown[]) => unknown,
  take: (result: unknown) => Value,
  rest?: PhpArray,
): Value {
  const height = mark();
  flushOutput();
  values.forEach(pin);
  const lent = [...values, ...(pin(rest)?.toList() ?? [])];
  callbackDepth++;
  try {
    return keep(take(step(...lent.map((value) => toJavaScript(value, false)))));
  } catch (thrown) {
    throw inward(thrown);
  } finally {
    callbackDepth--;
    leave(height);
  }
}
