import { CompileError, createDiagnostic, type Detail, type DiagnosticCode } from '../../diagnostics/index.js';
import { MAX_TOKENS } from '../limits.js';
import type { Token } from './tokens.js';

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '#[': ']', '{': '}', '${': '}', '{$': '}' }));

/** Collects tokens, giving each its line and matching brackets as PHP's lexer does. */
export class TokenList {
  readonly tokens: Token[] = [];
  /** A doc comment that waits for the next token. */
  doc: string | null = null;
  finished = false;
  private readonly openBrackets: Token[] = [];
  private readonly lineEnds = /\r\n?|\n/g;
  private line = 0;
  private lineStart = 0;
  private nextLineStart = 0;

  constructor(
    private readonly source: string,
    private readonly path: string,
  ) {}

  /** Offsets must be asked for in rising order. */
  lineAt(offset: number): number {
    while (offset >= this.nextLineStart) {
      this.line++;
      this.lineStart = this.nextLineStart;
      this.nextLineStart = this.lineEnds.test(this.source) ? this.lineEnds.lastIndex : Infinity;
    }
    return this.line;
  }

  add(type: string, start: number, end: number): void {
    if (this.finished) return;
    const line = this.lineAt(start);
    const text = this.source.slice(start, end);
    const token: Token = { type, text, line, column: start - this.lineStart, start, end, doc: this.doc, error: null };
    this.doc = null;
    if (this.tokens.push(token) > MAX_TOKENS) {
      throw new CompileError([createDiagnostic('too-many-tokens', token, this.path, MAX_TOKENS)]);
    }
    if (CLOSERS.has(type)) this.openBrackets.push(token);
    else if (type === ')' || type === ']' || type === '}' || type === 'eof') this.close(token);
    if (type === 'eof') this.finished = true;
  }

  /** Ends the list with an error at `offset`. */
  fail(offset: number, code: DiagnosticCode, ...details: Detail[]): void {
    this.add('error', offset, offset);
    this.reject(this.tokens[this.tokens.length - 1], code, ...details);
  }

  private reject(token: Token, code: DiagnosticCode, ...details: Detail[]): void {
    token.type = 'error';
    token.error = createDiagnostic(code, token, this.path, ...details);
    this.finished = true;
  }

  private close(token: Token): void {
    const opener = this.openBrackets.pop();
    if (!opener) {
      if (token.type !== 'eof') this.reject(token, 'unmatched-bracket', token.type);
    } else if (CLOSERS.get(opener.type) !== token.type) {
      const where = opener.line === token.line ? '' : ` on line ${opener.line}`;
      const mismatch = token.type === 'eof' ? '' : ` does not match '${token.type}'`;
      this.reject(token, 'unclosed-bracket', opener.type.replace(/[#$]/, ''), where + mismatch);
    }
  }
}
