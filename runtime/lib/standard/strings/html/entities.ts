import { PhpArray } from '../../../../core/arrays/array.js';
import { notice } from '../../../../core/errors/reporting.js';
import { decodeUtf8, utf8 } from '../../../../core/values/text.js';
import { codePage, strictCodePage } from '../../../mbstring/encodings/code-pages.js';
import { ENT_DISALLOWED, ENT_HTML401, ENT_HTML5, ENT_XML1, HTML_SPECIALCHARS } from '../constants.js';
import { substitute } from '../substitution.js';
import { htmlCharset, isEastAsian } from './charsets.js';
import { doctypeOf, isAllowedCode, isSparedQuote, referencedCode } from './doctypes.js';
import { entitiesOf, namedText } from './entity-table.js';
import {
  BASIC_ESCAPER,
  basicEntity,
  defaultFlags,
  escapeHtml,
  escapeValid,
  isEntity,
  type Escaper,
} from './escaping.js';

/** The JavaScript text of each byte; U+FFFD where it has none. */
function repertoire(charset: string): string {
  if (charset.startsWith('windows')) return strictCodePage(charset);
  return charset === 'macintosh' ? codePage(charset).replace('\x7f', '\ufffd') : codePage(charset);
}

function encodedIn(charset: string, text: string): string | undefined {
  if (charset === 'utf-8') return utf8(text);
  if (text.length > 1 || text === '\ufffd') return undefined;
  if (isEastAsian(charset))
    return (/^(?:sjis|euc)/.test(charset) ? /[ -[\]-}]/ : /[ -}]/).test(text) ? text : undefined;
  const code = repertoire(charset).indexOf(text);
  return code < 0 ? undefined : String.fromCharCode(code);
}

function namedEntity(text: string, flags: number): string | undefined {
  if (isSparedQuote(text, flags)) return undefined;
  const name = entitiesOf(doctypeOf(flags)).names.get(text) ?? (text === "'" ? '#039' : undefined);
  return name && `&${name};`;
}

function fullEntity(bytes: string, flags: number, charset: string): string | null | undefined {
  const text =
    charset === 'utf-8' ? decodeUtf8(bytes) : bytes === 'fj' ? bytes : repertoire(charset)[bytes.charCodeAt(0)];
  if (text === '\ufffd' && charset !== 'utf-8') return undefined;
  const entity = namedEntity(text, flags);
  return (
    entity ?? (flags & ENT_DISALLOWED && !isAllowedCode(text.codePointAt(0) ?? 0, doctypeOf(flags)) ? null : undefined)
  );
}

let pairs: string | undefined;

/** HTML5 has names for some pairs of characters. */
function escaperFor(doctype: number, charset: string): Escaper {
  if (doctype !== ENT_HTML5) return { pattern: BASIC_ESCAPER.pattern, entity: fullEntity };
  pairs ??= [...entitiesOf(doctype).names.keys()]
    .filter((text) => [...text].length > 1)
    .map(utf8)
    .join('|');
  return { pattern: `${charset === 'utf-8' ? pairs : 'fj'}|[^a-zA-Z\\d \x80-\xff]`, entity: fullEntity };
}

function isBasicOnly(charset: string, flags: number): boolean {
  return isEastAsian(charset) || doctypeOf(flags) === ENT_XML1;
}

/** @php htmlentities(string $string, int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401, ?string $encoding = null, bool $double_encode = true): string */
export function htmlentities(
  text: string,
  flags = defaultFlags(),
  encoding: string | null = null,
  doubleEncode = true,
): string {
  if (text === '') return text;
  const charset = htmlCharset('htmlentities', encoding);
  if (isEastAsian(charset))
    notice(
      'htmlentities(): Only basic entities substitution is supported for multi-byte encodings other than UTF-8; functionality is equivalent to htmlspecialchars',
    );
  // HTML 4 has no other names for ASCII characters.
  const isUsual = doctypeOf(flags) === ENT_HTML401 && !(flags & ENT_DISALLOWED) && doubleEncode;
  const escaped = isUsual ? escapeValid(text, flags, charset) : undefined;
  if (escaped !== undefined)
    return substitute(
      escaped,
      /[\xc2-\xf4][\x80-\xbf]+/g,
      ({ 0: bytes }) => namedEntity(decodeUtf8(bytes), flags) ?? bytes,
    );
  const escaper = isBasicOnly(charset, flags) ? BASIC_ESCAPER : escaperFor(doctypeOf(flags), charset);
  return escapeHtml(text, flags, charset, escaper, doubleEncode ? null : isEntity);
}

function entityText(name: string, doctype: number): string | undefined {
  if (name[0] !== '#') return namedText(name, doctype);
  const code = referencedCode(name);
  return isAllowedCode(code, doctype) && (doctype !== ENT_HTML5 || code !== 13)
    ? String.fromCodePoint(code)
    : undefined;
}

/** @php html_entity_decode(string $string, int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401, ?string $encoding = null): string */
export function html_entity_decode(text: string, flags = defaultFlags(), encoding: string | null = null): string {
  if (!text.includes('&')) return text;
  const charset = htmlCharset('html_entity_decode', encoding);
  return substitute(text, /&(#\d+|#x[\da-f]+|[a-z\d]+);/gi, ({ 0: entity, 1: name }) => {
    const decoded = entityText(name, doctypeOf(flags));
    return decoded === undefined || isSparedQuote(decoded, flags) ? entity : (encodedIn(charset, decoded) ?? entity);
  });
}

/** @php get_html_translation_table(int $table = HTML_SPECIALCHARS, int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401, string $encoding = "UTF-8"): array */
export function get_html_translation_table(
  table = HTML_SPECIALCHARS,
  flags = defaultFlags(),
  encoding?: string,
): PhpArray {
  const charset = htmlCharset('get_html_translation_table', encoding);
  const isBasic = table === HTML_SPECIALCHARS || isBasicOnly(charset, flags);
  const entries: [string, string][] = [];
  for (const text of isBasic ? '"&\'<>' : new Set(["'", ...entitiesOf(doctypeOf(flags)).names.keys()])) {
    const bytes = text === 'fj' ? text : encodedIn(charset, text);
    const entity = isBasic ? basicEntity(text, flags) : namedEntity(text, flags);
    if (bytes !== undefined && entity !== undefined) entries.push([bytes, entity]);
  }
  entries.sort(([left], [right]) => (left < right ? -1 : 1));
  return entries.reduce((result, [bytes, entity]) => result.add(bytes, entity), new PhpArray());
}
