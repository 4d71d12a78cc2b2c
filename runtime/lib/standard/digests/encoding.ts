import { fromBytes } from '../../../core/values/text.js';

/** By the length of the digest. */
const scratch: number[][] = [];

function hexCode(digit: number): number {
  return digit + (digit < 10 ? 48 : 87);
}

/** A digest as PHP returns it: raw, or in lower-case hexadecimal. */
export function encodeDigest(digest: Uint8Array, binary: boolean): string {
  if (binary) return fromBytes(digest);
  const half = digest.length >> 1;
  if (half > 32) return encodeDigest(digest.subarray(0, half), false) + encodeDigest(digest.subarray(half), false);
  // One call makes a flat string, where concatenation would make a chain of pieces.
  const codes = (scratch[digest.length] ??= []);
  for (let index = 0; index < digest.length; index++) {
    codes[index * 2] = hexCode(digest[index] >> 4);
    codes[index * 2 + 1] = hexCode(digest[index] & 15);
  }
  return String.fromCharCode(...codes);
}
