/** Node converts a long byte string many times faster than a loop can. These give `undefined` for a short one, or elsewhere. */
import { bufferOf, nodeGlobals, nodeProcess } from './node.js';

const LONG = 128;

export function nativeBytes(text: string): Uint8Array | undefined {
  return text.length >= LONG && nodeProcess() !== undefined ? bufferOf(text) : undefined;
}

/** `digits` holds nothing but the 64. */
export function nativeBase64Decoding(digits: string): string | undefined {
  if (digits.length < LONG || nodeProcess() === undefined) return undefined;
  return nodeGlobals.Buffer.from(digits, 'base64').toString('latin1');
}
