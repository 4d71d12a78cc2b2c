import Lexer from 'php-parser/src/lexer.js';
import phpTokens from 'php-parser/src/tokens.js';
import type { ParseOptions } from '../options.js';
import * as patterns from './patterns.js';
import { TokenList } from './token-list.js';
import type { Token } from './tokens.js';

/** php-parser's token numbers are swapped for words, which its lexer and parser only ever compare. */
const TOKEN_NAMES: Record<string, string> = {
  ...Object.fromEntries(Object.keys(phpTokens.names).map((name) => [name, name.slice(2).toLowerCase()])),
  T_STRING: 'identifier',
  T_DOUBLE_ARROW: '=>',
};

const OPERATOR_START = new Set(';:,.\\[](){}|^&+-/*=%!~$<>?@`');

function isLabelStart(char: string): boolean {
  return (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') || char === '_' || char >= '\x80';
}

/**
 * php-parser's lexer, which keeps the stack of states and reads operators, braces and closing tags.
 * The states are overridden where it departs from PHP: names, numbers, casts, attributes and strings.
 */
export class Scanner extends Lexer {
  private readonly list: TokenList;
  private readonly reserved: Set<string>;
  private readonly heredocEnds: RegExp[] = [];
  private readonly modern: boolean;
  private haltIndex = Infinity;

  constructor(
    private readonly source: string,
    path: string,
    private readonly options: ParseOptions,
  ) {
    super({ tokens: { names: TOKEN_NAMES } });
    this.modern = options.phpVersion === '8.5';
    this.EOF = 'eof';
    this.version = this.modern ? 805 : 704;
    this.all_tokens = false;
    this.mode_eval = options.mode === 'eval';
    this.list = new TokenList(source, path);
    this.setInput(source);
    this.reserved = new Set([...Object.keys(this.keywords), 'yield', '__property__']);
    if (!this.modern) for (const word of ['match', 'enum', 'readonly', '__property__']) this.reserved.delete(word);
    if (options.phpVersion === '5.6') this.reserved.delete('fn');
  }

  scan(): Token[] {
    const { list, source } = this;
    if (!this.mode_eval) this.offset = this.match(/#![^\r\n]*(?:\r\n?|\n)/y);
    // What follows `__halt_compiler();` is data.
    while (this.offset < source.length && !list.finished && list.tokens.length <= this.haltIndex + 3) this.stateCb();
    this.emit('eof', 0);
    return list.tokens;
  }

  private match(pattern: RegExp, offset = this.offset): number {
    pattern.lastIndex = offset;
    return pattern.test(this.source) ? pattern.lastIndex - offset : 0;
  }

  /** Looks past spaces and comments without moving. The length includes them. */
  private matchAfterTrivia(pattern: RegExp, from: number): number {
    const { offset } = this;
    const { doc } = this.list;
    this.offset = from;
    while (this.skipTrivia());
    const length = this.match(pattern);
    const total = length && this.offset - from + length;
    this.offset = offset;
    this.list.doc = doc;
    return total;
  }

  private emit(type: string, length: number): true {
    this.list.add(type, this.offset, (this.offset += length));
    return true;
  }

  private emitMatch(type: string, pattern: RegExp): boolean {
    const length = this.match(pattern);
    return length > 0 && this.emit(type, length);
  }

  matchINITIAL(): void {
    const pattern = this.options.shortOpenTag === false ? patterns.LONG_OPEN_TAG : patterns.OPEN_TAG;
    pattern.lastIndex = this.offset;
    const tag = pattern.exec(this.source);
    const length = (tag?.index ?? this.source.length) - this.offset;
    if (length > 0) this.emit('html', length);
    if (!tag) return;
    if (tag[0] === '<?=') this.emit('echo', 3);
    else this.offset += tag[0].length;
    this.nextINITIAL();
  }

  override matchST_IN_SCRIPTING(): void {
    if (this.skipTrivia()) return;
    const start = this.offset;
    const char = this.source[start];
    if (this.scanWordOrLiteral(char)) return;
    if (char === ',' || char === ';' || char === '(' || char === ')' || char === '[' || char === ']')
      this.emit(char, 1);
    else if (char === '#') this.emit('#[', 2);
    else if (!OPERATOR_START.has(char)) this.emit('character', 1);
    else {
      this.yytext = '';
      const type = super.matchST_IN_SCRIPTING() === 'close_tag' ? ';' : this.yytext;
      this.list.add(type === '<>' ? '!=' : type, start, this.offset);
    }
  }

  /** Heredocs are recognised before the inherited operator code sees `<<<`. */
  override is_HEREDOC(): boolean {
    return false;
  }

  matchST_LOOKING_FOR_PROPERTY(): void {
    if (this.skipTrivia()) return;
    this.emitMatch('identifier', patterns.LABEL);
    this.popState();
  }

  private skipTrivia(): boolean {
    const { source, offset } = this;
    const char = source[offset];
    if (char === ' ' && source[offset + 1] > ' ') this.offset++;
    else if (char <= ' ') this.offset += this.match(patterns.WHITESPACE);
    else if (char === '/' && source[offset + 1] === '*') this.skipBlockComment();
    else if (char === '/' || (char === '#' && !(this.modern && source[offset + 1] === '['))) {
      this.offset += this.match(patterns.LINE_COMMENT);
    }
    return this.offset > offset;
  }

  private skipBlockComment(): void {
    const { source, offset, list } = this;
    const close = source.indexOf('*/', offset + 2);
    this.offset = close < 0 ? source.length : close + 2;
    if (close < 0 && this.modern) list.fail(offset, 'unterminated-comment', list.lineAt(offset));
    else if (this.match(/\/\*\*[ \t\r\n]/y, offset)) list.doc = source.slice(offset, this.offset);
  }

  private scanWordOrLiteral(char: string): boolean {
    if (char === '$') return this.emitMatch('variable', patterns.VARIABLE);
    if (char === '(') return this.scanCast();
    if (char === "'" || char === '"') return this.scanQuoted(0);
    if (char === '<') return this.scanHeredocStart();
    if (char === '.' || (char >= '0' && char <= '9')) {
      return this.emitMatch('float', patterns.FLOAT) || this.emitMatch('integer', patterns.INTEGER);
    }
    if (char === 'b' || char === 'B') {
      const next = this.source[this.offset + 1];
      if (next === "'" || next === '"') return this.scanQuoted(1);
      if (this.scanHeredocStart()) return true;
    }
    return (char === '\\' || isLabelStart(char)) && this.scanName();
  }

  private scanCast(): boolean {
    patterns.CAST.lastIndex = this.offset;
    const cast = patterns.CAST.exec(this.source);
    if (!cast) return false;
    const word = cast[1].toLowerCase();
    if (word === 'void') return this.modern && this.emit('(void)', cast[0].length);
    return Object.hasOwn(this.castKeywords, word) && this.emit('cast', cast[0].length);
  }

  private scanName(): boolean {
    const { source, offset } = this;
    const word = source.slice(offset, offset + this.match(patterns.LABEL)).toLowerCase();
    const reserved = this.reserved.has(word);
    let length = word.length;
    if (!this.modern) {
      if (!reserved) length = this.match(patterns.SPACED_NAME);
      else if (word === 'namespace') length = this.match(patterns.NAME);
    } else if (source[offset + length] === '\\') length = this.match(patterns.NAME);
    if (length === 0) return false;
    if (length > word.length)
      return this.emit(!word ? 'absolute' : word === 'namespace' ? 'relative' : 'qualified', length);
    return reserved ? this.scanKeyword(word) : this.emit('identifier', length);
  }

  private scanKeyword(word: string): true {
    const { length } = word;
    const after = this.offset + length;
    switch (word) {
      case 'die':
        return this.emit('exit', length);
      case 'enum':
        return this.emit(this.matchAfterTrivia(patterns.AFTER_ENUM, after) ? word : 'identifier', length);
      case 'yield': {
        const from = this.options.phpVersion === '5.6' ? 0 : this.matchAfterTrivia(patterns.AFTER_YIELD, after);
        return this.emit(from ? 'yield from' : word, length + from);
      }
      case 'public':
      case 'protected':
      case 'private': {
        const set = this.modern ? this.match(patterns.AFTER_VISIBILITY, after) : 0;
        return this.emit(set ? `${word}(set)` : word, length + set);
      }
      case '__halt_compiler':
        this.haltIndex = Math.min(this.haltIndex, this.list.tokens.length);
    }
    return this.emit(word, length);
  }

  private scanQuoted(prefix: number): true {
    const { source, offset } = this;
    const quote = source[offset + prefix];
    const end = this.findContentEnd(offset + prefix + 1, quote, quote === '"');
    if (source[end] === quote) return this.emit('string', end + 1 - offset);
    if (quote === "'") return this.emit('content', end - offset);
    this.begin('ST_DOUBLE_QUOTES');
    return this.emit('"', prefix + 1);
  }

  private scanHeredocStart(): boolean {
    patterns.HEREDOC_START.lastIndex = this.offset;
    const start = patterns.HEREDOC_START.exec(this.source);
    if (!start) return false;
    this.heredocEnds.push(patterns.heredocEnd(start[2], this.options.phpVersion !== '5.6'));
    this.begin(start[1] === "'" ? 'ST_NOWDOC' : 'ST_HEREDOC');
    return this.emit('heredoc-start', start[0].length);
  }

  /** Where literal text stops: at an interpolation, at the closing quote or label, or at the end of the file. */
  private findContentEnd(from: number, closer: string | RegExp, interpolates: boolean): number {
    const { source } = this;
    for (let index = from; index < source.length; index++) {
      if (typeof closer !== 'string' && isLineEnd(source[index - 1]) && this.match(closer, index)) return index;
      const char = source[index];
      if (char === closer) return index;
      if (char === '\\') {
        if (!isLineEnd(source[index + 1])) index++;
      } else if (interpolates && (char === '$' || char === '{')) {
        const next = source[index + 1];
        if (char === '$' ? next === '{' || isLabelStart(next) : next === '$') return index;
      }
    }
    return source.length;
  }

  matchST_DOUBLE_QUOTES(): void {
    this.scanStringPart('"');
  }

  matchST_BACKQUOTE(): void {
    this.scanStringPart('`');
  }

  matchST_HEREDOC(): void {
    this.scanStringPart(this.heredocEnds[this.heredocEnds.length - 1]);
  }

  matchST_NOWDOC(): void {
    this.matchST_HEREDOC();
  }

  private scanStringPart(closer: string | RegExp): void {
    const { source, offset } = this;
    const end = this.findContentEnd(offset, closer, this.curCondition !== 'ST_NOWDOC');
    if (end > offset) this.emit('content', end - offset);
    else if (source[offset] === '{') {
      this.begin('ST_IN_SCRIPTING').emit('{$', 1);
    } else if (source.startsWith('${', offset)) {
      this.begin('ST_IN_SCRIPTING').emit('${', 2);
      this.emitMatch('varname', patterns.INTERPOLATED_NAME);
    } else if (this.emitMatch('variable', patterns.VARIABLE)) this.scanInterpolatedAccess();
    else {
      this.popState();
      if (typeof closer === 'string') this.emit(closer, 1);
      else if (this.emitMatch('heredoc-end', closer)) this.heredocEnds.pop();
    }
  }

  /** The `->name` or `[key]` that may follow a variable in a string. */
  private scanInterpolatedAccess(): void {
    const arrow = this.match(patterns.INTERPOLATED_ARROW);
    if (arrow === 2 || (arrow && this.modern)) {
      this.emit(arrow === 2 ? '->' : '?->', arrow);
      this.emitMatch('identifier', patterns.LABEL);
    } else if (this.emitMatch('[', /\[/y)) {
      this.emitMatch('-', /-/y);
      const keyed =
        this.emitMatch('digits', patterns.INTEGER) ||
        this.emitMatch('identifier', patterns.LABEL) ||
        this.emitMatch('variable', patterns.VARIABLE);
      if (keyed && this.emitMatch(']', /]/y)) return;
      const char = this.source[this.offset];
      if (char === '"' || (char !== '\\' && OPERATOR_START.has(char))) this.emit(char, 1);
      else this.emit('content', 0);
    }
  }
}

function isLineEnd(char: string): boolean {
  return char === '\n' || char === '\r';
}
