import { sliceIn } from './characters.js';
import { codecArgument } from './encoding-arguments.js';
import { byteCodes } from './encodings/codec.js';

const SPACES =
  ' \f\n\r\t\v\0\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\x85\u180e';

function trimmed(fn: string, text: string, characters: string | null, encoding: string | null): string {
  const codec = codecArgument(fn, 3, encoding);
  const unwanted = characters === null ? byteCodes(SPACES) : codec.decode(characters);
  const codes = codec.decode(text);
  let start = 0;
  let end = codes.length;
  while (fn !== 'mb_rtrim' && start < end && unwanted.includes(codes[start])) start++;
  while (fn !== 'mb_ltrim' && start < end && unwanted.includes(codes[end - 1])) end--;
  return end - start === codes.length ? text : sliceIn(codec, text, start, end - start);
}

/** @php mb_trim(string $string, ?string $characters = null, ?string $encoding = null): string */
export function mb_trim(text: string, characters: string | null = null, encoding: string | null = null): string {
  return trimmed('mb_trim', text, characters, encoding);
}

/** @php mb_ltrim(string $string, ?string $characters = null, ?string $encoding = null): string */
export function mb_ltrim(text: string, characters: string | null = null, encoding: string | null = null): string {
  return trimmed('mb_ltrim', text, characters, encoding);
}

/** @php mb_rtrim(string $string, ?string $characters = null, ?string $encoding = null): string */
export function mb_rtrim(text: string, characters: string | null = null, encoding: string | null = null): string {
  return trimmed('mb_rtrim', text, characters, encoding);
}
