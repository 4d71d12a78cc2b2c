import { hexByte } from './bytes.js';
import { beforeNul } from './character-mask.js';

const LINE_LIMIT = 75;

/** @php quoted_printable_encode(string $string): string */
export function quoted_printable_encode(text: string): string {
  let result = '';
  let column = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (text.startsWith('\r\n', at)) {
      result += '\r\n';
      column = 0;
      at++;
      continue;
    }
    const isEscaped = code < 32 || code > 126 || code === 61 || (code === 32 && text[at + 1] === '\r');
    const piece = isEscaped ? `=${hexByte(code).toUpperCase()}` : text[at];
    // Room is kept for the rest of a UTF-8 sequence.
    const reserved = code < 0x80 ? 0 : code < 0xe0 ? 3 : code < 0xf0 ? 6 : 9;
    column += piece.length;
    if (code <= 0xf4 && column + reserved > LINE_LIMIT) {
      result += '=\r\n';
      column = piece.length;
    }
    result += piece;
  }
  return result;
}

/** @php quoted_printable_decode(string $string): string */
export function quoted_printable_decode(text: string): string {
  return beforeNul(text).replace(/=(?:([\da-f]{2})|[ \t]*(?:\r\n?|\n|$))/gi, (_, digits?: string) =>
    digits === undefined ? '' : String.fromCharCode(parseInt(digits, 16)),
  );
}
