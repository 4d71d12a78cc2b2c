import { sha1 as algorithm } from '@noble/hashes/legacy.js';
import { digesterOf, type Digester } from './digester.js';

let digester: Digester | undefined;

/** @php sha1(string $string, bool $binary = false): string */
export function sha1(text: string, binary = false): string {
  return (digester ??= digesterOf('sha1', algorithm))(text, binary);
}
