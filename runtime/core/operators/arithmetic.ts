import { PhpArray } from '../arrays/array.js';
import { union } from '../arrays/union.js';
import { deprecate, notice, warn } from '../errors/reporting.js';
import { DivisionByZeroError } from '../errors/throwables.js';
import { exception, typeError } from '../errors/throwing.js';
import { precisePower } from '../numerics/exponential.js';
import { settings } from '../program/settings.js';
import { implicitInt, stringToInt, toInt } from '../values/conversions.js';
import { parseNumeric, parseNumericPrefix, shortDecimal, shortDecimalSum } from '../values/numeric-strings.js';
import { typeName } from '../values/type-names.js';
import {
  float,
  int,
  INT_MAX,
  isInt,
  isNumber,
  SAFE_MAX,
  unbox,
  type Int,
  type Numeric,
  type Value,
  Float,
} from '../values/value.js';
import { wide, wideSum } from '../values/wide-ints.js';
import { favorsSpeed, usesFastPaths } from '../program/features.js';

function unsupported(left: Value, operator: string, right: Value): Error {
  return typeError(`Unsupported operand types: ${typeName(left)} ${operator} ${typeName(right)}`);
}

function stringOperand(text: string): Numeric | undefined {
  const whole = parseNumeric(text);
  if (whole !== undefined) return whole;
  const prefix = parseNumericPrefix(text);
  if (prefix === undefined && settings.version >= 800) return undefined;
  if (settings.version >= 800 || (settings.version >= 700 && prefix === undefined))
    warn('A non-numeric value encountered');
  else if (settings.version >= 700) notice('A non well formed numeric value encountered');
  return prefix ?? 0;
}

/** One operand of `left operator right` as a number. */
function operand(value: Value, left: Value, operator: string, right: Value): Numeric {
  if (isNumber(value)) return value;
  if (value === null || typeof value === 'boolean') return value ? 1 : 0;
  const number = typeof value === 'string' ? stringOperand(value) : undefined;
  if (number !== undefined) return number;
  if (settings.version < 800 && !(value instanceof PhpArray)) return toInt(value);
  throw unsupported(left, operator, right);
}

/** One operand of `left operator right` as an int. */
export function intOperand(value: Value, left: Value, operator: string, right: Value): Int {
  if (isInt(value)) return value as Int;
  const number = operand(value, left, operator, right);
  if (isInt(number)) return number as Int;
  const real = unbox(number);
  if (typeof value !== 'string') return implicitInt(real);
  // 2^63 becomes the largest int, which is the same float again.
  if (!Number.isInteger(real) || Math.abs(real) > 2 ** 63) {
    deprecate(`Implicit conversion from float-string "${value}" to int loses precision`);
  }
  return stringToInt(value);
}

/** A number or a boxed float as a plain number; `NaN` for anything else. */
function plainNumber(value: Value): number {
  // The `+` keeps the result in a register.
  return typeof value === 'number' ? +value : value instanceof Float ? +value.value : NaN;
}

/** Whether the result for two `plainNumber`s is a float. */
function isFloatResult(result: number, left: Value, right: Value): boolean {
  return result === result && !(Number.isSafeInteger(left) && Number.isSafeInteger(right));
}

function calculate(left: Value, operator: '+' | '-' | '*', right: Value): Numeric {
  const first = operand(left, left, operator, right);
  const second = operand(right, left, operator, right);
  const areInts = isInt(first) && isInt(second);
  if (areInts && (typeof first === 'bigint' || typeof second === 'bigint'))
    return calculateWide(first as Int, operator, second as Int);
  const real = applyToFloats(unbox(first), operator, unbox(second));
  return !areInts
    ? float(real)
    : Number.isSafeInteger(real)
      ? real + 0
      : calculateWide(first as Int, operator, second as Int);
}

function applyToFloats(left: number, operator: string, right: number): number {
  return operator === '+' ? left + right : operator === '-' ? left - right : left * right;
}

function calculateWide(left: Int, operator: string, right: Int): Numeric {
  const a = wide(left);
  const b = wide(right);
  const exact = operator === '+' ? a + b : operator === '-' ? a - b : a * b;
  return BigInt.asIntN(64, exact) === exact ? int(exact) : applyToFloats(Number(left), operator, Number(right));
}

/** Whether JavaScript's `result` for two numbers is PHP's value as it stands: an int from ints, or a fraction. */
function standsAlone(result: number, left: number, right: number): boolean {
  if (Math.floor(result) !== result) return true;
  return Math.abs(result) <= 9007199254740991 && Number.isSafeInteger(left) && Number.isSafeInteger(right);
}

export function add(left: Numeric | string | boolean | null, right: Value): Numeric;
export function add(left: Value, right: Numeric | string | boolean | null): Numeric;
export function add(left: Value, right: Value): Numeric | PhpArray;
export function add(left: Value, right: Value): Numeric | PhpArray {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left + right;
    if (standsAlone(result, left, right)) return result;
  } else if (favorsSpeed && typeof left === 'bigint') {
    if (right === 0) return left;
    // V8 adds these in a register.
    const total = typeof right === 'bigint' ? left + right : right === 1 ? left + 1n : 0n;
    if (total > SAFE_MAX && total <= INT_MAX) return total;
  }
  const real = usesFastPaths ? plainNumber(left) + plainNumber(right) : NaN;
  return usesFastPaths && isFloatResult(real, left, right) ? float(real) : sum(left, right);
}

/** An int, or a string of digits as one. */
function plainInt(value: Value): Int | undefined {
  return typeof value === 'string' ? shortDecimal(value) : isInt(value) ? (value as Int) : undefined;
}

function sum(left: Value, right: Value): Numeric | PhpArray {
  if (favorsSpeed && typeof left === 'string' && typeof right === 'string')
    return shortDecimalSum(left, right) ?? calculate(left, '+', right);
  if (usesFastPaths) {
    const first = plainInt(left);
    const second = plainInt(right);
    if (typeof first === 'number' && typeof second === 'number' && Number.isSafeInteger(first + second))
      return first + second;
    const total = first === undefined || second === undefined ? undefined : wideSum(first, second);
    if (total !== undefined) return total;
  }
  return left instanceof PhpArray && right instanceof PhpArray ? union(left, right) : calculate(left, '+', right);
}

export function subtract(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left - right;
    if (standsAlone(result, left, right)) return result;
  }
  const real = usesFastPaths ? plainNumber(left) - plainNumber(right) : NaN;
  return usesFastPaths && isFloatResult(real, left, right) ? float(real) : calculate(left, '-', right);
}

export function multiply(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left * right;
    if (standsAlone(result, left, right)) return result + 0;
  }
  const real = usesFastPaths ? plainNumber(left) * plainNumber(right) : NaN;
  return usesFastPaths && isFloatResult(real, left, right) ? float(real) : calculate(left, '*', right);
}

/** `/` where an operand is a float, unboxed. */
export function divideFloats(left: number, right: number): number {
  if (right !== 0) return left / right;
  if (settings.version >= 800) throw exception(DivisionByZeroError, 'Division by zero');
  warn('Division by zero');
  return left / right;
}

export function divide(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    const result = left / right;
    // The quotient of two safe ints is never rounded to a whole number.
    if (standsAlone(result, left, right)) return result + 0;
  }
  return quotient(left, right);
}

function quotient(left: Value, right: Value): Numeric {
  const first = operand(left, left, '/', right);
  const second = operand(right, left, '/', right);
  const real = divideFloats(unbox(first), unbox(second));
  if (!isInt(first) || !isInt(second) || second === 0) return float(real);
  if (typeof first === 'number' && typeof second === 'number') return real + 0;
  const a = wide(first as Int);
  const b = wide(second as Int);
  return a % b === 0n && a / b <= INT_MAX ? int(a / b) : float(real);
}

function remainder(left: Value, right: Value): Int {
  const first = intOperand(left, left, '%', right);
  const second = intOperand(right, left, '%', right);
  if (second === 0) throw exception(DivisionByZeroError, 'Modulo by zero');
  if (typeof first === 'number' && typeof second === 'number') return (first % second) + 0;
  return int(wide(first) % wide(second));
}

export function modulo(left: Value, right: Value): Int {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) return moduloInts(left, right);
  }
  return remainder(left, right);
}

/** C's `pow`, which differs from JavaScript's for a base of 1 or -1. */
export function powerOfFloats(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  return precisePower(base, exponent);
}

/** Squares and multiplies in ints, and goes on in floats from the step that overflows, as PHP does. */
function powerOfInts(base: Int, exponent: Int): Numeric {
  let result: Numeric = 1;
  let square: Numeric = base;
  for (let remaining = BigInt(exponent); remaining > 0n;) {
    if (remaining % 2n === 1n) {
      remaining--;
      result = multiply(result, square);
      if (!isInt(result)) return float(unbox(result) * powerOfFloats(unbox(square), Number(remaining)));
    } else {
      remaining /= 2n;
      square = multiply(square, square);
      if (!isInt(square)) return float(unbox(result) * powerOfFloats(unbox(square), Number(remaining)));
    }
  }
  return result;
}

/** The power of an int, if that is safe. JavaScript's `**` need not be exact. */
function safePower(base: number, exponent: number): number | undefined {
  let result = 1;
  for (let step = 0; step < exponent; step++) result *= base;
  return Number.isSafeInteger(result) ? result + 0 : undefined;
}

export function power(left: Value, right: Value): Numeric {
  if (right === 2 && typeof left === 'number') return multiply(left, left);
  if (usesFastPaths && Number.isSafeInteger(left) && typeof right === 'number' && (right & 63) === right) {
    const result = safePower(left as number, right);
    if (result !== undefined) return result;
  }
  const base = operand(left, left, '**', right);
  const exponent = operand(right, left, '**', right);
  if (isInt(base) && isInt(exponent) && unbox(exponent) >= 0) return powerOfInts(base as Int, exponent as Int);
  if (unbox(base) === 0 && unbox(exponent) < 0) deprecate('Power of base 0 and negative exponent is deprecated');
  return float(powerOfFloats(unbox(base), unbox(exponent)));
}

export function negate(value: Value): Numeric {
  return multiply(value, -1);
}

/** The operand that `%` stands for in `operation`, such as `% * float`, as a plain number. */
export function operandBesideFloat(value: Value, operation: string): number {
  return typeof value === 'number' ? value : +convertBesideFloat(value, operation);
}

function convertBesideFloat(value: Value, operation: string): number {
  if (value instanceof Float) return value.value;
  const [left, operator] = operation.split(' ');
  return unbox(left === '%' ? operand(value, value, operator, 0.5) : operand(value, 0.5, operator, value));
}

/** `*` of two safe ints. */
export function multiplyInts(left: number, right: number): Numeric {
  const result = left * right;
  return Math.abs(result) <= 9007199254740991 ? result + 0 : calculate(left, '*', right);
}

/** `%` of two safe ints. */
export function moduloInts(left: number, right: number): number {
  // A division is several times quicker than `%` on floats, and in this range it is exact.
  if (left >= 0 && right > 0 && left + right < 2 ** 52) {
    const rest = left - Math.floor(left / right) * right;
    // V8 would keep it as a float, and slow down every place that it reaches as a key.
    return favorsSpeed && right < 2 ** 31 ? rest | 0 : rest;
  }
  return right !== 0 ? (left % right) + 0 : (remainder(left, right) as number);
}

/** `(float) ($left * $right)`. One multiplication rounds the same in ints as in floats, but for the sign of zero. */
export function floatProduct(left: Value, right: Value): number {
  const real = plainNumber(left) * plainNumber(right);
  return real || (isFloatResult(real, left, right) ? real : +unbox(multiply(left, right)));
}
