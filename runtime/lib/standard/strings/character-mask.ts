import { warn } from '../../../core/errors/reporting.js';

function rangeComplaint(characters: string, at: number): string {
  if (at === 0) return ", no character to the left of '..'";
  if (at + 2 >= characters.length) return ", no character to the right of '..'";
  return characters[at - 1] > characters[at + 2] ? ", '..'-range needs to be incrementing" : '';
}

const CACHE_LIMIT = 256;

const byteMasks = /* @__PURE__ */ new Map<string, Uint8Array>();
const rangeMasks = /* @__PURE__ */ new Map<string, Uint8Array>();

function cached(masks: Map<string, Uint8Array>, characters: string, mask: Uint8Array): Uint8Array {
  if (masks.size >= CACHE_LIMIT) masks.clear();
  if (characters.length <= CACHE_LIMIT) masks.set(characters, mask);
  return mask;
}

function newByteMask(characters: string): Uint8Array {
  const mask = new Uint8Array(256);
  for (let at = 0; at < characters.length; at++) mask[characters.charCodeAt(at)] = 1;
  return cached(byteMasks, characters, mask);
}

/** A table of 256 flags, set for each of the bytes. It is shared: do not change it. */
export function byteMask(characters: string): Uint8Array {
  return byteMasks.get(characters) ?? newByteMask(characters);
}

function newRangeMask(fn: string, characters: string): Uint8Array {
  const mask = new Uint8Array(256);
  let isValid = true;
  for (let at = 0; at < characters.length; at++) {
    const code = characters.charCodeAt(at);
    if (characters.startsWith('..', at + 1) && characters.charCodeAt(at + 3) >= code) {
      at += 3;
      mask.fill(1, code, characters.charCodeAt(at) + 1);
    } else if (characters.startsWith('..', at)) {
      isValid = false;
      warn(`${fn}(): Invalid '..'-range${rangeComplaint(characters, at)}`);
    } else mask[code] = 1;
  }
  return isValid ? cached(rangeMasks, characters, mask) : mask;
}

/** As `byteMask`, but `a..z` is a range. */
export function rangeMask(fn: string, characters: string): Uint8Array {
  return rangeMasks.get(characters) ?? newRangeMask(fn, characters);
}

/** As C's `isspace`. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** The text as C sees it: up to the first NUL. */
export function beforeNul(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

/** 0 past the end, where `charCodeAt` would give NaN and make V8 call it rather than inline it. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}
