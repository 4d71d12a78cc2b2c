import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception } from '../../core/errors/throwables.js';
import { exception } from '../../core/errors/throwing.js';
import { JSON_THROW_ON_ERROR } from './constants.js';

export class JsonException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class JsonException' };
}

const MESSAGES = [
  'No error',
  'Maximum stack depth exceeded',
  'State mismatch (invalid or malformed JSON)',
  'Control character error, possibly incorrectly encoded',
  'Syntax error',
  'Malformed UTF-8 characters, possibly incorrectly encoded',
  'Recursion detected',
  'Inf and NaN cannot be JSON encoded',
  'Type is not supported',
  'The decoded property name is invalid',
  'Single unpaired UTF-16 surrogate in unicode escape',
  'Non-backed enums have no default serialization',
];

let lastError = 0;

/** Records how a call ended, or with `JSON_THROW_ON_ERROR`, throws for an error and records nothing. */
export function conclude(code: number, flags: number): void {
  if (!(flags & JSON_THROW_ON_ERROR)) lastError = code;
  else if (code !== 0) throw exception(JsonException, MESSAGES[code], code);
}

/** @php json_last_error(): int */
export function json_last_error(): number {
  return lastError;
}

/** @php json_last_error_msg(): string */
export function json_last_error_msg(): string {
  return MESSAGES[lastError];
}
