import { expect, test } from 'vitest';
import { makeModules } from '../../src/build/build.js';
import { writeDeclarations } from '../../src/face/declarations.js';
import { findExports } from '../../src/face/exports.js';
import { Symbols } from '../../src/face/symbols.js';
import type { Compilation } from '../../src/project/compilation.js';
import { Job } from '../../src/project/job.js';
import { SourceStore } from '../../src/project/source-store.js';
import { ModuleCache } from '../../src/rebuild/module-cache.js';
import { Workspace } from '../support/workspace.js';

const SOURCES = {
  'Stock.php': `<?php
    /** What is on the shelf. */
    final class Stock extends Shelf {
      const LIMIT = 10;
      public string $label;
      function __construct() { $this->label = 'new'; }
      function size() { return 1; }
      function fill($items) { return count($items); }
      static function unit() { return 2; }
    }`,
  'Shelf.php': `<?php abstract class Shelf {
      protected $weight = 0;
      function width() { return 3; }
      function clear() { $alias = &$this->weight; unset($this->weight); }
    }`,
  'Order.php': `<?php final class Order {
      function total(Stock $stock) { return $stock->size() + Stock::unit() * Stock::LIMIT + $stock->width(); }
      function name() { $stock = new Stock(); return $stock->label . rate(); }
      function pass(Stock $stock, array $items) { $copy = $items; $stock->fill($items); return $copy; }
    }`,
  'rate.php': '<?php function rate() { return 5; }',
  'Clock.php': `<?php final class Clock {
      function read($source, $pattern) { return preg_match($pattern, $source->now()); }
    }`,
};

type Edit = [title: string, file: keyof typeof SOURCES, before: string, after: string];

const EDITS: Edit[] = [
  ['a result of the same type', 'Stock.php', 'return 1;', 'return 0;'],
  ['a result of another type', 'Stock.php', 'return 1;', 'return 1.5;'],
  ['no result', 'Stock.php', 'return 1;', ''],
  ['a generator', 'Stock.php', 'return 1;', 'yield 1;'],
  ['lines that move', 'Stock.php', 'const LIMIT', '\n\n\nconst LIMIT'],
  ['a comment', 'Stock.php', 'on the shelf', 'in store'],
  ['a constant', 'Stock.php', 'LIMIT = 10', 'LIMIT = 0.5'],
  ['a parameter type', 'Stock.php', 'fill($items)', 'fill(string $items)'],
  ['a reference parameter', 'Stock.php', 'fill($items)', 'fill(&$items)'],
  ['a write to an array', 'Stock.php', 'return count', '$items[] = 1; return count'],
  ['extra arguments', 'Stock.php', 'count($items)', 'count(func_get_args())'],
  ['the called class', 'Stock.php', 'return 2;', 'return strlen(static::class);'],
  ['a constructor that sets less', 'Stock.php', "$this->label = 'new';", ''],
  ['a constructor with a parameter', 'Stock.php', '__construct()', '__construct(int $size = 1)'],
  ['a property that is unset', 'Stock.php', 'return 1;', 'unset($this->label); return 1;'],
  ['a property that is referenced', 'Stock.php', 'return 1;', '$alias = &$this->label; return 1;'],
  ['an exception', 'Stock.php', 'return 1;', 'throw new RangeException();'],
  ['an override', 'Stock.php', 'function size', "function width() { return 'wide'; } function size"],
  ['a destructor', 'Stock.php', 'function size', 'function __destruct() { echo 1; } function size'],
  ['a method that others call by name', 'Stock.php', 'function size', 'function now() { return 1; } function size'],
  ['an inherited method', 'Shelf.php', 'return 3;', 'return null;'],
  ['a function', 'rate.php', 'return 5;', "return 'five';"],
  ['what the program module needs', 'Clock.php', 'preg_match($pattern, $source->now())', '1'],
];

function watched(): { work: Workspace; rebuild(): Promise<Compilation>; cold(): Promise<Compilation> } {
  const work = new Workspace(SOURCES);
  const options = { input: work.root };
  const [store, cache] = [new SourceStore({}), new ModuleCache()];
  return {
    work,
    rebuild: () => new Job({}, store, cache).compile(options),
    cold: () => new Job({}).compile(options),
  };
}

test.each(EDITS)('a rebuild gives the bytes of a cold build after %s', async (_, file, before, after) => {
  const { work, rebuild, cold } = watched();
  const original = makeModules(await rebuild());
  work.write({ [file]: SOURCES[file].replace(before, after) });
  const rebuilt = makeModules(await rebuild());
  const fresh = await cold();
  expect(rebuilt).not.toEqual(original);
  expect(rebuilt).toEqual(makeModules(fresh));
  const symbols = new Symbols(fresh.project.files);
  expect(rebuilt.get('declarations.ts')).toBe(writeDeclarations(symbols, findExports(symbols), '8.5'));
  work.write(SOURCES);
  expect(makeModules(await rebuild())).toEqual(original);
});

test('a rebuild reports an override that has stopped fitting, on its new line', async () => {
  const { work, rebuild } = watched();
  const linesAfter = async (before: string, after: string): Promise<number[]> => {
    work.write({ 'Stock.php': SOURCES['Stock.php'].replace(before, after) });
    return (await rebuild()).diagnostics.filter(({ code }) => code === 'inheritance').map(({ line }) => line);
  };
  expect(await linesAfter('', '')).toEqual([]);
  expect(await linesAfter('size()', 'width($unit)')).toEqual([7]);
  expect(await linesAfter('function size()', '\nfunction width($unit)')).toEqual([8]);
  expect(await linesAfter('', '')).toEqual([]);
});

test('a rebuild lowers only the edited file and those that use what changed in it', async () => {
  const { work, rebuild } = watched();
  let { modules } = await rebuild();
  const loweredAfter = async (body: string): Promise<string[]> => {
    const kept = new Set(modules.map((module) => module.body));
    work.write({ 'rate.php': `<?php function rate() { ${body} }` });
    ({ modules } = await rebuild());
    return modules.flatMap((module) => (kept.has(module.body) ? [] : module.path));
  };
  expect(await loweredAfter('echo 1; return 5;')).toEqual(['rate', 'program']);
  expect(await loweredAfter('if (rand()) throw new RangeException(); return 5;')).not.toContain('Clock');
  expect(await loweredAfter('return 0.5;')).toEqual(['Order', 'rate', 'program']);
});
