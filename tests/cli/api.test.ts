import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, Workspace } from '../support/workspace.js';

const API = pathToFileURL(join(ROOT, 'dist', 'index.js')).href;

test('the jobs are functions, whose failures are typed', () => {
  const work = new Workspace({ 'good.php': '<?php exit(5);', 'bad.php': '<?php\n\n}' });
  const printed = work.evaluate(`import { build, BuildError, check, InputError, pack, run } from '${API}';
    const failure = await pack({ input: ['good.php', 'bad.php'], outDir: 'out' }).catch((thrown) => thrown);
    console.log(JSON.stringify([
      (await build({ input: 'good.php', outDir: 'out' })).files.includes('good.ts'),
      (await check({ input: 'bad.php' })).ok,
      await run({ path: 'good.php' }),
      failure instanceof BuildError && failure.diagnostics.map(({ file, line, frame }) => [file, line, frame.includes('> 3 | }')]),
      await check({ input: 'good.php', phpVersion: '9' }).catch((thrown) => thrown instanceof InputError),
    ]));`);
  expect(JSON.parse(printed)).toEqual([true, false, 5, [['bad.php', 3, true]], true]);
});
