import { PhpArray } from '../../core/arrays/array.js';
import { discarding } from '../../core/counting/counts.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError } from '../../core/errors/throwing.js';
import { caller, resolveCallable, toCallback, type Callback } from '../../core/functions/callables.js';
import { favorsSpeed } from '../../core/program/features.js';
import { toStr } from '../../core/values/conversions.js';
import type { Ref } from '../../core/values/reference.js';
import { matchArray, modeFor } from './match-arrays.js';
import { NO_GROUPS, status, type Match } from './matcher.js';
import { compile, type Pattern } from './pattern.js';
import { Search } from './search.js';

type Texts = PhpArray | string;

/** One call of a replacing function. */
interface Job {
  fn: string;
  limit: number;
  flags: number;
  count: number;
}

const TEMPLATE_PART = /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}|[^][^\\$]*/g;
const TEMPLATE_CACHE_LIMIT = 256;
/** Replacements as their literal texts and group numbers. */
const templates = /* @__PURE__ */ new Map<string, (string | number)[]>();

/** `null` for plain text. */
function templateOf(replacement: string): (string | number)[] | null {
  if (replacement === '' || !(replacement.includes('$') || replacement.includes('\\'))) return null;
  let parts = templates.get(replacement);
  if (parts === undefined) {
    parts = Array.from(replacement.matchAll(TEMPLATE_PART), ([text, escaped, bare, braced]) =>
      (bare ?? braced) ? Number(bare ?? braced) : (escaped ?? text),
    );
    if (templates.size >= TEMPLATE_CACHE_LIMIT) templates.clear();
    templates.set(replacement, parts);
  }
  return parts;
}

function expand(template: (string | number)[], match: Match): string {
  let text = '';
  for (let index = 0; index < template.length; index++) {
    const part = template[index];
    text += typeof part === 'string' ? part : (match[part] ?? '');
  }
  return text;
}

function called(callback: Callback, pattern: Pattern, match: Match, flags: number): string {
  const result = callback(matchArray(pattern, match, flags));
  return typeof result === 'string' ? result : discarding(result, toStr(result));
}

function replaceMatches(job: Job, source: string, replacement: string | Callback, subject: string): string | null {
  const pattern = compile(source, job.fn);
  if (pattern === null) return null;
  status.error = 0;
  const isText = typeof replacement === 'string';
  const template = isText ? templateOf(replacement) : null;
  const search = new Search(pattern, subject, 0, isText && template === null ? NO_GROUPS : modeFor(pattern, job.flags));
  let result = '';
  let start = 0;
  for (let left = job.limit, match; left !== 0 && (match = search.next()); left--, start = search.offset) {
    job.count++;
    result += subject.slice(start, match.index);
    if (isText) result += template === null ? replacement : expand(template, match);
    else result += called(replacement, pattern, match, job.flags);
  }
  return search.failed ? null : result + subject.slice(start);
}

function applyPatterns(job: Job, patterns: Texts, replacement: Texts | Callback, subject: string): string | null {
  if (typeof patterns === 'string') return replaceMatches(job, patterns, replacement as string | Callback, subject);
  const sources = patterns.toList();
  const texts = replacement instanceof PhpArray ? replacement.toList() : [];
  let result: string | null = subject;
  for (let index = 0; index < sources.length && result !== null; index++) {
    const source = toStr(sources[index]);
    const own = replacement instanceof PhpArray ? toStr(texts[index] ?? '') : replacement;
    result = replaceMatches(job, source, own, result);
  }
  return result;
}

/** `filters` drops the subjects in which nothing matched. */
function replaceIn(
  job: Job,
  patterns: Texts,
  replacement: Texts | Callback,
  subjects: Texts,
  filters = false,
): Texts | null {
  if (typeof subjects === 'string') {
    const before = job.count;
    const text = applyPatterns(job, patterns, replacement, subjects);
    return filters && job.count === before ? null : text;
  }
  const result = new PhpArray();
  subjects.forEach((subject, key) => {
    const text = replaceIn(job, patterns, replacement, toStr(subject), filters);
    if (text !== null) result.add(key, text);
  });
  return result;
}

function replaceTexts(
  fn: string,
  patterns: Texts,
  replacement: Texts,
  subjects: Texts,
  limit: number,
  count?: Ref,
): Texts | null {
  if (typeof patterns === 'string' && typeof replacement !== 'string') {
    const complaint = 'must be of type array when argument #2 ($replacement) is an array, string given';
    throw argumentError(fn, 1, 'pattern', complaint, PhpTypeError);
  }
  const job = { fn, limit, flags: 0, count: 0 };
  const result = replaceIn(job, patterns, replacement, subjects, fn === 'preg_filter');
  count?.set(job.count);
  return result;
}

/** The commonest call, as one `String.replace`; `undefined` where that would not mean the same. */
function replaceNatively(source: string, replacement: string, subject: string): string | null | undefined {
  const pattern = compile(source, 'preg_replace');
  if (pattern === null) return null;
  const { regex } = pattern;
  if (regex === null || pattern.nullable || pattern.prepare(subject, 0) !== null) return undefined;
  status.error = 0;
  if (favorsSpeed && pattern.rulesOut(subject)) return subject;
  try {
    // Most calls find nothing, which `test` tells sooner.
    regex.lastIndex = 0;
    return regex.test(subject) ? subject.replace(regex, replacement) : subject;
  } catch {
    // The general way meets the same error, and records it.
    return undefined;
  }
}

/** @php preg_replace(array|string $pattern, array|string $replacement, array|string $subject, int $limit = -1, &$count = null): array|string|null */
export function preg_replace(
  patterns: Texts,
  replacement: Texts,
  subjects: Texts,
  limit = -1,
  count?: Ref,
): PhpArray | string | null {
  if (typeof patterns === 'string' && typeof replacement === 'string' && typeof subjects === 'string') {
    const isPlain = limit < 0 && count === undefined && templateOf(replacement) === null;
    const result = isPlain ? replaceNatively(patterns, replacement, subjects) : undefined;
    if (result !== undefined) return result;
  }
  return replaceTexts('preg_replace', patterns, replacement, subjects, limit, count);
}

/** @php preg_filter(array|string $pattern, array|string $replacement, array|string $subject, int $limit = -1, &$count = null): array|string|null */
export function preg_filter(
  patterns: Texts,
  replacement: Texts,
  subjects: Texts,
  limit = -1,
  count?: Ref,
): PhpArray | string | null {
  return replaceTexts('preg_filter', patterns, replacement, subjects, limit, count);
}

/** @php preg_replace_callback(array|string $pattern, callable $callback, array|string $subject, int $limit = -1, &$count = null, int $flags = 0): array|string|null */
export function preg_replace_callback(
  patterns: Texts,
  callback: Callback,
  subjects: Texts,
  limit = -1,
  count?: Ref,
  flags = 0,
): PhpArray | string | null {
  const job = { fn: 'preg_replace_callback', limit, flags, count: 0 };
  const result = replaceIn(job, patterns, callback, subjects);
  count?.set(job.count);
  return result;
}

/** @php scoped preg_replace_callback_array(array $pattern, array|string $subject, int $limit = -1, &$count = null, int $flags = 0): array|string|null */
export function preg_replace_callback_array(
  callbacks: PhpArray,
  subjects: Texts,
  limit = -1,
  count?: Ref,
  flags = 0,
): PhpArray | string | null {
  const job = { fn: 'preg_replace_callback_array', limit, flags, count: 0 };
  const refusal = (what: string): Error =>
    argumentError(job.fn, 1, 'pattern', `must contain only ${what}`, PhpTypeError);
  const from = { ...caller };
  let result: Texts | null = subjects;
  for (const [source, value] of callbacks) {
    if (typeof source !== 'string') throw refusal('string patterns as keys');
    const target = resolveCallable(value, from);
    if (typeof target === 'string') throw refusal('valid callbacks');
    result = replaceIn(job, source, toCallback(value, target), result);
    if (result === null) return null;
  }
  count?.set(job.count);
  return result;
}
