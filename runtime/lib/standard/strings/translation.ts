import type { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { favorsSpeed } from '../../../core/program/features.js';
import { toStr } from '../../../core/values/conversions.js';
import { fromCodes } from '../../../core/values/text.js';
import { IMMORTAL } from '../../../core/values/value.js';
import { nativeBytes } from '../../../host/bytes.js';
import { byteMask, isLetter } from './character-mask.js';

const byteTable: number[] = [];

function translateInPlace<Bytes extends Uint8Array>(bytes: Bytes, from: string, to: string): Bytes {
  for (let code = 0; code < 256; code++) byteTable[code] = code;
  for (let at = 0; at < from.length; at++) byteTable[from.charCodeAt(at)] = to.charCodeAt(at);
  for (let at = 0; at < bytes.length; at++) bytes[at] = byteTable[bytes[at]];
  return bytes;
}

function translateBytes(text: string, from: string, to: string): string {
  if (from.length > to.length) from = from.slice(0, to.length);
  if (from.length === 1 && !text.includes(from)) return text;
  const bytes = nativeBytes(text);
  if (bytes !== undefined) return translateInPlace(bytes, from, to).toString('latin1');
  const mask = byteMask(from);
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (mask[code] === 0) continue;
    let index = from.length - 1;
    while (from.charCodeAt(index) !== code) index--;
    result += text.slice(copied, at) + to[index];
    copied = at + 1;
  }
  return result + text.slice(copied);
}

/** Where the entries by last byte begin in a table of lengths. */
const ENDS = 256;

/** By first byte and then by last, a bit for each length of key: bit 30 stands for 31 bytes and more. Zero between calls. */
let spareLengths: Int32Array | undefined;

function longestKey(text: string, at: number, pairs: PhpArray, table: Int32Array, longest: number): string {
  const lengths = table[text.charCodeAt(at)];
  for (
    let length = Math.min(lengths >> 30 ? longest : 32 - Math.clz32(lengths), text.length - at);
    length > 0;
    length--
  ) {
    if ((lengths & table[ENDS + text.charCodeAt(at + length - 1)] & (1 << Math.min(length - 1, 30))) === 0) continue;
    const key = text.slice(at, at + length);
    if (pairs.has(stringKey(key))) return key;
  }
  return '';
}

/** Fills `lengths`, and gives the length of the longest key. */
function measureKeys(pairs: PhpArray, lengths: Int32Array): number {
  let longest = 0;
  for (let at = pairs.seek(0); at >= 0; at = pairs.seek(at + 1)) {
    const key = `${pairs.keyAt(at)}`;
    if (key === '') warn('strtr(): Ignoring replacement of empty string');
    else {
      const bit = 1 << Math.min(key.length - 1, 30);
      lengths[key.charCodeAt(0)] |= bit;
      lengths[ENDS + key.charCodeAt(key.length - 1)] |= bit;
    }
    if (key.length > longest) longest = key.length;
  }
  return longest;
}

function replaceKeys(text: string, pairs: PhpArray, lengths: Int32Array, longest: number): string {
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const key = lengths[text.charCodeAt(at)] === 0 ? '' : longestKey(text, at, pairs, lengths, longest);
    if (key === '') continue;
    result += text.slice(copied, at) + toStr(pairs.get(stringKey(key)) ?? null);
    copied = at + key.length;
    at = copied - 1;
  }
  return result + text.slice(copied);
}

/** A constant array never changes, so it is measured once. */
const measured = /* @__PURE__ */ new WeakMap<PhpArray, { lengths: Int32Array; longest: number }>();

function translateConstantPairs(text: string, pairs: PhpArray): string {
  let keys = measured.get(pairs);
  if (keys === undefined) {
    const lengths = new Int32Array(2 * ENDS);
    measured.set(pairs, (keys = { lengths, longest: measureKeys(pairs, lengths) }));
  }
  return replaceKeys(text, pairs, keys.lengths, keys.longest);
}

function translatePairs(text: string, pairs: PhpArray): string {
  if (favorsSpeed && pairs.$count >= IMMORTAL && !pairs.has('')) return translateConstantPairs(text, pairs);
  // Converting a value may run PHP code that calls strtr, so the table is on loan.
  const lengths = spareLengths ?? new Int32Array(2 * ENDS);
  spareLengths = undefined;
  const result = replaceKeys(text, pairs, lengths, measureKeys(pairs, lengths));
  spareLengths = lengths.fill(0);
  return result;
}

/** @php strtr(string $string, array|string $from, ?string $to = null): string */
export function strtr(text: string, from: PhpArray | string, to: string | null = null): string {
  if (typeof from === 'string') {
    if (to === null) throw argumentError('strtr', 2, 'from', 'must be of type array, string given', PhpTypeError);
    return translateBytes(text, from, to);
  }
  if (to !== null) throw argumentError('strtr', 2, 'from', 'must be of type string, array given', PhpTypeError);
  return text === '' ? text : translatePairs(text, from);
}

/** @php str_rot13(string $string): string */
export function str_rot13(text: string): string {
  const codes = new Array<number>(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    codes[at] = !isLetter(code) ? code : (code | 32) < 110 ? code + 13 : code - 13;
  }
  return fromCodes(codes);
}
