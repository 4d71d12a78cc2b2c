import {
  FILTER_FLAG_GLOBAL_RANGE,
  FILTER_FLAG_IPV4,
  FILTER_FLAG_IPV6,
  FILTER_FLAG_NO_PRIV_RANGE,
  FILTER_FLAG_NO_RES_RANGE,
} from './constants.js';

/** Blocks from IANA's registries of special addresses. `local` ones are neither private nor reserved, nor global. */
const SPECIAL_BLOCKS = {
  private: '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 fc00::/7',
  reserved: '0.0.0.0/8 127.0.0.0/8 169.254.0.0/16 240.0.0.0/4 ::/127 ::ffff:0:0/96 fe80::/10',
  local:
    '100.64.0.0/10 192.0.0.0/24 192.0.2.0/24 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 ' +
    '100::/64 2001::/23 2001:db8::/32 2002::/16',
};

function binary(parts: string[], radix: number, width: number): string {
  return parts.map((part) => parseInt(part, radix).toString(2).padStart(width, '0')).join('');
}

/** An address as a string of bits. */
function parseVersion4(text: string): string | undefined {
  const parts = text.split('.');
  const isValid = parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
  return isValid ? binary(parts, 10, 8) : undefined;
}

export function parseVersion6(text: string): string | undefined {
  const halves = text.split('::');
  const bits = halves.map((half, index) => {
    const parts = half === '' ? [] : half.split(':');
    const tail = index === halves.length - 1 && parts.at(-1)?.includes('.') ? parseVersion4(parts.pop()!) : '';
    const isValid = tail !== undefined && parts.every((part) => /^[\da-f]{1,4}$/i.test(part));
    return isValid ? binary(parts, 16, 16) + tail : undefined;
  });
  if (bits.length > 2 || bits.includes(undefined)) return undefined;
  const gap = 128 - bits.join('').length;
  return (bits.length === 1 ? gap === 0 : gap > 0) ? bits.join('0'.repeat(gap)) : undefined;
}

function parseAddress(text: string): string | undefined {
  return text.includes(':') ? parseVersion6(text) : parseVersion4(text);
}

function isIn(bits: string, blocks: string): boolean {
  return blocks.split(' ').some((block) => {
    const [base, length] = block.split('/');
    const prefix = parseAddress(base)!;
    return prefix.length === bits.length && bits.startsWith(prefix.slice(0, Number(length)));
  });
}

export function isIpAddress(text: string, flags: number): boolean {
  const bits = parseAddress(text);
  if (bits === undefined) return false;
  const versions = flags & (FILTER_FLAG_IPV4 | FILTER_FLAG_IPV6);
  if (versions === (bits.length === 32 ? FILTER_FLAG_IPV6 : FILTER_FLAG_IPV4)) return false;
  const excludes = (flag: number, blocks: string): boolean =>
    (flags & (flag | FILTER_FLAG_GLOBAL_RANGE)) !== 0 && isIn(bits, blocks);
  return !(
    excludes(FILTER_FLAG_NO_PRIV_RANGE, SPECIAL_BLOCKS.private) ||
    excludes(FILTER_FLAG_NO_RES_RANGE, SPECIAL_BLOCKS.reserved) ||
    excludes(0, SPECIAL_BLOCKS.local)
  );
}
