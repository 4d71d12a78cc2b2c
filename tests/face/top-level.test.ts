import { expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const READER = 'function rate() { global $rate; return $rate; }';

function printed(files: Record<string, string>, input: string, expression: string) {
  const work = new Workspace(files);
  succeeded(work.php2ts('pack', input, '-o', 'out'));
  return work.evaluate(`import * as lib from './out/index.js'; console.log(${expression});`);
}

test.each([
  ['an input', { 'lib/größe.php': `<?php $rate = 19; ${READER}` }],
  ['an included file', { 'lib/a.php': `<?php require __DIR__ . '/../b.php'; ${READER}`, 'b.php': '<?php $rate = 19;' }],
])('the top-level variables of %s are global', (_, files) => {
  expect(printed(files, 'lib', 'lib.rate()')).toBe('19\n');
});

test('a global object lives until shutdown', () => {
  const source = `<?php class Lock { function __destruct() { echo "released"; } static function state() { return 'held'; } }
    $lock = new Lock();`;
  expect(printed({ 'Lock.php': source }, 'Lock.php', 'lib.Lock.state()')).toBe('held\nreleased');
});

test("the top-level variables of Composer's files are local", () => {
  const files = {
    'composer.json': JSON.stringify({ name: 'acme/rates', autoload: { files: ['rates.php'] } }),
    'rates.php': `<?php $rate = 19; ${READER}`,
  };
  expect(printed(files, '.', 'lib.rate()')).toBe('null\n');
});

test('a file that is needed but never included runs before the first use, and a script does not', () => {
  const files = {
    'lib/registry.php':
      '<?php $names = ["first"]; function add($name) { global $names; $names[] = $name; return $names; }',
    'lib/User.php': '<?php class User { static function join() { return implode(",", add("user")); } }',
    'lib/demo.php': '<?php function show() { echo "demo"; } show();',
  };
  expect(printed(files, 'lib', 'lib.User.join(), lib.add("last").length')).toBe('first,user 3\n');
});

test('exit flushes and closes the output buffers', () => {
  const files = {
    'page.php': '<?php function page() { ob_start(); echo "a"; exit("b"); } function say() { echo "c"; }',
  };
  const calls = '(() => { try { lib.page(); } catch ({ name }) { lib.say(); return name; } })()';
  expect(printed(files, 'page.php', calls)).toBe('abcExit\n');
});

test("a library's own autoloader loads its classes if it also sets them up", () => {
  const files = {
    'composer.json': JSON.stringify({ name: 'acme/mail', autoload: { files: ['boot.php'], classmap: ['classes'] } }),
    'boot.php': `<?php spl_autoload_register(function ($class) {
      if ($class !== 'Mailer') return;
      require __DIR__ . "/classes/$class.php";
      $class::$state = 'ready';
    });`,
    'classes/Mailer.php': '<?php class Mailer { static $state = "cold"; }',
    'classes/Other.php': '<?php class Other { const NAME = "other"; }',
  };
  expect(printed(files, '.', 'lib.Mailer.state, lib.Other.NAME')).toBe('ready other\n');
});
