import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ScriptProcess } from '../scripts/conformance/script-process.js';
import { findFixtures, outputPath, versionOf } from '../scripts/fixtures.js';
import type { ScriptRequest } from '../src/launch/request.js';

const MODES: [string, Partial<ScriptRequest>][] = [
  ['traced', {}],
  ['counting everything', { refcount: 'always' }],
  ['untraced', { settings: ['zend.exception_ignore_args=1'] }],
  ['unoptimized', { settings: ['zend.exception_ignore_args=1'], optimizes: false }],
];

const scripts = new ScriptProcess(30_000);
afterAll(() => scripts.close());

test('no recorded output holds the path of the checkout, so each passes in any folder', () => {
  const tied = findFixtures().filter((path) => readFileSync(outputPath(path), 'utf8').includes(dirname(path)));
  expect(tied).toEqual([]);
});

describe.each(MODES)('%s', (_, options) => {
  for (const path of findFixtures()) {
    test(`${relative('fixtures', path)} prints what PHP printed`, async () => {
      const { output, crash, hung } = await scripts.run(
        { path, phpVersion: versionOf(path), ...options },
        dirname(path),
      );
      expect(crash).toBeUndefined();
      expect(hung).toBeUndefined();
      expect(output).toBe(readFileSync(outputPath(path), 'latin1'));
    });
  }
});
