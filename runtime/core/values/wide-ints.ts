/** Ints as two halves of 32 bits, by way of memory. `BigInt()` and its operators call into the engine, which is slow. */
import { usesFastPaths } from '../program/features.js';
import type { Int } from './value.js';

const WHOLE = /* @__PURE__ */ new BigInt64Array(1);
const HALVES = /* @__PURE__ */ new Int32Array(WHOLE.buffer);
const LOW = /* @__PURE__ */ new Uint8Array(/* @__PURE__ */ new Uint16Array([1]).buffer)[1];

export function wide(value: Int): bigint {
  if (typeof value === 'bigint') return value;
  if (!usesFastPaths) return BigInt(value);
  HALVES[LOW] = value;
  HALVES[1 - LOW] = Math.floor(value / 2 ** 32);
  return WHOLE[0];
}

export function lowHalf(value: Int): number {
  if (typeof value === 'number') return value | 0;
  WHOLE[0] = value;
  return HALVES[LOW];
}

export function highHalf(value: Int): number {
  if (typeof value === 'number') return Math.floor(value / 2 ** 32) | 0;
  WHOLE[0] = value;
  return HALVES[1 - LOW];
}

/** Both halves are signed. */
export function fromHalves(high: number, low: number): Int {
  const value = high * 2 ** 32 + (low >>> 0);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  HALVES[LOW] = low;
  HALVES[1 - LOW] = high;
  return WHOLE[0];
}

/** `high * 1e9 + low`, which must fit 64 bits. */
export function fromBillions(high: number, low: number): Int {
  const bottom = (Math.imul(high, 1e9) + low) >>> 0;
  // The product is inexact, but by far less than a step of the upper half.
  return fromHalves(Math.floor((high * 1e9 + low - bottom) / 2 ** 32 + 0.5) | 0, bottom | 0);
}

/** The sum, unless it overflows. */
export function wideSum(left: Int, right: Int): Int | undefined {
  const low = (lowHalf(left) >>> 0) + (lowHalf(right) >>> 0);
  const high = highHalf(left) + highHalf(right) + (low >= 2 ** 32 ? 1 : 0);
  return (high | 0) === high ? fromHalves(high, low | 0) : undefined;
}
