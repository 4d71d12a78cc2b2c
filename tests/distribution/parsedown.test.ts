import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { beforeAll, describe, expect, test } from 'vitest';
import { CHROMIUM, withPage } from '../support/browser.js';
import { succeeded, Workspace } from '../support/workspace.js';

/** Debian's php-parsedown. */
const SOURCE = '/usr/share/php/Parsedown/Parsedown.php';
const MARKDOWN = JSON.stringify('# Größe\n\n- **文字** & [é](/a?b=😀)');
const HTML = '<h1>Größe</h1>\n<ul>\n<li><strong>文字</strong> &amp; <a href="/a?b=😀">é</a></li>\n</ul>';

describe.runIf(existsSync(SOURCE))('Parsedown, packed and installed', () => {
  const work = new Workspace({ 'package.json': '{}' });

  beforeAll(() => {
    succeeded(work.php2ts('pack', SOURCE, '--name', 'parsedown', '-o', 'package'));
    succeeded(work.spawn('npm', ['pack', './package']));
    succeeded(work.spawn('npm', ['install', '--offline', '--no-audit', './parsedown-0.0.0.tgz']));
  });

  test('renders in Node', () => {
    expect(
      work.evaluate(`import { Parsedown } from 'parsedown'; console.log(new Parsedown().text(${MARKDOWN}));`),
    ).toBe(`${HTML}\n`);
  });

  test.runIf(CHROMIUM)('renders on a page that forbids eval', async () => {
    const pages: Record<string, string> = {
      '/': '<meta charset="utf-8"><script type="module" src="/main.js"></script><pre></pre>',
      '/main.js': `import { Parsedown } from '/index.js'; document.querySelector('pre').textContent = new Parsedown().text(${MARKDOWN});`,
      '/index.js': work.read('node_modules/parsedown/index.js'),
    };
    const server = createServer(({ url = '' }, response) => {
      const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
      response
        .writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
        .end(pages[url]);
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    try {
      await withPage(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, async (page) => {
        expect(await page.textContent('pre')).toBe(HTML);
      });
    } finally {
      server.close();
    }
  });

  test('passes publint and attw', () => {
    expect(succeeded(work.tool('publint', 'package', '--strict')).stdout).toContain('All good');
    succeeded(work.tool('attw', 'parsedown-0.0.0.tgz', '--profile', 'esm-only', '--no-definitely-typed'));
  });
});
