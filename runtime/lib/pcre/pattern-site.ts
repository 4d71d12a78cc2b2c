import type { Ref } from '../../core/values/reference.js';
import { matchPlainly, preg_match } from './matching.js';
import { knownPattern, type Pattern } from './pattern.js';

/** One call of `preg_match` whose pattern is written out, and so need not be looked up each time. */
export class PatternSite {
  declare private readonly source: string;
  declare private pattern: Pattern | null;

  constructor(source: string) {
    this.source = source;
    this.pattern = null;
  }

  match(subject: string, matches?: Ref): number | false {
    const { pattern } = this;
    return pattern === null ? this.matchFirst(subject, matches) : matchPlainly(pattern, subject, matches);
  }

  /** A malformed pattern comes here every time, for its warning. */
  private matchFirst(subject: string, matches?: Ref): number | false {
    const result = preg_match(this.source, subject, matches);
    this.pattern = knownPattern(this.source);
    return result;
  }
}
