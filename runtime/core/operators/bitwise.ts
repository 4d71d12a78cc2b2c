import { ArithmeticError } from '../errors/throwables.js';
import { exception, typeError } from '../errors/throwing.js';
import { byteAt, fromCodes } from '../values/text.js';
import { valueName } from '../values/type-names.js';
import { int, isNumber, type Int, type Value, clampInt } from '../values/value.js';
import { intOperand } from './arithmetic.js';
import { fromHalves, highHalf, lowHalf } from '../values/wide-ints.js';

type NonString = Exclude<Value, string>;

function apply(left: number, operator: string, right: number): number {
  return operator === '&' ? left & right : operator === '|' ? left | right : left ^ right;
}

function combineBytes(left: string, operator: string, right: string): string {
  const length = Math.min(left.length, right.length);
  const rest = operator === '|' ? left.slice(length) + right.slice(length) : '';
  if (length === 1) return String.fromCharCode(apply(byteAt(left, 0), operator, byteAt(right, 0))) + rest;
  const codes = new Array<number>(length);
  for (let index = 0; index < length; index++)
    codes[index] = apply(byteAt(left, index), operator, byteAt(right, index));
  return fromCodes(codes) + rest;
}

function combine(left: Value, operator: string, right: Value): Int | string {
  if (typeof left === 'string' && typeof right === 'string') return combineBytes(left, operator, right);
  const first = intOperand(left, left, operator, right);
  const second = intOperand(right, left, operator, right);
  return fromHalves(
    apply(highHalf(first), operator, highHalf(second)),
    apply(lowHalf(first), operator, lowHalf(second)),
  );
}

function isSafe(value: Value): value is number {
  return Number.isSafeInteger(value);
}

function isInt32(value: Value): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function bitAnd(left: NonString, right: Value): Int;
export function bitAnd(left: Value, right: NonString): Int;
export function bitAnd(left: Value, right: Value): Int | string;
export function bitAnd(left: Value, right: Value): Int | string {
  if (isSafe(left) && typeof right === 'number' && right >>> 0 === right) return (left & right) >>> 0;
  if (isSafe(left) && isSafe(right)) return fromHalves(highHalf(left) & highHalf(right), left & right);
  return combine(left, '&', right);
}

export function bitOr(left: NonString, right: Value): Int;
export function bitOr(left: Value, right: NonString): Int;
export function bitOr(left: Value, right: Value): Int | string;
export function bitOr(left: Value, right: Value): Int | string {
  if (isInt32(left) && isInt32(right)) return left | right;
  if (isSafe(left) && isSafe(right)) return fromHalves(highHalf(left) | highHalf(right), left | right);
  return combine(left, '|', right);
}

export function bitXor(left: NonString, right: Value): Int;
export function bitXor(left: Value, right: NonString): Int;
export function bitXor(left: Value, right: Value): Int | string;
export function bitXor(left: Value, right: Value): Int | string {
  if (typeof left === 'number' && typeof right === 'number' && left >>> 0 === left && right >>> 0 === right) {
    return (left ^ right) >>> 0;
  }
  if (isSafe(left) && isSafe(right)) return fromHalves(highHalf(left) ^ highHalf(right), left ^ right);
  return combine(left, '^', right);
}

export function bitNot(value: NonString): Int;
export function bitNot(value: Value): Int | string;
export function bitNot(value: Value): Int | string {
  if (isInt32(value)) return ~value;
  if (isSafe(value)) return fromHalves(~highHalf(value), ~value);
  if (typeof value === 'string') return combineBytes(value, '^', '\xff'.repeat(value.length));
  if (isNumber(value)) return int(~BigInt(intOperand(value, value, '~', value)));
  throw typeError(`Cannot perform bitwise not on ${valueName(value)}`);
}

function shift(left: Value, operator: '<<' | '>>', right: Value): Int {
  const value = intOperand(left, left, operator, right);
  const count = clampInt(intOperand(right, left, operator, right));
  if (count < 0) throw exception(ArithmeticError, 'Bit shift by negative number');
  if (count === 0) return value;
  const high = highHalf(value);
  const low = lowHalf(value);
  // JavaScript takes a count modulo 32.
  if (operator === '<<') {
    if (count >= 32) return count >= 64 ? 0 : fromHalves(low << count, 0);
    return fromHalves((high << count) | (low >>> -count), low << count);
  }
  if (count >= 32) return high >> Math.min(count - 32, 31);
  return fromHalves(high >> count, (low >>> count) | (high << -count));
}

function isShort(count: Value): count is number {
  return typeof count === 'number' && (count & 31) === count;
}

export function shiftLeft(left: Value, right: Value): Int {
  const product = isSafe(left) && isShort(right) ? left * ((1 << right) >>> 0) : NaN;
  return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? product : shift(left, '<<', right);
}

export function shiftRight(left: Value, right: Value): Int {
  if (!isSafe(left) || !isShort(right)) return shift(left, '>>', right);
  return isInt32(left) ? left >> right : Math.floor(left / ((1 << right) >>> 0));
}
