import { rangeMask } from './character-mask.js';
import { byteAt, lengthOf } from '../../../core/values/text.js';

const START = 1;
const END = 2;

/** `only` is the one byte to strip, or -1 for those of the mask, or else for white space. */
function isStripped(code: number, only: number, mask: Uint8Array | null): boolean {
  if (only >= 0) return code === only;
  return mask !== null ? mask[code] === 1 : code === 32 || code === 0 || (code >= 9 && code <= 13 && code !== 12);
}

function trimmed(fn: string, text: string, characters: string | undefined, sides: number): string {
  const only = characters !== undefined && characters.length === 1 ? characters.charCodeAt(0) : -1;
  const mask = characters === undefined || only >= 0 ? null : rangeMask(fn, characters);
  let start = 0;
  const length = lengthOf(text);
  let end = length;
  if (sides & START) while (start < end && isStripped(byteAt(text, start), only, mask)) start++;
  if (sides & END) while (end > start && isStripped(byteAt(text, end - 1), only, mask)) end--;
  return end - start === length ? text : text.slice(start, end);
}

/** @php trim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function trim(text: string, characters?: string): string {
  return trimmed('trim', text, characters, START | END);
}

/** @php ltrim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function ltrim(text: string, characters?: string): string {
  return trimmed('ltrim', text, characters, START);
}

/** @php rtrim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function rtrim(text: string, characters?: string): string {
  return trimmed('rtrim', text, characters, END);
}

/** @php chop(string $string, string $characters = " \n\r\t\v\x00"): string */
export function chop(text: string, characters?: string): string {
  return trimmed('chop', text, characters, END);
}
