import { hexByte } from '../strings/bytes.js';

function percentEscape(char: string): string {
  return `%${hexByte(char.charCodeAt(0)).toUpperCase()}`;
}

/** @php urlencode(string $string): string */
export function urlencode(text: string): string {
  return text.replace(/[^\w.-]/g, (char) => (char === ' ' ? '+' : percentEscape(char)));
}

/** @php rawurlencode(string $string): string */
export function rawurlencode(text: string): string {
  return text.replace(/[^\w.~-]/g, percentEscape);
}

/** @php urldecode(string $string): string */
export function urldecode(text: string): string {
  return rawurldecode(text.replaceAll('+', ' '));
}

/** @php rawurldecode(string $string): string */
export function rawurldecode(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)));
}
