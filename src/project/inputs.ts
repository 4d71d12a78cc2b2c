/** Turns what the user named into files. */
import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { autoloadedFiles, readPackage, type ComposerPackage } from './composer.js';
import { InputError } from './input-error.js';
import { commonFolder, isFile, isFolder, isWithin, toPosix } from './paths.js';
import { isPhpPath, phpFilesIn } from './php-files.js';

export interface Inputs {
  files: string[];
  /** The files that were named one by one. */
  named: Set<string>;
  /** The folder that output paths are relative to. */
  root: string;
  /** Where a new file could become an input. */
  folders: string[];
  packages: ComposerPackage[];
}

/** A pattern may be relative to the working folder or to `root`, and may name a folder or a bare file name. */
export function exclusionFilter(patterns: readonly string[], root: string): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const glob = toPosix(pattern).replace(/\/+$/, '');
    return glob.includes('/') ? [glob, `${glob}/**`] : [`**/${glob}`, `**/${glob}/**`];
  });
  if (globs.length === 0) return () => false;
  const matches = picomatch(globs, { dot: true });
  const matchesRoute = picomatch(
    globs.filter((glob) => !glob.startsWith('**')),
    { dot: true },
  );
  return (path) =>
    (isWithin(root, path) && matches(toPosix(relative(root, path)))) ||
    (isWithin(process.cwd(), path) ? matches : matchesRoute)(toPosix(relative('', path))) ||
    matchesRoute(toPosix(path));
}

function addFolder(inputs: Inputs, folder: string): void {
  const project = isFile(join(folder, 'composer.json')) ? readPackage(folder) : undefined;
  if (project !== undefined) inputs.packages.push(project);
  const declared = project === undefined ? [] : autoloadedFiles(project);
  const files = declared.length > 0 ? declared : phpFilesIn(folder, project ? ['vendor'] : []);
  inputs.files = inputs.files.concat(files);
  inputs.folders.push(folder);
}

export function findInputs(places: readonly string[]): Inputs {
  const inputs: Inputs = { files: [], named: new Set(), root: '', folders: [], packages: [] };
  const bases: string[] = [];
  for (const place of places) {
    const before = inputs.files.length;
    const path = basename(place) === 'composer.json' && isFile(place) ? dirname(place) : place;
    if (isFile(path)) {
      const file = realpathSync(path);
      inputs.files.push(file);
      inputs.named.add(file);
      bases.push(dirname(file));
    } else if (isFolder(path)) addFolder(inputs, realpathSync(path));
    else if (isDynamicPattern(toPosix(path))) {
      const matched = globSync(toPosix(path), { absolute: true, ignore: ['**/node_modules/**'] }).filter(isPhpPath);
      inputs.files = inputs.files.concat(matched.sort().map((file) => realpathSync(file)));
      if (matched.length > 0) inputs.folders.push(realpathSync(resolve(picomatch.scan(toPosix(path)).base)));
    } else throw new InputError(`${place} does not exist`);
    if (inputs.files.length === before) throw new InputError(`${place} holds no PHP files`);
  }
  if (places.length === 0) throw new InputError('No input was given');
  return { ...inputs, files: [...new Set(inputs.files)], root: commonFolder([...bases, ...inputs.folders]) };
}
