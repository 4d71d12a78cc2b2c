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

function base64Bytes(text: string): NodeBuffer | undefined {
  return text.length >= LONG && nodeProcess() !== undefined ? nodeGlobals.Buffer.from(text, 'base64') : undefined;
}

/** `digits` holds nothing but the 64. */
export function nativeBase64Decoding(digits: string): string | undefined {
  return base64Bytes(digits)?.toString('latin1');
}

/** Also `undefined` unless `text` is just what encoding would write. That is quicker to tell than whether it holds only digits. */
export function canonicalBase64Decoding(text: string): string | undefined {
  const bytes = text.length % 4 === 0 && !text.includes('\n') ? base64Bytes(text) : undefined;
  return bytes?.toString('base64') === text ? bytes.toString('latin1') : undefined;
}
