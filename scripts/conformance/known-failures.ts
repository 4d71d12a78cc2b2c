/** The checked-in list of tests that are known to fail, each named by its path below a `conformance` folder. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const LIST_PATH = join(import.meta.dirname, 'known-failures.txt');
const HEADING = '# Tests of PHP that php2ts fails. Rewrite with: npm run conformance -- --update DIR\n';

function nameOf(path: string): string | undefined {
  return /.*\/conformance\/(.*)/.exec(resolve(path).replaceAll('\\', '/'))?.[1];
}

function readList(): Set<string> {
  return new Set(readFileSync(LIST_PATH, 'utf8').match(/^[^#\r\n].*/gm));
}

export function compareWithKnown(passed: string[], failed: string[]): { regressions: string[]; stale: string[] } {
  const known = readList();
  const isKnown = (path: string): boolean => known.has(nameOf(path) ?? '');
  return { regressions: failed.filter((path) => !isKnown(path)), stale: passed.filter(isKnown) };
}

/** Entries for tests that were not run stay as they are. */
export function updateKnown(passed: string[], failed: string[]): void {
  const known = readList();
  for (const path of passed) known.delete(nameOf(path) ?? '');
  for (const name of failed.map(nameOf)) if (name !== undefined) known.add(name);
  writeFileSync(LIST_PATH, HEADING + [...known].sort().reduce((text, name) => `${text}${name}\n`, ''));
}
