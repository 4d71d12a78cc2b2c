/** Warnings, notices, deprecations and fatal errors. */
import { Cleanup } from '../counting/cleanup.js';
import { discard } from '../counting/counts.js';
import { pinCleanup } from '../counting/temporaries.js';
import type { Callback } from '../functions/callables.js';
import { echo } from '../program/output.js';
import { lifecycle, settings } from '../program/settings.js';
import {
  E_ALL,
  E_COMPILE_ERROR,
  E_COMPILE_WARNING,
  E_CORE_ERROR,
  E_CORE_WARNING,
  E_DEPRECATED,
  E_ERROR,
  E_NOTICE,
  E_PARSE,
  E_RECOVERABLE_ERROR,
  E_USER_DEPRECATED,
  E_USER_ERROR,
  E_USER_NOTICE,
  E_WARNING,
} from './levels.js';
import { currentPosition, type Position } from './stack.js';

export interface Report extends Position {
  level: number;
  message: string;
}

const FATAL = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR | E_RECOVERABLE_ERROR;
const UNHANDLEABLE = E_ERROR | E_PARSE | E_CORE_ERROR | E_CORE_WARNING | E_COMPILE_ERROR | E_COMPILE_WARNING;

/** Unwinds the stack for `exit` or a fatal error. No PHP `catch` or `finally` sees it. */
export class Exit extends Error {
  override name = 'Exit';

  constructor(
    readonly status: number,
    /** The fatal error, if that is the cause. */
    readonly report?: Report,
  ) {
    super(report?.message ?? `PHP exited with status ${status}`);
  }
}

export function levelName(level: number): string {
  if (level === E_PARSE) return 'Parse error';
  if (level === E_RECOVERABLE_ERROR) return 'Recoverable fatal error';
  if (level & FATAL) return 'Fatal error';
  if (level & (E_NOTICE | E_USER_NOTICE)) return 'Notice';
  return level & (E_DEPRECATED | E_USER_DEPRECATED) ? 'Deprecated' : 'Warning';
}

function print({ level, message, file, line }: Report): void {
  if (settings.displayErrors) echo(`\n${levelName(level)}: ${message} in ${file} on line ${line}\n`);
}

export const errorState = {
  /** What `set_error_handler` has set. */
  handler: null as Callback | null,
  handlerMask: E_ALL,
  /** What `set_exception_handler` has set. */
  exceptionHandler: null as Callback | null,
  earlierExceptionHandlers: [] as (Callback | null)[],
  last: null as Report | null,
  /** Shows a report that no handler took. */
  display: print,
  /** Gives the level and text that a report had in an old version, if it was made at all. */
  revise: null as ((level: number, message: string) => [number, string] | undefined) | null,
};

/** Whether the user's handler dealt with it. */
function handle({ level, message, file, line }: Report): boolean {
  const { handler } = errorState;
  if (handler === null || level & UNHANDLEABLE || !(errorState.handlerMask & level)) return false;
  errorState.handler = null;
  try {
    const answer = handler(level, message, file, line);
    discard(answer);
    return answer !== false;
  } finally {
    errorState.handler ??= handler;
  }
}

/** Shows a report without a handler and without ending the program. */
export function display(entry: Report): void {
  errorState.last = entry;
  if (settings.errorReporting & entry.level) errorState.display(entry);
}

let locatesAll = false;

/** `error_get_last` shows the place of a report that nobody else has heard. */
export function locateAllReports(): void {
  locatesAll = true;
}

export function report(level: number, message: string, position?: Position): void {
  if (errorState.revise !== null) {
    const revised = errorState.revise(level, message);
    if (revised === undefined) return;
    [level, message] = revised;
  }
  const isHeard = (settings.errorReporting & level) !== 0 || errorState.handler !== null;
  const { file, line } = position ?? currentPosition(isHeard || locatesAll);
  // Only an exception says so when no code is running.
  const entry = { level, message, file: file === '[no active file]' ? 'Unknown' : file, line };
  if (handle(entry)) return;
  if (level & FATAL) lifecycle.crashed = true;
  display(entry);
  if (level & FATAL) throw new Exit(255, entry);
}

export function warn(message: string): void {
  report(E_WARNING, message);
}

export function notice(message: string): void {
  report(E_NOTICE, message);
}

export function deprecate(message: string): void {
  report(E_DEPRECATED, message);
}

export function fatal(message: string, position?: Position): never {
  report(E_ERROR, message, position);
  throw new Exit(255);
}

class Silence extends Cleanup {
  private readonly previous = settings.errorReporting;

  close(): void {
    // A level that was set meanwhile stays.
    if (!(settings.errorReporting & ~FATAL) && this.previous & ~FATAL) settings.errorReporting = this.previous;
  }
}

/** Begins `@`, which lasts until the next `unpin`. */
export function silence(): void {
  pinCleanup(new Silence());
  settings.errorReporting &= FATAL;
}
