import { hexDigit } from '../strings/bytes.js';
import { isDigit, isLetter } from '../strings/character-mask.js';

const HEX_DIGITS = '0123456789ABCDEF';

function encoded(text: string, isRaw: boolean): string {
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isLetter(code) || isDigit(code) || code === 45 || code === 46 || code === 95 || (code === 126 && isRaw))
      continue;
    result +=
      text.slice(copied, at) + (code === 32 && !isRaw ? '+' : `%${HEX_DIGITS[code >> 4]}${HEX_DIGITS[code & 15]}`);
    copied = at + 1;
  }
  return result + text.slice(copied);
}

/** @php urlencode(string $string): string */
export function urlencode(text: string): string {
  return encoded(text, false);
}

/** @php rawurlencode(string $string): string */
export function rawurlencode(text: string): string {
  return encoded(text, true);
}

/** @php urldecode(string $string): string */
export function urldecode(text: string): string {
  return rawurldecode(text.includes('+') ? text.replaceAll('+', ' ') : text);
}

/** @php rawurldecode(string $string): string */
export function rawurldecode(text: string): string {
  let result = '';
  let copied = 0;
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
    const code = (hexDigit(text.charCodeAt(at + 1)) << 4) | hexDigit(text.charCodeAt(at + 2));
    if (code < 0) continue;
    result += text.slice(copied, at) + String.fromCharCode(code);
    copied = at + 3;
  }
  return result + text.slice(copied);
}
