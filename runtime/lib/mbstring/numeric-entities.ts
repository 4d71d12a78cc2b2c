import type { PhpArray } from '../../core/arrays/array.js';
import { argumentError } from '../../core/errors/throwing.js';
import { toInt } from '../../core/values/conversions.js';
import { parseNumericPrefix } from '../../core/values/numeric-strings.js';
import { fromBytes } from '../../core/values/text.js';
import { isNumber } from '../../core/values/value.js';
import { referencedCode } from '../standard/strings/html/doctypes.js';
import { codecArgument } from './encoding-arguments.js';
import { byteCodes } from './encodings/codec.js';
import { encodeText } from './substitution.js';

type Range = [first: number, last: number, offset: number, mask: number];

function rangesOf(fn: string, map: PhpArray): Range[] {
  if (map.size % 4 !== 0) throw argumentError(fn, 2, 'map', 'must have a multiple of 4 elements');
  const numbers = map.toList().map((value) => {
    const isUsable =
      typeof value === 'string'
        ? parseNumericPrefix(value) !== undefined
        : typeof value !== 'object' || value === null || isNumber(value);
    if (!isUsable) throw argumentError(fn, 2, 'map', 'must only be composed of values of type int');
    return Number(BigInt.asUintN(32, BigInt(toInt(value))));
  });
  return Array.from({ length: map.size / 4 }, (_, index) => numbers.slice(4 * index, 4 * index + 4) as Range);
}

/** @php mb_encode_numericentity(string $string, array $map, ?string $encoding = null, bool $hex = false): string */
export function mb_encode_numericentity(
  text: string,
  map: PhpArray,
  encoding: string | null = null,
  isHex = false,
): string {
  const codec = codecArgument('mb_encode_numericentity', 3, encoding);
  const ranges = rangesOf('mb_encode_numericentity', map);
  const codes = codec.decode(text).flatMap((code) => {
    const range = ranges.find(([first, last]) => code >>> 0 >= first && code >>> 0 <= last);
    if (range === undefined) return code;
    const number = ((code + range[2]) & range[3]) >>> 0;
    return byteCodes(isHex ? `&#x${number.toString(16).toUpperCase()};` : `&#${number};`);
  });
  return encodeText(codec, codes);
}

/** @php mb_decode_numericentity(string $string, array $map, ?string $encoding = null): string */
export function mb_decode_numericentity(text: string, map: PhpArray, encoding: string | null = null): string {
  const codec = codecArgument('mb_decode_numericentity', 3, encoding);
  const ranges = rangesOf('mb_decode_numericentity', map);
  const codes = codec.decode(text);
  const outline = fromBytes(Uint8Array.from(codes, (code) => (code >> 7 === 0 ? code : 0)));
  const pieces: number[][] = [];
  let copied = 0;
  for (const match of outline.matchAll(/&(#\d{1,10}(?!\d)|#x[\da-fA-F]{1,8}(?![\da-fA-F]));?/g)) {
    const number = referencedCode(match[1]);
    const range = ranges.find(
      ([first, last, offset]) => (number - offset) >>> 0 >= first && (number - offset) >>> 0 <= last,
    );
    if (range === undefined || number > 0xffffffff) continue;
    pieces.push(codes.slice(copied, match.index), [(number - range[2]) >>> 0]);
    copied = match.index + match[0].length;
  }
  return encodeText(codec, [...pieces, codes.slice(copied)].flat());
}
