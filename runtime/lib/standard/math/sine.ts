/** Sines and cosines with spare bits: see `double-double.ts`. */
import {
  FIXED_BITS,
  fromFixedPoint,
  inverseTangentSeries,
  pairTable,
  productError,
  spill,
  spillingSum,
  sumError,
} from '../../../core/numerics/double-double.js';

/** A turn has 128 sectors. The first two parts of a sector's angle have few enough bits that their multiples are exact. */
const SECTOR_HEAD = 1.5707963267341256 / 32;
const SECTOR_MIDDLE = 6.077100506303966e-11 / 32;
const SECTOR_TAIL = 2.0222662487959506e-21 / 32;
const QUICK_REDUCTION_LIMIT = 50_000;
/** Enough bits of pi to reduce the largest float. */
const WIDE_BITS = 1280n;

export const QUARTER_TURN = 32;

let sines: Float64Array | undefined;
let wideSector: bigint | undefined;

/** Pi / 64 by Machin's formula. */
function sectorAngle(bits: bigint): bigint {
  const one = 1n << bits;
  return (4n * inverseTangentSeries(1n, 5n, -1n, one) - inverseTangentSeries(1n, 239n, -1n, one)) / 16n;
}

function sineTable(): Float64Array {
  const sector = sectorAngle(FIXED_BITS);
  const quadrant = Array.from({ length: QUARTER_TURN + 1 }, (_, index) => {
    const angle = sector * BigInt(index);
    const square = (angle * angle) >> FIXED_BITS;
    let sum = 0n;
    for (let term = angle, order = 2n; term !== 0n; order += 2n) {
      sum += term;
      term = -((term * square) >> FIXED_BITS) / (order * (order + 1n));
    }
    return sum;
  });
  return pairTable(128, (index) => quadrant[Math.min(index % 64, 64 - (index % 64))] * (index < 64 ? 1n : -1n));
}

/** The sine of a whole number of sectors plus a small angle, with a spilled tail. */
function sineNear(sectors: number, rest: number, restTail: number): number {
  const table = (sines ??= sineTable());
  const sineAt = 2 * (sectors & 127);
  const cosineAt = 2 * ((sectors + QUARTER_TURN) & 127);
  const sine = table[sineAt];
  const cosine = table[cosineAt];
  const square = rest * rest;
  const odd = restTail - rest * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square / 362880)));
  const even = rest * restTail + square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const head = spillingSum(sine, cosine * rest);
  const tails = spill.tail + productError(cosine, rest) + table[sineAt + 1] + table[cosineAt + 1] * rest;
  return spillingSum(head, tails + cosine * odd - sine * even);
}

function sineOfLarge(angle: number, shift: number): number {
  const sector = (wideSector ??= sectorAngle(WIDE_BITS));
  const whole = Math.trunc(angle);
  const fixed = (BigInt(whole) << WIDE_BITS) + (BigInt((angle - whole) * 2 ** 64) << (WIDE_BITS - 64n));
  const sectors = (fixed + (angle < 0 ? -sector : sector) / 2n) / sector;
  const rest = fromFixedPoint((fixed - sectors * sector) >> (WIDE_BITS - FIXED_BITS));
  return sineNear(Number(sectors & 127n) + shift, rest, spill.tail);
}

/** The sine of an angle plus `shift` sectors, with a spilled tail. `QUARTER_TURN` gives the cosine. */
export function sineAsPair(angle: number, shift: number): number {
  if (!(Math.abs(angle) < QUICK_REDUCTION_LIMIT)) return Number.isFinite(angle) ? sineOfLarge(angle, shift) : NaN;
  const sectors = Math.floor(angle * (64 / Math.PI) + 0.5);
  const rough = angle - sectors * SECTOR_HEAD;
  const correction = -sectors * SECTOR_MIDDLE;
  const rest = spillingSum(rough + correction, sumError(rough, correction) - sectors * SECTOR_TAIL);
  return sineNear(sectors + shift, rest, spill.tail);
}
