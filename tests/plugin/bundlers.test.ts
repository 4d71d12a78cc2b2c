import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { rollup, watch } from 'rollup';
import { build, createServer } from 'vite';
import { describe, expect, test, vi } from 'vitest';
import { CHROMIUM, withPage } from '../support/browser.js';
import { loadPlugin, PLUGIN_URL } from '../support/plugin.js';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

const php = await loadPlugin();
const word = (text: string): string => `<?php class Word { function text(): string { return '${text}'; } }`;

/** Two PHP modules that must share a runtime, with no Composer project around them. */
function application(): Workspace {
  return new Workspace({
    'php/Word.php': word('grüß'),
    'php/Shout.php': `<?php require __DIR__ . '/suffix.php';
      function shout(Word $word): string { return $word->text() . SUFFIX; }
      function fail() {
        throw new Exception('no');
      }`,
    'php/suffix.php': '<?php const SUFFIX = "!";',
    'words.js': `export { Word } from './php/Word.php';`,
    'main.js': `import { shout } from './php/Shout.php'; import { Word } from './words.js';
      const text = shout(new Word());
      if (globalThis.document) document.body.textContent = text; else console.log(text);`,
    'index.html': '<meta charset="utf-8"><body><script type="module" src="/main.js"></script>',
  });
}

describe('Rollup', () => {
  test('bundles with a source map, and writes types that tsc finds', async () => {
    const work = application();
    const bundle = await rollup({
      input: work.path('main.js'),
      plugins: [php({ declarations: true })],
      onwarn: (log) => expect.fail(log.message),
    });
    await bundle.write({ file: work.path('out.mjs'), sourcemap: true });
    expect(work.node('out.mjs').stdout).toBe('grüß!\n');
    expect(JSON.parse(work.read('out.mjs.map')).sources).toContain('php/Shout.php');
    work.write({ 'use.mts': `import { Word } from './php/Word.php'; export const wrong: number = new Word().text();` });
    const { stdout } = work.tool(
      'tsc',
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--allowArbitraryExtensions',
      'use.mts',
    );
    expect(stdout.trim()).toMatch(/^use\.mts.*Type 'string' is not assignable to type 'number'\.$/);
  });

  test('gives an error its place in the PHP', async () => {
    const work = application().write({ 'php/suffix.php': '<?php\nconst = 1;' });
    await expect(rollup({ input: work.path('main.js'), plugins: [php()] })).rejects.toMatchObject({
      plugin: 'php2ts',
      loc: { file: work.path('php/suffix.php'), line: 2, column: 6 },
      frame: expect.stringContaining('const = 1;'),
    });
  });

  test('leaves excluded files to others', async () => {
    const work = application();
    const plugins = [php({ exclude: /Word/ })];
    await expect(rollup({ input: work.path('main.js'), plugins })).rejects.toMatchObject({ code: 'PARSE_ERROR' });
  });

  test('watches an included file, through an error', async () => {
    const work = application();
    const watcher = watch({ input: work.path('main.js'), output: { file: work.path('out.mjs') }, plugins: [php()] });
    const after = async (code: string, suffix?: string): Promise<void> => {
      const done = new Promise((resolve) => watcher.on('event', (event) => event.code === code && resolve(event)));
      // The watcher needs a moment to start on the files of the last build.
      if (suffix !== undefined)
        setTimeout(() => work.write({ 'php/suffix.php': `<?php const SUFFIX = ${suffix};` }), 500);
      await done;
    };
    try {
      await after('END');
      await after('ERROR', '');
      await after('BUNDLE_END', '"?"');
      expect(work.node('out.mjs').stdout).toBe('grüß?\n');
    } finally {
      await watcher.close();
    }
  });
});

describe('Vite', () => {
  test('builds', async () => {
    const work = application();
    const lib = { entry: 'main.js', formats: ['es' as const], fileName: () => 'out.mjs' };
    await build({ root: work.root, configFile: false, logLevel: 'error', plugins: [php()], build: { lib } });
    expect(work.node('dist/out.mjs').stdout).toBe('grüß!\n');
  });

  test.runIf(CHROMIUM)('serves a page, and reloads it after an edit', async () => {
    const work = application();
    const server = await createServer({
      root: work.root,
      configFile: false,
      logLevel: 'error',
      plugins: [php()],
      server: { host: '127.0.0.1', port: 0 },
    });
    try {
      await withPage((await server.listen()).resolvedUrls?.local[0] ?? '', async (page) => {
        const shows = (text: string): Promise<void> =>
          vi.waitFor(async () => expect(await page.textContent('body')).toBe(text), { timeout: 40_000 });
        await shows('grüß!');
        work.write({ 'php/suffix.php': '<?php const SUFFIX = "?";' });
        await shows('grüß?');
        work.write({ 'php/Other.php': word('new').replace('class Word', 'class Other extends Word') });
        work.write({ 'words.js': `import './php/Word.php'; export { Other as Word } from './php/Other.php';` });
        await shows('new?');
      });
    } finally {
      await server.close();
    }
  });
});

test('Vitest imports PHP, and sees its lines', () => {
  const work = application().write({
    'vitest.config.mjs': `import php from '${PLUGIN_URL}'; export default { plugins: [php()], test: { globals: true, fileParallelism: false } };`,
    'a.test.js': `import { Word } from './php/Word.php'; test('one', () => expect(new Word().text()).toBe('grüß')); // ${'runs first '.repeat(40)}`,
    'b.test.js': `import { Word } from './php/Word.php'; import { shout, fail } from './php/Shout.php';
      test('two', () => expect(shout(new Word())).toBe('grüß!'));
      test('lines', () => { expect.assertions(1); try { fail(); } catch ({ stack }) { expect(stack).toMatch(/Shout.php:4/); } });`,
  });
  symlinkSync(join(ROOT, 'node_modules'), work.path('node_modules'));
  expect(succeeded(work.tool('vitest', 'run', '--no-cache', '--configLoader', 'native')).stdout).toMatch(
    /Tests +3 passed/,
  );
});
