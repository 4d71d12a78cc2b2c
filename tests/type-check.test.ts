import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { findFixtures, versionOf } from '../scripts/fixtures.js';
import { typeScriptOf } from './support/typescript-tree.js';
import { ROOT, Workspace } from './support/workspace.js';

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  module: 'NodeNext',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

test('the modules of every fixture pass tsc --strict', { timeout: 600_000 }, () => {
  const modules = findFixtures().flatMap((path) =>
    typeScriptOf(path, versionOf(path), relative(ROOT, path), join(ROOT, 'runtime')),
  );
  expect(modules.length).toBeGreaterThan(findFixtures().length);
  const work = new Workspace({
    ...Object.fromEntries(modules),
    'package.json': JSON.stringify({ type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  expect(work.tool('tsc', '-p', '.')).toMatchObject({ status: 0, stdout: '' });
});
