import { deprecate } from '../../core/errors/reporting.js';
import { typeName } from '../../core/values/type-names.js';
import { isInt, type Value } from '../../core/values/value.js';

/** An int from -128 to 255 stands for a byte, and any other for its digits. */
function consistsOf(fn: string, value: Value, pattern: RegExp): boolean {
  if (typeof value === 'string') return pattern.test(value);
  deprecate(`ctype_${fn}(): Argument of type ${typeName(value)} will be interpreted as string in the future`);
  if (!isInt(value)) return false;
  const code = Number(value);
  return pattern.test(code >= -128 && code <= 255 ? String.fromCharCode(code & 255) : code < 0 ? '-1' : '1');
}

/** @php ctype_alnum(mixed $text): bool */
export function ctype_alnum(text: Value): boolean {
  return consistsOf('alnum', text, /^[A-Za-z\d]+$/);
}

/** @php ctype_alpha(mixed $text): bool */
export function ctype_alpha(text: Value): boolean {
  return consistsOf('alpha', text, /^[A-Za-z]+$/);
}

/** @php ctype_cntrl(mixed $text): bool */
export function ctype_cntrl(text: Value): boolean {
  return consistsOf('cntrl', text, /^[^ -~\x80-\xff]+$/);
}

/** @php ctype_digit(mixed $text): bool */
export function ctype_digit(text: Value): boolean {
  return consistsOf('digit', text, /^\d+$/);
}

/** @php ctype_graph(mixed $text): bool */
export function ctype_graph(text: Value): boolean {
  return consistsOf('graph', text, /^[!-~]+$/);
}

/** @php ctype_lower(mixed $text): bool */
export function ctype_lower(text: Value): boolean {
  return consistsOf('lower', text, /^[a-z]+$/);
}

/** @php ctype_print(mixed $text): bool */
export function ctype_print(text: Value): boolean {
  return consistsOf('print', text, /^[ -~]+$/);
}

/** @php ctype_punct(mixed $text): bool */
export function ctype_punct(text: Value): boolean {
  return consistsOf('punct', text, /^[!-/:-@[-`{-~]+$/);
}

/** @php ctype_space(mixed $text): bool */
export function ctype_space(text: Value): boolean {
  return consistsOf('space', text, /^[\t-\r ]+$/);
}

/** @php ctype_upper(mixed $text): bool */
export function ctype_upper(text: Value): boolean {
  return consistsOf('upper', text, /^[A-Z]+$/);
}

/** @php ctype_xdigit(mixed $text): bool */
export function ctype_xdigit(text: Value): boolean {
  return consistsOf('xdigit', text, /^[\dA-Fa-f]+$/);
}
