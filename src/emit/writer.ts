import type { Origin } from '../lower/tree.js';

/** Ties a place in the output (a 1-based line, a 0-based column) to one in the PHP source. */
export interface Mapping {
  line: number;
  column: number;
  origin: Origin;
}

export const LINE_WIDTH = 120;
/** Room for the punctuation that follows an expression. */
const MARGIN = 3;

/** Collects indented text, and the positions of its nodes. */
export class Writer {
  readonly mappings: Mapping[] = [];
  private readonly lines: string[] = [];
  private current = '';
  private depth = 0;
  private firstOnLine: Origin | undefined;
  /** The place that this line gets if nothing on it has one. */
  private resumed: Origin | undefined;
  /** While text is only being measured: what is left of the line, and whether the line has ended. */
  private trial: { room: number; hasEnded: boolean } | undefined;

  private get column(): number {
    return this.current.length || 2 * this.depth;
  }

  /** Whether a measurement has its answer, so that nothing more need be printed for it. */
  get isSettled(): boolean {
    return this.trial !== undefined && (this.trial.hasEnded || this.trial.room < 0);
  }

  /** Whether what `print` writes, up to its first line break, fits on this line. Nothing is written. */
  fits(print: () => void): boolean {
    const trial = (this.trial = { room: LINE_WIDTH - MARGIN - this.column, hasEnded: false });
    print();
    this.trial = undefined;
    return trial.room >= 0;
  }

  /** `text` has no line breaks. */
  write(text: string): void {
    if (this.trial === undefined) this.current = (this.current === '' ? '  '.repeat(this.depth) : this.current) + text;
    else if (!this.trial.hasEnded) this.trial.room -= text.length;
  }

  endLine(): void {
    if (this.trial !== undefined) return void (this.trial.hasEnded = true);
    if (this.isResuming) this.mark(this.resumed);
    this.firstOnLine = this.resumed = undefined;
    this.lines.push(this.current);
    this.current = '';
  }

  blankLine(): void {
    const last = this.lines.at(-1);
    if (last !== undefined && last !== '' && !/[{:]$/.test(last)) this.lines.push('');
  }

  /** Indents the lines that `step` begins. */
  hanging(step: () => void): void {
    this.depth++;
    step();
    this.depth--;
  }

  indented(step: () => void): void {
    this.endLine();
    if (!this.isSettled) this.hanging(step);
  }

  /** Whether a line break here would be harmless, and would keep code from being taken for another line of the PHP. */
  shouldBreakBefore({ line }: Origin, isAfterOperand = false): boolean {
    if (this.firstOnLine === undefined || this.firstOnLine.line === line) return false;
    // After a keyword such as `return`, a break would end the statement.
    return isAfterOperand || /[^\w ] ?$/.test(this.current.slice(-2));
  }

  /** After a function's closing brace, so that the rest of the line is not taken for a part of that function. */
  resume(origin: Origin | undefined): void {
    if (this.trial === undefined) this.resumed = origin;
  }

  get isResuming(): boolean {
    return this.resumed !== undefined && this.firstOnLine === undefined;
  }

  mark(origin: Origin | undefined): void {
    if (origin === undefined || this.trial !== undefined) return;
    this.firstOnLine ??= origin;
    this.mappings.push({ line: this.lines.length + 1, column: this.column, origin });
  }

  toString(): string {
    return [...this.lines, this.current].join('\n');
  }
}
