import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { BIN, succeeded, Workspace } from '../support/workspace.js';

const greeter = (text: string): string => `<?php class Greeter { function greet(): string { return '${text}'; } }`;

describe('usage', () => {
  const work = new Workspace();

  test('help has examples, and the version is a number', () => {
    expect(succeeded(work.php2ts('--help')).stdout).toMatch(/php2ts pack \. -o/);
    expect(succeeded(work.php2ts('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test.each([[], ['frobnicate'], ['build', 'a.php'], ['check', '--php-version', '4', 'a.php'], ['run']])(
    'bad usage ends with 2: %j %j',
    (...args) => expect(work.php2ts(...args).status).toBe(2),
  );

  test.each([
    ['run', 'absent.php'],
    ['check', 'absent'],
    ['build', '.', '-o', 'out'],
  ])('bad input ends with 1: %s', (...args) => {
    const { status, stderr } = work.php2ts(...args);
    expect([status, stderr.split('\n').length]).toEqual([1, 2]);
  });

  test.each([['--help'], ['build', 'a.php', '-o', 'out']])(
    'a reader that has gone is no failure: %s',
    async (...args) => {
      const { root } = new Workspace({ 'a.php': '<?php function load() { return missing(); }' });
      const child = spawn(process.execPath, [BIN, ...args], { cwd: root });
      child.stdout.destroy();
      child.stderr.destroy();
      expect(await once(child, 'exit')).toEqual([0, null]);
    },
  );
});

describe('run', () => {
  test('passes arguments, settings and the exit status', () => {
    const work = new Workspace({
      'a.php': '<?php echo implode(",", $argv), " ", 1 / 3, " ", error_reporting(); exit(7);',
    });
    const args = ['run', '-d', 'precision=3', '-d', 'error_reporting=E_ALL & ~E_NOTICE', 'a.php', '--help', 'é'];
    expect(work.php2ts(...args)).toMatchObject({ status: 7, stdout: 'a.php,--help,é 0.333 30711' });
  });

  test('recurses deeply, and sees an edit in spite of the cache', () => {
    const script = (depth: number): string =>
      `<?php function f($n) { return $n ? f($n - 1) + 1 : 0; } echo f(${depth});`;
    const work = new Workspace({ 'a.php': script(20000) });
    expect([work.php2ts('run', 'a.php').stdout, work.php2ts('run', 'a.php').stdout]).toEqual(['20000', '20000']);
    expect(work.write({ 'a.php': script(30000) }).php2ts('run', 'a.php').stdout).toBe('30000');
  });

  test('works where the cache cannot be written', () => {
    const work = new Workspace({ 'a.php': '<?php echo 1;', '.cache': 'a file' });
    expect(work.php2ts('run', 'a.php')).toMatchObject({ status: 0, stdout: '1' });
  });
});

describe('check', () => {
  test('names what is missing, with its place', () => {
    const work = new Workspace({
      'a.php': `<?php
        function f() { curl_init(); nowhere(); return new Absent; }
        function g($code) { if (function_exists('apcu_fetch')) apcu_fetch('k'); eval($code); }`,
    });
    const { status, stdout } = work.php2ts('check', 'a.php', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([
      {
        code: 'missing-extension',
        file: 'a.php',
        line: 2,
        column: 24,
        message: expect.stringContaining('curl extension'),
      },
      { code: 'missing-function', line: 2 },
      { code: 'missing-class', line: 2 },
      { code: 'eval-needs-compiler', line: 3 },
    ]);
  });

  test('warns of what will not work when it is reached', () => {
    const work = new Workspace({ 'a.php': `<?php new Fiber('f'); readfile(__DIR__ . '/.env');`, '.env': '' });
    const { diagnostics } = JSON.parse(succeeded(work.php2ts('check', 'a.php', '--json')).stdout);
    expect(diagnostics).toMatchObject([{ code: 'unsupported-feature' }, { code: 'data-file' }]);
  });

  test('warns where a computed name may ask for a builtin that is left out', () => {
    const work = new Workspace({
      'a.php': String.raw`<?php namespace App;
        $name = $argv[1];
        echo (int) function_exists($name), (int) function_exists("\\$name");
        echo (int) function_exists('ord'), (int) function_exists(__NAMESPACE__ . '\\' . $name), (int) function_exists("App\\$name");`,
    });
    const { diagnostics } = JSON.parse(succeeded(work.php2ts('check', 'a.php', '--json')).stdout);
    expect(diagnostics).toMatchObject([
      { code: 'computed-function', line: 3, column: 36 },
      { code: 'computed-function', line: 3 },
    ]);
    succeeded(work.php2ts('pack', 'a.php', '--bin', 'a.php', '--keep', 'soundex', '-o', 'out'));
    expect(work.node('out/bin.js', 'soundex').stdout).toBe('11100');
    expect(work.php2ts('run', 'a.php', 'soundex')).toMatchObject({ stdout: '11100', stderr: '' });
  });

  test('passes a sound library', () => {
    expect(new Workspace({ 'a.php': greeter('') }).php2ts('check', '.')).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('build', () => {
  test("reports every file's error, and leaves the previous output whole", () => {
    const work = new Workspace({ 'src/a.php': greeter('a') });
    succeeded(work.php2ts('build', 'src', '-o', 'out'));
    const before = work.tree('out');
    work.write({ 'src/a.php': '<?php\nclass {', 'src/b.php': '<?php break;' });
    const { status, stderr } = work.php2ts('build', 'src', '-o', 'out');
    expect(status).toBe(1);
    expect(stderr).toMatch(/src\/a\.php:2:7: error[^]*> 2 \| class \{[^]*src\/b\.php:1:7: error/);
    expect(stderr).not.toMatch(/\n +at |\x1b/);
    expect(work.tree('out')).toEqual(before);
  });

  test('takes globs and exclusions, and keeps clear of its own names', () => {
    const work = new Workspace({
      'src/index.php': greeter(''),
      'src/a b/é#.PHP': '<?php',
      'src/tests/t.php': '<?php (',
    });
    succeeded(work.php2ts('build', 'src/**', '--exclude', 'tests', '-o', 'out'));
    expect(['index.ts', 'index.php.ts', 'a b/é_.ts', 'tests'].map((path) => work.has(`out/${path}`))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('removes only what it wrote and nobody edited', () => {
    const work = new Workspace({
      'src/a.php': '<?php',
      'src/sub/b.php': '<?php',
      'src/c.php': '<?php',
      'out/notes.txt': 'mine',
    });
    succeeded(work.php2ts('build', 'src', '-o', 'out'));
    work.write({ 'out/c.ts': 'edited' });
    for (const name of ['sub', 'c.php']) rmSync(work.path('src', name), { recursive: true });
    succeeded(work.php2ts('build', 'src', '-o', 'out'));
    expect([work.has('out/sub'), work.read('out/c.ts'), work.read('out/notes.txt')]).toEqual([false, 'edited', 'mine']);
  });

  test("stops at a file of the user's, or a link, in the way", () => {
    const work = new Workspace({ 'a.php': '<?php', 'out/index.ts': 'mine', 'elsewhere/kept': '' });
    expect(work.php2ts('build', 'a.php', '-o', 'out')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('out/index.ts'),
    });
    expect(work.tree('out')).toEqual({ 'index.ts': 'mine' });
    mkdirSync(work.path('linked'));
    symlinkSync(work.path('elsewhere'), work.path('linked', 'runtime'));
    expect(work.php2ts('build', 'a.php', '-o', 'linked').status).toBe(1);
    expect(work.tree('elsewhere')).toEqual({ kept: '' });
  });

  test("does not adopt a file of the user's that it would have written", () => {
    const work = new Workspace({ 'a.php': '<?php', 'out/package.json': '{\n  "type": "module"\n}\n' });
    succeeded(work.php2ts('build', 'a.php', '-o', 'out'));
    expect(work.read('out/.php2ts-output.json')).not.toContain('package.json');
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('%s during a write ends the watcher, after the write', async (signal) => {
    const work = new Workspace({
      'src/a.php': greeter('one'),
      'interrupt.cjs': `const fs = require('node:fs');
        const { renameSync } = fs;
        fs.renameSync = (...paths) => (process.kill(process.pid, '${signal}'), renameSync(...paths));`,
    });
    const args = ['-r', './interrupt.cjs', BIN, 'build', 'src', '-o', 'out', '--watch'];
    const child = spawn(process.execPath, args, { cwd: work.root, timeout: 30_000, killSignal: 'SIGKILL' });
    expect(await once(child, 'exit')).toEqual([null, signal]);
    succeeded(work.php2ts('build', 'src', '-o', 'whole'));
    expect(work.tree('out')).toEqual(work.tree('whole'));
  });

  test('watches for edits, errors and new files', async () => {
    const work = new Workspace({ 'src/a.php': greeter('one') });
    const child = spawn(process.execPath, [BIN, 'build', 'src', '-o', 'out', '--watch'], { cwd: work.root });
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const eventually = (check: () => void): Promise<void> => vi.waitFor(check, { timeout: 60_000 });
    try {
      await eventually(() => expect(work.read('out/a.ts')).toContain("'one'"));
      work.write({ 'src/a.php': '<?php (' });
      await eventually(() => expect(log).toContain('Nothing was written'));
      work.write({ 'src/a.php': greeter('two'), 'src/b.php': '<?php' });
      await eventually(() =>
        expect([work.read('out/a.ts').includes("'two'"), work.has('out/b.ts')]).toEqual([true, true]),
      );
    } finally {
      child.kill();
    }
  });
});
