import { realpathSync } from 'node:fs';
import { globSync } from 'tinyglobby';

export function isPhpPath(path: string): boolean {
  return /\.(?:php[345]?|phtml|inc)$/i.test(path);
}

/** The PHP files in a tree as they are named there, in a fixed order. `skipped` are globs relative to it. */
export function listPhpFiles(folder: string, skipped: readonly string[] = []): string[] {
  const ignore = ['**/node_modules/**', ...skipped];
  return globSync('**/*', { cwd: folder, absolute: true, ignore }).filter(isPhpPath).sort();
}

/** As `listPhpFiles`, with links resolved. */
export function phpFilesIn(folder: string, skipped: readonly string[] = []): string[] {
  return listPhpFiles(folder, skipped).map((path) => realpathSync(path));
}
