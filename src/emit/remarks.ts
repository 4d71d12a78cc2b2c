/** The comments and blank lines around the statements and members of a PHP file. */
import type { Origin } from '../lower/tree.js';
import type { SourceFile } from '../parse/syntax.js';
import { lineComment } from './literals.js';

const LINE_COMMENT = /^(?:\/\/+|#(?!\[))(.*)$/;
const TRAILING_COMMENT = /;?[ \t]*(?:\/\/+|#(?!\[))((?:(?!\?>)[^\r\n])*)/y;

export class Remarks {
  /** One PHP statement can become several, which share its remarks. */
  private readonly served = new Set<number>();

  constructor(private readonly source: string) {}

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.source.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The lines that stand above a node and after the offset `floor`, with `''` for a blank one. */
  above({ start }: Origin, floor: number): string[] {
    if (start === undefined || this.served.has(start)) return [];
    this.served.add(start);
    const { source } = this;
    let end = start;
    // A member may start after its modifiers and type.
    while (end > 0 && /[\w \t?|\\]/.test(source[end - 1])) end--;
    if (source[end - 1] !== '\n') return [];
    const found: string[] = [];
    while (end > floor) {
      let from = this.lineStart(end - 1);
      if (from < floor) break;
      const line = source.slice(from, end).trim();
      const comment = LINE_COMMENT.exec(line);
      if (line === '') found.unshift('');
      else if (comment !== null && !line.includes('?>')) found.unshift(lineComment(comment[1]));
      else if (line.endsWith('*/')) {
        const opening = source.lastIndexOf('/*', end - 1);
        from = this.lineStart(Math.max(opening, 0));
        if (opening < floor || source.slice(from, opening).trim() !== '') break;
        found.unshift(...blockLines(source.slice(opening, end).trim()));
      } else break;
      end = from;
    }
    return found;
  }

  /** The comment that ends the node's last line. */
  beside({ end }: Origin): string | undefined {
    if (end === undefined) return undefined;
    TRAILING_COMMENT.lastIndex = end;
    const comment = TRAILING_COMMENT.exec(this.source);
    return comment === null ? undefined : lineComment(comment[1]);
  }
}

/** A doc comment gives nothing: it belongs to a declaration, or gives PHP types to a variable. */
function blockLines(comment: string): string[] {
  if (/^\/\*\*\s/.test(comment)) return [];
  const lines = comment.replace(/^\/\*+\s*|\s*\*+\/$/g, '').split('\n');
  return lines.map((line) => lineComment(line.replace(/^\s*\*? ?/, '')));
}

/** The remarks for each place in a module. Some of its code may come from the file of a trait. */
export function remarksOf(source: SourceFile): (origin: Origin) => Remarks {
  const known = new Map<SourceFile, Remarks>();
  return ({ copy }) => {
    const file = copy?.file ?? source;
    if (!known.has(file)) known.set(file, new Remarks(file.text));
    return known.get(file) as Remarks;
  };
}
