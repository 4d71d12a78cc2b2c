import { PREG_JIT_STACKLIMIT_ERROR } from './constants.js';
import {
  failure,
  isLowSurrogate,
  NO_GROUPS,
  NOT_EMPTY,
  WITH_OFFSETS,
  type Match,
  type Matcher,
  type Outcome,
} from './matcher.js';
import type { Translation } from './translation.js';

/** Runs a pattern as a JavaScript RegExp. */
export class NativeMatcher implements Matcher {
  readonly regex: RegExp;
  /** `null` when JavaScript numbers the groups as PCRE does, and has no others. */
  private readonly numbers: number[] | null;
  private readonly variants: (RegExp | undefined)[] = [];

  constructor(
    private readonly translation: Translation,
    private readonly wide: boolean,
    private readonly reach: number,
  ) {
    const { source, sticky, numbers } = translation;
    this.regex = new RegExp(source, `g${sticky ? 'y' : ''}${wide ? 'u' : ''}`);
    this.numbers = source.includes('(?=(') ? numbers : null;
  }

  find(text: string, offset: number, mode: number): Outcome {
    let match: Match | null;
    try {
      match = mode & NOT_EMPTY ? this.findNotEmpty(text, offset, mode) : this.search(text, offset, mode);
    } catch {
      // The engine ran out of room for its backtracking.
      return failure(PREG_JIT_STACKLIMIT_ERROR);
    }
    return match === null || this.numbers === null || mode & NO_GROUPS ? match : renumber(match, this.numbers);
  }

  private search(text: string, offset: number, mode: number): Match | null {
    const regex =
      mode & WITH_OFFSETS ? (this.variants[0] ??= new RegExp(this.regex, `d${this.regex.flags}`)) : this.regex;
    regex.lastIndex = offset;
    const match = regex.exec(text);
    // V8 also tries the position between the halves of a pair.
    return this.wide && match !== null && isLowSurrogate(text, match.index)
      ? this.search(text, match.index + 1, mode)
      : match;
  }

  /** A RegExp cannot ask where it began, so the text is cut to put the offset at a known distance from its start. */
  private findNotEmpty(text: string, offset: number, mode: number): Match | null {
    let cut = offset;
    let distance = 0;
    for (; cut > 0 && distance < this.reach + 3; distance++) cut -= isLowSurrogate(text, cut - 1) ? 2 : 1;
    const regex = (this.variants[1 + 2 * distance + (mode & WITH_OFFSETS)] ??= new RegExp(
      `${this.translation.source}(?<!^[^]{${distance}})`,
      `y${mode & WITH_OFFSETS ? 'd' : ''}${this.wide ? 'u' : ''}`,
    ));
    regex.lastIndex = offset - cut;
    const match: Match | null = regex.exec(text.slice(cut));
    if (match !== null) {
      match.index = offset;
      match.indices &&= match.indices.map((span) => span && [span[0] + cut, span[1] + cut]);
    }
    return match;
  }
}

function renumber(match: Match, numbers: number[]): Match {
  const { indices } = match;
  for (let group = 1; group < numbers.length; group++) {
    match[group] = match[numbers[group]];
    if (indices !== undefined) indices[group] = indices[numbers[group]];
  }
  while (match.length > numbers.length) match.pop();
  return match;
}
