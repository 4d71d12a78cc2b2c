/** Validates domains, URLs, e-mail addresses and hardware addresses. */
import type { PhpArray } from '../../core/arrays/array.js';
import { valueError } from '../../core/errors/throwing.js';
import { decodeUtf8 } from '../../core/values/text.js';
import { parse_url } from '../standard/url/parsing.js';
import {
  FILTER_FLAG_EMAIL_UNICODE,
  FILTER_FLAG_HOSTNAME,
  FILTER_FLAG_IPV6,
  FILTER_FLAG_PATH_REQUIRED,
  FILTER_FLAG_QUERY_REQUIRED,
} from './constants.js';
import { isIpAddress } from './ip-addresses.js';
import { textOption } from './scalars.js';

const HOST_LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const USER_INFO = /^(?:[\w.~!$&'()*+,;=:-]|%\d[\da-f])*$/i;

export function isDomain(text: string, flags: number): boolean {
  if (text === '') return !(flags & FILTER_FLAG_HOSTNAME);
  // PHP lets a hyphen stand before the final dot.
  const name = text.replace(/(?<=[^.])-\.$/, '0.').replace(/\.$/, '');
  const label = flags & FILTER_FLAG_HOSTNAME ? HOST_LABEL : /^[^]{1,63}$/;
  return name.length <= 253 && name.split('.').every((part) => label.test(part));
}

export function isUrl(text: string, flags: number): boolean {
  const parts = /^[!-~]+$/.test(text) && (parse_url(text) as PhpArray | false);
  if (parts === false) return false;
  const [scheme, host, user = '', password = ''] = ['scheme', 'host', 'user', 'pass'].map((key) =>
    textOption(parts, key),
  );
  if (scheme === undefined) return false;
  if (host === undefined) {
    if (!/^(?:mailto|news|file)$/.test(scheme)) return false;
  } else if (/^https?$/i.test(scheme)) {
    const isBracketed = /^\[.+\]$/.test(host) && isIpAddress(host.slice(1, -1), FILTER_FLAG_IPV6);
    if (!isBracketed && !isDomain(host, FILTER_FLAG_HOSTNAME)) return false;
  }
  if (flags & FILTER_FLAG_PATH_REQUIRED && !parts.has('path')) return false;
  if (flags & FILTER_FLAG_QUERY_REQUIRED && !parts.has('query')) return false;
  return USER_INFO.test(user) && USER_INFO.test(password);
}

function isMailDomain(domain: string): boolean {
  const literal = /^\[(IPv6:)?(.*)\]$/i.exec(domain);
  if (literal === null) {
    const labels = domain.split('.');
    return labels.length > 1 && labels.every((label) => HOST_LABEL.test(label)) && /^[a-z]/i.test(labels.at(-1)!);
  }
  const [, tag, address] = literal;
  if (!isIpAddress(address, 0) || address.includes(':') !== (tag !== undefined)) return false;
  // RFC 5321 has `::` stand for at least two groups.
  return !address.includes('::') || address.match(/[^:.]+(?:\.\d+)?/g)?.at(6) === undefined;
}

export function isEmailAddress(bytes: string, flags: number): boolean {
  if (bytes.length > 320) return false;
  const allowsUnicode = flags & FILTER_FLAG_EMAIL_UNICODE;
  const text = allowsUnicode ? decodeUtf8(bytes) : bytes;
  const at = text.lastIndexOf('@');
  const letters = allowsUnicode ? '\\p{L}\\p{N}' : '';
  const quoted = `"(?:[\\x01-\\x08\\v\\f\\x0e-\\x1f!#-\\[\\]-\\x7f${letters}]|\\\\[\\0-\\x7f])*"`;
  const word = `(?:[!#-'*+\\-/-9=?A-Z^-~${letters}]+|${quoted})`;
  if (at < 0 || !new RegExp(`^${word}(?:\\.${word})*$`, 'u').test(text.slice(0, at))) return false;
  // Quotes and the backslashes of escapes are not counted.
  const lengthOf = (part: string): number => part.replace(/\\(.)|"/gs, '$1').length;
  return lengthOf(text.slice(0, at)) <= 64 && lengthOf(text) <= 254 && isMailDomain(text.slice(at + 1));
}

export function isMacAddress(text: string, _flags: number, options: PhpArray, fn: string): boolean {
  const wanted = textOption(options, 'separator');
  if (wanted !== undefined && wanted.length !== 1)
    throw valueError(`${fn}(): "separator" option must be one character long`);
  const match = /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}|(?:[\da-f]{4}\.){2}[\da-f]{4})$/i.exec(text);
  return match !== null && (wanted === undefined || wanted === (match[1] ?? '.'));
}
