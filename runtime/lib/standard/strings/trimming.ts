import { rangeMask } from './character-mask.js';

function isBlank(code: number): boolean {
  return code === 32 || code === 0 || (code >= 9 && code <= 13 && code !== 12);
}

function maskOf(fn: string, characters: string | undefined): Uint8Array | null {
  return characters === undefined ? null : rangeMask(fn, characters);
}

function firstKept(text: string, mask: Uint8Array | null): number {
  let start = 0;
  if (mask === null) while (start < text.length && isBlank(text.charCodeAt(start))) start++;
  else while (start < text.length && mask[text.charCodeAt(start)] === 1) start++;
  return start;
}

function endOfKept(text: string, mask: Uint8Array | null): number {
  let end = text.length;
  if (mask === null) while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  else while (end > 0 && mask[text.charCodeAt(end - 1)] === 1) end--;
  return end;
}

/** @php trim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function trim(text: string, characters?: string): string {
  const mask = maskOf('trim', characters);
  return text.slice(firstKept(text, mask), endOfKept(text, mask));
}

/** @php ltrim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function ltrim(text: string, characters?: string): string {
  return text.slice(firstKept(text, maskOf('ltrim', characters)));
}

/** @php rtrim(string $string, string $characters = " \n\r\t\v\x00"): string */
export function rtrim(text: string, characters?: string): string {
  return text.slice(0, endOfKept(text, maskOf('rtrim', characters)));
}

/** @php chop(string $string, string $characters = " \n\r\t\v\x00"): string */
export function chop(text: string, characters?: string): string {
  return text.slice(0, endOfKept(text, maskOf('chop', characters)));
}
