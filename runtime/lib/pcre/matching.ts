import { list, PhpArray } from '../../core/arrays/array.js';
import { argumentError } from '../../core/errors/throwing.js';
import { favorsSpeed } from '../../core/program/features.js';
import { toStr } from '../../core/values/conversions.js';
import type { Ref } from '../../core/values/reference.js';
import type { Value } from '../../core/values/value.js';
import { PREG_GREP_INVERT, PREG_INTERNAL_ERROR, PREG_SET_ORDER } from './constants.js';
import { byGroup, groupValue, matchArray, modeFor } from './match-arrays.js';
import { NO_GROUPS, status } from './matcher.js';
import { compile, type Pattern } from './pattern.js';
import { Search } from './search.js';

/** Checks the flags and the offset. Returns where to start, or -1 if that is past the end. */
function startOf(fn: string, subject: string, matches: Ref | undefined, hasBadFlags: boolean, offset: number): number {
  if (matches !== undefined && matches.value !== PhpArray.empty) matches.set(PhpArray.empty);
  if (hasBadFlags) throw argumentError(fn, 4, 'flags', 'must be a PREG_* constant');
  if (offset <= Number.MIN_SAFE_INTEGER)
    throw argumentError(fn, 5, 'offset', 'must be greater than -9223372036854775808');
  status.error = offset > subject.length ? PREG_INTERNAL_ERROR : 0;
  return offset > subject.length ? -1 : offset < 0 ? Math.max(0, subject.length + offset) : offset;
}

function countOf(found: boolean | null): number | false {
  return found === null ? false : found ? 1 : 0;
}

/** `preg_match` with no flags and no offset. */
export function matchPlainly(pattern: Pattern, subject: string, matches: Ref | undefined): number | false {
  status.error = 0;
  if (matches === undefined) return countOf(pattern.test(subject, 0));
  const match = pattern.findFirst(subject);
  if (match === null || match === false) {
    if (matches.value !== PhpArray.empty) matches.set(PhpArray.empty);
    return match ?? 0;
  }
  matches.set(matchArray(pattern, match, 0));
  return 1;
}

/** @php preg_match(string $pattern, string $subject, &$matches = null, int $flags = 0, int $offset = 0): int|false */
export function preg_match(source: string, subject: string, matches?: Ref, flags = 0, offset = 0): number | false {
  const pattern = compile(source, 'preg_match');
  if (pattern === null) return false;
  if (favorsSpeed && flags === 0 && offset === 0) return matchPlainly(pattern, subject, matches);
  const start = startOf('preg_match', subject, matches, (flags & 0xff) !== 0, offset);
  if (start < 0) return false;
  if (matches === undefined) return countOf(pattern.test(subject, start));
  const decoded = pattern.prepare(subject, start);
  const match = decoded !== false && pattern.find(subject, decoded, start, modeFor(pattern, flags));
  if (!match) return match ?? 0;
  matches.set(matchArray(pattern, match, flags));
  return 1;
}

function collectSets(pattern: Pattern, search: Search, flags: number, matches: Ref): number {
  const sets: Value[] = [];
  for (let match; (match = search.next());) sets.push(matchArray(pattern, match, flags));
  matches.set(list(sets));
  return sets.length;
}

function collectColumns(pattern: Pattern, search: Search, flags: number, matches: Ref): number {
  const columns: Value[][] = [];
  while (columns.length < pattern.groupCount) columns.push([]);
  let marks: PhpArray | undefined;
  for (let match; (match = search.next());) {
    if (match.mark !== undefined) (marks ??= new PhpArray()).add(columns[0].length, match.mark);
    for (let group = 0; group < columns.length; group++) columns[group].push(groupValue(match, group, flags));
  }
  const result = byGroup(pattern, columns.map(list));
  matches.set(marks === undefined ? result : result.set('MARK', marks));
  return columns[0].length;
}

/** @php preg_match_all(string $pattern, string $subject, &$matches = null, int $flags = 0, int $offset = 0): int|false */
export function preg_match_all(source: string, subject: string, matches?: Ref, flags = 0, offset = 0): number | false {
  const pattern = compile(source, 'preg_match_all');
  if (pattern === null) return false;
  const order = flags & 0xff;
  const start = startOf('preg_match_all', subject, matches, order > PREG_SET_ORDER, offset);
  if (start < 0) return false;
  const search = new Search(pattern, subject, start, matches === undefined ? NO_GROUPS : modeFor(pattern, flags));
  let count = 0;
  if (matches === undefined) while (search.next()) count++;
  else count = (order === PREG_SET_ORDER ? collectSets : collectColumns)(pattern, search, flags, matches);
  return search.failed ? false : count;
}

/** @php preg_grep(string $pattern, array $array, int $flags = 0): array|false */
export function preg_grep(source: string, array: PhpArray, flags = 0): PhpArray | false {
  const pattern = compile(source, 'preg_grep');
  if (pattern === null) return false;
  status.error = 0;
  const wanted = !(flags & PREG_GREP_INVERT);
  const result = new PhpArray();
  for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) {
    const found = pattern.test(toStr(array.valueAt(at)), 0);
    if (found === null) break;
    if (found === wanted) result.add(array.keyAt(at), array.values[at] ?? null);
  }
  return result;
}
