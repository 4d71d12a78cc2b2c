/** Makes a `bigint` by way of memory. `BigInt()` calls into the engine, which takes several times as long. */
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

/** `high * 1e9 + low`, which must fit 64 bits. */
export function fromBillions(high: number, low: number): bigint {
  const bottom = (Math.imul(high, 1e9) + low) >>> 0;
  HALVES[LOW] = bottom;
  // The product is inexact, but by far less than a step of the upper half.
  HALVES[1 - LOW] = Math.round((high * 1e9 + low - bottom) / 2 ** 32);
  return WHOLE[0];
}
