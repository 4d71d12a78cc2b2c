import { sha1 as algorithm } from '@noble/hashes/legacy.js';
import { toBytes } from '../../../core/values/text.js';
import { encodeDigest } from './encoding.js';

/** @php sha1(string $string, bool $binary = false): string */
export function sha1(text: string, binary = false): string {
  return encodeDigest(algorithm(toBytes(text)), binary);
}
