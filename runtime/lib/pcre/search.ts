import type { DecodedSubject } from './decoded-subjects.js';
import { NOT_EMPTY, type Match, type Outcome } from './matcher.js';
import type { Pattern } from './pattern.js';

/** The successive matches of a pattern in a subject. */
export class Search {
  /** Whether it ended in an error. */
  failed = false;
  private wasEmpty = false;
  private readonly decoded: DecodedSubject | null | false;

  constructor(
    private readonly pattern: Pattern,
    private readonly subject: string,
    /** The end of the last match. */
    public offset: number,
    private readonly mode: number,
  ) {
    this.decoded = pattern.prepare(subject, offset);
  }

  next(): Match | null {
    const { decoded } = this;
    const match = decoded !== false && this.find(decoded);
    if (match === false) this.failed = true;
    if (!match) return null;
    const { length } = match[0]!;
    this.offset = match.index + length;
    this.wasEmpty = length === 0;
    return match;
  }

  /** After an empty match comes a longer one at the same place, or else a search from the next character. */
  private find(decoded: DecodedSubject | null): Outcome {
    const { pattern, subject, mode } = this;
    let { offset } = this;
    if (this.wasEmpty) {
      if (offset >= subject.length) return null;
      const longer = pattern.find(subject, decoded, offset, mode | NOT_EMPTY);
      if (longer !== null) return longer;
      do offset++;
      while (decoded !== null && (subject.charCodeAt(offset) & 0xc0) === 0x80);
    }
    return pattern.find(subject, decoded, offset, mode);
  }
}
