/** The `ereg` family, on PCRE. Of several alternatives it takes the first that matches, where POSIX takes the longest. */
import { list, type PhpArray } from '../../core/arrays/array.js';
import { warn } from '../../core/errors/reporting.js';
import { toStr } from '../../core/values/conversions.js';
import { Ref } from '../../core/values/reference.js';
import { PREG_UNMATCHED_AS_NULL } from '../pcre/constants.js';
import { preg_match } from '../pcre/matching.js';
import { preg_replace } from '../pcre/replacing.js';
import { preg_split } from '../pcre/splitting.js';

const TOKEN = /\\(.)|\[\[:[<>]:\]\]|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|#/gs;
const WORD_EDGES: Record<string, string> = { '[[:<:]]': '\\b(?=\\w)', '[[:>:]]': '\\b(?<=\\w)' };

/** A backslash makes any character literal, and is itself literal between brackets. */
function translate(pattern: string, flags: string): string {
  const body = pattern.replace(TOKEN, (token, escaped?: string) =>
    escaped === undefined
      ? (WORD_EDGES[token] ?? token.replace(/[\\#]/g, '\\$&'))
      : /\w/.test(escaped)
        ? escaped
        : token,
  );
  return `#${body}#sD${flags}`;
}

function isEmpty(pattern: string): boolean {
  if (pattern === '') warn('REG_EMPTY');
  return pattern === '';
}

function match(pattern: string, flags: string, subject: string, registers?: Ref): number | false {
  const found = new Ref(null);
  if (isEmpty(pattern) || !preg_match(translate(pattern, flags), subject, found, PREG_UNMATCHED_AS_NULL)) return false;
  if (registers === undefined) return 1;
  const groups = (found.get() as PhpArray).toList();
  registers.set(list(groups.map((group) => group || false)));
  return toStr(groups[0]).length || 1;
}

function replace(pattern: string, flags: string, replacement: string, subject: string): string | false {
  if (isEmpty(pattern)) return false;
  const template = replacement.replace(/\\(\d)|\\\\|[\\$]/g, (token, group?: string) =>
    group === undefined ? `\\${token[0]}` : `\${${group}}`,
  );
  return (preg_replace(translate(pattern, flags), template, subject) as string | null) ?? false;
}

/** @php legacy ereg(string $pattern, string $string, &$regs = null): int|false */
export function ereg(pattern: string, subject: string, registers?: Ref): number | false {
  return match(pattern, '', subject, registers);
}

/** @php legacy eregi(string $pattern, string $string, &$regs = null): int|false */
export function eregi(pattern: string, subject: string, registers?: Ref): number | false {
  return match(pattern, 'i', subject, registers);
}

/** @php legacy ereg_replace(string $pattern, string $replacement, string $string): string|false */
export function ereg_replace(pattern: string, replacement: string, subject: string): string | false {
  return replace(pattern, '', replacement, subject);
}

/** @php legacy eregi_replace(string $pattern, string $replacement, string $string): string|false */
export function eregi_replace(pattern: string, replacement: string, subject: string): string | false {
  return replace(pattern, 'i', replacement, subject);
}

/** @php legacy split(string $pattern, string $string, int $limit = -1): array|false */
export function split(pattern: string, subject: string, limit = -1): PhpArray | false {
  return !isEmpty(pattern) && preg_split(translate(pattern, ''), subject, limit || 1);
}

/** @php legacy spliti(string $pattern, string $string, int $limit = -1): array|false */
export function spliti(pattern: string, subject: string, limit = -1): PhpArray | false {
  return !isEmpty(pattern) && preg_split(translate(pattern, 'i'), subject, limit || 1);
}
