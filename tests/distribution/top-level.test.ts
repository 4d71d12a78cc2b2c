import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { withQuickTopLevel } from '../../src/pack/top-level.js';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

/** Rewrites a script, and checks that it gives the same result from as many lines. */
function rewritten(body, mappings = '') {
  const code = `(function () {\n${body}\n})();`;
  const result = withQuickTopLevel({ code, mappings });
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

it.each(['date/arithmetic', 'spl/iterators', 'lifetimes/closure-contents'])(
  'fixtures/%s.php prints what PHP printed when it is packed',
  (name) => {
    const fixture = join(ROOT, 'fixtures', name);
    const work = new Workspace({ 'script.php': readFileSync(`${fixture}.php`) });
    succeeded(work.php2ts('pack', 'script.php', '--bin', 'script.php', '-o', 'out'));
    expect(work.evaluate(`import './out/bin.js';`)).toBe(readFileSync(`${fixture}.out`, 'utf8'));
  },
);
