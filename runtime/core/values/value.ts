import type { PhpArray } from '../arrays/array.js';
import type { PhpObject } from '../objects/object.js';
import { favorsSpeed, usesFastPaths } from '../program/features.js';
import type { Ref } from './reference.js';
import type { Resource } from './resource.js';

/** A PHP int: a `number` while it is a safe integer, a `bigint` beyond. Never `-0`. */
export type Int = number | bigint;
export type Numeric = Int | Float;
export type Scalar = boolean | Numeric | string;

/** Any PHP value. A string holds one byte per char; a `number` that is not a safe integer is a float. */
export type Value = null | Scalar | PhpArray | PhpObject | Resource;

/** What a variable, element, property or argument holds. */
export type Slot = Value | Ref;

/** An array key. A string that spells an int is never one: see `stringKey`. */
export type Key = Int | string;

export const INT_MAX = 9223372036854775807n;
export const INT_MIN = -9223372036854775808n;

export const SAFE_MAX = 9007199254740991n;
const SAFE_MIN = -9007199254740991n;

/** The count of a value that is never freed: a constant array, or something freed already. */
export const IMMORTAL = 1 << 29;

/** A whole float, boxed so that it is not taken for an int. */
export class Float {
  /** Never read: it spares `retain` and `release` a type test. */
  declare $count: number;
  declare readonly value: number;

  constructor(value: number) {
    this.$count = IMMORTAL;
    this.value = value;
  }
}

/** Most whole floats are this one. */
const ZERO = /* @__PURE__ */ new Float(0);

/** Shared too, so that a matrix of them stays in the processor's cache. */
const SMALL_FLOAT_LIMIT = 1024;
const smallFloats = /* @__PURE__ */ new Array<Float | undefined>(SMALL_FLOAT_LIMIT);

/** The PHP value of a float. */
export function float(value: number): number | Float {
  if (!Number.isSafeInteger(value)) return value;
  if (favorsSpeed && value > 0 && value < SMALL_FLOAT_LIMIT) return (smallFloats[value | 0] ??= new Float(value));
  return usesFastPaths && Object.is(value, 0) ? ZERO : new Float(value);
}

/** The PHP value of an integer that fits 64 bits. */
export function int(value: bigint): Int {
  return value <= SAFE_MAX && value >= SAFE_MIN ? Number(value) : value;
}

/** Brings an int into the safe range, for use as a length, offset or flag. */
export function clampInt(value: Int): number {
  if (typeof value === 'number') return value;
  return value < 0 ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
}

/** A `false` result does not rule out `number`, which TypeScript cannot express: test `isFloat` next. */
export function isInt(value: unknown): boolean {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

export function isFloat(value: unknown): boolean {
  return typeof value === 'number' ? !Number.isSafeInteger(value) : value instanceof Float;
}

/** Whether the value is an int or a float. */
export function isNumber(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Float;
}

/** An int or float as a JavaScript number. */
export function unbox(value: Numeric): number {
  // The `+` tells V8 that both ways give a number, which can then stay in a register.
  return typeof value === 'number' ? value : +unboxOther(value);
}

function unboxOther(value: bigint | Float): number {
  return typeof value === 'bigint' ? Number(value) : value.value;
}
