import { deprecate } from '../../core/errors/reporting.js';
import { typeName } from '../../core/values/type-names.js';
import { isInt, type Value } from '../../core/values/value.js';

const UPPER = 1;
const LOWER = 2;
const DIGIT = 4;
const HEXADECIMAL = 8;
const SPACE = 16;
const PUNCTUATION = 32;
const PRINTABLE = 64;
const CONTROL = 128;

/** For each class, by bit: the first and last byte of each of its ranges. */
const RANGES = ['AZ', 'az', '09', '09AFaf', '\t\r  ', '!/:@[`{~', ' ~', '\0\x1f\x7f\x7f'];

function classTable(): Uint8Array {
  const table = new Uint8Array(256);
  RANGES.forEach((ranges, bit) => {
    for (let at = 0; at < ranges.length; at += 2) {
      for (let code = ranges.charCodeAt(at); code <= ranges.charCodeAt(at + 1); code++) table[code] |= 1 << bit;
    }
  });
  return table;
}

const CLASSES_BY_BYTE = /* @__PURE__ */ classTable();

/** An int from -128 to 255 stands for a byte, and any other for its digits. */
function textFor(fn: string, value: Value): string {
  deprecate(`ctype_${fn}(): Argument of type ${typeName(value)} will be interpreted as string in the future`);
  if (!isInt(value)) return '';
  const code = Number(value);
  return code >= -128 && code <= 255 ? String.fromCharCode(code & 255) : code < 0 ? '-1' : '1';
}

function consistsOf(fn: string, value: Value, classes: number): boolean {
  // Scanners ask of one byte at a time.
  if (typeof value === 'string' && value.length === 1) return (CLASSES_BY_BYTE[value.charCodeAt(0)] & classes) !== 0;
  return hasOnly(typeof value === 'string' ? value : textFor(fn, value), classes);
}

function hasOnly(text: string, classes: number): boolean {
  for (let at = 0; at < text.length; at++) if ((CLASSES_BY_BYTE[text.charCodeAt(at)] & classes) === 0) return false;
  return text.length > 0;
}

/** @php ctype_alnum(mixed $text): bool */
export function ctype_alnum(text: Value): boolean {
  return consistsOf('alnum', text, UPPER | LOWER | DIGIT);
}

/** @php ctype_alpha(mixed $text): bool */
export function ctype_alpha(text: Value): boolean {
  return consistsOf('alpha', text, UPPER | LOWER);
}

/** @php ctype_cntrl(mixed $text): bool */
export function ctype_cntrl(text: Value): boolean {
  return consistsOf('cntrl', text, CONTROL);
}

/** @php ctype_digit(mixed $text): bool */
export function ctype_digit(text: Value): boolean {
  return consistsOf('digit', text, DIGIT);
}

/** @php ctype_graph(mixed $text): bool */
export function ctype_graph(text: Value): boolean {
  return consistsOf('graph', text, UPPER | LOWER | DIGIT | PUNCTUATION);
}

/** @php ctype_lower(mixed $text): bool */
export function ctype_lower(text: Value): boolean {
  return consistsOf('lower', text, LOWER);
}

/** @php ctype_print(mixed $text): bool */
export function ctype_print(text: Value): boolean {
  return consistsOf('print', text, PRINTABLE);
}

/** @php ctype_punct(mixed $text): bool */
export function ctype_punct(text: Value): boolean {
  return consistsOf('punct', text, PUNCTUATION);
}

/** @php ctype_space(mixed $text): bool */
export function ctype_space(text: Value): boolean {
  return consistsOf('space', text, SPACE);
}

/** @php ctype_upper(mixed $text): bool */
export function ctype_upper(text: Value): boolean {
  return consistsOf('upper', text, UPPER);
}

/** @php ctype_xdigit(mixed $text): bool */
export function ctype_xdigit(text: Value): boolean {
  return consistsOf('xdigit', text, HEXADECIMAL);
}
