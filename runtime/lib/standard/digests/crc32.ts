export const CRC32_POLYNOMIAL = 0xedb88320;

/** The table of a CRC that takes the lowest bit first. */
export function reflectedTable(polynomial: number): Int32Array {
  return new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & polynomial);
    return remainder;
  });
}

let cachedTable: Int32Array | undefined;

/** @php crc32(string $string): int */
export function crc32(text: string): number {
  const table = (cachedTable ??= reflectedTable(CRC32_POLYNOMIAL));
  let crc = -1;
  for (let index = 0; index < text.length; index++) crc = (crc >>> 8) ^ table[(crc ^ text.charCodeAt(index)) & 255];
  return ~crc >>> 0;
}
