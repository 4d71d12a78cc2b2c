import { encodeCodePoint, isAscii } from '../../../core/values/text.js';
import { MALFORMED, type Codec } from './codec.js';

/** The size of the valid sequence at a byte past ASCII, or minus the number of bytes that make one error. */
export function sequenceAt(bytes: string, at: number): number {
  const lead = bytes.charCodeAt(at);
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const size = utf8Size(lead);
  const second = bytes.charCodeAt(at + 1);
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  if (!(second >= lowest && second <= (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf))) return -1;
  for (let index = 2; index < size; index++) if ((bytes.charCodeAt(at + index) & 0xc0) !== 0x80) return -index;
  return size;
}

export function utf8Size(lead: number): number {
  return lead < 0xc2 || lead > 0xf7 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The character that a valid sequence of two or more bytes stands for. */
export function codePointAt(bytes: string, at: number, size: number): number {
  let code = bytes.charCodeAt(at) & (0x7f >> size);
  for (let index = 1; index < size; index++) code = (code << 6) | (bytes.charCodeAt(at + index) & 63);
  return code;
}

// A loop over characters asks about one long string again and again.
let measured = '';
let measuredLength = 0;

function countCharacters(bytes: string): number {
  let length = 0;
  for (let at = 0; at < bytes.length; length++) {
    const size = bytes.charCodeAt(at) < 0x80 ? 1 : sequenceAt(bytes, at);
    if (size < 0) return -1;
    at += size;
  }
  return length;
}

/** The number of characters, or -1 if the text is not valid UTF-8. */
export function utf8Length(bytes: string): number {
  if (bytes.length <= 32) return countCharacters(bytes);
  if (bytes !== measured) measuredLength = isAscii(bytes) ? bytes.length : countCharacters(bytes);
  // Comparing is instant only with the very same string, so an equal one takes its place.
  measured = bytes;
  return measuredLength;
}

/** The byte offset that lies `count` characters after `at`. */
export function skipUtf8(bytes: string, at: number, count: number): number {
  for (; count > 0 && at < bytes.length; count--) at += utf8Size(bytes.charCodeAt(at));
  return Math.min(at, bytes.length);
}

export const UTF8: Codec = {
  decode(bytes) {
    const codes: number[] = [];
    for (let at = 0; at < bytes.length;) {
      const lead = bytes.charCodeAt(at);
      const size = lead < 0x80 ? 1 : sequenceAt(bytes, at);
      // V8 does not inline a `push` whose argument has branches.
      const code = size === 1 ? lead : size < 0 ? MALFORMED : codePointAt(bytes, at, size);
      codes.push(code);
      at += Math.abs(size);
    }
    return codes;
  },
  encodeChar: (code) => (code >= 0 && code <= 0x10ffff ? encodeCodePoint(code) : undefined),
  sizeAt: utf8Size,
};
