import Parser from 'php-parser/src/parser.js';
import { CompileError, createDiagnostic } from '../diagnostics/index.js';
import type { Detail, Diagnostic, DiagnosticCode } from '../diagnostics/index.js';
import { syntaxHint } from './hints.js';
import { MAX_EXPRESSION_HEIGHT, MAX_NESTING_DEPTH } from './limits.js';
import { NameScope } from './name-scope.js';
import type { ParseOptions } from './options.js';
import { Scanner } from './scanner/scanner.js';
import { describeExpected, describeToken, type Token } from './scanner/tokens.js';
import type { ArrayItem, Expression, Located, PhpVersion, Statement, SyntaxNode } from './syntax.js';

export type NodeOf<Kind> = Extract<SyntaxNode, { kind: Kind }>;

/** How an array or list was written, kept until it is known whether it is a value or a target. */
export interface ArraySyntax {
  opener: Token;
  items: (ArrayItem | null)[];
}

/** php-parser's parser, fed from a list of tokens, with the state that the grammar shares. */
export abstract class Reader extends Parser {
  readonly phpVersion: PhpVersion;
  readonly names = new NameScope(this);
  /** Warnings that PHP gives while it parses. */
  readonly diagnostics: Diagnostic[] = [];
  /** What PHP reports only once the whole file has parsed. */
  readonly deferred: Diagnostic[] = [];
  readonly arrays = new Map<Expression, ArraySyntax>();
  current: Token;
  previous: Token;
  depth = 0;

  /** Whether the function being read has a `yield`. */
  yields = false;
  className = '';
  /** Whether the file has held more than `declare`, since some statements must come first. */
  sawCode = false;
  strictTypes = false;
  /** The N of the `declare(ticks=N)` in force, or 0. */
  ticks = 0;
  private readonly tokens: Token[];
  private index = -1;
  /** The height of the tallest expression read so far at this level. */
  private height = 0;
  private doc: string | null = null;

  constructor(
    source: string,
    readonly path: string,
    options: ParseOptions,
  ) {
    const scanner = new Scanner(source, path, options);
    super(scanner, null);
    this.phpVersion = options.phpVersion;
    this.tokens = scanner.scan();
    this.current = this.previous = this.tokens[0];
    this.next();
  }

  abstract read_statement(): Statement[];

  get modern(): boolean {
    return this.phpVersion === '8.5';
  }

  next(): this {
    this.previous = this.current;
    const token = (this.current = this.peekToken());
    this.index++;
    this.token = token.type;
    // As in PHP, a doc comment waits for the next declaration, up to a closing brace.
    this.doc = token.type === '}' ? null : (token.doc ?? this.doc);
    if (token.error) this.abort(token.error);
    return this;
  }

  peekToken(distance = 1): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  text(): string {
    return this.current.text;
  }

  at(type: string): boolean {
    return this.token === type;
  }

  advance(): Token {
    return this.next().previous;
  }

  accept(type: string): boolean {
    if (this.token !== type) return false;
    this.next();
    return true;
  }

  /** Reads a token of one type. `expected` is what PHP's message lists; it lists nothing when there are many choices. */
  take(type: string, expected?: string[]): Token {
    return this.token === type ? this.advance() : this.unexpected(expected ?? [type]);
  }

  separated<Item>(separator: string, readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(separator)) items.push(readItem());
    return items;
  }

  takeDoc(): string | null {
    const { doc } = this;
    this.doc = null;
    return doc;
  }

  /** A node that runs from `from` to the last token read. */
  make<Kind extends SyntaxNode['kind']>(
    kind: Kind,
    from: Located,
    fields: Omit<NodeOf<Kind>, keyof Located | 'kind'>,
    line = from.line,
  ): NodeOf<Kind> {
    const node = { kind, line, column: from.column, start: from.start, end: this.previous.end, ...fields };
    // TypeScript cannot put a generic `Omit` back together.
    return node as unknown as NodeOf<Kind>;
  }

  descend(): void {
    if (++this.depth > MAX_NESTING_DEPTH) this.fail('nesting-too-deep', this.current, MAX_NESTING_DEPTH);
  }

  /** Gives the value to pass to `leaveExpression`. */
  enterExpression(): number {
    const siblingHeight = this.height;
    this.height = 0;
    this.descend();
    return siblingHeight;
  }

  leaveExpression(siblingHeight: number): void {
    this.depth--;
    this.height = Math.max(siblingHeight, this.height + 1);
  }

  /** Counts one more link of a chain, which deepens the tree without any recursion here. */
  extendChain(): void {
    if (++this.height > MAX_EXPRESSION_HEIGHT) this.fail('chain-too-long', this.previous, MAX_EXPRESSION_HEIGHT);
  }

  unexpected(expected: string[] = []): never {
    const { current } = this;
    const choices = expected.length > 0 ? `, expecting ${expected.map(describeExpected).join(' or ')}` : '';
    // PHP has already counted the lines inside the token, unless it is an unclosed string or a closing tag.
    const uncounted = current.type === ';' || /^b?'/i.test(current.type === 'content' ? current.text : '');
    const line = current.line + (uncounted ? 0 : (current.text.match(/\r\n?|\n/g)?.length ?? 0));
    const position = line === current.line ? current : { line, column: 0 };
    const diagnostic = createDiagnostic('syntax-error', position, this.path, describeToken(current) + choices);
    const hint = syntaxHint(this.tokens, this.index, this.phpVersion);
    this.abort(hint ? { ...diagnostic, hint } : diagnostic);
  }

  fail(code: DiagnosticCode, at: Located, ...details: Detail[]): never {
    this.abort(createDiagnostic(code, at, this.path, ...details));
  }

  warn(code: DiagnosticCode, at: Located, ...details: Detail[]): void {
    this.diagnostics.push(createDiagnostic(code, at, this.path, ...details));
  }

  defer(code: DiagnosticCode, at: Located, ...details: Detail[]): void {
    this.deferred.push(createDiagnostic(code, at, this.path, ...details));
  }

  private abort(error: Diagnostic): never {
    throw new CompileError([...this.diagnostics, error]);
  }
}
