import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { withQuickTopLevel } from '../../src/pack/top-level.js';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

/** Rewrites a script, and checks that it gives the same result from as many lines. */
function rewritten(body, mappings = '') {
  const code = `(function () {\n${body}\n})();`;
  const inlinable = { functions: new Set(body.match(/(?<=function )\w+/g)), classes: new Set(['Kind']) };
  const result = withQuickTopLevel({ code, mappings }, inlinable).code;
  expect(JSON.stringify(runInNewContext(result))).toBe(JSON.stringify(runInNewContext(code)));
  expect(result.split('\n')).toHaveLength(code.split('\n').length);
  return result;
}

describe('the top level of a packed script', () => {
  it('joins constructors, and keeps what is inherited', () => {
    const result = rewritten(`
      const log = [];
      class Base { constructor() { const name = new.target.name; log.push(name); this.a = 1; } static kind() { return 'base'; } m() { return 1; } }
      let Middle$1 = class Middle extends Base {
        b = [
          2,
        ];
        unset;
      };
      class Leaf extends Middle$1 {
        a = 3;
        constructor(c) { super(); this.c = c + this.a; }
        m() { return super.m() + 1; }
      }
      const leaf = new Leaf(4);
      return [leaf, Object.keys(leaf), new Middle$1(), leaf.m(), leaf instanceof Base, Leaf.kind(), log];`);
    expect(result).not.toMatch(/extends|super\(|^ *(?:const|let|class) /m);
  });

  it.each([
    [
      'passes arguments',
      'class A { constructor(x) { this.x = x; } } class B extends A { constructor() { super(1); } }',
    ],
    ['hands its arguments on', 'class A { constructor(x) { this.x = x; } } class B extends A {}'],
    ['returns early', 'class A { constructor() { return; } } class B extends A { y = 1; }'],
    ['hides a name', 'const x = 1; class A { x = x; } class B extends A { constructor(x) { super(); this.y = x; } }'],
    ['defines a field over a setter', 'class A { set x(value) {} } class B extends A { x = 1; }'],
    ['inherits a private method', 'class A { #m() { return 1; } toJSON() { return this.#m(); } } class B extends A {}'],
    ['inherits a use of super', 'class A { x = super.toString.length; toString(a) {} } class B extends A {}'],
    ['inherits an inner name', 'let A$1 = class A { x = A.name; }; class B extends A$1 {}'],
    [
      'inherits lines without semicolons',
      'class A { constructor() { if (this) { this.x = 1\nthis.y = 2 } } } class B extends A {}',
    ],
    ['extends a class of the engine', 'class B extends Error { y = 1; }'],
  ])('leaves a class that %s', (_, classes) => {
    expect(rewritten(`${classes} return new B(5);`)).toContain('extends');
  });

  it('leaves a call on its line of PHP', () => {
    const classes = 'class A { constructor() { this.x = String(1); } }\nclass B extends A {} return new B();';
    expect(rewritten(classes)).not.toContain('extends');
    expect(rewritten(classes, ';AAAA')).toContain('extends');
  });

  it('lets a class name itself while it is declared', () => {
    rewritten(`
      class A { static one = new A(); static two = this.make(); static make() { return A.name; } }
      class B { static $meta = { self: () => B }; }
      return [A.one, A.two, B.$meta.self().name];`);
  });
});

describe('the short functions of a packed script', () => {
  const lastLine = (body, mappings) => rewritten(body, mappings).split('\n').at(-2);

  it('are written out, also inside each other', () => {
    const line = lastLine(`const log = [];
      function size(text) { return ("" + text).length; }
      function last(text, back) { return size(text) > 0 ? "".charCodeAt.call(text, size(text) - back) : -1; }
      function note(value) { if (value > 1) log.push(value); }
      function pick(holder) { return holder.read; }
      const word = 'abc', step = 1, holder = { read() { return this === holder; } };
      return [last(word, step + 1), last('', 1) * 2, note(step), note(2), log, pick(holder)()];`);
    expect(line).not.toMatch(/(?:size|last|note|pick)\(/);
  });

  it.each([
    ['its argument has an effect', 'function f(a) { return a + a; }', 'f(n++)'],
    ['its argument has a getter', 'function f(a) { return n > 1 && a; }', 'f({ get x() { return n++; } }.x)'],
    ['a sum would be worked out twice', 'function f(a) { return a * a; }', 'f(n + 1)'],
    ['it reads a parameter after a call', 'const g = () => n++; function f(a) { return g() + a; }', 'f(n)'],
    ['it assigns a parameter', 'function f(a) { return a += 1; }', 'f(n)'],
    ['it reads its arguments', 'function f() { return arguments.length; }', 'f()'],
    ['an argument is missing', 'function f(a, b) { return b; }', 'f(n)'],
    ['a parameter has a default', 'function f(a = 2) { return a; }', 'f(undefined)'],
    ['a name in it is hidden', 'function f(a) { return a + n; }', '((n) => f(n))(5)'],
    ['a name in its helper is hidden', 'function g() { return n; } function f() { return g(); }', '((n) => f())(5)'],
    ['its own name is hidden', 'function f(a) { return a; }', '((f) => f(n))(String)'],
    ['it calls itself', 'function f(a) { return a > 0 ? f(a - 1) : 7; }', 'f(n)'],
  ])('keep their call if %s', (_, helpers, call) => {
    expect(lastLine(`let n = 1; ${helpers}\nreturn [${call}, n];`)).toMatch(/\bf\(/);
  });

  it('keep a call with an effect in compiled code', () => {
    const body = 'function f(a) { return String(a); }\nreturn f(1);';
    expect(lastLine(body)).not.toContain('f(');
    expect(lastLine(body, ';;AAAA')).toContain('f(');
  });

  it('test for a branded class without instanceof', () => {
    const line = lastLine(`function isKind(value) { return value instanceof Kind; }
      class Kind { static { const made = new Kind(); this.seen = made instanceof Kind; } }
      class Heir extends Kind {}
      const values = [new Kind(), new Heir(), {}, null, undefined, 'a', 1, Kind], keys = [];
      for (const key in values[1]) keys.push(key);
      return [values.map((value) => [value instanceof Kind, !isKind(value)]), Kind.seen, keys];`);
    expect(line).not.toMatch(/instanceof|isKind\(/);
    expect(lastLine('class Kind {}\nreturn ((Kind, list) => list instanceof Kind)(Array, []);')).toContain(
      'instanceof',
    );
  });

  it('move the columns of the source map', () => {
    const code = '(function () {\nfunction f(a) { return a + 1; }\nf(1); f(2); end;\n})();';
    const result = withQuickTopLevel(
      { code, mappings: ';;AAAA,MAAC,MAAC' },
      { functions: new Set(['f']), classes: new Set() },
    );
    const row = result.code.split('\n')[2];
    const map = new TraceMap({ version: 3, sources: ['a'], names: [], mappings: result.mappings });
    expect(decodedMappings(map)[2].map(([column]) => column)).toEqual([0, row.indexOf('; ') + 2, row.indexOf('end')]);
  });
});

it('a packed script may have classes with the names of the branded ones', () => {
  const script = `<?php class Ref {} class PhpArray {} class PhpObject {}
    function kinds($v) { return (int) ($v instanceof Ref) . (int) ($v instanceof PhpArray) . (int) is_array($v) . (int) is_object($v); }
    $list = [new Ref, new PhpArray, new PhpObject, [], 1.0]; $last = &$list[4]; $copy = $list; $last = [];
    foreach ($copy as $each) echo kinds($each), ' ';`;
  const work = new Workspace({ 'script.php': script });
  succeeded(work.php2ts('pack', 'script.php', '--bin', 'script.php', '-o', 'out'));
  expect(work.node('out/bin.js').stdout).toBe('1001 0101 0001 0010 0010 ');
  expect(work.read('out/bin.js').match(/defineProperty\(this\.prototype, "\$is/g)).toHaveLength(4);
});

it.each(['date/arithmetic', 'general/ini-parsing', 'spl/iterators', 'lifetimes/closure-contents'])(
  'fixtures/%s.php prints what PHP printed when it is packed',
  (name) => {
    const fixture = join(ROOT, 'fixtures', name);
    const work = new Workspace({ 'script.php': readFileSync(`${fixture}.php`) });
    succeeded(work.php2ts('pack', 'script.php', '--bin', 'script.php', '-o', 'out'));
    expect(work.evaluate(`import './out/bin.js';`)).toBe(readFileSync(`${fixture}.out`, 'utf8'));
  },
);
