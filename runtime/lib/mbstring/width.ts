import { deprecate } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { isAscii } from '../../core/values/text.js';
import { codecArgument } from './encoding-arguments.js';
import { MALFORMED } from './encodings/codec.js';
import { UTF8 } from './encodings/utf8.js';
import { encodeText } from './substitution.js';
import { widthOf } from './wide-characters.js';

function totalWidth(codes: readonly number[]): number {
  return codes.reduce((sum, code) => sum + widthOf(code), 0);
}

/** @php mb_strwidth(string $string, ?string $encoding = null): int */
export function mb_strwidth(text: string, encoding: string | null = null): number {
  const codec = codecArgument('mb_strwidth', 2, encoding);
  return codec === UTF8 && isAscii(text) ? text.length : totalWidth(codec.decode(text));
}

/** @php mb_strimwidth(string $string, int $start, int $width, string $trim_marker = "", ?string $encoding = null): string */
export function mb_strimwidth(
  text: string,
  start: number,
  width: number,
  marker = '',
  encoding: string | null = null,
): string {
  const codec = codecArgument('mb_strimwidth', 5, encoding);
  const all = codec.decode(text);
  if (Math.abs(start) > all.length) throw argumentError('mb_strimwidth', 2, 'start', 'is out of range');
  const codes = all.slice(start);
  if (width < 0) {
    deprecate('mb_strimwidth(): passing a negative integer to argument #3 ($width) is deprecated');
    if ((width += totalWidth(codes)) < 0) throw argumentError('mb_strimwidth', 3, 'width', 'is out of range');
  }
  if (totalWidth(codes) <= width) return start === 0 && !codes.includes(MALFORMED) ? text : encodeText(codec, codes);
  let room = width - totalWidth(codec.decode(marker));
  if (room <= 0) return marker;
  return (
    encodeText(
      codec,
      codes.slice(
        0,
        codes.findIndex((code) => (room -= widthOf(code)) < 0),
      ),
    ) + marker
  );
}
