/** UTF-16, UTF-32, UCS-2 and UCS-4. */
import { isSurrogate, MALFORMED, type Codec } from './codec.js';

function readUnits(bytes: string, size: number, isLittle: boolean): number[] {
  const units: number[] = [];
  for (let at = 0; at + size <= bytes.length; at += size) {
    let unit = 0;
    for (let index = 0; index < size; index++)
      unit = unit * 256 + bytes.charCodeAt(at + (isLittle ? size - 1 - index : index));
    units.push(unit === 0xffffffff ? MALFORMED : unit);
  }
  return units;
}

function writeUnit(unit: number, size: number, isLittle: boolean): string {
  let bytes = '';
  for (let index = 0; index < size; index++)
    bytes += String.fromCharCode((unit >>> (8 * (isLittle ? index : size - 1 - index))) & 255);
  return bytes;
}

export function joinSurrogates(units: readonly number[]): number[] {
  const codes: number[] = [];
  for (let at = 0; at < units.length; at++) {
    const unit = units[at];
    if (!isSurrogate(unit)) codes.push(unit);
    else if (unit >= 0xdc00 || units[at + 1] >> 10 !== 0x37) codes.push(MALFORMED);
    else codes.push(0x10000 + ((unit & 0x3ff) << 10) + (units[++at] & 0x3ff));
  }
  return codes;
}

/** For a name such as `UTF-16LE`. Without a byte order in the name, a mark decides, and the default is big-endian. */
export function wideCodec(name: string): Codec {
  const size = /16|-2/.test(name) ? 2 : 4;
  const isUtf = name.startsWith('UTF');
  const isLittle = name.endsWith('LE');
  const hasPairs = isUtf && size === 2;
  const highest = isUtf ? 0x10ffff : size === 2 ? 0xffff : 0xfffffffe;
  return {
    unit: hasPairs ? undefined : size,
    decode(bytes) {
      const mark = name.endsWith('E')
        ? undefined
        : [true, false].find((order) => bytes.startsWith(writeUnit(0xfeff, size, order)));
      let codes = readUnits(mark === undefined ? bytes : bytes.slice(size), size, mark ?? isLittle);
      if (hasPairs) codes = joinSurrogates(codes);
      else if (isUtf) codes = codes.map((code) => (code > highest || isSurrogate(code) ? MALFORMED : code));
      if (bytes.length % size !== 0) codes.push(MALFORMED);
      return codes;
    },
    encodeChar(code) {
      if (code < 0 || code > highest) return undefined;
      if (!hasPairs || code < 0x10000) return writeUnit(code, size, isLittle);
      return writeUnit(0xd7c0 + (code >> 10), 2, isLittle) + writeUnit(0xdc00 | (code & 0x3ff), 2, isLittle);
    },
  };
}
