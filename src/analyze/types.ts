/** What is known of a value at compile time. */
import * as declared from '../../runtime/core/classes/declared-type.js';
import type { Value } from '../../runtime/core/values/value.js';
import type { ClassSymbol } from './symbols.js';

export const { NULL, FALSE, TRUE, BOOL, INT, FLOAT, STRING, ARRAY, OBJECT, RESOURCE, MIXED } = declared;
export const NUMBER = INT | FLOAT;
/** Of a variable: it may not be set. */
export const UNSET = 512;

/** Ints of up to this many bits are plain JavaScript numbers. */
export const SAFE_WIDTH = 53;
/** The width of a counter: no program runs long enough to step one from here to `SAFE_WIDTH`. */
export const COUNTER_WIDTH = 48;

export interface Type {
  readonly bits: number;
  /** An int's magnitude is below 2^width. */
  readonly width: number;
  /** Whether an int may be negative. */
  readonly signed: boolean;
  /** What an object is an instance of. */
  readonly of: ClassSymbol | null;
}

export function typeOfBits(bits: number, of: ClassSymbol | null = null): Type {
  return { bits, width: bits & INT ? 64 : 0, signed: (bits & INT) !== 0, of: bits & OBJECT ? of : null };
}

export function intType(width: number, signed: boolean): Type {
  return { bits: INT, width: width > SAFE_WIDTH ? 64 : width, signed, of: null };
}

export const neverType = typeOfBits(0);
export const nullType = typeOfBits(NULL);
export const boolType = typeOfBits(BOOL);
export const anyIntType = typeOfBits(INT);
export const floatType = typeOfBits(FLOAT);
export const numberType = typeOfBits(NUMBER);
export const stringType = typeOfBits(STRING);
export const arrayType = typeOfBits(ARRAY);
export const mixedType = typeOfBits(MIXED);
export const unsetType = typeOfBits(UNSET);

export function objectType(of: ClassSymbol | null): Type {
  return typeOfBits(OBJECT, of);
}

export function typeOfValue(value: Value): Type {
  const bit = declared.typeBit(value);
  if (bit !== INT || typeof value !== 'number') return typeOfBits(bit);
  return intType(value === 0 ? 0 : Math.abs(value).toString(2).length, value < 0);
}

/** Whether every value of the type is among `bits`, and there is one. */
export function is(type: Type, bits: number): boolean {
  return type.bits !== 0 && (type.bits & ~bits) === 0;
}

export function mayBe(type: Type, bits: number): boolean {
  return (type.bits & bits) !== 0;
}

/** An int that is a JavaScript number. */
export function isSafeInt(type: Type, width = SAFE_WIDTH): boolean {
  return type.bits === INT && type.width <= width;
}

export function only(type: Type, bits: number): Type {
  const kept = type.bits & bits;
  if (kept === type.bits) return type;
  return {
    bits: kept,
    width: kept & INT ? type.width : 0,
    signed: kept & INT ? type.signed : false,
    of: kept & OBJECT ? type.of : null,
  };
}

export function without(type: Type, bits: number): Type {
  return only(type, ~bits);
}

function commonClass(left: ClassSymbol | null, right: ClassSymbol | null): ClassSymbol | null {
  if (left === null || right === null) return null;
  if (left.isA(right)) return right;
  for (let ancestor: ClassSymbol | null = left; ancestor; ancestor = ancestor.parent)
    if (right.isA(ancestor)) return ancestor;
  return null;
}

export function sameType(left: Type, right: Type): boolean {
  return left.bits === right.bits && left.width === right.width && left.signed === right.signed && left.of === right.of;
}

export function join(left: Type, right: Type): Type {
  if (left === right || right.bits === 0) return left;
  if (left.bits === 0) return right;
  const of = !(left.bits & OBJECT) ? right.of : !(right.bits & OBJECT) ? left.of : commonClass(left.of, right.of);
  const joined = {
    bits: left.bits | right.bits,
    width: Math.max(left.width, right.width),
    signed: left.signed || right.signed,
    of,
  };
  return sameType(joined, left) ? left : joined;
}

/** As `join`, but a growing int jumps ahead, so that repeating it ends soon. */
export function widen(known: Type, added: Type): Type {
  const joined = join(known, added);
  if (!(known.bits & INT) || joined.width <= known.width) return joined;
  return { ...joined, width: [16, 32, COUNTER_WIDTH].find((step) => step >= joined.width) ?? 64 };
}

/** What is in both. Of two unrelated classes, the first is kept. */
export function meet(left: Type, right: Type): Type {
  const common = only(left, right.bits);
  const of = common.bits & OBJECT && right.of && (!left.of || right.of.isA(left.of)) ? right.of : common.of;
  return { bits: common.bits, width: Math.min(common.width, right.width), signed: common.signed && right.signed, of };
}

/** Reading a variable that is not set gives null. */
export function asValue(type: Type): Type {
  return type.bits & UNSET ? join(without(type, UNSET), nullType) : type;
}

export function orNull(type: Type): Type {
  return join(type, nullType);
}
