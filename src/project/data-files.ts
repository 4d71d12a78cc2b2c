/** Finds the files that code reads from beside itself, such as `__DIR__ . '/words.txt'`, so that the output can carry them. */
import { readFileSync, statSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { createDiagnostic, textDetail, type Diagnostic } from '../diagnostics/index.js';
import type { Expression } from '../parse/syntax.js';
import { fitsPattern } from './includes.js';
import { UNKNOWN } from './path-expressions.js';
import { isFile, isFolder, isWithin } from './paths.js';
import { isPhpPath } from './php-files.js';
import type { DataFile, ProjectFile } from './project.js';

const MEGABYTES = 8;
const FILE_LIMIT = 5000;
const FILE_FUNCTION =
  /^(?:file(?:_get_contents|size|mtime)?|fopen|readfile|parse_ini_file|(?:hash|md5|sha1)_file|copy|glob|(?:scan|open|is_)?dir|realpath)$/i;
const FILE_CLASS = /^(?:SplFile(?:Info|Object)|(?:(?:Recursive)?Directory|Filesystem|Glob)Iterator)$/i;

export interface DataSearch {
  /** A joined string as far as it is known, with `__FILE__` as it is on disk or in the output. */
  evaluate(file: ProjectFile, node: Expression, where: 'diskPath' | 'virtualPath'): string;
  isExcluded(path: string): boolean;
  report(diagnostic: Diagnostic): void;
}

function usesFiles({ references: { calls, usedClasses } }: ProjectFile): boolean {
  return (
    calls.some(({ name, fallback }) => FILE_FUNCTION.test(fallback ?? name)) ||
    usedClasses.some(({ name }) => FILE_CLASS.test(name))
  );
}

/** The last folder that a path is known to be in, and the rest. A format's `%s` and a glob's `*` are unknown parts too. */
function split(path: string): [folder: string, rest: string] {
  const pattern = isFile(path) ? path : path.replace(/%[sd]|\*/g, UNKNOWN);
  const cut = pattern.lastIndexOf('/', pattern.includes(UNKNOWN) ? pattern.indexOf(UNKNOWN) : Infinity) + 1;
  return [pattern.slice(0, cut), pattern.slice(cut)];
}

/** The files that `rest` may name, relative to `folder`. */
function matches(folder: string, rest: string, reader: string, listings: Map<string, string[]>): string[] {
  if (!rest.includes(UNKNOWN) && isFile(join(folder, rest))) return [rest];
  const pattern = rest.includes(UNKNOWN) ? rest : posix.join(rest, UNKNOWN);
  const searched = rest.includes(UNKNOWN) ? resolve(folder) : resolve(folder, rest);
  // A folder that holds the code itself may hold anything else, so only a file type picks from it, and not from below.
  const holdsCode = isWithin(searched, reader);
  if (!isFolder(searched) || isPhpPath(rest) || (holdsCode && !/\.\w+$/.test(pattern))) return [];
  const ignore = ['**/node_modules/**', '**/vendor/**'];
  const glob = holdsCode ? '*' : '**/*';
  const listing = listings.get(join(searched, glob)) ?? globSync(glob, { cwd: searched, ignore });
  listings.set(join(searched, glob), listing);
  return listing
    .map((path) => (rest.includes(UNKNOWN) ? path : posix.join(rest, path)))
    .filter((path) => !isPhpPath(path) && fitsPattern(pattern, path))
    .sort();
}

/** By their paths in the output. There is no map if the code never looks beside itself. */
export function findDataFiles(files: ProjectFile[], search: DataSearch): Map<string, DataFile> | undefined {
  if (!files.some(usesFiles)) return undefined;
  const compiled = new Set(files.map(({ diskPath }) => diskPath));
  const listings = new Map<string, string[]>();
  let found: Map<string, DataFile> | undefined;
  for (const file of files) {
    for (const node of file.references.joinedStrings) {
      const onDisk = search.evaluate(file, node, 'diskPath');
      const inOutput = onDisk.startsWith(UNKNOWN) ? onDisk : search.evaluate(file, node, 'virtualPath');
      if (onDisk === inOutput || !inOutput.startsWith('/')) continue;
      found ??= new Map();
      const [folder, rest] = split(onDisk);
      const tail = onDisk.length - folder.length;
      const routes = matches(folder, rest, file.diskPath, listings).filter(
        (route) => !compiled.has(join(folder, route)),
      );
      const wanted = routes.filter((route) => !search.isExcluded(join(folder, route)));
      const obstacle = obstacleTo(wanted.map((route) => join(folder, route)));
      if (obstacle !== undefined) {
        const name = textDetail(basename(rest.replaceAll(UNKNOWN, '*') || folder));
        search.report(createDiagnostic('data-file', node, file.diskPath, name, obstacle));
        continue;
      }
      for (const route of wanted) {
        const diskPath = join(folder, route);
        const path = textDetail(posix.join(inOutput.slice(0, inOutput.length - tail), route));
        if (!found.has(path)) found.set(path, { diskPath, content: readFileSync(diskPath, 'latin1') });
      }
    }
  }
  return found;
}

function obstacleTo(paths: string[]): string | undefined {
  // Such as `.env`, which must not end up in a published package.
  if (paths.some((path) => basename(path).startsWith('.'))) return 'it is a hidden file';
  if (paths.length > FILE_LIMIT) return `it has more than ${FILE_LIMIT} files`;
  const bytes = paths.reduce((sum, path) => sum + statSync(path).size, 0);
  return bytes > MEGABYTES * 2 ** 20 ? `it is over ${MEGABYTES} MB` : undefined;
}
