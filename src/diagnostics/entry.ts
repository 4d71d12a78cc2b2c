export type PhpLevel = 'parse' | 'fatal' | 'warning' | 'deprecated';

/** One kind of diagnostic. `{0}`, `{1}`... in `message` and `hint` stand for its details. */
export interface Entry {
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  /** Set when PHP reports the same thing, in which case `message` is PHP's text. */
  level?: PhpLevel;
}

function entryOf(severity: Entry['severity'], level?: PhpLevel): (message: string, hint?: string) => Entry {
  return (message, hint) => ({ severity, message, hint, level });
}

export const parseError = entryOf('error', 'parse');
export const fatalError = entryOf('error', 'fatal');
export const phpWarning = entryOf('warning', 'warning');
export const deprecation = entryOf('warning', 'deprecated');
/** For what PHP accepts and php2ts does not. */
export const toolError = entryOf('error');
/** For advice that PHP does not give. `run` does not print it. */
export const toolWarning = entryOf('warning');
