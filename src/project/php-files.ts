import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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
  const folders = new Map<string, string>();
  return listPhpFiles(folder, skipped).map((path) => {
    if (lstatSync(path).isSymbolicLink()) return realpathSync(path);
    // Resolving a path looks at each folder on the way.
    const parent = dirname(path);
    if (!folders.has(parent)) folders.set(parent, realpathSync(parent));
    return join(folders.get(parent) ?? parent, basename(path));
  });
}
