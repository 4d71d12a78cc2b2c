import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, Workspace } from '../support/workspace.js';

test('docs/builtins.md lists the builtins that there are', () => {
  const { status, stderr } = new Workspace().tool('tsx', join(ROOT, 'scripts', 'builtins-page.ts'), '--check');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
