/** A fixture is a PHP program with what real PHP printed beside it, as `.out`. */
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { installedPath } from '../src/installation.js';
import type { PhpVersion } from '../src/parse/syntax.js';

export function findFixtures(): string[] {
  return globSync('**/*.out', { cwd: installedPath('fixtures'), absolute: true })
    .sort()
    .map((path) => path.replace(/out$/, 'php'));
}

export function outputPath(fixture: string): string {
  return fixture.replace(/\.php$/i, '') + '.out';
}

/** A legacy fixture says so in a comment: `// --php-version 5.6`. */
export function versionOf(fixture: string): PhpVersion {
  return (/\/\/ --php-version (5\.6|7\.4)/.exec(readFileSync(fixture, 'latin1'))?.[1] ?? '8.5') as PhpVersion;
}
