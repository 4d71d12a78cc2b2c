/** `composer.json`, and the packages that Composer has installed. */
import { realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { InputError } from './input-error.js';
import { readJsonFile } from './json-file.js';
import { displayPath, isFile, isFolder, isWithin, toPosix } from './paths.js';
import { listPhpFiles } from './php-files.js';

export interface NamespaceRoot {
  standard: 'psr-4' | 'psr-0';
  prefix: string;
  folder: string;
}

export interface ComposerPackage {
  folder: string;
  name: string | undefined;
  version: string | undefined;
  description: string | undefined;
  licenses: string[];
  namespaces: NamespaceRoot[];
  classMap: string[];
  excluded: string[];
  /** The files that are included before anything else. */
  files: string[];
  vendorFolder: string;
}

type Json = Record<string, unknown>;

const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const asTexts = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

function readJson(path: string): Json {
  const parsed = readJsonFile(path);
  if (asObject(parsed) !== parsed) throw new InputError(`${displayPath(path)} does not hold a JSON object`);
  return asObject(parsed);
}

function describePackage(folder: string, manifest: Json): ComposerPackage {
  const autoload = asObject(manifest.autoload);
  const namespaces = (['psr-4', 'psr-0'] as const).flatMap((standard) =>
    Object.entries(asObject(autoload[standard])).flatMap(([prefix, paths]) =>
      asTexts(paths).map((path) => ({ standard, prefix, folder: join(folder, path) })),
    ),
  );
  return {
    folder,
    name: asText(manifest.name),
    version: asText(manifest.version),
    description: asText(manifest.description),
    licenses: asTexts(manifest.license).map((license) => license.trim()),
    namespaces,
    classMap: asTexts(autoload.classmap),
    excluded: asTexts(autoload['exclude-from-classmap']),
    files: asTexts(autoload.files).map((path) => join(folder, path)),
    vendorFolder: resolve(folder, asText(asObject(manifest.config)['vendor-dir']) ?? 'vendor'),
  };
}

export function readPackage(folder: string): ComposerPackage {
  return describePackage(folder, readJson(join(folder, 'composer.json')));
}

/** The project that a folder belongs to. */
export function nearestProjectFolder(folder: string): string | undefined {
  if (isFile(join(folder, 'composer.json'))) return folder;
  return dirname(folder) === folder ? undefined : nearestProjectFolder(dirname(folder));
}

export function installedPackages({ vendorFolder }: ComposerPackage): ComposerPackage[] {
  const listPath = join(vendorFolder, 'composer', 'installed.json');
  if (!isFile(listPath)) {
    const manifests = isFolder(vendorFolder) ? globSync('*/*/composer.json', { cwd: vendorFolder }).sort() : [];
    return manifests.map((path) => readPackage(realpathSync(join(vendorFolder, dirname(path)))));
  }
  const list = readJson(listPath);
  return Object.values(asObject(list.packages ?? list)).flatMap((entry) => {
    const manifest = asObject(entry);
    const folder = resolve(dirname(listPath), asText(manifest['install-path']) ?? `../${asText(manifest.name)}`);
    return isFolder(folder) ? [describePackage(realpathSync(folder), manifest)] : [];
  });
}

/** The files of a package at a path, without its dependencies and what it excludes. */
export function packageFilesAt(owner: ComposerPackage, path: string): string[] {
  const globs = owner.excluded.map((glob) => glob.replace(/^\.?\/+|\/+$/g, '')).filter(Boolean);
  const isExcluded = picomatch(globs.flatMap((glob) => [glob, `${glob}/**`]));
  const skipped = isWithin(path, owner.vendorFolder) ? [toPosix(relative(path, owner.vendorFolder))] : [];
  const files = isFolder(path) ? listPhpFiles(path, skipped.filter(Boolean)) : [path].filter(isFile);
  return files.filter((file) => !isExcluded(toPosix(relative(owner.folder, file))));
}

export function classMapFiles(owner: ComposerPackage): string[] {
  const expand = (entry: string): string[] =>
    entry.includes('*')
      ? globSync(entry, { cwd: owner.folder, absolute: true, onlyFiles: false, expandDirectories: false }).sort()
      : [join(owner.folder, entry)];
  return owner.classMap.flatMap(expand).flatMap((path) => packageFilesAt(owner, path));
}

/** The package's `files`, which must exist. */
export function startupFiles(owner: ComposerPackage): string[] {
  return owner.files.map((path) => {
    if (isFile(path)) return realpathSync(path);
    const manifest = displayPath(join(owner.folder, 'composer.json'));
    throw new InputError(`${manifest} lists ${relative(owner.folder, path)}, which does not exist`);
  });
}

/** The files that a namespace root can load. */
export function namespaceFiles(owner: ComposerPackage, { standard, prefix, folder }: NamespaceRoot): string[] {
  const start = standard === 'psr-0' ? prefix.replace(prefix.includes('\\') ? /\\/g : /_/g, '/') : '';
  const isLoadable = (file: string): boolean => toPosix(relative(folder, file)).startsWith(start);
  return packageFilesAt(owner, folder).filter(isLoadable);
}

/** Every file that the package's autoloader can load. */
export function autoloadedFiles(owner: ComposerPackage): string[] {
  const classFiles = [...owner.namespaces.flatMap((root) => namespaceFiles(owner, root)), ...classMapFiles(owner)];
  return [...new Set([...startupFiles(owner), ...classFiles.map((path) => realpathSync(path))])];
}
