/** These install from the npm registry and take minutes, so they run only when `CI` is set. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];

function project(): Workspace {
  return new Workspace({
    'package.json': '{ "type": "module" }',
    'Sum.php': '<?php class Sum { static function of(int $a, int $b): string { return md5("$a") . ($a + $b); } }',
    'main.php': '<?php require "Sum.php"; echo Sum::of(1, 2), "\\n";',
    'main.js': `import { Sum } from './Sum.php'; console.log(Sum.of(1, 2));`,
    'rollup.config.js': `import php from 'php2ts/rollup'; export default { input: 'main.js', output: { file: 'bundle.js' }, plugins: [php()] };`,
  });
}
const RESULT = 'c4ca4238a0b923820dcc509a6f75849b3\n';

function expectToWork(work: Workspace): void {
  const installed = (name: string, ...args: string[]): string =>
    succeeded(work.spawn(work.path('node_modules', '.bin', name), args)).stdout;
  expect(installed('php2ts', 'run', 'main.php')).toBe(RESULT);
  installed('php2ts', 'build', 'Sum.php', '-o', 'built');
  succeeded(work.tool('tsc', '-p', 'built'));
  installed('php2ts', 'pack', 'Sum.php', '-o', 'packed');
  for (const folder of ['built', 'packed']) {
    expect(work.evaluate(`import { Sum } from './${folder}/index.js'; console.log(Sum.of(1, 2));`)).toBe(RESULT);
  }
  installed('rollup', '-c');
  expect(work.node('bundle.js').stdout).toBe(RESULT);
}

describe.runIf(process.env.CI)('php2ts, installed', { timeout: 600_000 }, () => {
  const source = new Workspace();

  beforeAll(() => {
    const listed = succeeded(
      source.spawn('git', ['-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard']),
    );
    for (const path of listed.stdout.split('\0').filter(Boolean)) cpSync(join(ROOT, path), source.path(path));
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']])
      succeeded(source.spawn('git', args));
  });

  test('works from npm pack, with its types, and in Rollup 5', () => {
    const work = project();
    cpSync(join(ROOT, 'dist'), source.path('dist'), { recursive: true });
    const tarball = succeeded(source.spawn('npm', ['pack', '--silent', '--ignore-scripts'])).stdout.trim();
    succeeded(work.spawn('npm', ['install', ...QUIET, source.path(tarball)]));
    expectToWork(work);

    work.write({
      'api.ts': `import { check, type Report } from 'php2ts'; import php from 'php2ts/rollup';
        export const reports: Report[] = (await check({ input: 'Sum.php' })).diagnostics;
        export const name: string = php({ phpVersion: '7.4' }).name;`,
    });
    expect(work.tool('tsc', '--strict', '--noEmit', '--module', 'nodenext', 'api.ts').stdout).toBe('');

    succeeded(work.spawn('npm', ['install', ...QUIET, 'rollup@5', 'node@22']));
    succeeded(work.spawn(work.path('node_modules/.bin/node'), ['node_modules/.bin/rollup', '-c', '-o', 'five.js']));
    expect(work.node('five.js').stdout).toBe(RESULT);
  });

  test('works from a git URL', () => {
    const work = project();
    succeeded(work.spawn('npm', ['install', ...QUIET, `git+${pathToFileURL(source.root).href}`]));
    expectToWork(work);
  });
});
