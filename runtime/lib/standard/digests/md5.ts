import { md5 as algorithm } from '@noble/hashes/legacy.js';
import { toBytes } from '../../../core/values/text.js';
import { encodeDigest } from './encoding.js';

/** @php md5(string $string, bool $binary = false): string */
export function md5(text: string, binary = false): string {
  return encodeDigest(algorithm(toBytes(text)), binary);
}
