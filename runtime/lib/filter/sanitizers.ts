import { ENT_NOQUOTES, ENT_QUOTES } from '../standard/strings/constants.js';
import { htmlentities } from '../standard/strings/html/entities.js';
import { strip_tags } from '../standard/strings/html/strip-tags.js';
import {
  FILTER_FLAG_ALLOW_FRACTION,
  FILTER_FLAG_ALLOW_SCIENTIFIC,
  FILTER_FLAG_ALLOW_THOUSAND,
  FILTER_FLAG_EMPTY_STRING_NULL,
  FILTER_FLAG_ENCODE_AMP,
  FILTER_FLAG_ENCODE_HIGH,
  FILTER_FLAG_ENCODE_LOW,
  FILTER_FLAG_NO_ENCODE_QUOTES,
  FILTER_FLAG_STRIP_BACKTICK,
  FILTER_FLAG_STRIP_HIGH,
  FILTER_FLAG_STRIP_LOW,
} from './constants.js';

const LOW = '\\0-\\x1f';
const HIGH = '\\x7f-\\xff';

/** Members for a character class, if a flag asks for them. */
function when(flag: number, members: string): string {
  return flag ? members : '';
}

function stripped(text: string, flags: number): string {
  const members =
    when(flags & FILTER_FLAG_STRIP_LOW, LOW) +
    when(flags & FILTER_FLAG_STRIP_HIGH, HIGH) +
    when(flags & FILTER_FLAG_STRIP_BACKTICK, '`');
  return members === '' ? text : text.replace(new RegExp(`[${members}]`, 'g'), '');
}

/** Strips what the flags say, then turns `always` and what the flags say into numeric entities. */
function encoded(text: string, flags: number, always: string): string {
  const members =
    always +
    when(flags & FILTER_FLAG_ENCODE_LOW, LOW) +
    when(flags & FILTER_FLAG_ENCODE_HIGH, HIGH) +
    when(flags & FILTER_FLAG_ENCODE_AMP, '&');
  return stripped(text, flags).replace(new RegExp(`[${members}]`, 'g'), (char) => `&#${char.charCodeAt(0)};`);
}

export function sanitizeRaw(text: string, flags: number): string | null {
  return text === '' && flags & FILTER_FLAG_EMPTY_STRING_NULL ? null : encoded(text, flags, '');
}

export function sanitizeString(text: string, flags: number): string | null {
  // Unlike `strip_tags`, this filter takes `<` before a space for a tag.
  const plain = strip_tags(
    encoded(text, flags, when(~flags & FILTER_FLAG_NO_ENCODE_QUOTES, `'"`)).replace(/<(?=[\t-\r ])/g, '<_'),
  );
  return plain === '' && flags & FILTER_FLAG_EMPTY_STRING_NULL ? null : plain;
}

export function sanitizeEncoded(text: string, flags: number): string {
  return stripped(text, flags).replace(
    /[^\w.-]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

export function sanitizeSpecialCharacters(text: string, flags: number): string {
  return encoded(text, flags, `'"<>&${LOW}`);
}

export function sanitizeEntities(text: string, flags: number): string {
  return htmlentities(text, flags & FILTER_FLAG_NO_ENCODE_QUOTES ? ENT_NOQUOTES : ENT_QUOTES, null, false);
}

export function sanitizeEmailAddress(text: string): string {
  return text.replace(/[^\w!#$%&'*+=?^`{|}~@.[\]-]/g, '');
}

export function sanitizeUrl(text: string): string {
  return text.replace(/[^!-~]/g, '');
}

export function sanitizeInt(text: string): string {
  return text.replace(/[^\d+-]/g, '');
}

export function sanitizeFloat(text: string, flags: number): string {
  const extra =
    when(flags & FILTER_FLAG_ALLOW_FRACTION, '.') +
    when(flags & FILTER_FLAG_ALLOW_THOUSAND, ',') +
    when(flags & FILTER_FLAG_ALLOW_SCIENTIFIC, 'eE');
  return text.replace(new RegExp(`[^${extra}\\d+-]`, 'g'), '');
}
