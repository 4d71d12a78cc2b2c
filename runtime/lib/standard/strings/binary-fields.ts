/** The numeric codes of `pack` and `unpack`, for a little-endian machine with 64-bit ints. */
import { toFloat, toInt } from '../../../core/values/conversions.js';
import { float, int, type Value } from '../../../core/values/value.js';

/** The size of each code from `A` to `v`. */
const SIZES = '001080404804040880200400000000000018844040040200802002';

/** The size in bytes of a numeric code, or 0. */
export function fieldSize(code: string): number {
  return (SIZES.charCodeAt(code.charCodeAt(0) - 65) || 48) - 48;
}

/** `N`, `n`, `J`, `G` or `E`. Comparing codes spares V8 a call for each. */
function isBigEndian(code: string): boolean {
  const letter = code.charCodeAt(0);
  return letter === 78 || letter === 110 || letter === 74 || letter === 71 || letter === 69;
}

function isFloating(code: string): boolean {
  const letter = code.charCodeAt(0) | 32;
  return letter >= 100 && letter <= 103;
}

/** `c`, `s`, `i` or `l` */
function isSigned(code: string): boolean {
  const letter = code.charCodeAt(0);
  return letter === 99 || letter === 115 || letter === 105 || letter === 108;
}

let scratch: DataView | undefined;

/** The lowest byte first. */
function wordBytes(word: number): string {
  return String.fromCharCode(word & 255, (word >> 8) & 255, (word >> 16) & 255, word >>> 24);
}

export function packField(code: string, size: number, value: Value): string {
  const view = (scratch ??= new DataView(new ArrayBuffer(8)));
  if (!isFloating(code)) {
    const whole = toInt(value);
    if (size < 8 && typeof whole === 'number') view.setInt32(0, whole, true);
    else view.setBigInt64(0, BigInt(whole), true);
  } else if (size === 4) view.setFloat32(0, toFloat(value), true);
  else view.setFloat64(0, toFloat(value), true);
  // Read the other way round, the bytes come out reversed.
  const isReversed = isBigEndian(code);
  if (size === 1) return String.fromCharCode(view.getUint8(0));
  if (size === 2) return wordBytes(view.getUint16(0, !isReversed)).slice(0, 2);
  const low = wordBytes(view.getInt32(0, !isReversed));
  if (size === 4) return low;
  const high = wordBytes(view.getInt32(4, !isReversed));
  return isReversed ? high + low : low + high;
}

/** Four bytes at most, without a sign. */
function wordAt(data: string, at: number, size: number, isReversed: boolean): number {
  let word = 0;
  for (let index = 0; index < size; index++)
    word = (word << 8) | data.charCodeAt(at + (isReversed ? index : size - 1 - index));
  return word >>> 0;
}

export function unpackField(code: string, size: number, data: string, at: number): Value {
  const isReversed = isBigEndian(code);
  if (size < 8 && !isFloating(code)) {
    const word = wordAt(data, at, size, isReversed);
    const spareBits = 32 - 8 * size;
    return isSigned(code) ? (word << spareBits) >> spareBits : word;
  }
  const view = (scratch ??= new DataView(new ArrayBuffer(8)));
  for (let index = 0; index < size; index += 4) view.setUint32(index, wordAt(data, at + index, 4, true));
  if (!isFloating(code)) return int(view.getBigInt64(0, !isReversed));
  return float(size === 4 ? view.getFloat32(0, !isReversed) : view.getFloat64(0, !isReversed));
}
