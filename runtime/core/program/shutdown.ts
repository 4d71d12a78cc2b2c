/** The end of a program, in PHP's order. */
import { collector } from '../counting/collector.js';
import { discard, release, retain } from '../counting/counts.js';
import { unwind } from '../counting/temporaries.js';
import { E_ERROR, E_PARSE } from '../errors/levels.js';
import { display, errorState, Exit } from '../errors/reporting.js';
import { moveTo } from '../errors/stack.js';
import { classOf } from '../classes/linking.js';
import type { ThrowableObject } from '../errors/throwables.js';
import { asThrowable, handled } from '../errors/throwing.js';
import { PhpObject } from '../objects/object.js';
import { toStr } from '../values/conversions.js';
import { usesGlobals } from './features.js';
import { flushOutput } from './output.js';
import { lifecycle } from './settings.js';
import { globals } from './variables.js';

/** What `register_shutdown_function` has registered. */
export const shutdownFunctions: (() => void)[] = [];

/** What builtins need done after the destructors: closing output buffers, then streams. */
export const finalizers: (() => void)[] = [];

let status = 0;

function reportUncaught(thrown: ThrowableObject): void {
  const place = { file: thrown.getFile(), line: thrown.getLine() };
  const { name } = classOf(thrown);
  status = 255;
  if (name === 'ParseError' || name === 'CompileError') {
    display({ level: name === 'ParseError' ? E_PARSE : E_ERROR, message: thrown.getMessage(), ...place });
  } else display({ level: E_ERROR, message: `Uncaught ${toStr(thrown)}\n  thrown`, ...place });
}

function handleUncaught(thrown: ThrowableObject): void {
  const handler = errorState.exceptionHandler;
  retain(handled(thrown));
  if (handler === null) reportUncaught(thrown);
  else {
    errorState.earlierExceptionHandlers.push(handler);
    errorState.exceptionHandler = null;
    discard(handler(thrown));
    errorState.exceptionHandler ??= errorState.earlierExceptionHandlers.pop() ?? null;
  }
  release(thrown);
}

/** Runs one stage of the program. Returns whether it ended normally. */
function stage(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (thrown) {
    // Anything else is a fault of the runtime, and must not pass for PHP's.
    if (!(thrown instanceof Exit || thrown instanceof PhpObject || thrown instanceof RangeError)) throw thrown;
    if (thrown instanceof RangeError && !/call stack|length|allocation/.test(thrown.message)) throw thrown;
    stage(() => {
      if (thrown instanceof Exit) status = thrown.status;
      unwind(0);
      moveTo({ file: '[no active file]', line: 0 });
      if (!(thrown instanceof Exit)) handleUncaught(asThrowable(thrown));
    });
    return false;
  }
}

/** Globals that are the only holder of an object go first, the last declared first. */
function releaseGlobals(): void {
  if (!usesGlobals) return;
  for (let released = true; released;) {
    released = false;
    for (const variable of [...globals.byName.values()].reverse()) {
      const { value, $count } = variable.ref;
      if (!(value instanceof PhpObject) || value.$count !== 1 || $count !== 1 || variable.isReference) continue;
      variable.unset();
      released = true;
    }
  }
}

/** Runs shutdown functions and destructors, and flushes. Returns the exit status. */
export function shutDown(): number {
  moveTo({ file: '[no active file]', line: 0 });
  stage(() => {
    for (let next; (next = shutdownFunctions.shift());) next();
  });
  lifecycle.shuttingDown = true;
  if (collector !== null) stage(() => (releaseGlobals(), collector?.destructAll()));
  for (let next; (next = finalizers.shift());) stage(next);
  lifecycle.shuttingDown = false;
  flushOutput();
  return status;
}

/** Runs a script to its end, as PHP's CLI does. Returns the exit status. */
export function runToEnd(main: () => void): number {
  try {
    stage(main);
    return shutDown();
  } finally {
    flushOutput();
  }
}
