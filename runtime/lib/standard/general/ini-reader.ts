/** Reads the text of an ini file. */
import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { findConstant } from '../../../core/program/constants.js';
import { toStr } from '../../../core/values/conversions.js';
import { parseNumeric } from '../../../core/values/numeric-strings.js';
import { isInt, type Value } from '../../../core/values/value.js';
import { INI_SCANNER_RAW, INI_SCANNER_TYPED } from './constants.js';
import { environment } from './environment.js';
import { get_cfg_var } from './ini-settings.js';

export class IniSyntaxError {
  constructor(
    readonly message: string,
    readonly line: number,
  ) {}
}

const KEYWORD = /(?:(true|on|yes)|(false|off|no|none)|null)(?![^$= \t\n\r;&|^~()!"'\0])[ \t]*/iy;
const VALUE_WORD = /(?:[^$= \t\n\r;&|^~()!"'\0]|\$(?:\\[^]|[^{\0]))+/y;
const BRACKET_WORD = /(?:[^$\n\r;"'\]\\]|\\[^]|\$(?:\\[^]|[^{\0]))+/y;
const FALLBACK_WORD = /(?:[^$\n\r;"'}\\]|\\[^]|\$(?:\\[^]|[^{\0]))+/y;
const LABEL = /[^=\n\r\t;&|^$~(){}!"[]+/y;
const LINE_END = /[ \t]*(?:;[^\r\n]*)?(?:\r\n?|\n|$)/y;

function keywordToken([, yes, no]: RegExpExecArray): string {
  return yes ? 'BOOL_TRUE' : no ? 'BOOL_FALSE' : 'NULL_NULL';
}

function typedNumber(text: string): Value {
  if (!/^(?:-?\d+|\d*\.\d+|\d+\.)$/.test(text)) return text;
  const number = parseNumeric(text) ?? text;
  return text.includes('.') || isInt(number) ? number : text;
}

export class IniReader {
  private position = 0;
  private readonly result = new PhpArray();
  private section = this.result;

  constructor(
    private readonly text: string,
    private readonly keepsSections: boolean,
    private readonly mode: number,
  ) {}

  read(): PhpArray {
    this.take(/\xef\xbb\xbf/y);
    while (this.position < this.text.length) {
      if (this.take(LINE_END) || this.take(/[ \t]+/y)) continue;
      if (this.take(/\[/y)) this.readSection();
      else this.readEntry();
    }
    return this.result;
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.position += match?.[0].length ?? 0;
    return match;
  }

  private fail(expected?: string, found?: string): never {
    const keyword = this.peek(KEYWORD);
    const char = this.text[this.position];
    found ??=
      char === undefined
        ? 'end of file'
        : this.take(LINE_END)
          ? 'END_OF_LINE'
          : keyword
            ? keywordToken(keyword)
            : /\w/.test(char)
              ? 'TC_CONSTANT'
              : `'${char}'`;
    const line = this.text.slice(0, this.position).split(/\r\n?|\n/).length;
    throw new IniSyntaxError(`syntax error, unexpected ${found}${expected ? `, expecting ${expected}` : ''}`, line);
  }

  private readSection(): void {
    const name =
      this.mode === INI_SCANNER_RAW
        ? (this.take(/[^\]\r\n]*/y)?.[0] ?? '').replace(/^(["'])(.*)\1$/, '$2')
        : this.readPieces(BRACKET_WORD, false).join('');
    if (!this.take(/\]/y)) this.fail("']'", 'end of file');
    if (this.keepsSections) this.result.set(stringKey(name), (this.section = new PhpArray()));
  }

  private readEntry(): void {
    const label = this.peek(LABEL)?.[0];
    const keyword = this.peek(KEYWORD);
    const isIndexed = label !== undefined && this.text[this.position + label.length] === '[';
    // A space before a keyword makes it part of a longer word.
    const isSpaced = this.text[this.position - 1] === ' ';
    if (label === undefined || (keyword !== null && !isIndexed && !isSpaced && keyword[0].length >= label.length))
      this.fail();
    this.position += label.length;
    const key = stringKey(label.replace(/ +$/, ''));
    if (!this.take(/\[[ \t]*/y)) {
      if (this.take(/[ \t]*=[ \t]*/y)) this.section.set(key, this.readValue());
      return;
    }
    const offset = this.readPieces(BRACKET_WORD).join('');
    if (!this.take(/[ \t]*\]/y)) this.fail("']'", 'end of file');
    if (!this.take(/[ \t]*=[ \t]*/y)) this.fail("'='");
    const value = this.readValue();
    let array = this.section.get(key);
    if (!(array instanceof PhpArray)) this.section.set(key, (array = new PhpArray()));
    if (offset === '') array.push(value);
    else array.set(stringKey(offset), value);
  }

  private readValue(): Value {
    if (this.mode === INI_SCANNER_RAW) return this.readRawValue();
    if (this.peek(LINE_END)) return '';
    const keyword = this.take(KEYWORD);
    const isTyped = this.mode === INI_SCANNER_TYPED;
    const start = this.position;
    let value: Value = keyword === null ? this.readExpression() : keyword[1] ? '1' : '';
    if (isTyped && keyword !== null) value = keyword[1] ? true : keyword[2] ? false : null;
    else if (isTyped && this.isBare(start, value)) value = typedNumber(value);
    // A quote that is never closed ends the value, as it does in PHP.
    if (!this.peek(LINE_END) && !this.take(/'/y)) this.fail();
    return value;
  }

  /** Whether what was read since `start` is a number as written, or the result of an operator. */
  private isBare(start: number, value: string): boolean {
    const source = this.text.slice(start, this.position);
    return source.replace(/[() \t]/g, '') === value || /[|&^~!]/.test(source.replace(/"[^"]*"|'[^']*'/g, ''));
  }

  private readRawValue(): string {
    const line = this.take(/[^\r\n]*/y)?.[0] ?? '';
    const comment = line.indexOf(';', line.startsWith('"') ? line.lastIndexOf('"') : 0);
    return (comment < 0 ? line : line.slice(0, comment)).replace(/[ \t]+$/, '').replace(/^"(.*)"$/s, '$1');
  }

  /** The binary operators have one precedence, and work on 32 bits. */
  private readExpression(): string {
    let value = this.readOperand();
    for (let operator; (operator = this.take(/([|&^])[ \t]*/y)?.[1]);) {
      const [left, right] = [value, this.readOperand()].map((operand) => parseInt(operand, 10));
      value = String(operator === '|' ? left | right : operator === '&' ? left & right : left ^ right);
    }
    return value;
  }

  private readOperand(): string {
    const prefix = this.take(/([~!(])[ \t]*/y)?.[1];
    if (prefix === '~') return String(~parseInt(this.readOperand(), 10));
    if (prefix === '!') return parseInt(this.readOperand(), 10) ? '0' : '1';
    if (prefix === '(') {
      const value = this.readExpression();
      return this.take(/\)[ \t]*/y)
        ? value
        : this.fail("'^' or '|' or '&' or ')'", this.peek(LINE_END) ? 'END_OF_LINE' : undefined);
    }
    const pieces = this.readPieces(VALUE_WORD);
    return pieces.length > 0 ? pieces.join('') : this.fail(undefined, this.peek(/$/y) ? 'END_OF_LINE' : undefined);
  }

  /** Words, strings and variables that are written side by side. */
  private readPieces(word: RegExp, hasConstants = true): string[] {
    const pieces: string[] = [];
    for (;;) {
      if (word === VALUE_WORD && (this.peek(/[ \t]*[;\r\n]/y) || this.peek(KEYWORD))) return pieces;
      const piece = this.take(/[ \t]*"/y)
        ? this.readQuoted()
        : this.take(/\$\{/y)
          ? this.readVariable()
          : (this.take(/'([^']*)'/y)?.[1] ?? this.readWord(word, hasConstants) ?? this.take(/[ \t]+/y)?.[0]);
      if (piece === undefined) return pieces;
      pieces.push(piece);
    }
  }

  private readWord(pattern: RegExp, hasConstants: boolean): string | undefined {
    const word = this.take(pattern)?.[0];
    const value = hasConstants && word !== undefined && /^[a-z_]\w*$/i.test(word) ? findConstant(word) : undefined;
    return value === undefined ? word : toStr(value);
  }

  private readQuoted(): string {
    let text = '';
    while (!this.take(/"[ \t]*/y)) {
      if (this.take(/\$\{/y)) text += this.readVariable();
      else {
        // A backslash before the quote that ends a line is part of a Windows path.
        const run = this.take(/\\(?!"(?:[\r\n]|$))(["\\$])|[^"\\$]+|[^]/y);
        if (run === null) this.fail(`TC_DOLLAR_CURLY or TC_QUOTED_STRING or '"'`);
        text += run[1] ?? run[0];
      }
    }
    return text;
  }

  private readVariable(): string {
    const name = this.take(/(?:(?!:-)[^=\n\r\t;&|^$~(){}!"[])+/y)?.[0].trim();
    if (name === undefined) this.fail('TC_VARNAME', this.peek(/:-/y) ? 'TC_FALLBACK' : undefined);
    const fallback = this.take(/:-/y) && this.readPieces(FALLBACK_WORD).join('');
    if (!this.take(/\}/y)) this.fail(fallback === null ? "TC_FALLBACK or '}'" : "'}'");
    const configured = get_cfg_var(name);
    return configured === false ? (environment().get(name) ?? fallback ?? '') : configured;
  }
}
