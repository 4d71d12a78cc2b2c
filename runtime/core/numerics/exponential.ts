/** Exponentials, logarithms and powers, rounded as C rounds them. */
import {
  FIXED_BITS,
  FIXED_ONE,
  inverseTangentSeries,
  pairTable,
  productError,
  spill,
  spillingSum,
} from './double-double.js';

/** The head has few enough bits that its multiples are exact. */
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;
/** Beyond this a result is near the ends of the range, where the scaling below would overflow. */
const EXPONENT_LIMIT = 708;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** Two to the power of each int from -1024. */
let scales: Float64Array | undefined;
/** Of two to the power of each 128th. */
let powers: Float64Array | undefined;
/** Of each 128th from 0.75 to 1.5. */
let logarithms: Float64Array | undefined;

function fixedLogarithm(parts: number): bigint {
  return 2n * inverseTangentSeries(BigInt(parts - 128), BigInt(parts + 128), 1n, FIXED_ONE);
}

function powerTable(): Float64Array {
  const step = fixedLogarithm(256) / 128n;
  let ratio = 0n;
  for (let term = FIXED_ONE, order = 1n; term !== 0n; term = ((term * step) >> FIXED_BITS) / order++) ratio += term;
  let power = FIXED_ONE;
  return pairTable(128, (index) => (index === 0 ? power : (power = (power * ratio) >> FIXED_BITS)));
}

function scaleTable(): Float64Array {
  let scale = Number.MIN_VALUE * 2 ** 49;
  return new Float64Array(2048).map(() => (scale *= 2));
}

function exponentialOfPair(head: number, tail: number): number {
  const table = (powers ??= powerTable());
  const steps = Math.floor(head * (128 / Math.LN2) + 0.5);
  const rest = head - steps * (LN2_HEAD / 128) + (tail - steps * (LN2_TAIL / 128));
  const growth = rest + rest * rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120 + rest / 720))));
  const at = 2 * (steps & 127);
  return (table[at] + (table[at + 1] + table[at] * growth)) * (scales ??= scaleTable())[1024 + (steps >> 7)];
}

/** Whether a number is positive and far from the ends of the range. */
function isOrdinary(number: number): boolean {
  return number > 1e-300 && number < 1e300;
}

/** The logarithm of an ordinary number, with a spilled tail. */
function logarithmAsPair(number: number): number {
  const table = (logarithms ??= pairTable(97, (index) => fixedLogarithm(96 + index)));
  bits.setFloat64(0, number);
  const exponent = ((bits.getUint32(0) + 0x80000) >> 20) - 1023;
  const mantissa = number * (scales ??= scaleTable())[1024 - exponent];
  const parts = Math.floor(mantissa * 128 + 0.5);
  const anchor = parts / 128;
  // The mantissa is anchor * (1 + excess) / (1 - shortfall). The excess is cut short so that its products are exact.
  const excess = Math.fround((mantissa - anchor) / anchor);
  const shortfall = (mantissa - anchor - excess * anchor) / mantissa;
  const square = excess * excess;
  const later = 1 / 6 - excess * (1 / 7 - excess * (1 / 8 - excess / 9));
  const series = square * excess * (1 / 3 - excess * (1 / 4 - excess * (1 / 5 - excess * later)));
  const near = excess - square / 2;
  const nearTail = excess - near - square / 2 + shortfall * (1 + shortfall / 2) + series;
  const at = 2 * (parts - 96);
  const far = exponent * LN2_HEAD + table[at];
  const farTail = exponent * LN2_HEAD - far + table[at] + exponent * LN2_TAIL + table[at + 1];
  const head = far + near;
  return spillingSum(head, far - head + near + farTail + nearTail);
}

export function preciseExponential(number: number): number {
  return Math.abs(number) < EXPONENT_LIMIT ? exponentialOfPair(number, 0) : Math.exp(number);
}

export function preciseLogarithm(number: number): number {
  return isOrdinary(number) ? logarithmAsPair(number) : Math.log(number);
}

export function precisePower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base < 0 && Number.isInteger(exponent)) return precisePower(-base, exponent) * (exponent % 2 === 0 ? 1 : -1);
  if (!isOrdinary(base) || !isOrdinary(Math.abs(exponent))) return base ** exponent;
  if (exponent === 0.5) return Math.sqrt(base);
  const logarithm = logarithmAsPair(base);
  const scaled = exponent * logarithm;
  if (Math.abs(scaled) >= EXPONENT_LIMIT) return base ** exponent;
  return exponentialOfPair(scaled, productError(exponent, logarithm) + exponent * spill.tail);
}
