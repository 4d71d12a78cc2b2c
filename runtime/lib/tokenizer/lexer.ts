/** Splits PHP source as PHP's own scanner does, whether or not it is valid. */
import { iniValues, isIniTrue } from '../../core/program/settings.js';
import { INT_MAX } from '../../core/values/value.js';
import * as T from './constants.js';
import { spellings } from './spellings.js';

const enum State {
  Html,
  Code,
  /** After `->`, where a keyword is a name. */
  Property,
  Quotes,
  Backticks,
  Heredoc,
  Nowdoc,
  /** After `${` in a string. */
  VariableName,
  /** Inside the brackets of `"$a[0]"`. */
  Offset,
}

const LABEL = /[A-Za-z_\x80-\xff][\w\x80-\xff]*/y;
const QUALIFIERS = /(?:\\[A-Za-z_\x80-\xff][\w\x80-\xff]*)+/y;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*?(?=\?>|[\r\n]|$)/y;
/** Whitespace and comments, where the scanner looks past them. */
const GAP = /(?:[ \t\r\n]|\/\*[^\0]*?\*\/|(?:\/\/|#(?!\[))[^\0\r\n]*[\r\n])*/y;
const OPEN_TAG = /<\?(?:=|php(?:[ \t\n]|\r\n?|$))/gi;
const ANY_OPEN_TAG = /<\?(?:=|php(?:[ \t\n]|\r\n?|$))?/gi;
const CLOSE_TAG = /\?>(?:\r\n?|\n)?/y;
const INTEGER = /0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|\d+(?:_\d+)*/iy;
const FLOAT = /(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?|(?=e[+-]?\d))|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?/iy;
const OPERATOR = /<=>|[=!]==|\?->|\.\.\.|(?:<<|>>|\?\?|\*\*)=?|[-+*/.%&|^=!<>]=|\|[|>]|&&|<>|\+\+|-[->]|=>|::|#\[/y;
const CAST = /\([ \t]*[a-z]{3,7}[ \t]*\)/iy;
const HEREDOC_START = /b?<<<[ \t]*(["']?)([a-z_\x80-\xff][\w\x80-\xff]*)\1(?:\r\n?|\n)/iy;
const ARROW = /\??->/y;
const ARROW_AND_NAME = /\??->[A-Za-z_\x80-\xff]/y;
const VARIABLE_NAME = /[A-Za-z_\x80-\xff][\w\x80-\xff]*(?=[[}])/y;
const FROM = /from(?![\w\x80-\xff])/iy;
const ENUM_NAME = /(?!extends|implements)[a-z_\x80-\xff]/iy;
const SET_SUFFIX = /\(set\)/iy;
const PUNCTUATION = ';:,.|^&+-/*=%!~$<>?@[](){}"`';

function startsLabel(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code >= 128;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isWhitespace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

function fitsInt(spelling: string): boolean {
  if (spelling.length < 18) return true;
  const digits = spelling.replaceAll('_', '');
  return BigInt(/^0\d/.test(digits) ? `0o${/^[0-7]+/.exec(digits)![0]}` : digits) <= INT_MAX;
}

export class Lexer {
  /** The end of the last token. */
  at = 0;
  private state = State.Html;
  private readonly outerStates: State[] = [];
  /** For each heredoc that is open: matches its closing label at the start of a line. */
  private readonly closers: RegExp[] = [];
  private readonly spellings = spellings();

  constructor(private readonly source: string) {}

  /** Reads a token, of which there must be one. Returns its number, which for punctuation is its character code. */
  next(): number {
    switch (this.state) {
      case State.Code:
        return this.code();
      case State.Html:
        return this.html();
      case State.Property:
        return this.property();
      case State.VariableName:
        this.state = State.Code;
        return this.take(VARIABLE_NAME) ? T.T_STRING_VARNAME : this.code();
      case State.Offset:
        return this.offset();
      default:
        return this.stringPart();
    }
  }

  /** The end of a match of a sticky expression, or -1. */
  private endOf(regex: RegExp, at = this.at): number {
    regex.lastIndex = at;
    return regex.test(this.source) ? regex.lastIndex : -1;
  }

  private take(regex: RegExp, at = this.at): boolean {
    const end = this.endOf(regex, at);
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  private enter(state: State): void {
    this.outerStates.push(this.state);
    this.state = state;
  }

  private leave(): void {
    this.state = this.outerStates.pop() ?? State.Code;
  }

  private html(): number {
    const regex = isIniTrue(iniValues.get('short_open_tag') ?? '1') ? ANY_OPEN_TAG : OPEN_TAG;
    regex.lastIndex = this.at;
    const tag = regex.exec(this.source);
    if (tag?.index !== this.at) {
      this.at = tag?.index ?? this.source.length;
      return T.T_INLINE_HTML;
    }
    this.at = regex.lastIndex;
    this.state = State.Code;
    return tag[0] === '<?=' ? T.T_OPEN_TAG_WITH_ECHO : T.T_OPEN_TAG;
  }

  private whitespace(): number {
    do this.at++;
    while (this.at < this.source.length && isWhitespace(this.source.charCodeAt(this.at)));
    return T.T_WHITESPACE;
  }

  private comment(): number {
    const start = this.at;
    if (!this.take(COMMENT)) return 0;
    return /^\/\*\*[ \t\r\n]/.test(this.source.slice(start, start + 4)) ? T.T_DOC_COMMENT : T.T_COMMENT;
  }

  private code(): number {
    const { source, at } = this;
    const code = source.charCodeAt(at);
    if (startsLabel(code)) return ((code | 32) === 98 && this.stringStart(at + 1)) || this.word();
    if (isDigit(code)) return this.number();
    if (isWhitespace(code)) return this.whitespace();
    switch (source[at]) {
      case '$':
        return this.take(LABEL, at + 1) ? T.T_VARIABLE : this.character();
      case ';':
      case ',':
      case ')':
      case '[':
      case ']':
        this.at++;
        return code;
      case '(':
        return this.cast() || this.character();
      case '{':
        this.enter(State.Code);
        return this.character();
      case '}':
        this.leave();
        return this.character();
      case '`':
        this.state = State.Backticks;
        return this.character();
      case '"':
      case "'":
      case '<':
        return this.stringStart(at) || this.operator();
      case '/':
      case '#':
        return (!source.startsWith('#[', at) && this.comment()) || this.operator();
      case '.':
        return this.take(FLOAT) ? T.T_DNUMBER : this.operator();
      case '\\':
        if (this.take(QUALIFIERS)) return T.T_NAME_FULLY_QUALIFIED;
        this.at++;
        return T.T_NS_SEPARATOR;
      case '?':
        if (!this.take(CLOSE_TAG)) return this.operator();
        this.state = State.Html;
        return T.T_CLOSE_TAG;
      default:
        return this.operator();
    }
  }

  private character(): number {
    const char = this.source[this.at++];
    return PUNCTUATION.includes(char) ? char.charCodeAt(0) : T.T_BAD_CHARACTER;
  }

  private cast(): number {
    const end = this.endOf(CAST);
    if (end < 0) return 0;
    const spelling = this.source.slice(this.at, end).replace(/[ \t]/g, '');
    const id = this.spellings.get(spelling.toLowerCase()) ?? 0;
    if (id !== 0) this.at = end;
    return id;
  }

  private operator(): number {
    const { source, at } = this;
    if (this.take(OPERATOR)) {
      const id = this.spellings.get(source.slice(at, this.at))!;
      if (id === T.T_OBJECT_OPERATOR || id === T.T_NULLSAFE_OBJECT_OPERATOR) this.enter(State.Property);
      return id;
    }
    if (source[at] !== '&') return this.character();
    const after = this.endOf(GAP, ++this.at);
    const isFollowed = source[after] === '$' || source.startsWith('...', after);
    return isFollowed ? T.T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG : T.T_AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG;
  }

  private word(): number {
    const { source, at } = this;
    this.take(LABEL);
    const spelling = source.slice(at, this.at).toLowerCase();
    if (source[this.at] === '\\' && this.take(QUALIFIERS)) {
      return spelling === 'namespace' ? T.T_NAME_RELATIVE : T.T_NAME_QUALIFIED;
    }
    const id = this.spellings.get(spelling) ?? T.T_STRING;
    if (id === T.T_YIELD) return this.take(FROM, this.endOf(GAP)) ? T.T_YIELD_FROM : id;
    if (id === T.T_ENUM) return this.endOf(ENUM_NAME, this.endOf(GAP)) < 0 ? T.T_STRING : id;
    const isVisibility = id === T.T_PUBLIC || id === T.T_PROTECTED || id === T.T_PRIVATE;
    return isVisibility && this.take(SET_SUFFIX) ? this.spellings.get(`${spelling}(set)`)! : id;
  }

  private number(): number {
    const { source, at } = this;
    let end = at + 1;
    while (isDigit(source.charCodeAt(end))) end++;
    if (end - at < 18 && source[end] !== '.' && !startsLabel(source.charCodeAt(end))) {
      this.at = end;
      return T.T_LNUMBER;
    }
    if (this.take(FLOAT)) return T.T_DNUMBER;
    this.take(INTEGER);
    return fitsInt(this.source.slice(at, this.at)) ? T.T_LNUMBER : T.T_DNUMBER;
  }

  private property(): number {
    if (isWhitespace(this.source.charCodeAt(this.at))) return this.whitespace();
    const { at } = this;
    const isName = this.take(LABEL);
    if (!isName && this.take(ARROW)) return this.at - at === 2 ? T.T_OBJECT_OPERATOR : T.T_NULLSAFE_OBJECT_OPERATOR;
    const comment = isName ? 0 : this.comment();
    if (comment !== 0) return comment;
    this.leave();
    return isName ? T.T_STRING : this.next();
  }

  /** Reads the string, or the start of the string, whose delimiter is at `at`. Returns 0 if there is none. */
  private stringStart(at: number): number {
    const { source } = this;
    if (source[at] === '<') return this.heredocStart();
    if (source[at] === '"') {
      const end = this.literalEnd(at + 1, 34);
      if (source[end] !== '"') this.state = State.Quotes;
      this.at = (source[end] === '"' ? end : at) + 1;
      return source[end] === '"' ? T.T_CONSTANT_ENCAPSED_STRING : 34;
    }
    if (source[at] !== "'") return 0;
    for (at++; at < source.length && source[at] !== "'"; at++) if (source[at] === '\\') at++;
    this.at = Math.min(at + 1, source.length);
    return at < source.length ? T.T_CONSTANT_ENCAPSED_STRING : T.T_ENCAPSED_AND_WHITESPACE;
  }

  private heredocStart(): number {
    HEREDOC_START.lastIndex = this.at;
    const match = HEREDOC_START.exec(this.source);
    if (match === null) return 0;
    this.at = HEREDOC_START.lastIndex;
    this.state = match[1] === "'" ? State.Nowdoc : State.Heredoc;
    this.closers.push(new RegExp(`(?<=[\\r\\n])[ \\t]*${match[2]}(?=[^\\w\\x80-\\xff])`, 'y'));
    return T.T_START_HEREDOC;
  }

  /** Where literal text ends: at an interpolation, at the `quote`, or if that is -1, at a heredoc's closing line. */
  private literalEnd(at: number, quote: number): number {
    const { source } = this;
    const interpolates = this.state !== State.Nowdoc;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === quote) return at;
      if (code === 10 || code === 13) {
        if (quote < 0 && this.endOf(this.closers.at(-1)!, at + 1) >= 0) return at + 1;
      } else if (interpolates && (code === 36 || code === 123 || code === 92)) {
        const next = source.charCodeAt(at + 1);
        if (code === 36 ? next === 123 || startsLabel(next) : code === 123 && next === 36) return at;
        if (code === 92 && next !== 10 && next !== 13) at++;
      }
    }
    return source.length;
  }

  private stringPart(): number {
    const { source, at, state } = this;
    const quote = state === State.Quotes ? 34 : state === State.Backticks ? 96 : -1;
    if (quote < 0 ? this.take(this.closers.at(-1)!) : source.charCodeAt(at) === quote) {
      this.state = State.Code;
      if (quote >= 0) return this.character();
      this.closers.pop();
      return T.T_END_HEREDOC;
    }
    if ((this.at = this.literalEnd(at, quote)) > at) return T.T_ENCAPSED_AND_WHITESPACE;
    if (this.take(LABEL, at + 1)) {
      if (source[this.at] === '[') this.enter(State.Offset);
      else if (this.endOf(ARROW_AND_NAME) >= 0) this.enter(State.Property);
      return T.T_VARIABLE;
    }
    const isCurly = source[at] === '{';
    this.at += isCurly ? 1 : 2;
    this.enter(isCurly ? State.Code : State.VariableName);
    return isCurly ? T.T_CURLY_OPEN : T.T_DOLLAR_OPEN_CURLY_BRACES;
  }

  private offset(): number {
    const char = this.source[this.at];
    if (this.take(INTEGER)) return T.T_NUM_STRING;
    if (this.take(LABEL)) return T.T_STRING;
    if (char === '$' && this.take(LABEL, this.at + 1)) return T.T_VARIABLE;
    if (!" \n\r\t\\'#]".includes(char)) return this.character();
    this.leave();
    // An empty token, which the parser then refuses.
    return char === ']' ? this.character() : T.T_ENCAPSED_AND_WHITESPACE;
  }
}
