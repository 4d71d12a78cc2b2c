import { parseAddress } from '../standard/general/addresses.js';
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

function isIn(bytes: number[], blocks: string): boolean {
  return blocks.split(' ').some((block) => {
    const [base, length] = block.split('/');
    const prefix = parseAddress(base)!;
    const spareBits = (index: number): number => Math.min(8, Math.max(0, 8 * (index + 1) - Number(length)));
    return prefix.length === bytes.length && bytes.every((byte, at) => (byte ^ prefix[at]) >> spareBits(at) === 0);
  });
}

export function isIpAddress(text: string, flags: number): boolean {
  const bytes = parseAddress(text);
  if (bytes === undefined) return false;
  const versions = flags & (FILTER_FLAG_IPV4 | FILTER_FLAG_IPV6);
  if (versions === (bytes.length === 4 ? FILTER_FLAG_IPV6 : FILTER_FLAG_IPV4)) return false;
  // PHP takes whatever ends in dotted numbers for a mapped address.
  if (bytes.length === 16 && text.includes('.')) bytes.fill(0, 0, 10).fill(255, 10, 12);
  const excludes = (flag: number, blocks: string): boolean =>
    (flags & (flag | FILTER_FLAG_GLOBAL_RANGE)) !== 0 && isIn(bytes, blocks);
  return !(
    excludes(FILTER_FLAG_NO_PRIV_RANGE, SPECIAL_BLOCKS.private) ||
    excludes(FILTER_FLAG_NO_RES_RANGE, SPECIAL_BLOCKS.reserved) ||
    excludes(0, SPECIAL_BLOCKS.local)
  );
}
