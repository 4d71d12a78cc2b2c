import { PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { codecOf } from '../encodings/catalogue.js';
import { skipUtf8, UTF8, utf8Length } from '../encodings/utf8.js';
import { searchable } from '../searching.js';
import { encodeText } from '../substitution.js';
import { regexEncoding, type RegexOptions } from './options.js';
import { enablePatternFallback } from '../../pcre/fallback.js';
import { WITH_OFFSETS } from '../../pcre/matcher.js';
import { compile, type Pattern } from '../../pcre/pattern.js';

const POSIX_PROPERTIES = /^(?:alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit|word|ascii)$/i;

function translateEscape(escape: string, isInClass: boolean): string {
  const property = /^\\([pP])\{(\^?)(.*)\}$/.exec(escape);
  const name = /^\\h$/i.test(escape) ? 'xdigit' : property?.[3].toLowerCase();
  if (name === undefined || !POSIX_PROPERTIES.test(name)) return escape.replace(/^\\u(\w{4})$/, '\\x{$1}');
  const member = `[:${/[HP]/.test(escape[1]) !== Boolean(property?.[2]) ? '^' : ''}${name}:]`;
  return isInClass ? member : `[${member}]`;
}

/** Rewrites Oniguruma's Ruby syntax as PCRE's. */
function translate(source: string, { flags, syntax }: RegexOptions): string {
  let depth = 0;
  const isBasic = syntax === 'b' || syntax === 'g';
  const body = source.replace(
    /\\[pP]\{[^}]*\}|\\u[\da-fA-F]{4}|\\.|\[:\^?[a-z]+:\]|\[\^?\]?|\(\?[imx-]+[:)]|\{,\d+\}|./gs,
    (token) => {
      if (isBasic && depth === 0 && /^\\?[(){}|+?]$/.test(token)) return token.length === 1 ? `\\${token}` : token[1];
      if (token[0] === '\\') return translateEscape(token, depth > 0);
      if (token === '/') return '\\/';
      // A class within a class adds to it.
      if (/^\[(?!:.)/.test(token)) return depth++ === 0 ? token : token.slice(1);
      if (depth > 0) return token === ']' && --depth > 0 ? '' : token;
      if (token.startsWith('(?') && syntax === 'r') return token.replace('m', 's');
      if (token === '$' && flags.includes('s')) return '\\Z';
      return token === '^' && flags.includes('s') ? '\\A' : token.replace('{,', '{0,');
    },
  );
  // Once a group has a name, those without one capture nothing.
  const modifiers = `${/\(\?(?:<\w|')/.test(source) ? 'n' : ''}${flags.replace(/[sln]/g, '').replace('m', 's')}`;
  return `/${body}/umJ${modifiers}`;
}

/** A text in the regex encoding, with the UTF-8 form on which patterns run. */
export class Subject {
  readonly utf8: string;
  private readonly codec = codecOf(regexEncoding());

  constructor(readonly bytes: string) {
    this.utf8 = this.codec === UTF8 ? bytes : searchable(this.codec.decode(bytes));
  }

  get isValid(): boolean {
    return utf8Length(this.utf8) >= 0;
  }

  /** Back from UTF-8. */
  restore(part: string): string {
    return this.codec === UTF8 ? part : encodeText(this.codec, UTF8.decode(part));
  }
}

export interface Found {
  /** Offsets into the UTF-8 form. */
  start: number;
  end: number;
  groups: (string | undefined)[];
  named: Map<string, string | undefined>;
}

export class Expression {
  private constructor(
    private readonly pattern: Pattern,
    private readonly skipsEmpty: boolean,
  ) {}

  /** `null`, after a warning, for a malformed pattern. */
  static compile(fn: string, source: string, options: RegexOptions): Expression | null {
    const text = new Subject(source);
    if (!text.isValid) {
      warn(`${fn}(): Pattern is not valid under ${regexEncoding().name} encoding`);
      return null;
    }
    enablePatternFallback();
    const pattern = compile(translate(text.utf8, options), fn);
    return pattern && new Expression(pattern, options.flags.includes('n'));
  }

  /** The first match at or after an offset; `false` if matching was given up. */
  find(subject: Subject, offset: number): Found | null | false {
    const text = subject.utf8;
    const { pattern } = this;
    const decoded = pattern.prepare(text, offset);
    const match = decoded !== false && pattern.find(text, decoded, offset, WITH_OFFSETS);
    if (!match) return match;
    const end = match.index + (match[0] ?? '').length;
    if (this.skipsEmpty && end === match.index)
      return end < text.length ? this.find(subject, skipUtf8(text, end, 1)) : null;
    const groups = Array.from({ length: pattern.groupCount }, (_, group) => match[group]);
    const named = new Map<string, string | undefined>();
    pattern.tree.names.forEach((name, group) => {
      if (name !== undefined) named.set(name, match[group] ?? named.get(name));
    });
    return { start: match.index, end, groups, named };
  }
}

/** The groups by number and then by name. One that took no part is false, as is an empty one unless `showsEmpty`. */
export function groupArray({ groups, named }: Found, subject: Subject, showsEmpty: boolean): PhpArray {
  const result = new PhpArray();
  for (const text of groups)
    result.push(text === undefined || (text === '' && !showsEmpty) ? false : subject.restore(text));
  for (const [name, text] of named) result.set(name, text ? subject.restore(text) : false);
  return result;
}
