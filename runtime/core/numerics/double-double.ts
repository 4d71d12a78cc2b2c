/**
 * Arithmetic on numbers held as the sum of two floats, a head and a much smaller tail.
 * V8's `Math` differs from C's library in the last digit for up to one argument in five. C's results are nearly always the
 * nearest float to the truth, so computing with a dozen spare bits gives the same ones.
 */

/** A function that returns a head leaves the tail here, which spares an allocation. */
export const spill = { tail: 0.5 };

/** What rounding took from `left + right`. */
export function sumError(left: number, right: number): number {
  const sum = left + right;
  const share = sum - left;
  return left - (sum - share) + (right - share);
}

function upperHalf(number: number): number {
  const spread = number * 134217729;
  return spread - (spread - number);
}

/** What rounding took from `left * right`. */
export function productError(left: number, right: number): number {
  const leftHigh = upperHalf(left);
  const rightHigh = upperHalf(right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/** The nearest float to `large + small`. The rest is spilled. */
export function spillingSum(large: number, small: number): number {
  const head = large + small;
  spill.tail = large - head + small;
  return head;
}

/** Tables are computed in fixed point, with this many bits after the point. */
export const FIXED_BITS = 128n;
export const FIXED_ONE = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

/** A fixed-point number as a head and a spilled tail. */
export function fromFixedPoint(fixed: bigint): number {
  const head = Number(fixed);
  spill.tail = Number(fixed - BigInt(head)) / 2 ** 128;
  return head / 2 ** 128;
}

/** Heads at even indexes, each followed by its tail. */
export function pairTable(length: number, entry: (index: number) => bigint): Float64Array {
  const table = new Float64Array(2 * length);
  for (let index = 0; index < length; index++) {
    table[2 * index] = fromFixedPoint(entry(index));
    table[2 * index + 1] = spill.tail;
  }
  return table;
}

/** The inverse tangent of a small fraction, in units of `1 / one`: circular for a `sign` of -1, hyperbolic for 1. */
export function inverseTangentSeries(numerator: bigint, denominator: bigint, sign: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let term = (one * numerator) / denominator, order = 1n; term !== 0n; order += 2n) {
    sum += term / order;
    term = (sign * term * numerator * numerator) / (denominator * denominator);
  }
  return sum;
}
