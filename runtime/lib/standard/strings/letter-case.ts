import { asciiLower, asciiUpper } from '../../../core/values/text.js';
import { rangeMask } from './character-mask.js';

/** @php strtolower(string $string): string */
export function strtolower(text: string): string {
  return asciiLower(text);
}

/** @php strtoupper(string $string): string */
export function strtoupper(text: string): string {
  return asciiUpper(text);
}

/** @php ucfirst(string $string): string */
export function ucfirst(text: string): string {
  const code = text.charCodeAt(0);
  return code >= 97 && code <= 122 ? String.fromCharCode(code - 32) + text.slice(1) : text;
}

/** @php lcfirst(string $string): string */
export function lcfirst(text: string): string {
  const code = text.charCodeAt(0);
  return code >= 65 && code <= 90 ? String.fromCharCode(code + 32) + text.slice(1) : text;
}

/** @php ucwords(string $string, string $separators = " \t\r\n\f\v"): string */
export function ucwords(text: string, separators = ' \t\r\n\f\v'): string {
  if (text === '') return text;
  const mask = rangeMask('ucwords', separators);
  let result = '';
  let copied = 0;
  let startsWord = true;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (startsWord && code >= 97 && code <= 122) {
      code -= 32;
      result += text.slice(copied, at) + String.fromCharCode(code);
      copied = at + 1;
    }
    startsWord = mask[code] === 1;
  }
  return result + text.slice(copied);
}
