import { list, PhpArray } from '../../core/arrays/array.js';
import { emptyValues } from '../../core/arrays/storage.js';
import { favorsSpeed } from '../../core/program/features.js';
import type { Value } from '../../core/values/value.js';
import { PREG_SPLIT_DELIM_CAPTURE, PREG_SPLIT_NO_EMPTY, PREG_SPLIT_OFFSET_CAPTURE } from './constants.js';
import { groupOffset, matchedCount } from './match-arrays.js';
import { NO_GROUPS, status, WITH_OFFSETS } from './matcher.js';
import { compile, type Pattern } from './pattern.js';
import { Search } from './search.js';

/** Without a limit or flags. `null` leaves to `split` what is not one RegExp, may match nothing, or runs out of room. */
function splitPlainly(pattern: Pattern, subject: string): PhpArray | null {
  const { regex } = pattern;
  if (regex === null || pattern.nullable || pattern.utf) return null;
  const pieces = emptyValues();
  let start = (regex.lastIndex = 0);
  try {
    for (let match; (match = regex.exec(subject)) !== null; start = regex.lastIndex)
      pieces.push(subject.slice(start, match.index));
  } catch {
    return null;
  }
  pieces.push(subject.slice(start));
  return new PhpArray(pieces);
}

/** @php preg_split(string $pattern, string $subject, int $limit = -1, int $flags = 0): array|false */
export function preg_split(source: string, subject: string, limit = -1, flags = 0): PhpArray | false {
  const pattern = compile(source, 'preg_split');
  if (pattern === null) return false;
  status.error = 0;
  const isPlain = favorsSpeed && limit === -1 && flags === 0;
  return (isPlain && splitPlainly(pattern, subject)) || split(pattern, subject, limit, flags);
}

function split(pattern: Pattern, subject: string, limit: number, flags: number): PhpArray | false {
  const pieces: Value[] = [];
  const add = (text: string, offset: number): boolean => {
    if (text === '' && flags & PREG_SPLIT_NO_EMPTY) return false;
    pieces.push(flags & PREG_SPLIT_OFFSET_CAPTURE ? new PhpArray([text, offset]) : text);
    return true;
  };
  let remaining = limit === 0 || limit === -1 ? Infinity : limit;
  let start = 0;
  if (remaining > 1) {
    const showsGroups = flags & PREG_SPLIT_DELIM_CAPTURE;
    const mode = !showsGroups ? NO_GROUPS : flags & PREG_SPLIT_OFFSET_CAPTURE ? WITH_OFFSETS : 0;
    const search = new Search(pattern, subject, 0, mode);
    for (let match; remaining > 1 && (match = search.next()); start = search.offset) {
      if (add(subject.slice(start, match.index), start)) remaining--;
      const count = showsGroups ? matchedCount(match) : 0;
      for (let group = 1; group < count; group++) add(match[group] ?? '', groupOffset(match, group));
    }
    if (search.failed) return false;
  }
  add(subject.slice(start), start);
  return list(pieces);
}
