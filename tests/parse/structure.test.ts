import { describe, expect, it } from 'vitest';
import { MAX_EXPRESSION_HEIGHT, MAX_NESTING_DEPTH, MAX_SOURCE_BYTES, parseSource } from '../../src/parse/index.js';
import { errorOf, parseFile, shape } from './trees.js';

describe('the tree', () => {
  it.each([
    [
      'namespace N; use A\\B, C as D; new B\\X; new d; new E; new namespace\\F',
      'new \\A\\B\\X; new \\C; new \\N\\E; new \\N\\F',
    ],
    ['use A\\{function f, const K, G}; F(K, G::X)', '\\A\\f(\\A\\K, \\A\\G::X)'],
    ['namespace N { NULL; __NAMESPACE__; } namespace { new A; }', "null; 'N'; new A"],
    ['if ($a): f(); elseif ($b): g(); else: h(); endif', 'if ($a) { f(); } else { if ($b) g(); else { { h(); } } }'],
    ['foreach ($a as $k => list($x, , list($y))): endforeach', 'foreach ($a as $k => [$x, , [$y]]) {}'],
    ['die', '\\exit()'],
    ['clone($a)->b', 'clone $a->b'],
    ['clone($a, [])', '\\clone($a, [])'],
    ['new A()->b', '(new A)->b'],
    ['function f() { yield /* gap */\nfrom $a; }', 'function f() { yield from $a; }'],
    [
      'class A { public int $a { set => $value; } }',
      'class A { public int $a { set(int $value) { $this->a = $value; } } }',
    ],
  ])('%s', (code, same) => expect(shape(code)).toEqual(shape(same)));

  it('tells a call of a property from a method call', () => {
    expect(shape('($o->f)(); $o->f()')).toMatchObject([
      { expression: { kind: 'call' } },
      { expression: { kind: 'methodCall' } },
    ]);
  });

  it('gives functions in a namespace a global fallback', () => {
    expect(shape('namespace N; f()')).toMatchObject([{ expression: { callee: { name: 'N\\f', fallback: 'f' } } }]);
  });

  it('attaches doc comments and finds generators', () => {
    expect(
      shape(
        '/** a */ #[X] class A { /** b */ const B = 1; /** c */ function c() { fn() => yield; } function d() { yield; } }',
      ),
    ).toMatchObject([
      {
        doc: '/** a */',
        members: [{ doc: '/** b */' }, { doc: '/** c */', isGenerator: false }, { doc: null, isGenerator: true }],
      },
    ]);
  });

  it('stops at __halt_compiler', () => {
    expect(parseFile('<?php declare(strict_types=1); __halt_compiler(); ( "')).toMatchObject({
      haltOffset: 49,
      strictTypes: true,
      body: [],
    });
  });

  it('starts eval code inside the tags', () => {
    expect(parseSource('return 1; ?>x', 'eval', { phpVersion: '8.5', mode: 'eval' }).file.body).toMatchObject([
      { kind: 'return' },
      { kind: 'echo' },
    ]);
  });
});

describe('limits', () => {
  it.each(['(', '[', '!', '$', 'if (1) ', 'function f() {', 'new class { function f() {', '"{$a['])(
    'refuses deep %s',
    (opener) => {
      expect(errorOf(() => parseFile(`<?php ${opener.repeat(MAX_NESTING_DEPTH * 20)}`))?.code).toBe('nesting-too-deep');
    },
  );

  it('refuses a long chain, but not many short ones', () => {
    expect(errorOf(() => shape(`1${' . 1'.repeat(MAX_EXPRESSION_HEIGHT * 2)}`))?.code).toBe('chain-too-long');
    expect(errorOf(() => shape('unset($a[1]);'.repeat(MAX_EXPRESSION_HEIGHT * 2)))).toBeUndefined();
  });

  it('refuses a huge file', () => {
    expect(errorOf(() => parseFile(' '.repeat(MAX_SOURCE_BYTES + 1)))?.code).toBe('source-too-large');
  });
});
