import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

const PROJECT = {
  'composer.json': JSON.stringify({
    name: 'acme/tool',
    description: 'Says "hi" */',
    license: ['MIT', 'GPL-2.0-only'],
    autoload: { 'psr-4': { 'Acme\\': 'src' }, 'psr-0': { Old_: 'lib' }, classmap: ['extra'] },
  }),
  'src/Tool.php': `<?php namespace Acme;
    /** @deprecated //# sourceMappingURL=x \u2028 @ts-nocheck */
    class Tool { function run(string $kind) { return \\Used\\Factory::make($kind) . pad('x') . \\Old_Thing::NAME . \\Mapped::NAME . __FILE__; } }`,
  'lib/Old/Thing.php': '<?php class Old_Thing { const NAME = "old"; }',
  'extra/anything.inc': '<?php class Mapped { const NAME = "mapped"; }',
  'tests/broken.php': '<?php (',
  'bin/tool': `#!/usr/bin/env php
<?php require __DIR__ . '/../vendor/autoload.php'; class Local {} echo (new Acme\\Tool)->run($argv[1]); exit(4);`,
  'vendor/autoload.php': '<?php throw new Exception("not for compiled code");',
  'vendor/composer/installed.json': JSON.stringify({
    packages: [
      { name: 'x/used', version: '1.0.0', license: ['BSD-2-Clause'], autoload: { 'psr-4': { 'Used\\': '' } } },
      { name: 'x/polyfill', autoload: { files: ['pad.php'] } },
      { name: 'x/unused', autoload: { files: ['noise.php'] } },
    ],
  }),
  'vendor/x/used/LICENSE': 'The licence of x/used.',
  'vendor/x/used/Factory.php':
    '<?php namespace Used; class Factory { static function make($kind) { $class = __NAMESPACE__ . "\\\\Kind\\\\$kind"; return $class::NAME; } }',
  'vendor/x/used/Kind/Red.php': '<?php namespace Used\\Kind; class Red { const NAME = "red"; }',
  'vendor/x/polyfill/pad.php': '<?php if (!function_exists("pad")) { function pad($text) { return "[$text]"; } }',
  'vendor/x/unused/noise.php': '<?php echo "noise";',
};
const RESULT = 'red[x]oldmapped/app/src/Tool.php';

describe('a Composer project', () => {
  const work = new Workspace(PROJECT);

  test('becomes a package with what it reaches', () => {
    succeeded(work.php2ts('pack', '.', '--bin', 'bin/tool', '-o', 'node_modules/@acme/tool'));
    expect(JSON.parse(work.read('node_modules/@acme/tool/package.json'))).toMatchObject({
      name: '@acme/tool',
      description: 'Says "hi" */',
      license: '(MIT OR GPL-2.0-only)',
      bin: { tool: 'bin.js' },
    });
    const code = `import * as all from '@acme/tool'; import { Tool } from '@acme/tool/Acme';
      console.log(Object.keys(all).join(), new Tool().run('Red'));`;
    expect(work.evaluate(code, '--disallow-code-generation-from-strings')).toBe(
      `$php,Mapped,Old_Thing,Tool ${RESULT}\n`,
    );
    expect(work.spawn(work.path('node_modules/@acme/tool/bin.js'), ['Red'])).toMatchObject({
      status: 4,
      stdout: RESULT,
    });
    const notices = work.read('node_modules/@acme/tool/THIRD-PARTY-NOTICES.txt');
    expect(notices).toMatch(/x\/used 1\.0\.0 \(BSD-2-Clause\)[^]*The licence of x\/used/);
    expect(notices).not.toContain('x/unused');
  });

  test('gives the same bytes from anywhere, with no path of this machine', () => {
    const other = new Workspace(PROJECT);
    succeeded(work.php2ts('pack', other.root, '--bin', other.path('bin/tool'), '-o', 'again'));
    expect(work.tree('again')).toEqual(work.tree('node_modules/@acme/tool'));
    for (const path of [work.root, other.root, ROOT])
      expect(Object.values(work.tree('again')).join()).not.toContain(path);
  });
});

test('a script keeps its includes and its own autoloader, with no source present', () => {
  const work = new Workspace({
    'app/main.php': `<?php
      define('BASE', dirname(__FILE__));
      require 'Lib/autoload.php';
      spl_autoload_register(function ($class) {
          echo "loading $class\\n";
          if (is_file($file = BASE . "/classes/$class.php")) require $file;
      });
      foreach (['en', 'fr'] as $language) echo (include __DIR__ . "/words/$language.php")['hi'], "\\n";
      echo Own::NAME, Listed::NAME, ('str' . $argv[1])('ab');`,
    'app/classes/Own.php': '<?php class Own { const NAME = "own"; }',
    'app/words/en.php': '<?php return ["hi" => "hello"];',
    'app/words/fr.php': '<?php return ["hi" => "salut"];',
    'shared/Lib/autoload.php': `<?php spl_autoload_register(function ($class) {
      $files = ['Listed' => '/Listed.php']; if (isset($files[$class])) require __DIR__ . $files[$class]; });`,
    'shared/Lib/Listed.php': '<?php class Listed { const NAME = "listed"; }',
  });
  succeeded(
    work.php2ts(
      'pack',
      'app/main.php',
      '--bin',
      'app/main.php',
      '--include-path',
      'shared',
      '--keep',
      'strrev',
      '-o',
      'out',
    ),
  );
  for (const folder of ['app', 'shared']) rmSync(work.path(folder), { recursive: true });
  expect(work.node('out/bin.js', 'rev').stdout).toBe('hello\nsalut\nloading Own\nownlistedba');
});

test('a class that is used directly is also known by its name', () => {
  const work = new Workspace({
    'main.php': `<?php spl_autoload_register(fn ($class) => require __DIR__ . "/lib/$class.php");
      $name = $argv[1]; var_dump(new Leaf instanceof $name);`,
    'lib/Leaf.php': '<?php class Leaf {}',
  });
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '-o', 'out'));
  expect(work.node('out/bin.js', 'leaf').stdout).toBe('bool(true)\n');
});

test('a class is still known by its name once its autoloader is gone', () => {
  const work = new Workspace({
    'main.php': `<?php require __DIR__ . '/boot.php'; $name = $argv[1]; var_dump(class_exists($name));`,
    'boot.php': `<?php $load = fn ($class) => require __DIR__ . "/lib/$class.php";
      spl_autoload_register($load); new Leaf; spl_autoload_unregister($load);`,
    'lib/Leaf.php': '<?php class Leaf {}',
  });
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '-o', 'out'));
  expect(work.node('out/bin.js', 'Leaf').stdout).toBe('bool(true)\n');
});

test('an autoloader that sets its classes up is called for a class that is used directly', () => {
  const work = new Workspace({
    'main.php': `<?php spl_autoload_register(function ($class) { require __DIR__ . "/lib/$class.php"; $class::boot(); });
      echo Leaf::$state;`,
    'lib/Leaf.php': '<?php class Leaf { static $state = "cold"; static function boot() { self::$state = "ready"; } }',
  });
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '-o', 'out'));
  expect(work.node('out/bin.js').stdout).toBe('ready');
});

test('a class on the include path is found by a string, by the start of its name, and by --keep', () => {
  const work = new Workspace({
    'app/main.php': `<?php spl_autoload_register(function ($class) { require strtr($class, '_', '/') . '.php'; });
      foreach (['Shop_Cart', 'Shop_Driver_' . $argv[1], $argv[2]] as $class) echo $class::NAME;`,
    'lib/Shop/Cart.php': '<?php class Shop_Cart { const NAME = "a"; }',
    'lib/Shop/Driver/Fast.php': '<?php class Shop_Driver_Fast { const NAME = "b"; }',
    'lib/Till.php': '<?php class Till { const NAME = "c"; }',
  });
  const options = ['--include-path', 'lib', '--keep', 'Till', '-o', 'out'];
  succeeded(work.php2ts('pack', 'app/main.php', '--bin', 'app/main.php', ...options));
  expect(work.node('out/bin.js', 'Fast', 'Till').stdout).toBe('abc');
});

test('the include path that a script sets is searched, for files and for the classes of its autoloader', () => {
  const work = new Workspace({
    'app/main.php': `<?php set_include_path(__DIR__ . '/../lib' . PATH_SEPARATOR . get_include_path());
      require 'Shop/helpers.php';
      spl_autoload_register(function ($class) { require strtr($class, '_\\\\', '//') . '.php'; });
      echo shout(new Shop_Cart);`,
    'lib/Shop/helpers.php': '<?php function shout($text) { return "$text!"; }',
    'lib/Shop/Cart.php': '<?php class Shop_Cart { function __toString() { return Tax\\Rate::NAME; } }',
    'lib/Tax/Rate.php': '<?php namespace Tax; class Rate { const NAME = "rate"; }',
  });
  succeeded(work.php2ts('pack', 'app/main.php', '--bin', 'app/main.php', '-o', 'out'));
  rmSync(work.path('lib'), { recursive: true });
  expect(work.node('out/bin.js').stdout).toBe('rate!');
});

test('a file with an error stops the build only if it is included whatever happens', () => {
  const work = new Workspace({
    'maybe.php': `<?php if (PHP_VERSION_ID < 70000) { require __DIR__ . '/old.php'; require 'loose.php'; } echo 'new';`,
    'always.php': `<?php require __DIR__ . '/old.php';`,
    'loose.php': '<?php class Loose implements Countable {}',
    'old.php': '<?php function __autoload($class) {}',
  });
  const { stderr } = succeeded(work.php2ts('pack', 'maybe.php', '--bin', 'maybe.php', '-o', 'out'));
  expect([stderr.match(/file-left-out/g)?.length, work.node('out/bin.js').stdout]).toEqual([2, 'new']);
  expect(work.php2ts('check', 'always.php').status).toBe(1);
});

test('a class that cannot inherit is left out if only a computed name could lead to it', () => {
  const work = new Workspace({
    'main.php': `<?php require __DIR__ . "/drivers/$argv[1].php"; echo count(new Driver);`,
    'drivers/new.php': '<?php class Driver implements Countable { function count(): int { return 2; } }',
    'drivers/old.php': '<?php class OldDriver implements Countable {}',
  });
  const { stderr } = succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '-o', 'out'));
  expect(stderr).toMatch(/old\.php:1:7: warning: .*abstract method.*\[file-left-out\]/);
  expect(work.node('out/bin.js', 'new').stdout).toBe('2');
});

test('a script may require the autoloader of a project that was never installed', () => {
  const work = new Workspace({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'Acme\\': 'src' } } }),
    'src/Tool.php': '<?php namespace Acme; class Tool { const NAME = "tool"; }',
    'main.php': `<?php require __DIR__ . '/vendor/autoload.php'; echo Acme\\Tool::NAME;`,
  });
  succeeded(work.php2ts('pack', '.', '--bin', 'main.php', '-o', 'out'));
  expect(work.node('out/bin.js').stdout).toBe('tool');
});

test('a script with many functions sets only flags that V8 knows', () => {
  const numbers = Array.from({ length: 60 }, (_, number) => number);
  const functions = numbers.map((number) => `function f${number}() { return ${number}; }`).join('\n');
  const work = new Workspace({ 'main.php': `<?php ${functions} echo ${numbers.map((n) => `f${n}()`).join(' + ')};` });
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '--name', 'many', '-o', 'out'));
  expect(work.read('out/bin.js')).toContain('--no-turbo-loop-peeling');
  expect(work.node('out/bin.js')).toMatchObject({ stdout: '1770', stderr: '' });
});

test.each([
  ['an INI text', `parse_ini_string('level = E_ALL & ~E_NOTICE')['level']`, '30711', true],
  ['a computed name', `(int) defined(strtoupper($name))`, '1', true],
  ['a name made of one with colons', `(int) defined(str_replace('::', '', strtoupper($name)))`, '1', true],
  ['a callback', `array_map('constant', [strtoupper($name)])[0]`, '8', true],
  ['the list of all', `get_defined_constants()[strtoupper($name)]`, '8', true],
  ['a name with a known start', `constant('PHP_' . strtoupper(substr($name, 4)))`, '8', false],
  ['the name of a class constant', `(int) defined("Exception::$name")`, '0', false],
])('the builtin constants that %s could ask for are in the package', (_, expression, result, hasAll) => {
  const work = new Workspace({ 'read.php': `<?php function read(string $name): string { return ${expression}; }` });
  succeeded(work.php2ts('pack', 'read.php', '--name', 'reader', '-o', 'out'));
  const output = work.evaluate(`import { read } from './out/index.js'; console.log(read('php_int_size'));`);
  expect(output).toBe(`${result}\n`);
  expect(work.read('out/index.js').includes('M_SQRT2')).toBe(hasAll);
});

test('a trait with a closure may name the class that uses it', () => {
  const work = new Workspace({
    'A.php': '<?php trait Doubling { function twice() { return (fn () => 2 * Counter::size())(); } }',
    'Counter.php': '<?php class Counter { use Doubling; static function size() { return 21; } }',
  });
  succeeded(work.php2ts('pack', '.', '-o', 'out'));
  expect(work.evaluate(`import { Counter } from './out/index.js'; console.log(new Counter().twice());`)).toBe('42\n');
});

test('a bad name or manifest is refused in one line', () => {
  const work = new Workspace({ 'a.php': '<?php', 'bad/composer.json': '{', 'bad/b.php': '<?php' });
  expect(work.php2ts('pack', 'a.php', '--name', '../X', '-o', 'out').stderr).toBe(
    'error: "../X" is not a valid name for an npm package\n',
  );
  expect(work.php2ts('pack', 'bad', '-o', 'out').stderr).toMatch(
    /^error: bad\/composer\.json:1:2: This is not valid JSON.*\n$/,
  );
  expect(work.has('out')).toBe(false);
});

test('a manifest is read as its byte-order mark says, and is otherwise refused unless it is UTF-8', () => {
  const manifest = '{\n  "description": "Café",\n  "license": " MIT "\n}';
  const work = new Workspace({ 'a.php': '<?php', 'composer.json': Buffer.from(manifest, 'latin1') });
  expect(work.php2ts('pack', '.', '-o', 'out').stderr).toMatch(/^error: composer\.json:2:22: This is not UTF-8.*\n$/);
  work.write({ 'composer.json': Buffer.from(`\ufeff${manifest}`, 'utf16le') });
  succeeded(work.php2ts('pack', '.', '-o', 'out'));
  expect(JSON.parse(work.read('out/package.json'))).toMatchObject({ description: 'Café', license: 'MIT' });
});

test('the iterator of getIterator() refuses to change a private property of an object that it wraps', () => {
  const work = new Workspace({
    'main.php': `<?php
      error_reporting(0);
      class Secret { private $code = 1; }
      class Bag implements IteratorAggregate {
        function __construct(private $items) {}
        function getIterator(): Iterator { return new ArrayIterator($this->items); }
      }
      try { (new Bag(new Secret()))->getIterator()["\\0Secret\\0code"] = 'x'; } catch (Error $e) { echo $e->getMessage(); }`,
  });
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', '-o', 'out'));
  expect(work.node('out/bin.js').stdout).toBe(
    'php2ts cannot change private property Secret::$code through this wrapper',
  );
});

test('a program that exhausts the heap gets a plain error, and nothing is written', () => {
  const functions = Array.from({ length: 20_000 }, (_, n) => `function f${n}($a) { return $a[${n}] + f0($a) * 2; }`);
  const work = new Workspace({ 'large.php': `<?php ${functions.join('\n')}` });
  const packing = work.node('--max-old-space-size=80', `${ROOT}/bin/php2ts.js`, 'pack', 'large.php', '-o', 'out');
  expect(packing).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: The program is too large/) });
  expect(() => work.read('out/index.js')).toThrow();
});
