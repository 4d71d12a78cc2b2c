/** The numeric codes of `pack` and `unpack`, for a little-endian machine with 64-bit ints. */
import { toFloat, toInt } from '../../../core/values/conversions.js';
import { float, int, type Value } from '../../../core/values/value.js';

/** The size of each code from `A` to `v`. */
const SIZES = '001080404804040880200400000000000018844040040200802002';

/** The size in bytes of a numeric code, or 0. */
export function fieldSize(code: string): number {
  return (SIZES.charCodeAt(code.charCodeAt(0) - 65) || 48) - 48;
}

function isBigEndian(code: string): boolean {
  return code === 'N' || code === 'n' || code === 'J' || code === 'G' || code === 'E';
}

function isFloating(code: string): boolean {
  const letter = code.charCodeAt(0) | 32;
  return letter >= 100 && letter <= 103;
}

let scratch: DataView | undefined;

export function packField(code: string, size: number, value: Value): string {
  const view = (scratch ??= new DataView(new ArrayBuffer(8)));
  if (!isFloating(code)) {
    const whole = toInt(value);
    if (size < 8 && typeof whole === 'number') view.setInt32(0, whole, true);
    else view.setBigInt64(0, BigInt(whole), true);
  } else if (size === 4) view.setFloat32(0, toFloat(value), true);
  else view.setFloat64(0, toFloat(value), true);
  const isReversed = isBigEndian(code);
  let bytes = '';
  for (let index = 0; index < size; index++)
    bytes += String.fromCharCode(view.getUint8(isReversed ? size - 1 - index : index));
  return bytes;
}

export function unpackField(code: string, size: number, data: string, at: number): Value {
  if (code === 'C') return data.charCodeAt(at);
  const view = (scratch ??= new DataView(new ArrayBuffer(8)));
  const isReversed = isBigEndian(code);
  for (let index = 0; index < size; index++)
    view.setUint8(isReversed ? size - 1 - index : index, data.charCodeAt(at + index));
  if (size === 1) return view.getInt8(0);
  if (size === 2) return code === 's' ? view.getInt16(0, true) : view.getUint16(0, true);
  if (isFloating(code)) return float(size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true));
  if (size === 8) return int(view.getBigInt64(0, true));
  return code === 'i' || code === 'l' ? view.getInt32(0, true) : view.getUint32(0, true);
}
