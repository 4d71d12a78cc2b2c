import { statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export function toPosix(path: string): string {
  return path.replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  if (path.startsWith(folder + sep) && !path.includes('..')) return true;
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export function commonFolder([first, ...others]: string[]): string {
  let folder = first;
  while (dirname(folder) !== folder && !others.every((other) => isWithin(folder, other))) folder = dirname(folder);
  return folder;
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A string from a program may be too long for a path, or lead through a file.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** A path as messages show it: relative to the working folder when it is inside it. */
export function displayPath(path: string): string {
  return isWithin(process.cwd(), path) ? relative('', path) || '.' : path;
}

/** Orders by code unit, which is the same in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
