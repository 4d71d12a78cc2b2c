/** Matches as PHP arrays. */
import { list, PhpArray, record } from '../../core/arrays/array.js';
import { Layout } from '../../core/arrays/layout.js';
import { favorsSpeed } from '../../core/program/features.js';
import type { Key, Value } from '../../core/values/value.js';
import { allocateValues } from '../standard/arrays/allocation.js';
import { PREG_OFFSET_CAPTURE, PREG_UNMATCHED_AS_NULL } from './constants.js';
import { WITH_OFFSETS, type Match } from './matcher.js';
import type { Pattern } from './pattern.js';

/** What to ask of a matcher for these flags. The offset of the whole match comes free. */
export function modeFor(pattern: Pattern, flags: number): number {
  return flags & PREG_OFFSET_CAPTURE && pattern.groupCount > 1 ? WITH_OFFSETS : 0;
}

/** How many groups there are, up to the last that matched. */
export function matchedCount(match: Match): number {
  let count = match.length;
  while (match[count - 1] === undefined) count--;
  return count;
}

export function groupOffset(match: Match, group: number): number {
  return group === 0 ? match.index : (match.indices?.[group]?.[0] ?? -1);
}

export function groupValue(match: Match, group: number, flags: number): Value {
  const text = match[group] ?? (flags & PREG_UNMATCHED_AS_NULL ? null : '');
  return flags & PREG_OFFSET_CAPTURE ? new PhpArray([text, groupOffset(match, group)]) : text;
}

function layoutOf({ tree: { names } }: Pattern, count: number): Layout {
  const keys = new Set<Key>();
  for (let group = 0; group < count; group++) keys.add(names[group] ?? group).add(group);
  return new Layout([...keys], true);
}

/** An array with a value for each group, under its name too if it has one. */
export function byGroup(pattern: Pattern, values: Value[], match?: Match): PhpArray {
  if (pattern.layouts === null) return list(values);
  const count = values.length;
  const layout = (pattern.layouts[count] ??= layoutOf(pattern, count));
  const { names } = pattern.tree;
  const entries = allocateValues(layout.keys.length);
  for (let group = 0, at = 0; group < count; group++) {
    const name = names[group];
    if (name !== undefined) {
      if (layout.keys[at] === name) entries[at++] = values[group];
      else if (match === undefined || match[group] !== undefined) entries[layout.find(name)] = values[group];
    }
    entries[at++] = values[group];
  }
  const array = record(layout, entries);
  array.nextKey = count;
  return array;
}

/** Texts under their numbers, with nothing to count. */
function plainMatchArray(match: Match): PhpArray {
  const values = allocateValues(matchedCount(match));
  for (let group = 0; group < values.length; group++) values[group] = match[group] ?? '';
  return new PhpArray(values);
}

/** By the number of groups. */
const markedLayouts: (Layout | undefined)[] = [];

/** Lexers and routers get one of these for every match. */
function markedArray(values: Value[], mark: string): PhpArray {
  const count = values.length;
  const layout = (markedLayouts[count] ??= new Layout([...values.keys(), 'MARK'], true));
  values.push(mark);
  const array = record(layout, values);
  array.nextKey = count;
  return array;
}

export function matchArray(pattern: Pattern, match: Match, flags: number): PhpArray {
  if (favorsSpeed && flags === 0 && pattern.layouts === null && match.mark === undefined) return plainMatchArray(match);
  const count = flags & PREG_UNMATCHED_AS_NULL ? match.length : matchedCount(match);
  const values = allocateValues(count);
  for (let group = 0; group < count; group++) values[group] = groupValue(match, group, flags);
  if (favorsSpeed && match.mark !== undefined && pattern.layouts === null) return markedArray(values, match.mark);
  const array = byGroup(pattern, values, match);
  return match.mark === undefined ? array : array.set('MARK', match.mark);
}
