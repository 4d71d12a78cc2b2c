import { fromBytes } from '../../../core/values/text.js';

const HEX_DIGITS = '0123456789abcdef';

/** A digest as PHP returns it: raw, or in lower-case hexadecimal. */
export function encodeDigest(digest: Uint8Array, binary: boolean): string {
  if (binary) return fromBytes(digest);
  const half = digest.length >> 1;
  if (half > 1024) return encodeDigest(digest.subarray(0, half), false) + encodeDigest(digest.subarray(half), false);
  // One call makes a flat string, where concatenation would make a chain of pieces.
  const codes = new Array<number>(digest.length * 2);
  for (let index = 0; index < digest.length; index++) {
    codes[index * 2] = HEX_DIGITS.charCodeAt(digest[index] >> 4);
    codes[index * 2 + 1] = HEX_DIGITS.charCodeAt(digest[index] & 15);
  }
  return String.fromCharCode(...codes);
}
