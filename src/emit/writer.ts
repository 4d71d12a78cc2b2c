import type { Origin } from '../lower/tree.js';

/** Ties a place in the output (a 1-based line, a 0-based column) to one in the PHP source. */
export interface Mapping {
  line: number;
  column: number;
  origin: Origin;
}

/** Collects indented text, and the positions of its nodes. */
export class Writer {
  readonly mappings: Mapping[] = [];
  private readonly lines: string[] = [];
  private current = '';
  private depth = 0;

  /** `text` has no line breaks. */
  write(text: string): void {
    this.current = (this.current === '' ? '  '.repeat(this.depth) : this.current) + text;
  }

  endLine(): void {
    this.lines.push(this.current);
    this.current = '';
  }

  blankLine(): void {
    const last = this.lines.at(-1);
    if (last !== undefined && last !== '' && !last.endsWith('{')) this.lines.push('');
  }

  indented(step: () => void): void {
    this.endLine();
    this.depth++;
    step();
    this.depth--;
  }

  mark(origin: Origin | undefined): void {
    if (origin !== undefined)
      this.mappings.push({ line: this.lines.length + 1, column: this.current.length || 2 * this.depth, origin });
  }

  toString(): string {
    return [...this.lines, this.current].join('\n');
  }
}
