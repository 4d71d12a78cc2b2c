import { md5 as algorithm } from '@noble/hashes/legacy.js';
import { digesterOf, type Digester } from './digester.js';

let digester: Digester | undefined;

/** @php md5(string $string, bool $binary = false): string */
export function md5(text: string, binary = false): string {
  return (digester ??= digesterOf('md5', algorithm))(text, binary);
}
