import { fromBytes } from '../../../core/values/text.js';
import { canonicalBase64Decoding, nativeBase64Decoding } from '../../../host/bytes.js';

/** Up to this length, a plain array is quicker to make and to read than a typed one. */
const SHORT_TEXT = 96;

/** @php base64_encode(string $string): string */
export function base64_encode(text: string): string {
  return btoa(text);
}

function digitValue(code: number): number {
  return code >= 97 ? code - 71 : code >= 65 ? code - 65 : code >= 48 ? code + 4 : code === 43 ? 62 : 63;
}

/** Several times as fast as the `atob` of Node 20. */
function decodeDigits(digits: string): string {
  const length = (digits.length * 3) >> 2;
  const bytes = length > SHORT_TEXT ? new Uint8Array(length) : new Array<number>(length);
  for (let at = 0, bits = 0, written = 0; at < digits.length; at++) {
    bits = (bits << 6) | digitValue(digits.charCodeAt(at));
    if ((at & 3) !== 0) bytes[written++] = (bits >> (6 - 2 * (at & 3))) & 255;
  }
  return Array.isArray(bytes) ? String.fromCharCode(...bytes) : fromBytes(bytes);
}

/** @php base64_decode(string $string, bool $strict = false): string|false */
export function base64_decode(text: string, strict = false): string | false {
  const canonical = canonicalBase64Decoding(text);
  if (canonical !== undefined) return canonical;
  const digits = text.replace(/[^A-Za-z\d+/]+/g, '');
  const spare = digits.length % 4;
  if (strict) {
    const padding = text.replace(/[ \t\r\n]+/g, '').slice(digits.length);
    if (spare === 1 || (padding !== '' && (spare === 0 || padding !== '='.repeat(4 - spare)))) return false;
    if (/[^A-Za-z\d+/= \t\r\n]|=[ \t\r\n]*[A-Za-z\d+/]/.test(text)) return false;
  }
  return nativeBase64Decoding(digits) ?? decodeDigits(digits);
}
