import { byteAt, lengthOf } from '../../../core/values/text.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Int, Value } from '../../../core/values/value.js';
import { nativeBytes } from '../../../host/bytes.js';
import { substr } from './substrings.js';

/** So many digits always fit an int. */
const MOST_DIGITS = 18;
const MOST_SAFE_DIGITS = 15;
/** A shorter string has too few fields to pay for a copy of its bytes. */
const SHORTEST_COPIED = 256;
/** Each read compares its string with the last, which must stay cheap. */
const LONGEST_COPIED = 8192;
const READS_BEFORE_COPY = 3;

function numeralInText(text: string, start: number, end: number): number | undefined {
  if (end - start > MOST_SAFE_DIGITS) return undefined;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = byteAt(text, at) ^ 48;
    if (digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** Reads four digits at a time, and keeps them in groups that V8 need not turn into floats. */
function numeralInBytes(bytes: DataView, start: number, end: number): Int | undefined {
  let trillions = 0;
  let high = 0;
  let middle = 0;
  let low = 0;
  // The top bit of a byte is set by anything but a digit.
  let others = 0;
  let at = start;
  for (; ((end - at) & 3) !== 0; at++) {
    const digit = bytes.getUint8(at) ^ 0x30;
    others |= digit | (digit + 0x76);
    low = (Math.imul(low, 10) + digit) | 0;
  }
  for (; at < end; at += 4) {
    const digits = bytes.getInt32(at, true) ^ 0x30303030;
    others |= digits | ((digits + 0x76767676) | 0);
    const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
    trillions = (Math.imul(trillions, 1e4) + high) | 0;
    high = middle;
    middle = low;
    low = ((pairs & 0xff) * 100 + (pairs >>> 16)) | 0;
  }
  if ((others & 0x80808080) !== 0) return undefined;
  const rest = (Math.imul(middle, 1e4) + low) | 0;
  if ((trillions | high) === 0) return rest;
  const rounded = (trillions * 1e4 + high) * 1e8 + rest;
  if (rounded <= Number.MAX_SAFE_INTEGER) return rounded;
  // V8 works this out in a register, where `fromBillions` goes through memory.
  return BigInt.asIntN(64, BigInt(trillions | 0) * 1_000_000_000_000n + BigInt(high | 0) * 100_000_000n + BigInt(rest));
}

/** One call of `substr` whose result is used only as a number, as in dates, fixed-width records and long arithmetic. */
export class NumeralSite {
  declare private text: string;
  declare private reads: number;
  declare private bytes: DataView | null;

  constructor() {
    this.text = '';
    this.reads = 0;
    this.bytes = null;
  }

  /** As `substr`, but a part that is all digits is read where it lies, and given as its int. */
  read(text: string, offset: number, length: number | null): Int | string {
    const size = lengthOf(text);
    if (length === null || length < 1 || length > MOST_DIGITS || offset < 0 || offset + length > size)
      return substr(text, offset, length);
    const bytes = size >= SHORTEST_COPIED && size <= LONGEST_COPIED ? this.bytesOf(text) : null;
    const end = offset + length;
    const value = bytes === null ? numeralInText(text, offset, end) : numeralInBytes(bytes, offset, end);
    return value ?? substr(text, offset, length);
  }

  /** V8 reads a string several times more slowly than a buffer, so one that keeps coming back is copied. */
  private bytesOf(text: string): DataView | null {
    if (text !== this.text) {
      this.text = text;
      this.reads = 0;
      this.bytes = null;
    } else if (this.bytes === null && ++this.reads === READS_BEFORE_COPY) {
      const copy = nativeBytes(text);
      if (copy !== undefined) this.bytes = new DataView(copy.buffer, copy.byteOffset, copy.length);
    }
    return this.bytes;
  }
}

/** Arithmetic on two strings, of which either may have been read as its int. An error must name both as strings. */
export function onNumerals(operator: (left: Value, right: Value) => Value, left: Value, right: Value): Value {
  const areInts = typeof left !== 'string' && typeof right !== 'string';
  return areInts ? operator(left, right) : operator(toStr(left), toStr(right));
}
