import { codeAt, isDigit, isSpace } from './character-mask.js';

function afterLeadingZeros(text: string): number {
  let at = 0;
  while (codeAt(text, at) === 48 && isDigit(codeAt(text, at + 1))) at++;
  return at;
}

function afterDigits(text: string, at: number): number {
  while (isDigit(codeAt(text, at))) at++;
  return at;
}

/** A run that starts with a zero is a fraction, compared from the left. Otherwise the longer run is the greater. */
function compareDigits(left: string, right: string): number {
  if (left === right) return 0;
  if (left.length !== right.length && left[0] !== '0' && right[0] !== '0') return left.length < right.length ? -1 : 1;
  return left < right ? -1 : 1;
}

function raised(code: number): number {
  return code >= 97 && code <= 122 ? code - 32 : code;
}

/** Orders strings as a person would: `img2` before `img10`. */
export function compareNatural(left: string, right: string, ignoresCase = false): number {
  if (left === '' || right === '') return Math.sign(left.length - right.length);
  let leftAt = afterLeadingZeros(left);
  let rightAt = afterLeadingZeros(right);
  do {
    while (isSpace(codeAt(left, leftAt))) leftAt++;
    while (isSpace(codeAt(right, rightAt))) rightAt++;
    if (isDigit(codeAt(left, leftAt)) && isDigit(codeAt(right, rightAt))) {
      const leftRun = left.slice(leftAt, afterDigits(left, leftAt));
      const order = compareDigits(leftRun, right.slice(rightAt, afterDigits(right, rightAt)));
      if (order !== 0) return order;
      leftAt += leftRun.length;
      rightAt += leftRun.length;
      if (leftAt === left.length || rightAt === right.length) break;
    }
    const first = codeAt(left, leftAt++);
    const second = codeAt(right, rightAt++);
    const difference = ignoresCase ? raised(first) - raised(second) : first - second;
    if (difference !== 0) return Math.sign(difference);
  } while (leftAt < left.length && rightAt < right.length);
  return Number(leftAt < left.length) - Number(rightAt < right.length);
}

/** @php strnatcmp(string $string1, string $string2): int */
export function strnatcmp(left: string, right: string): number {
  return compareNatural(left, right);
}

/** @php strnatcasecmp(string $string1, string $string2): int */
export function strnatcasecmp(left: string, right: string): number {
  return compareNatural(left, right, true);
}
