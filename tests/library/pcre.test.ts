import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, damaged, SEEDED } from './php-values.js';
import { errorState } from '../../runtime/core/errors/reporting.js';
import { needsFallback } from '../../runtime/lib/pcre/analysis.js';
import { CountingMatcher } from '../../runtime/lib/pcre/backtracking/counting-matcher.js';
import { enablePatternFallback } from '../../runtime/lib/pcre/fallback.js';
import { NOT_EMPTY, WITH_OFFSETS, type Outcome } from '../../runtime/lib/pcre/matcher.js';
import { preg_match } from '../../runtime/lib/pcre/matching.js';
import { compile } from '../../runtime/lib/pcre/pattern.js';
import { preg_quote } from '../../runtime/lib/pcre/quoting.js';

const warnings: string[] = [];
errorState.display = ({ message }) => warnings.push(message);
enablePatternFallback();

const { body } = fc.letrec<{ body: string; item: string }>((tie) => ({
  body: fc
    .array(fc.array(tie('item'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((items) => items.join('')).join('|')),
  item: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom('a', 'b', '.', '[^a]', '\\w', '\\s'), quantifier()).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '(?<=a)', '(?<!b|a.)', '(a|b)\\g{-1}'),
    fc
      .tuple(fc.constantFrom('(', '(?:', '(?>', '(?=', '(?!'), tie('body'), fc.constant(')'), quantifier())
      .map((parts) => parts.join('')),
  ),
}));
const patterns = fc
  .tuple(body, fc.constantFrom('', 'i', 'm', 's', 'U'))
  .map(([source, modifiers]) => `/${source}/${modifiers}`);
const subjects = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' ', '\n'), maxLength: 7 });

function quantifier(): fc.Arbitrary<string> {
  return fc.constantFrom('', '', '', '*', '+', '?', '*?', '??', '++', '{2}', '{1,2}+');
}

function spans(match: Outcome): unknown {
  return match && Array.from(match, (text, group) => [text, match.indices?.[group]]);
}

test('a translated pattern matches as the backtracking engine does', () => {
  fc.assert(
    fc.property(patterns, subjects, fc.nat(7), fc.constantFrom(0, NOT_EMPTY), (source, subject, place, extra) => {
      const pattern = compile(source, 'test')!;
      const [offset, mode] = [Math.min(place, subject.length), WITH_OFFSETS | extra];
      const counted = new CountingMatcher(pattern.tree, false).find(subject, offset, mode);
      expect(spans(pattern.find(subject, null, offset, mode))).toEqual(spans(counted));
    }),
    SEEDED,
  );
});

test('a damaged pattern runs, or is refused with a warning', () => {
  const fragments = [
    ...'()[]{}\\?*+|^-1\xe9',
    '(?',
    '(*',
    '(?(',
    '(?<',
    '(?R)',
    '(?1)',
    '\\p{',
    '\\x{',
    '\\K',
    '\\Q',
    '(*UTF)',
  ];
  fc.assert(
    fc.property(damaged(patterns, fragments), subjects, (source, subject) => {
      warnings.length = 0;
      const isRefused = compile(source, 'test') === null;
      expect(warnings).toHaveLength(isRefused ? 1 : 0);
      expect(isRefused ? [false] : [0, 1, false]).toContain(preg_match(source, subject));
    }),
    SEEDED,
  );
});

test('quoted text matches itself', () => {
  fc.assert(
    fc.property(bytes, (text) => preg_match(`/^${preg_quote(text, '/')}$/D`, text) === 1),
    SEEDED,
  );
});

test.each([
  ['deep nesting', '('.repeat(100_000), /too deeply nested/],
  ['multiplied repeats', '(?:(?:(?:a|b){1000}){1000}){1000}', /too large/],
  ['a lookbehind that calls itself', '((?<=(?1)(?1)a)(?1))', /not fixed length/],
])('%s is refused', (_, source, complaint) => {
  expect(preg_match(`/${source}/`, '')).toBe(false);
  expect(warnings.at(-1)).toMatch(complaint);
});

test.each(['/^\\w++(?>a|b)$/', '/(["\'])(?:\\\\.|[^\\\\])*?\\1/u', '/\\G(?:\\w+\\s)+x/', '/(?:\\w+\\s*)+/', '/(/'])(
  '%s needs no fallback',
  (pattern) => expect(needsFallback(pattern)).toBe(false),
);

test.each(['/a(?R)?b/', '/a\\Kb/', '/(a)?(?(1)b)/', '/(?:(a)|b)+/', '/(a)\\1/i', '/^(a+)+$/', '/(?:.|\\s)*x/'])(
  '%s needs the fallback',
  (pattern) => expect(needsFallback(pattern)).toBe(true),
);
