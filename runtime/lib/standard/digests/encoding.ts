import { fromBytes } from '../../../core/values/text.js';

let hexPairs: string[] | undefined;

/** A digest as PHP returns it: raw, or in lower-case hexadecimal. */
export function encodeDigest(digest: Uint8Array, binary: boolean): string {
  if (binary) return fromBytes(digest);
  const pairs = (hexPairs ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0')));
  let text = '';
  for (let index = 0; index < digest.length; index++) text += pairs[digest[index]];
  return text;
}
