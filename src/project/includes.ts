/** Finds the files that an include may load. */
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { readableText } from '../diagnostics/index.js';
import { UNKNOWN } from './path-expressions.js';
import { isFile, isFolder, toPosix } from './paths.js';
import { isPhpPath, listPhpFiles } from './php-files.js';
import type { ProjectFile } from './project.js';

/** Where a path may be, in PHP's order. The project's root stands for the working folder. */
export function placesOf(path: string, from: ProjectFile, root: string, includeFolders: readonly string[]): string[] {
  if (isAbsolute(path)) return [resolve(path)];
  const folders = /^\.\.?\//.test(path)
    ? [dirname(from.diskPath), root]
    : [root, ...includeFolders, dirname(from.diskPath)];
  return folders.map((folder) => join(folder, path));
}

/** Whether a path has the known start and end of a pattern. Those say nearly all, and keep the test linear. */
export function fitsPattern(pattern: string, path: string): boolean {
  const parts = pattern.split(UNKNOWN);
  const [start, end] = [parts[0], parts[parts.length - 1]];
  return path.length >= start.length + end.length && path.startsWith(start) && path.endsWith(end);
}

/**
 * The files that a computed path may name. A file that lists PHP files in strings, as a class map does, is taken at
 * its word. Otherwise they are all the files that fit the known start and end of the path.
 */
export function candidatesOf(pattern: string, from: ProjectFile, locate: (path: string) => string[]): string[] {
  const start = pattern.slice(0, pattern.indexOf(UNKNOWN));
  const end = pattern.slice(pattern.lastIndexOf(UNKNOWN) + 1);
  const listed = [...from.references.strings]
    .map(readableText)
    .filter((text) => !text.includes(UNKNOWN) && isPhpPath(text))
    .flatMap((text) => [...locate(start + text), join(dirname(from.diskPath), text)].find(isFile) ?? []);
  if (listed.length > 0 && end === '') return listed.map((path) => realpathSync(path));
  const cut = start.lastIndexOf('/') + 1;
  const folders = start === '' ? [dirname(from.diskPath)] : locate(start.slice(0, cut) || './');
  const folder = folders.find((path) => isFolder(path) && dirname(path) !== path);
  const fitting = folder === undefined ? [] : listPhpFiles(folder, ['vendor']);
  return [
    ...listed,
    ...fitting.filter((path) => fitsPattern(pattern.slice(cut), toPosix(path).slice(resolve(folder ?? '').length + 1))),
  ].map((path) => realpathSync(path));
}
