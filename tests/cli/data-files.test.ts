import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const MAIN = `<?php
  require __DIR__ . '/paths.php';
  echo file_get_contents(__DIR__ . '/res/wörter.txt'), bin2hex(file_get_contents(ROOT . '/bytes.bin')), "\\n";
  $language = $argv[1];
  echo json_decode(file_get_contents(__DIR__ . "/lang/$language.json"))->hello, "\\n";
  $folder = realpath(__DIR__ . '/lang/../tables');
  echo json_encode([scandir($folder), array_map('basename', glob("$folder/*.csv")), filesize("$folder/a.csv")]), "\\n";
  echo json_encode([is_dir("$folder/deep"), is_file("$folder/deep/b.csv"), file_exists("$folder/c"), is_readable($folder)]);
  $file = fopen("$folder/a.csv", 'r');
  echo json_encode([fgetcsv($file, escape: ''), ftell($file), fgets($file), fgets($file), feof($file)]), "\\n";`;

const FILES = {
  'app/main.php': MAIN,
  'app/paths.php': `<?php define('ROOT', dirname(__FILE__));`,
  'app/res/wörter.txt': 'é\n',
  'app/res/unread.txt': 'never named',
  'app/bytes.bin': Uint8Array.of(0, 255, 39),
  'app/lang/de.json': '{"hello": "hallo"}',
  'app/lang/notes.md': 'never named',
  'app/tables/a.csv': '1,2\n3,4\n',
  'app/tables/deep/b.csv': '',
  'app/tables/.secret': 'never named',
};

test('a package reads what its code names beside itself, and carries nothing else', () => {
  const work = new Workspace(FILES);
  const { stderr } = succeeded(work.php2ts('pack', 'app/main.php', '--bin', 'app/main.php', '-o', 'out'));
  expect(stderr).toContain('2 PHP files and 5 data files');
  rmSync(work.path('app'), { recursive: true });
  expect(work.node('out/bin.js', 'de').stdout.split('\n')).toEqual([
    'é',
    '00ff27',
    'hallo',
    '[[".","..","a.csv","deep"],["a.csv"],8]',
    '[true,true,false,true][["1","2"],4,"3,4\\n",false,true]',
    '',
  ]);
  expect(Object.values(work.tree('out')).join()).not.toContain('never named');
});

const READER = `<?php class Reader {
  function read(string $name) { return @file_get_contents(__DIR__ . "/data/$name"); }
  function any(string $name) { return @file_get_contents(__DIR__ . "/$name"); }
  function write() { return @file_put_contents(__DIR__ . '/data/a', 'x') ?: error_get_last()['message']; }
}`;

test('they are read-only, can be excluded, and are not taken from the whole project', () => {
  const work = new Workspace({ 'Reader.php': READER, 'data/a': 'A', 'data/b': 'B', 'keys.pem': 'K' });
  succeeded(work.php2ts('pack', 'Reader.php', '--exclude', 'data/b', '-o', 'out'));
  const code = `import { Reader } from './out/index.js';
    const reader = new Reader();
    console.log(reader.write(), reader.read('a'), reader.read('b'), reader.any('keys.pem'));`;
  expect(work.evaluate(code)).toBe(
    'file_put_contents(/app/data/a): Failed to open stream: Read-only file system A false false\n',
  );
});

test('the modules of build carry them too, and pass tsc', () => {
  const work = new Workspace({ 'Reader.php': READER, 'data/a': 'A\n' });
  succeeded(work.php2ts('build', 'Reader.php', '-o', 'out'));
  expect(work.read('out/program.ts')).toContain(`'/app/data/a': 'A\\n'`);
  succeeded(work.tool('tsc', '-p', 'out', '--strict', '--noEmit'));
});

test('too much data is left out with a warning', () => {
  const work = new Workspace({ 'Reader.php': READER, 'data/huge': new Uint8Array(9 << 20) });
  const { diagnostics } = JSON.parse(succeeded(work.php2ts('check', 'Reader.php', '--json')).stdout);
  expect(diagnostics).toMatchObject([{ code: 'data-file', line: 2, message: expect.stringContaining('over 8 MB') }]);
});
