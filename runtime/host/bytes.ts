/** Node converts a long byte string many times faster than a loop can. These give `undefined` for a short one, or elsewhere. */
import type { NodeBuffer } from './node-api.js';
import { bufferOf, nodeGlobals, nodeProcess } from './node.js';

const LONG = 128;

export function nativeBytes(text: string): NodeBuffer | undefined {
  return text.length >= LONG && nodeProcess() !== undefined ? bufferOf(text) : undefined;
}

/** Also `undefined` if the bytes may be malformed. */
export function nativeUtf8Decoding(bytes: string): string | undefined {
  const text = nativeBytes(bytes)?.toString('utf8');
  return text?.includes('\ufffd') ? undefined : text;
}

/** `digits` holds nothing but the 64. */
export function nativeBase64Decoding(digits: string): string | undefined {
  if (digits.length < LONG || nodeProcess() === undefined) return undefined;
  return nodeGlobals.Buffer.from(digits, 'base64').toString('latin1');
}
