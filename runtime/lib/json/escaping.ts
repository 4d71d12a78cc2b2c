import {
  JSON_HEX_AMP,
  JSON_HEX_APOS,
  JSON_HEX_QUOT,
  JSON_HEX_TAG,
  JSON_INVALID_UTF8_IGNORE,
  JSON_INVALID_UTF8_SUBSTITUTE,
  JSON_UNESCAPED_LINE_TERMINATORS,
  JSON_UNESCAPED_SLASHES,
  JSON_UNESCAPED_UNICODE,
} from './constants.js';

const NOTEWORTHY = /["&'/<>\\\0-\x1f\x80-\xff]/;
const CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/y;
/** What counts as one malformed character: a lead byte takes with it what cannot begin another. */
const MALFORMED =
  /[\xc2-\xdf][\x80-\xc1\xf5-\xff]?|[\xe0-\xef][\x80-\xc1\xf5-\xff]{0,2}|[\xf0-\xf4][\x80-\xc1\xf5-\xff]{0,3}|[^]/y;

export const REPLACEMENT_CHARACTER = '\xef\xbf\xbd';

/** The end of the multibyte character at `at`, or -1 if it is malformed. */
export function characterEnd(text: string, at: number): number {
  CHARACTER.lastIndex = at;
  return CHARACTER.test(text) ? CHARACTER.lastIndex : -1;
}

function unitEscape(unit: number): string {
  return `\\u${unit.toString(16).padStart(4, '0')}`;
}

function escapeMultibyte(bytes: string, flags: number): string {
  if (flags & JSON_UNESCAPED_UNICODE) {
    if (flags & JSON_UNESCAPED_LINE_TERMINATORS || (bytes !== '\xe2\x80\xa8' && bytes !== '\xe2\x80\xa9')) return bytes;
  }
  let code = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let index = 1; index < bytes.length; index++) code = (code << 6) | (bytes.charCodeAt(index) & 63);
  return code < 0x10000 ? unitEscape(code) : unitEscape(0xd7c0 + (code >> 10)) + unitEscape(0xdc00 + (code & 0x3ff));
}

/** `undefined` for a character that stays as it is. */
function escapeAscii(code: number, flags: number): string | undefined {
  switch (code) {
    case 0x22:
      return flags & JSON_HEX_QUOT ? '\\u0022' : '\\"';
    case 0x26:
      return flags & JSON_HEX_AMP ? '\\u0026' : undefined;
    case 0x27:
      return flags & JSON_HEX_APOS ? '\\u0027' : undefined;
    case 0x2f:
      return flags & JSON_UNESCAPED_SLASHES ? undefined : '\\/';
    case 0x3c:
      return flags & JSON_HEX_TAG ? '\\u003C' : undefined;
    case 0x3e:
      return flags & JSON_HEX_TAG ? '\\u003E' : undefined;
    case 0x5c:
      return '\\\\';
    default:
      if (code >= 0x20) return undefined;
      return code >= 8 && code <= 13 && code !== 11 ? `\\${'btn fr'[code - 8]}` : unitEscape(code);
  }
}

/** Whether no flag could have any of it escaped. */
export function isPlain(text: string): boolean {
  return !NOTEWORTHY.test(text);
}

/** A string in JSON's quotes, or `undefined` if it is malformed and the flags do not say how to mend it. */
export function quote(text: string, flags: number): string | undefined {
  if (isPlain(text)) return `"${text}"`;
  let result = '"';
  let copied = 0;
  for (let at = 0, end: number; at < text.length; at = end) {
    const code = text.charCodeAt(at);
    let escape: string | undefined;
    end = code < 0x80 ? at + 1 : characterEnd(text, at);
    if (code < 0x80) escape = escapeAscii(code, flags);
    else if (end >= 0) escape = escapeMultibyte(text.slice(at, end), flags);
    else {
      if (!(flags & (JSON_INVALID_UTF8_IGNORE | JSON_INVALID_UTF8_SUBSTITUTE))) return undefined;
      MALFORMED.lastIndex = at;
      MALFORMED.test(text);
      end = MALFORMED.lastIndex;
      escape = flags & JSON_INVALID_UTF8_IGNORE ? '' : escapeMultibyte(REPLACEMENT_CHARACTER, flags);
    }
    if (escape === undefined) continue;
    result += text.slice(copied, at) + escape;
    copied = end;
  }
  return `${result}${text.slice(copied)}"`;
}
