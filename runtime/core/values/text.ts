import { usesFastPaths } from '../program/features.js';

const NON_ASCII = /[^\0-\x7f]/;
const MOST_ARGUMENTS = 8192;

// V8 has more forms of string than it remembers for one place, and then looks up `length` and every method anew.
// These two spare it that, in the functions that all strings pass through.

export function lengthOf(text: string): number {
  return ('' + text).length;
}

export function byteAt(text: string, index: number): number {
  return ''.charCodeAt.call(text, index);
}

export function startsWith(text: string, prefix: string): boolean {
  return ''.startsWith.call(text, prefix);
}

export function lowerByte(byte: number): number {
  return byte >= 65 && byte <= 90 ? byte + 32 : byte;
}

export function startsWithAnyCase(text: string, prefix: string): boolean {
  const length = lengthOf(prefix);
  if (length > lengthOf(text)) return false;
  for (let index = 0; index < length; index++)
    if (lowerByte(byteAt(text, index)) !== lowerByte(byteAt(prefix, index))) return false;
  return true;
}

export function isAscii(text: string): boolean {
  if (!usesFastPaths || lengthOf(text) > 16) return !NON_ASCII.test(text);
  for (let index = 0; index < lengthOf(text); index++) if (byteAt(text, index) > 127) return false;
  return true;
}

export function asciiLower(bytes: string): string {
  return isAscii(bytes) ? bytes.toLowerCase() : bytes.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function asciiUpper(bytes: string): string {
  return isAscii(bytes) ? bytes.toUpperCase() : bytes.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

export function toBytes(bytes: string): Uint8Array {
  const result = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) result[index] = bytes.charCodeAt(index);
  return result;
}

export function fromBytes(bytes: Uint8Array): string {
  let result = '';
  for (let start = 0; start < bytes.length; start += MOST_ARGUMENTS) {
    result += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + MOST_ARGUMENTS));
  }
  return result;
}

/** As `fromBytes`. A typed array takes longer to make than most strings. */
export function fromCodes(codes: number[]): string {
  return codes.length <= MOST_ARGUMENTS ? String.fromCharCode(...codes) : fromBytes(new Uint8Array(codes));
}

export function encodeCodePoint(code: number): string {
  if (code < 0x80) return String.fromCharCode(code);
  const last = 0x80 | (code & 63);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), last);
  const middle = 0x80 | ((code >> 6) & 63);
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), middle, last);
  return String.fromCharCode(0xf0 | (code >> 18), 0x80 | ((code >> 12) & 63), middle, last);
}

/** JavaScript text as UTF-8 bytes. It undoes the escapes of `decodeUtf8`. */
export function utf8(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[^\0-\x7f]/gu, (char) => {
    const code = char.codePointAt(0) ?? 0;
    return code >= 0xdc80 && code <= 0xdcff ? String.fromCharCode(code & 0xff) : encodeCodePoint(code);
  });
}

const SEQUENCE_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

/** UTF-8 bytes as JavaScript text. An invalid byte becomes the lone surrogate U+DC00 + byte, so it survives. */
export function decodeUtf8(bytes: string): string {
  return bytes.replace(SEQUENCE_OR_STRAY_BYTE, (sequence) => {
    const lead = sequence.charCodeAt(0);
    if (sequence.length === 1) return String.fromCharCode(0xdc00 | lead);
    let code = lead & (0x7f >> sequence.length);
    for (let index = 1; index < sequence.length; index++) code = (code << 6) | (sequence.charCodeAt(index) & 63);
    return String.fromCodePoint(code);
  });
}

/** V8 compares and looks up a string faster once it has been a property's name. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}
