import { describe, expect, it } from 'vitest';
import { checkFile } from '../../src/analyze/checks/index.js';
import type { Diagnostic } from '../../src/diagnostics/index.js';
import { parseSource } from '../../src/parse/index.js';
import type { PhpVersion } from '../../src/parse/syntax.js';
import { errorOf, shape, valueOf } from './trees.js';

function diagnose(code: string, phpVersion: PhpVersion): Diagnostic[] {
  const { file, diagnostics } = parseSource(`<?php ${code}`, 'test.php', { phpVersion });
  return [...diagnostics, ...checkFile(file, { phpVersion })];
}

describe('old syntax', () => {
  it.each<[PhpVersion, string, string]>([
    ['5.6', '$a =& new A(1)', '$a = new A(1)'],
    ['5.6', '$$a["k"]', '${$a["k"]}'],
    ['5.6', '$o->$a["k"]()', '$o->{$a["k"]}()'],
    ['5.6', 'A::$a["k"]()', 'A::{$a["k"]}()'],
    ['5.6', 'global $$a->b', 'global ${$a->b}'],
    ['5.6', 'fn(1)', '\\fn(1)'],
    ['7.4', '$s{0}{1}', '$s[0][1]'],
    ['7.4', '"a" . 1 + 2', '("a" . 1) + 2'],
    ['7.4', '1 ? 2 : 3 ? 4 : 5', '(1 ? 2 : 3) ? 4 : 5'],
    ['7.4', '(real) $a', '(float) $a'],
    ['7.4', 'match(readonly, new enum)', '\\match(\\readonly, new \\enum)'],
    ['7.4', '#[ a comment\n1', '1'],
    ['7.4', 'return\\A \\ B::C', 'return \\A\\B::C'],
    ['7.4', '"$a?->b"', '"{$a}?->b"'],
  ])('%s: %s', (version, old, modern) => expect(shape(old, version)).toEqual(shape(modern)));

  it('reads literals as PHP 5 did', () => {
    expect([valueOf('0128', '5.6'), valueOf('"\\u{41}"', '5.6'), valueOf('<<<A\n A\nA', '5.6')]).toEqual([
      10,
      '\\u{41}',
      ' A',
    ]);
  });

  it.each<[PhpVersion, string]>([
    ['5.6', 'class String {} class Object {} function f($_, $_) {} switch (1) { default: default: }'],
    ['7.4', 'class Mixed {} function __autoload($c) {} (unset) $a; static $s, $s; $GLOBALS = [];'],
    ['7.4', 'class A { function A(int $a = null, $b) { parent::f("${a}"); } function __set_state() {} }'],
  ])('%s accepts %s', (version, code) => expect(diagnose(code, version)).toEqual([]));
});

describe('the default version names the flag', () => {
  it.each(['class Shop { function shop() {} }', 'echo "a" . $b + 1;', 'each($a);'])('in a warning for %s', (code) => {
    const [warning] = diagnose(code, '8.5');
    expect(warning).toMatchObject({ severity: 'warning', hint: expect.stringContaining('--php-version') });
    expect(warning.php).toBeUndefined();
  });

  it.each(['$s{0}', '$a =& new A', 'class Match {}', '(real) 1', '1 ? 2 : 3 ? 4 : 5'])(
    'in the error for %s',
    (code) => {
      expect(errorOf(() => shape(code))?.hint).toContain('--php-version');
    },
  );
});
