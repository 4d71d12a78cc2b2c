import { nativeBytes } from '../../../host/bytes.js';

export const CRC32_POLYNOMIAL = 0xedb88320;

/** The table of a CRC that takes the lowest bit first. */
export function reflectedTable(polynomial: number): Int32Array {
  return new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & polynomial);
    return remainder;
  });
}

/** Four tables in a row: each is for a byte that has one more after it than the last. */
function wordTables(): Int32Array {
  const tables = new Int32Array(1024);
  tables.set(reflectedTable(CRC32_POLYNOMIAL));
  for (let at = 256; at < tables.length; at++) tables[at] = (tables[at - 256] >>> 8) ^ tables[tables[at - 256] & 255];
  return tables;
}

let cachedTables: Int32Array | undefined;

/** The remainder after all the whole words of four bytes. */
function afterWords(bytes: Uint8Array, tables: Int32Array): number {
  let crc = -1;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    const lowHalf = tables[768 + (crc & 255)] ^ tables[512 + ((crc >> 8) & 255)];
    crc = lowHalf ^ tables[256 + ((crc >> 16) & 255)] ^ tables[crc >>> 24];
  }
  return crc;
}

/** @php crc32(string $string): int */
export function crc32(text: string): number {
  const tables = (cachedTables ??= wordTables());
  const bytes = nativeBytes(text);
  let crc = bytes === undefined ? -1 : afterWords(bytes, tables);
  for (let at = bytes === undefined ? 0 : text.length & ~3; at < text.length; at++) {
    crc = (crc >>> 8) ^ tables[(crc ^ text.charCodeAt(at)) & 255];
  }
  return ~crc >>> 0;
}
