import { warn } from '../../../../core/errors/reporting.js';
import { usesCharsets } from '../../../../core/program/features.js';
import { iniValues } from '../../../../core/program/settings.js';
import { asciiLower } from '../../../../core/values/text.js';
import { beforeNul } from '../character-mask.js';

const ALIASES = `utf-8
iso-8859-1 iso8859-1
iso-8859-15 iso8859-15
iso-8859-5 iso8859-5
windows-1252 cp1252 1252
windows-1251 cp1251 win-1251
ibm866 cp866 866
koi8-r koi8-ru koi8r
macintosh macroman
big5 950
big5-hkscs
gb2312 936
sjis shift_jis 932 sjis-win cp932
euc-jp eucjp eucjp-win`;

export function defaultCharset(): string {
  return iniValues.get('internal_encoding') || iniValues.get('default_charset') || 'UTF-8';
}

/** The main name of the charset that an HTML function was given. */
export function htmlCharset(fn: string, name: string | null | undefined): string {
  if (!usesCharsets) return 'utf-8';
  name ||= defaultCharset();
  if (name === 'UTF-8' || name === 'utf-8') return 'utf-8';
  const wanted = asciiLower(beforeNul(name));
  const aliases = ALIASES.split('\n')
    .map((line) => line.split(' '))
    .find((names) => names.includes(wanted));
  if (aliases === undefined) warn(`${fn}(): Charset "${name}" is not supported, assuming UTF-8`);
  return aliases?.[0] ?? 'utf-8';
}

/** For these, only the basic entities are translated. */
export function isEastAsian(charset: string): boolean {
  return /^(?:big5|gb|sjis|euc)/.test(charset);
}

/** A pattern for one character past ASCII, in a group, or else for the bytes that make one error. */
export function sequencePattern(charset: string): string {
  if (!usesCharsets || charset === 'utf-8') {
    return String.raw`([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\xc2-\xdf]T?|[\xe0-\xef]T{0,2}|[\xf0-\xf4]T{0,3}|[\x80-\xff]`.replaceAll(
      'T',
      '[\x80-\xc1\xf5-\xff]',
    );
  }
  switch (charset) {
    case 'big5':
    case 'big5-hkscs':
      return '([\x81-\xfe][@-~\xa1-\xfe]|[\x80\xff])|[\x81-\xfe]';
    case 'gb2312':
      return '([\xa1-\xfe]{2}|[\x80-\x8d\x90-\x9f])|[\xa1-\xfe][\x8e\x8f\xa0\xff]|[\x80-\xff]';
    case 'sjis':
      return '([\x81-\x9f\xe0-\xfc][@-~\x80-\xfc]|[\xa1-\xdf])|[\x80-\xff]';
    case 'euc-jp':
      return '([\xa1-\xfe]{2}|\x8e[\xa1-\xdf]|\x8f[\xa1-\xfe]{2}|[\x80-\x8d\x90-\x9f])|[\x8e\xa1-\xfe][\xa0\xff]|\x8f[\xa0\xff]{1,2}|[\x80-\xff]';
    default:
      return '([\x80-\xff])';
  }
}
