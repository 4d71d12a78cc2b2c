import { byteCodes, MALFORMED, type Codec } from './codec.js';

/** `page` holds the character of each byte; U+FFFD, or a page that ends early, leaves a byte unassigned. */
export function singleByteCodec(page: string): Codec {
  const codes = byteCodes(page).map((code) => (code === 0xfffd ? MALFORMED : code));
  const bytes = new Map(codes.map((code, byte) => [code, String.fromCharCode(byte)]));
  bytes.delete(MALFORMED);
  return {
    unit: 1,
    decode: (text) => byteCodes(text).map((byte) => codes[byte] ?? MALFORMED),
    encodeChar: (code) => bytes.get(code),
  };
}
