/** The text of each group, as `RegExp.exec` gives it. */
export interface Match extends Array<string | undefined> {
  index: number;
  /** The start and end of each group, when `WITH_OFFSETS` asked for them. */
  indices?: (readonly [number, number] | undefined)[];
  mark?: string;
}

/** A match, `null` for none, or `false` after an error, whose code is in `status`. */
export type Outcome = Match | null | false;

export const WITH_OFFSETS = 1;
/** Only a match that begins at the offset, and is not empty there. */
export const NOT_EMPTY = 2;
/** The caller reads no group but the whole match. */
export const NO_GROUPS = 4;

/** Runs one pattern on one kind of text: bytes, or decoded UTF-8. */
export interface Matcher {
  find(text: string, offset: number, mode: number): Outcome;
}

export const status = { error: 0 };

export function failure(code: number): false {
  status.error = code;
  return false;
}

export function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/** @php preg_last_error(): int */
export function preg_last_error(): number {
  return status.error;
}

/** @php preg_last_error_msg(): string */
export function preg_last_error_msg(): string {
  return [
    'No error',
    'Internal error',
    'Backtrack limit exhausted',
    'Recursion limit exhausted',
    'Malformed UTF-8 characters, possibly incorrectly encoded',
    'The offset did not correspond to the beginning of a valid UTF-8 code point',
    'JIT stack limit exhausted',
  ][status.error];
}
