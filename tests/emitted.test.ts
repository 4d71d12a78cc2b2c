/** A `.ts` beside a fixture is the module that `build` writes for it. Rewrite them with `npx vitest run -u`. */
import { existsSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { expect, test } from 'vitest';
import { findFixtures, versionOf } from '../scripts/fixtures.js';
import { succeeded, Workspace } from './support/workspace.js';

for (const path of findFixtures()) {
  const snapshot = path.replace(/php$/, 'ts');
  if (!existsSync(snapshot)) continue;
  test(`${relative('fixtures', path)} is emitted as reviewed`, async () => {
    const work = new Workspace();
    succeeded(work.php2ts('build', path, '--php-version', versionOf(path), '-o', 'out'));
    await expect(work.read(`out/${basename(snapshot)}`)).toMatchFileSnapshot(snapshot);
  });
}
