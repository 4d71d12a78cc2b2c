/** The builtin that is at work on a stream, whose name begins whatever the stream has to report. */
import { notice, warn } from '../../../core/errors/reporting.js';
import { argumentError } from '../../../core/errors/throwing.js';

export const call = {
  name: '',
  /** What becomes of a warning. SPL's file classes throw instead. */
  warn,
};

export function warnFromCall(message: string, subject = ''): false {
  call.warn(`${call.name}(${subject}): ${message}`);
  return false;
}

export function noticeFromCall(message: string): false {
  notice(`${call.name}(): ${message}`);
  return false;
}

/** Runs PHP code, which may use streams of its own, in the middle of a call. */
export function outsideCall<T>(step: () => T): T {
  const interrupted = { ...call };
  call.warn = warn;
  try {
    return step();
  } finally {
    Object.assign(call, interrupted);
  }
}

/** Begins a call that takes a path. */
export function pathArgument(fn: string, path: string, name = 'filename', position = 1): string {
  call.name = fn;
  if (path.includes('\0')) throw argumentError(fn, position, name, 'must not contain any null bytes');
  return path;
}
