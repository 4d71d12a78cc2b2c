import { copyFileSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { ScriptRequest } from '../../src/launch/request.js';
import { causeOf } from './causes.js';
import { firstDifference, normalize, passes, readTest, type Difference } from './phpt.js';
import type { ScriptProcess, ScriptResult } from './script-process.js';

export interface Failure {
  path: string;
  cause: string;
  difference: Difference;
  result: ScriptResult;
}

const supportByFolder = new Map<string, string[]>();

function supportFiles(folder: string): string[] {
  let names = supportByFolder.get(folder);
  if (names === undefined) {
    const entries = readdirSync(folder, { withFileTypes: true });
    names = entries.filter((entry) => entry.isFile() && !entry.name.endsWith('.phpt')).map(({ name }) => name);
    supportByFolder.set(folder, names);
  }
  return names;
}

/** Runs a test in a scratch folder, beside copies of the files that it may include. */
export async function runTest(
  path: string,
  scripts: ScriptProcess,
  options: Omit<ScriptRequest, 'path'>,
): Promise<Failure | undefined> {
  const test = readTest(path);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'phpt-')));
  try {
    for (const name of supportFiles(dirname(path))) copyFileSync(join(dirname(path), name), join(scratch, name));
    const script = join(scratch, `${basename(path, '.phpt')}.php`);
    writeFileSync(script, test.code, 'latin1');
    const settings = [...(options.settings ?? []), ...test.settings];
    const result = await scripts.run({ ...options, path: script, settings }, scratch);
    const output = normalize(result.output);
    if (result.status !== undefined && passes(test, output)) return undefined;
    const difference = firstDifference(test, output);
    return { path, cause: causeOf(result, difference), difference, result: { ...result, output: '' } };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
