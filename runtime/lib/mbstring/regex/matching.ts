import { list, PhpArray } from '../../../core/arrays/array.js';
import { discarding } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError } from '../../../core/errors/throwing.js';
import type { Callback } from '../../../core/functions/callables.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import { skipUtf8, utf8Size } from '../encodings/utf8.js';
import { Expression, groupArray, Subject, type Found } from './expression.js';
import { parseOptions, type RegexOptions } from './options.js';

function caseOptions(letters: string | null, ignoresCase: boolean): RegexOptions {
  const options = parseOptions(letters);
  return ignoresCase ? { ...options, flags: `i${options.flags}` } : options;
}

function matchOnce(fn: string, source: string, text: string, matches: Ref | undefined): boolean {
  if (source === '') throw argumentError(fn, 1, 'pattern', 'must not be empty');
  matches?.set(new PhpArray());
  const subject = new Subject(text);
  const found =
    subject.isValid && Expression.compile(fn, source, caseOptions(null, fn === 'mb_eregi'))?.find(subject, 0);
  if (found) matches?.set(groupArray(found, subject, false));
  return Boolean(found);
}

/** @php mb_ereg(string $pattern, string $string, &$matches = null): bool */
export function mb_ereg(pattern: string, text: string, matches?: Ref): boolean {
  return matchOnce('mb_ereg', pattern, text, matches);
}

/** @php mb_eregi(string $pattern, string $string, &$matches = null): bool */
export function mb_eregi(pattern: string, text: string, matches?: Ref): boolean {
  return matchOnce('mb_eregi', pattern, text, matches);
}

/** @php mb_ereg_match(string $pattern, string $string, ?string $options = null): bool */
export function mb_ereg_match(pattern: string, text: string, letters: string | null = null): boolean {
  const options = parseOptions(letters);
  const subject = new Subject(text);
  const found = subject.isValid && Expression.compile('mb_ereg_match', pattern, options)?.find(subject, 0);
  return found ? found.start === 0 : false;
}

/** Fills in `\1`, `\k<name>` and `\k'name'`. */
function expand(template: string, { groups, named }: Found): string {
  return template.replace(
    /\\(?:(\d)|k<([^>]+)>|k'([^']+)')/g,
    (token, digit?: string, angled?: string, quoted?: string) => {
      const name = digit ?? angled ?? quoted ?? '';
      if (!/^\d+$/.test(name)) return named.has(name) ? (named.get(name) ?? '') : token;
      return Number(name) < groups.length && (named.size === 0 || Number(name) === 0)
        ? (groups[Number(name)] ?? '')
        : token;
    },
  );
}

function replaceMatches(
  fn: string,
  source: string,
  text: string,
  letters: string | null,
  replacement: (found: Found, subject: Subject) => string,
): string | false | null {
  const subject = new Subject(text);
  if (!subject.isValid) return null;
  const expression = Expression.compile(fn, source, caseOptions(letters, fn === 'mb_eregi_replace'));
  if (expression === null) return false;
  let result = '';
  let copied = 0;
  for (let offset = 0, found; offset <= subject.utf8.length && (found = expression.find(subject, offset)) !== null;) {
    if (found === false) return false;
    result += subject.restore(subject.utf8.slice(copied, found.start)) + replacement(found, subject);
    copied = found.end;
    offset = found.end > offset ? found.end : offset + utf8Size(subject.utf8.charCodeAt(offset) || 0);
  }
  return result + subject.restore(subject.utf8.slice(copied));
}

function fromTemplate(template: string): (found: Found, subject: Subject) => string {
  const text = new Subject(template).utf8;
  return (found, subject) => subject.restore(expand(text, found));
}

/** @php mb_ereg_replace(string $pattern, string $replacement, string $string, ?string $options = null): string|false|null */
export function mb_ereg_replace(
  pattern: string,
  replacement: string,
  text: string,
  options: string | null = null,
): string | false | null {
  return replaceMatches('mb_ereg_replace', pattern, text, options, fromTemplate(replacement));
}

/** @php mb_eregi_replace(string $pattern, string $replacement, string $string, ?string $options = null): string|false|null */
export function mb_eregi_replace(
  pattern: string,
  replacement: string,
  text: string,
  options: string | null = null,
): string | false | null {
  return replaceMatches('mb_eregi_replace', pattern, text, options, fromTemplate(replacement));
}

/** @php mb_ereg_replace_callback(string $pattern, callable $callback, string $string, ?string $options = null): string|false|null */
export function mb_ereg_replace_callback(
  pattern: string,
  callback: Callback,
  text: string,
  options: string | null = null,
): string | false | null {
  return replaceMatches('mb_ereg_replace_callback', pattern, text, options, (found, subject) => {
    const result = callback(groupArray({ ...found, groups: found.groups.map((group) => group ?? '') }, subject, true));
    return discarding(result, toStr(result));
  });
}

/** @php mb_split(string $pattern, string $string, int $limit = -1): array|false */
export function mb_split(pattern: string, text: string, limit = -1): PhpArray | false {
  const subject = new Subject(text);
  const expression = subject.isValid && Expression.compile('mb_split', pattern, parseOptions(null));
  if (!expression) return false;
  const parts: string[] = [];
  let copied = 0;
  for (let offset = 0; offset < subject.utf8.length && (limit < 0 || parts.length + 1 < limit);) {
    const found = expression.find(subject, offset);
    if (found === null) break;
    if (found === false) {
      warn('mb_split(): mbregex search failure in mbsplit(): retry-limit-in-match over');
      return false;
    }
    if (found.end === offset) offset = skipUtf8(subject.utf8, offset, 1);
    else {
      parts.push(subject.utf8.slice(copied, found.start));
      offset = copied = found.end;
    }
  }
  return list([...parts, subject.utf8.slice(copied)].map((part) => subject.restore(part)));
}
