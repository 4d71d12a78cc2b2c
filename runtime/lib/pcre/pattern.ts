import type { Layout } from '../../core/arrays/layout.js';
import { warn } from '../../core/errors/reporting.js';
import { error } from '../../core/errors/throwing.js';
import { favorsSpeed } from '../../core/program/features.js';
import { settings } from '../../core/program/settings.js';
import { byteAt, lengthOf } from '../../core/values/text.js';
import { PREG_BAD_UTF8_ERROR, PREG_BAD_UTF8_OFFSET_ERROR, PREG_INTERNAL_ERROR } from './constants.js';
import { decodeSubject, type DecodedSubject } from './decoded-subjects.js';
import { failure, NO_GROUPS, type Matcher, type Outcome } from './matcher.js';
import { NativeMatcher } from './native-matcher.js';
import { openingBytes } from './openings.js';
import { requiredMark } from './required-marks.js';
import { parsePattern } from './syntax/pattern-source.js';
import { isNullable, PatternError, type Tree } from './syntax/tree.js';
import { Translation } from './translation.js';

const CACHE_LIMIT = 4096;
/** A search may be repeated along a longer subject, which must not be read whole each time. */
const LONGEST_FOR_MARK = 128;
/** A mark that so many subjects in a row have had is no longer looked for. */
const MARK_TRIES = 64;

/** What `enablePatternFallback` adds. */
export interface Fallback {
  /** Chooses how to run a pattern. `native` is there if it finds the same matches. */
  matcher(tree: Tree, wide: boolean, translation: Translation, native: NativeMatcher | null): Matcher;
  /** A matcher that counts its steps, while the settings are so strict that every pattern needs one. */
  limitedMatcher(tree: Tree, wide: boolean): Matcher | undefined;
}

let fallback: Fallback | null = null;
// A pattern is often put together anew for each call, and comparing it is much quicker than hashing it.
const RECENT_SLOTS = 1024;
const recentSources = /* @__PURE__ */ Array<string>(RECENT_SLOTS).fill('');
const recentPatterns = /* @__PURE__ */ Array<Pattern | null>(RECENT_SLOTS).fill(null);

const cache = /* @__PURE__ */ new Map<string, Pattern>();

export function setFallback(value: Fallback): void {
  fallback = value;
  cache.clear();
  recentSources.fill('');
}

function newMatcher(tree: Tree, wide: boolean): Matcher {
  const translation = new Translation(tree, wide);
  const native = translation.faithful ? new NativeMatcher(translation, wide, tree.reach) : null;
  if (fallback !== null) return fallback.matcher(tree, wide, translation, native);
  if (native !== null && translation.forgetful.length === 0) return native;
  throw error('This pattern needs the backtracking engine, which was left out of the build');
}

export class Pattern {
  readonly utf: boolean;
  /** With the whole match. */
  readonly groupCount: number;
  readonly nullable: boolean;
  /** For a pattern with named groups: the keys of its match arrays, by how many groups they show. */
  readonly layouts: Layout[] | null;
  private readonly narrow: Matcher;
  private wide: Matcher | null = null;
  declare private readonly openings: boolean[] | null;
  declare private readonly mark: string;
  declare private markTries: number;
  /** The revision of the settings that was last found to need no limited matcher. */
  private unlimitedAt = -1;

  constructor(readonly tree: Tree) {
    this.utf = tree.utf;
    this.groupCount = tree.groups.length;
    this.nullable = isNullable(tree.root);
    this.layouts = tree.names.length > 0 ? [] : null;
    this.narrow = newMatcher(tree, false);
    if (!favorsSpeed) return;
    this.openings = openingBytes(tree);
    // Another matcher may have to run into a limit.
    this.mark = this.narrow instanceof NativeMatcher ? requiredMark(tree) : '';
    this.markTries = this.mark === '' ? 0 : MARK_TRIES;
  }

  private limitedMatcher(wide: boolean): Matcher | undefined {
    if (this.unlimitedAt === settings.revision) return undefined;
    const matcher = fallback?.limitedMatcher(this.tree, wide);
    if (matcher === undefined) this.unlimitedAt = settings.revision;
    return matcher;
  }

  /** Whether a glance at a subject that needs no decoding shows that there is no match. */
  rulesOut(subject: string): boolean {
    const { openings } = this;
    if (this.unlimitedAt !== settings.revision) return false;
    if (openings !== null && (lengthOf(subject) === 0 || !openings[byteAt(subject, 0)])) return true;
    if (this.markTries === 0 || lengthOf(subject) > LONGEST_FOR_MARK) return false;
    const lacksMark = !''.includes.call(subject, this.mark);
    this.markTries = lacksMark ? MARK_TRIES : this.markTries - 1;
    return lacksMark;
  }

  /** Readies a subject for `find`: `null` if it needs no decoding, `false` if it is malformed. */
  prepare(subject: string, offset: number): DecodedSubject | null | false {
    const decoded = this.utf ? decodeSubject(subject) : null;
    if (decoded === null) return null;
    if (offset > 0 && (subject.charCodeAt(offset) & 0xc0) === 0x80) return failure(PREG_BAD_UTF8_OFFSET_ERROR);
    return offset < decoded.validFrom ? failure(PREG_BAD_UTF8_ERROR) : decoded;
  }

  find(subject: string, decoded: DecodedSubject | null, offset: number, mode: number): Outcome {
    return favorsSpeed && decoded === null && this.rulesOut(subject) ? null : this.run(subject, decoded, offset, mode);
  }

  private run(subject: string, decoded: DecodedSubject | null, offset: number, mode: number): Outcome {
    const limited = this.limitedMatcher(decoded !== null);
    if (decoded === null) return (limited ?? this.narrow).find(subject, offset, mode);
    const matcher = limited ?? (this.wide ??= newMatcher(this.tree, true));
    const match = matcher.find(decoded.text, decoded.unitOffset(offset), mode);
    return match && decoded.encode(match);
  }

  /** `prepare` and `find` in one, from the start of the subject. */
  findFirst(subject: string): Outcome {
    const decoded = this.utf ? this.prepare(subject, 0) : null;
    if (decoded !== null) return decoded !== false && this.run(subject, decoded, 0, 0);
    if (this.rulesOut(subject)) return null;
    return this.unlimitedAt === settings.revision ? this.narrow.find(subject, 0, 0) : this.run(subject, null, 0, 0);
  }

  /** The RegExp that does all the work on a subject that needs no decoding, if there is one. */
  get regex(): RegExp | null {
    const { narrow } = this;
    return narrow instanceof NativeMatcher && !this.limitedMatcher(false) ? narrow.regex : null;
  }

  /** Whether there is a match; `null` after an error. */
  test(subject: string, offset: number): boolean | null {
    const decoded = this.prepare(subject, offset);
    if (favorsSpeed && decoded === null && this.rulesOut(subject)) return false;
    const regex = decoded === null ? this.regex : null;
    if (regex !== null) {
      regex.lastIndex = offset;
      try {
        return regex.test(subject);
      } catch {
        // `find` meets the same error, and records it.
      }
    }
    const match = decoded !== false && this.find(subject, decoded, offset, NO_GROUPS);
    return match === false ? null : match !== null;
  }
}

function compileAnew(source: string, fn: string): Pattern | null {
  try {
    const pattern = new Pattern(parsePattern(source));
    if (cache.size >= CACHE_LIMIT) [...cache.keys()].slice(0, CACHE_LIMIT / 8).forEach((old) => cache.delete(old));
    cache.set(source, pattern);
    return pattern;
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    warn(`${fn}(): ${thrown.message}`);
    failure(PREG_INTERNAL_ERROR);
    return null;
  }
}

export function knownPattern(source: string): Pattern | null {
  return cache.get(source) ?? null;
}

/** The pattern for a source with its delimiters. If it is malformed, `null`, after a warning in the name of `fn`. */
export function compile(source: string, fn: string): Pattern | null {
  const length = lengthOf(source);
  const sample = byteAt(source, length >> 2) * 7 + byteAt(source, length >> 1);
  const slot = (length * 97 + sample) & (RECENT_SLOTS - 1);
  // A slot that is still free has an empty source.
  if (recentSources[slot] === source && length > 0) return recentPatterns[slot];
  const pattern = cache.get(source) ?? compileAnew(source, fn);
  if (pattern !== null) {
    recentSources[slot] = source;
    recentPatterns[slot] = pattern;
  }
  return pattern;
}
