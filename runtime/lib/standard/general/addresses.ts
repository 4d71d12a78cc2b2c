/** Internet addresses as text and as bytes. */
import { argumentError } from '../../../core/errors/throwing.js';
import { settings } from '../../../core/program/settings.js';
import { toBytes } from '../../../core/values/text.js';
import type { Int } from '../../../core/values/value.js';
import { beforeNul, isDigit } from '../strings/character-mask.js';

function parseVersion4(text: string): number[] | undefined {
  const bytes: number[] = [];
  for (let at = 0; at <= text.length && bytes.length <= 4; at++) {
    const start = at;
    let byte = 0;
    while (at < text.length && isDigit(text.charCodeAt(at))) byte = byte * 10 + text.charCodeAt(at++) - 48;
    const isPadded = at - start > 1 && text[start] === '0';
    if (at === start || isPadded || byte > 255 || (at < text.length && text[at] !== '.')) return undefined;
    bytes.push(byte);
  }
  return bytes.length === 4 ? bytes : undefined;
}

function parseGroups(text: string, isLast: boolean): number[] | undefined {
  const groups = text === '' ? [] : text.split(':');
  const tail = isLast && groups.at(-1)?.includes('.') ? parseVersion4(groups.pop() ?? '') : [];
  if (tail === undefined || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return [...groups.flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255]), ...tail];
}

function parseVersion6(text: string): number[] | undefined {
  const halves = text.split('::');
  const [head, tail] = halves.map((half, position) => parseGroups(half, position === halves.length - 1));
  if (halves.length === 1) return head?.length === 16 ? head : undefined;
  if (halves.length > 2 || !head || !tail || head.length + tail.length >= 16) return undefined;
  return [...head, ...new Array<number>(16 - head.length - tail.length).fill(0), ...tail];
}

/** The 4 or 16 bytes of an address. */
export function parseAddress(text: string): number[] | undefined {
  return text.includes(':') ? parseVersion6(text) : parseVersion4(text);
}

function addressArgument(fn: string, text: string): string {
  if (settings.version >= 800 && text.includes('\0'))
    throw argumentError(fn, 1, 'ip', 'must not contain any null bytes');
  return beforeNul(text);
}

/** @php ip2long(string $ip): int|false */
export function ip2long(text: string): number | false {
  return parseVersion4(addressArgument('ip2long', text))?.reduce((number, byte) => number * 256 + byte) ?? false;
}

/** @php long2ip(int64 $ip): string */
export function long2ip(address: Int): string {
  const low = Number(BigInt.asUintN(32, BigInt(address)));
  return [24, 16, 8, 0].map((shift) => (low >>> shift) & 255).join('.');
}

/** @php inet_pton(string $ip): string|false */
export function inet_pton(text: string): string | false {
  const bytes = parseAddress(addressArgument('inet_pton', text));
  return bytes !== undefined && String.fromCharCode(...bytes);
}

/** @php inet_ntop(string $ip): string|false */
export function inet_ntop(packed: string): string | false {
  const bytes = toBytes(packed);
  if (bytes.length !== 16) return bytes.length === 4 && bytes.join('.');
  const embedded = /^\0{10}(?:\xff\xff|\0\0(?!\0\0))/.test(packed);
  if (embedded) return `::${bytes[10] ? 'ffff:' : ''}${bytes.subarray(12).join('.')}`;
  const text = Array.from({ length: 8 }, (_, group) =>
    (bytes[2 * group] * 256 + bytes[2 * group + 1]).toString(16),
  ).join(':');
  const zeros = (run: RegExpExecArray): number => run[0].replaceAll(':', '').length;
  const [longest] = [...text.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort((left, right) => zeros(right) - zeros(left));
  return longest ? `${text.slice(0, longest.index)}::${text.slice(longest.index + longest[0].length)}` : text;
}
