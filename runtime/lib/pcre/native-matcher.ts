import { favorsSpeed } from '../../core/program/features.js';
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
import { settledMatch } from './stand-ins.js';
import type { Translation } from './translation.js';

/** Runs a pattern as a JavaScript RegExp. */
export class NativeMatcher implements Matcher {
  readonly regex: RegExp;
  /** `null` when JavaScript numbers the groups as PCRE does, and has no others. */
  private readonly numbers: number[] | null;
  private readonly variants: (RegExp | undefined)[] = [];
  /** Whether to try `locateGroups`. One match that it cannot settle makes it likely that others will follow. */
  private locatesGroups: boolean;

  constructor(
    private readonly translation: Translation,
    private readonly wide: boolean,
    private readonly reach: number,
  ) {
    const { source, sticky, numbers } = translation;
    this.regex = new RegExp(source, `g${sticky ? 'y' : ''}${wide ? 'u' : ''}`);
    this.numbers = source.includes('(?=(') || (favorsSpeed && translation.standIns.length > 0) ? numbers : null;
    this.locatesGroups = !translation.capturesOutside;
  }

  find(text: string, offset: number, mode: number): Outcome {
    let match: Match | null;
    try {
      match = mode & NOT_EMPTY ? this.findNotEmpty(text, offset, mode) : this.search(text, offset, mode);
    } catch {
      // The engine ran out of room for its backtracking.
      return failure(PREG_JIT_STACKLIMIT_ERROR);
    }
    if (match === null || this.numbers === null || mode & NO_GROUPS) return match;
    if (favorsSpeed && this.translation.standIns.length > 0)
      return settledMatch(match, this.translation.standIns, this.numbers);
    return renumber(match, this.numbers);
  }

  private search(text: string, offset: number, mode: number): Match | null {
    const needsIndices = mode & WITH_OFFSETS && !this.locatesGroups;
    const regex = needsIndices ? (this.variants[0] ??= new RegExp(this.regex, `d${this.regex.flags}`)) : this.regex;
    regex.lastIndex = offset;
    const match = regex.exec(text);
    if (match === null) return null;
    // V8 also tries the position between the halves of a pair.
    if (this.wide && isLowSurrogate(text, match.index)) return this.search(text, match.index + 1, mode);
    if (needsIndices || !(mode & WITH_OFFSETS) || (this.locatesGroups = locateGroups(match))) return match;
    return this.search(text, match.index, mode);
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

/** Finds the offsets of groups whose text occurs only once in the match, at a fraction of the cost of the `d` flag. */
function locateGroups(match: Match): boolean {
  const whole = match[0]!;
  const indices: Match['indices'] = [];
  for (let group = 0; group < match.length; group++) {
    const text = match[group];
    if (text === undefined) {
      indices.push(text);
      continue;
    }
    const at = text.length === whole.length ? 0 : whole.indexOf(text);
    if (at + text.length < whole.length && whole.includes(text, at + 1)) return false;
    indices.push([match.index + at, match.index + at + text.length]);
  }
  match.indices = indices;
  return true;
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
