import { settings } from '../../../../core/program/settings.js';
import { decodeUtf8 } from '../../../../core/values/text.js';
import { sequenceAt } from '../../../mbstring/encodings/utf8.js';
import { ENT_COMPAT, ENT_DISALLOWED, ENT_HTML401, ENT_IGNORE, ENT_QUOTES, ENT_SUBSTITUTE } from '../constants.js';
import { substitute } from '../substitution.js';
import { htmlCharset, sequencePattern } from './charsets.js';
import { doctypeOf, isAllowedCode, isAllowedReference, isSparedQuote, referencedCode } from './doctypes.js';
import { namedText } from './entity-table.js';

/** What differs between `htmlspecialchars` and `htmlentities`. */
export interface Escaper {
  /** A pattern without groups for the ASCII characters that may change, and what follows them. */
  pattern: string;
  /** The entity for a character, `undefined` if it has none, or `null` if the document type forbids it. */
  entity(bytes: string, flags: number, charset: string): string | null | undefined;
}

export function basicEntity(char: string, flags: number): string | undefined {
  if (char === '&') return '&amp;';
  if (char === '<') return '&lt;';
  if (char === '>') return '&gt;';
  if (isSparedQuote(char, flags)) return undefined;
  if (char === '"') return '&quot;';
  return char !== "'" ? undefined : doctypeOf(flags) === ENT_HTML401 ? '&#039;' : '&apos;';
}

function isForbidden(bytes: string, flags: number, charset: string): boolean {
  const code = (charset === 'utf-8' ? decodeUtf8(bytes) : bytes).codePointAt(0) ?? 0;
  const isUnicode = code <= 0x7d || charset === 'utf-8' || charset === 'iso-8859-1';
  return isUnicode && !isAllowedCode(code, doctypeOf(flags));
}

export const BASIC_ESCAPER: Escaper = {
  pattern: '[&<>"\'\0-\x1f\x7f]',
  entity: (bytes, flags, charset) =>
    flags & ENT_DISALLOWED && isForbidden(bytes, flags, charset) ? null : basicEntity(bytes, flags),
};

/** Whether `name`, found between `&` and `;`, is an entity already. */
export function isEntity(name: string, flags: number): boolean {
  if (name[0] !== '#') return namedText(name, doctypeOf(flags)) !== undefined;
  const code = referencedCode(name);
  return code <= 0x10ffff && (!(flags & ENT_DISALLOWED) || isAllowedReference(code, doctypeOf(flags)));
}

let patterns: Map<string, RegExp> | undefined;

function patternFor(charset: string, escaper: Escaper): RegExp {
  const key = charset + escaper.pattern;
  let pattern = (patterns ??= new Map()).get(key);
  if (pattern === undefined) {
    pattern = new RegExp(
      `&(#\\d+|#[xX][\\da-fA-F]+|[a-zA-Z\\d]+);|(${escaper.pattern})|${sequencePattern(charset)}`,
      'g',
    );
    patterns.set(key, pattern);
  }
  return pattern;
}

/** `isKept` tells the entities that are not to be escaped again. */
export function escapeHtml(
  text: string,
  flags: number,
  charset: string,
  escaper: Escaper,
  isKept: typeof isEntity | null,
): string {
  const pattern = patternFor(charset, escaper);
  const standIn = charset === 'utf-8' ? '\xef\xbf\xbd' : '&#xFFFD;';
  let result = '';
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text)) !== null; copied = pattern.lastIndex) {
    const [bytes, name, ascii, sequence] = match as (string | undefined)[] as [string, string?, string?, string?];
    result += text.slice(copied, match.index);
    if (name !== undefined && isKept?.(name, flags)) result += bytes;
    else if (name !== undefined) {
      result += '&amp;';
      pattern.lastIndex = match.index + 1;
    } else if (ascii !== undefined || sequence !== undefined) {
      const entity = escaper.entity(bytes, flags, charset);
      result += entity === null ? standIn : (entity ?? bytes);
    } else if (!(flags & ENT_IGNORE)) {
      if (!(flags & ENT_SUBSTITUTE)) return '';
      result += standIn;
    }
  }
  return result + text.slice(copied);
}

const NOTEWORTHY = /["&'<>\x80-\xff]/g;

/** The common case: `undefined` unless the text is ASCII, or valid in a UTF-8 `charset`. */
export function escapeValid(text: string, flags: number, charset: string): string | undefined {
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length;) {
    if (text.charCodeAt(at) < 128) {
      NOTEWORTHY.lastIndex = at;
      if (!NOTEWORTHY.test(text)) break;
      at = NOTEWORTHY.lastIndex - 1;
    }
    if (text.charCodeAt(at) < 128) {
      result += text.slice(copied, at) + (basicEntity(text[at], flags) ?? text[at]);
      copied = ++at;
    } else {
      const size = charset === 'utf-8' ? sequenceAt(text, at) : -1;
      if (size < 0) return undefined;
      at += size;
    }
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/** Before PHP 8.1, single quotes were spared and invalid input gave an empty result. */
export function defaultFlags(): number {
  return settings.version < 801 ? ENT_COMPAT : ENT_QUOTES | ENT_SUBSTITUTE;
}

/**
 * `doubleEncode` has no default here, so that Rollup drops the entity tables when no call passes it.
 * @php htmlspecialchars(string $string, int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401, ?string $encoding = null, bool $double_encode = true): string
 */
export function htmlspecialchars(
  text: string,
  flags = defaultFlags(),
  encoding?: string | null,
  doubleEncode?: boolean,
): string {
  if (text === '') return text;
  const charset = htmlCharset('htmlspecialchars', encoding);
  if (doubleEncode === false) return escapeHtml(text, flags, charset, BASIC_ESCAPER, isEntity);
  const escaped = flags & ENT_DISALLOWED ? undefined : escapeValid(text, flags, charset);
  return escaped ?? escapeHtml(text, flags, charset, BASIC_ESCAPER, null);
}

const BASIC_TEXTS: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** @php htmlspecialchars_decode(string $string, int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401): string */
export function htmlspecialchars_decode(text: string, flags = defaultFlags()): string {
  return substitute(
    text,
    /&(amp|lt|gt|quot|apos|#0*(?:3[489]|6[02])|#[xX]0*(?:2[267]|3[cCeE]));/g,
    ({ 0: entity, 1: name }) => {
      const char = BASIC_TEXTS[name] ?? String.fromCharCode(referencedCode(name));
      return isSparedQuote(char, flags) || (name === 'apos' && doctypeOf(flags) === ENT_HTML401) ? entity : char;
    },
  );
}
