import { nodeProcess } from './node.js';

/** Loading Node's module takes as long as hashing this many bytes in JavaScript. */
const BYTES_BEFORE_LOADING = 1 << 20;

let bytesSeen = 0;

/** The digest of a long byte string by Node's own code; `undefined` where that is missing or not yet worth loading. */
export function nativeDigest(algorithm: string, bytes: string, binary: boolean): string | undefined {
  if ((bytesSeen += bytes.length) < BYTES_BEFORE_LOADING) return undefined;
  try {
    const hash = nodeProcess()?.getBuiltinModule('node:crypto').createHash(algorithm);
    return hash?.update(bytes, 'latin1').digest(binary ? 'latin1' : 'hex');
  } catch {
    // Some builds of Node have no cryptography, or refuse the older algorithms.
    return undefined;
  }
}
