import { fromBytes, toBytes } from '../../../../core/values/text.js';
import { CRYPT_DIGITS } from './digits.js';

/** The `$1$`, `$5$` and `$6$` schemes, which iterate MD5, SHA-256 and SHA-512. */
import { md5 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';

type Digest = (bytes: string) => string;

function onStrings(algorithm: (bytes: Uint8Array) => Uint8Array): Digest {
  return (bytes) => fromBytes(algorithm(toBytes(bytes)));
}

function stretched(bytes: string, length: number): string {
  return ''.padEnd(length, bytes);
}

/** One of two texts for each bit of a length, lowest first. */
function byBits(length: number, set: string, clear: string): string {
  let result = '';
  for (; length > 0; length >>= 1) result += length & 1 ? set : clear;
  return result;
}

function iterated(digest: Digest, state: string, password: string, salt: string, rounds: number): string {
  for (let round = 0; round < rounds; round++) {
    const middle = (round % 3 ? salt : '') + (round % 7 ? password : '');
    state = digest(round & 1 ? password + middle + state : state + middle + password);
  }
  return state;
}

/** Writes groups of up to three bytes, given by their positions, lowest six bits first. */
function encoded(state: string, groups: number[][]): string {
  let result = '';
  for (const group of groups) {
    const bits = group.reduce((value, at) => (value << 8) | state.charCodeAt(at), 0);
    for (let index = 0; index <= group.length; index++) result += CRYPT_DIGITS[(bits >> (6 * index)) & 63];
  }
  return result;
}

export function md5Crypt(password: string, setting: string): string {
  const digest = onStrings(md5);
  const salt = setting.slice(3, 11).split('$')[0];
  const filler = stretched(digest(password + salt + password), password.length);
  const first = digest(`${password}$1$${salt}${filler}${byBits(password.length, '\0', password[0])}`);
  const groups = [[0, 6, 12], [1, 7, 13], [2, 8, 14], [3, 9, 15], [4, 10, 5], [11]];
  return `$1$${salt}$${encoded(iterated(digest, first, password, salt, 1000), groups)}`;
}

function shaGroups(isLong: boolean): number[][] {
  const third = isLong ? 21 : 10;
  const groups = Array.from({ length: third }, (_, index) =>
    [0, 1, 2].map((place) => index + third * ((place + (isLong ? index : 2 * index)) % 3)),
  );
  return [...groups, isLong ? [63] : [31, 30]];
}

export function shaCrypt(password: string, setting: string): string | undefined {
  const isLong = setting[1] === '6';
  const digest = onStrings(isLong ? sha512 : sha256);
  const [, count, salt] = /^(?:rounds=(\d*)\$)?([^$]{0,16})/.exec(setting.slice(3)) ?? [];
  const rounds = Number(count ?? 5000);
  if (salt === undefined || rounds < 1000 || rounds > 999_999_999) return undefined;
  const { length } = password;
  const alternate = digest(password + salt + password);
  const first = digest(password + salt + stretched(alternate, length) + byBits(length, alternate, password));
  const key = stretched(digest(password.repeat(length)), length);
  const spice = stretched(digest(salt.repeat(16 + first.charCodeAt(0))), salt.length);
  const hash = encoded(iterated(digest, first, key, spice, rounds), shaGroups(isLong));
  return `${setting.slice(0, 3)}${count === undefined ? '' : `rounds=${rounds}$`}${salt}$${hash}`;
}
