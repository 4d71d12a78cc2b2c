import type { CHash } from '@noble/hashes/utils.js';
import { toBytes } from '../../../core/values/text.js';
import { nativeBytes } from '../../../host/bytes.js';
import { nativeDigest } from '../../../host/digests.js';
import { encodeDigest } from './encoding.js';

export type Digester = (text: string, binary: boolean) => string;

const SHORT_TEXT = 256;
/** By length. */
const scratch: Uint8Array[] = [];

function borrowedBytes(text: string): Uint8Array {
  if (text.length > SHORT_TEXT) return nativeBytes(text) ?? toBytes(text);
  const bytes = (scratch[text.length] ??= new Uint8Array(text.length));
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Hashes whole strings with one reused hasher, since allocating buffers costs more than hashing a short string. */
export function digesterOf(name: string, algorithm: CHash): Digester {
  const [fresh, working] = [algorithm.create(), algorithm.create()];
  const digest = new Uint8Array(algorithm.outputLen);
  return (text, binary) => {
    const native = text.length > SHORT_TEXT ? nativeDigest(name, text, binary) : undefined;
    if (native !== undefined) return native;
    fresh._cloneInto(working).update(borrowedBytes(text)).digestInto(digest);
    return encodeDigest(digest, binary);
  };
}
