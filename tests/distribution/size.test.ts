import { transformSync } from 'esbuild';
import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const PARSEDOWN = '/usr/share/php/Parsedown/Parsedown.php';

const work = new Workspace({
  'Lock.php': `<?php class Lock {
    function __construct(private string $name) {}
    function name(): string { return $this->name; }
    function __destruct() { echo "released {$this->name}\\n"; }
  }`,
  'Journal.php': `<?php class Journal {
    public static int $open = 0;
    public array $lines = [];
    function __construct(public string $name) { self::$open++; }
    function add(string $line): void { $this->lines[] = $line; }
    function __destruct() { self::$open--; echo "closed {$this->name}\\n"; }
  }`,
  'Point.php': '<?php class Point { public int $x = 1; public readonly float $y; private $hidden = 2; }',
});

function packedSize(input: string, folder: string): number {
  succeeded(work.php2ts('pack', input, '-o', folder));
  const { code } = transformSync(work.read(`${folder}/index.js`), { minify: true, format: 'esm' });
  work.write({ [`${folder}/minified.js`]: code });
  return gzipSync(code, { level: 9 }).length;
}

test('a class with a destructor fits 19 kB, and works when minified', () => {
  expect(packedSize('Lock.php', 'lock')).toBeLessThan(19_000);
  const code = `import { Lock } from './lock/minified.js';
    new Lock('a')[Symbol.dispose]();
    try { new Lock(() => {}); } catch ({ name }) { console.log(name); }`;
  expect(work.evaluate(code)).toBe('released a\nTypeError\n');
});

test('with public, static and array properties it fits 20 kB', () => {
  expect(packedSize('Journal.php', 'journal')).toBeLessThan(20_000);
  const code = `import { Journal } from './journal/minified.js';
    const journal = new Journal('a');
    journal.lines = { first: 'x' };
    journal.add('y');
    Journal.open += 2;
    console.log(JSON.stringify([journal, Journal.open]));
    try { Journal.open = 'many'; } catch ({ message }) { console.log(message); }
    journal[Symbol.dispose]();`;
  expect(work.evaluate(code).split('\n')).toEqual([
    '[{"lines":{"0":"y","first":"x"},"name":"a"},3]',
    'Cannot assign string to property Journal::$open of type int',
    'closed a',
    '',
  ]);
});

test('a bundle keeps its tests for references when only a builtin makes one', () => {
  work.write({
    'Twins.php': `<?php class Twins {
      function read(): string { return implode(',', unserialize('a:2:{i:0;s:1:"x";i:1;R:2;}')); }
    }`,
  });
  succeeded(work.php2ts('pack', 'Twins.php', '-o', 'twins'));
  expect(work.evaluate(`import { Twins } from './twins/index.js'; console.log(new Twins().read());`)).toBe('x,x\n');
});

test('a bundle has the builtins that it names when only another builtin calls them', () => {
  work.write({
    'Loud.php': `<?php class Loud {
      function say(string $text) { return filter_var($text, FILTER_CALLBACK, ['options' => 'strtoupper']); }
    }`,
  });
  succeeded(work.php2ts('pack', 'Loud.php', '-o', 'loud'));
  expect(work.evaluate(`import { Loud } from './loud/index.js'; console.log(new Loud().say('a'));`)).toBe('A\n');
});

test('the cycle collector is left out only where no property can hold an object', () => {
  const source = (item: string): string =>
    `<?php class Bag { private array $items = []; function add(${item} $item): void { $this->items[] = $item; } function __destruct() {} }`;
  const collects = (item: string): boolean => {
    succeeded(work.write({ 'Bag.php': source(item) }).php2ts('pack', 'Bag.php', '-o', 'bag'));
    return work.read('bag/index.js').includes('function collectCycles');
  };
  expect([collects('string'), collects('Bag'), collects('array')]).toEqual([false, true, true]);
});

test('properties keep their checks in a bundle without the general lookup', () => {
  succeeded(work.php2ts('pack', 'Point.php', '-o', 'point'));
  expect(work.read('point/index.js')).not.toContain('function lookUpProperty');
  const code = `import { Point } from './point/index.js';
    const point = new Point();
    point.x = '5';
    console.log(JSON.stringify(point));
    for (const step of [() => (point.x = []), () => point.y, () => (point.y = 1)]) {
      try { step(); } catch ({ message }) { console.log(message); }
    }`;
  expect(work.evaluate(code).split('\n')).toEqual([
    '{"x":5}',
    'Cannot assign array to property Point::$x of type int',
    'Typed property Point::$y must not be accessed before initialization',
    'Cannot modify protected(set) readonly property Point::$y from global scope',
    '',
  ]);
});

test('a bundle has other encodings than UTF-8 when it names one', () => {
  work.write({ 'wide.php': '<?php echo mb_strlen("éé"), mb_strlen("éé", $argv[1]);' });
  succeeded(work.php2ts('pack', 'wide.php', '--bin', 'wide.php', '-o', 'wide'));
  expect(work.node('wide/bin.js', 'ISO-8859-1').stdout).toBe('24');
});

test('an HTML function has other charsets when it may be given one', () => {
  work.write({
    'html.php': '<?php echo htmlspecialchars("\\xe9<", ENT_QUOTES, $argv[1]) === "\\xe9&lt;" ? "kept" : "lost";',
  });
  succeeded(work.php2ts('pack', 'html.php', '--bin', 'html.php', '-o', 'html'));
  expect(['ISO-8859-1', 'UTF-8'].map((charset) => work.node('html/bin.js', charset).stdout)).toEqual(['kept', 'lost']);
});

test.runIf(existsSync(PARSEDOWN))('Parsedown fits 70 kB', () => {
  expect(packedSize(PARSEDOWN, 'parsedown')).toBeLessThan(70_000);
});

test('a reference keeps the type of its property in a bundle', () => {
  work.write({
    'Typed.php': `<?php class Typed { private int $n = 1; function set($to) { $n = &$this->n; $n = $to; return $n; } }`,
  });
  succeeded(work.php2ts('pack', 'Typed.php', '-o', 'typed'));
  expect(work.evaluate(`import { Typed } from './typed/index.js'; console.log(new Typed().set('2') + 1);`)).toBe('3\n');
});
