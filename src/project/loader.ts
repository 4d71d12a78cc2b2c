/** Follows includes and class names from the inputs until nothing new is reached. */
import { realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, delimiter, isAbsolute } from 'node:path';
import { globSync } from 'tinyglobby';
import { asciiLower } from '../../runtime/core/values/text.js';
import { createDiagnostic, readableText, textDetail, type Diagnostic } from '../diagnostics/index.js';
import type { Expression } from '../parse/syntax.js';
import { isBuiltin } from './builtin-names.js';
import { ClassIndex } from './class-index.js';
import { installedPackages, startupFiles, type ComposerPackage } from './composer.js';
import { candidatesOf, placesOf } from './includes.js';
import type { InputOptions } from './options.js';
import { evaluatePath, isFixed, UNKNOWN, type PathContext } from './path-expressions.js';
import { isFile, isFolder, isWithin, toPosix } from './paths.js';
import type { ProjectFile } from './project.js';
import type { Include } from './references.js';
import type { SourceStore, StoredSource } from './source-store.js';
import { VirtualPaths } from './virtual-paths.js';
import { registersAutoloader } from './reachability.js';
import { asLeftOut } from './reports.js';

const SYSTEM_INCLUDE_FOLDER = '/usr/share/php';

export interface LoaderSettings extends Omit<InputOptions, 'input'> {
  root: string;
  projects: ComposerPackage[];
  isExcluded(path: string): boolean;
}

const QUALIFIED_NAME = /^\\?[A-Z]\w*[\\_][\w\\]*$/;

export class Loader {
  readonly files = new Map<string, ProjectFile>();
  readonly texts = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  /** The installed packages that are in use. */
  readonly reached = new Set<ComposerPackage>();
  /** Files that were looked for, whose arrival would change the result. */
  readonly absent = new Set<string>();
  readonly includeFolders: string[];
  readonly paths: VirtualPaths;
  readonly installed: ComposerPackage[];
  readonly #index: ClassIndex;
  readonly #queue: ProjectFile[] = [];
  /** Files that a computed name might lead to, each with where it would be looked for. */
  readonly #guesses = new Map<string, string | undefined>();
  readonly #declared = new Set<string>();
  readonly #constants = new Map<string, [Expression, ProjectFile]>();
  /** What the code itself puts on the include path. */
  readonly #addedFolders = new Set<string>();
  /** Whether an autoloader turns a class name into a path for `include` to search for. */
  #searchesForClasses = false;
  /** The classes that were not declared yet where they were named. */
  readonly #unfound: [string, ProjectFile][] = [];
  #computed: [ProjectFile, Include][] = [];
  #providers: Map<string, ComposerPackage> | undefined;
  #isGuessing = false;

  constructor(
    private readonly settings: LoaderSettings,
    private readonly store: SourceStore,
  ) {
    const folders = [...(settings.includePath ?? []), SYSTEM_INCLUDE_FOLDER];
    this.includeFolders = folders.map((folder) => (isFolder(folder) ? realpathSync(folder) : resolve(folder)));
    this.paths = new VirtualPaths(settings.root, this.includeFolders);
    this.installed = settings.projects.flatMap(installedPackages);
    this.#index = new ClassIndex([...settings.projects, ...this.installed]);
  }

  add(diskPath: string, expected?: string, source?: StoredSource): ProjectFile | undefined {
    const file = this.#load(diskPath, expected, source);
    if (file !== undefined) file.isCertain ||= !this.#isGuessing;
    return file;
  }

  #load(diskPath: string, expected?: string, source?: StoredSource): ProjectFile | undefined {
    if (this.texts.has(diskPath)) return this.files.get(diskPath);
    const { text, diagnostics, parsed } = source ?? this.store.read(diskPath);
    this.texts.set(diskPath, text);
    this.settings.onProgress?.(this.texts.size, diskPath);
    for (const diagnostic of diagnostics) this.#report(diagnostic);
    if (parsed === undefined) return undefined;
    const virtualPath = this.paths.assign(diskPath, expected);
    const file = {
      ...parsed,
      diskPath,
      virtualPath,
      includes: [],
      isExported: false,
      isSpeculative: this.#isGuessing,
      isCertain: false,
    };
    file.syntax.path = textDetail(virtualPath);
    this.files.set(diskPath, file);
    this.#queue.push(file);
    for (const { name } of file.references.classes) this.#declared.add(asciiLower(name ?? ''));
    for (const [name, value] of file.references.constants) this.#constants.set(name, [value, file]);
    const owner = this.installed.find(({ folder }) => isWithin(folder, diskPath));
    if (owner !== undefined) this.#usePackage(owner);
    return file;
  }

  /** Adds a file that may never be needed. If it cannot be compiled, it is left out with a warning. */
  guess(diskPath: string, expected?: string): void {
    if (!this.#guesses.has(diskPath) && !this.settings.isExcluded(diskPath)) this.#guesses.set(diskPath, expected);
  }

  finish(): void {
    for (const name of this.settings.keep ?? []) for (const path of this.#index.findPossible(name)) this.add(path);
    const [first] = this.files.values();
    for (const name of first ? (this.settings.keep ?? []) : []) this.#unfound.push([textDetail(name), first]);
    this.#drain();
    this.#isGuessing = true;
    for (const [path, expected] of this.#guesses) {
      this.add(path, expected);
      this.#drain();
    }
  }

  #report(diagnostic: Diagnostic): void {
    if (!this.#isGuessing) this.diagnostics.push(diagnostic);
    else if (diagnostic.severity === 'error') this.diagnostics.push(asLeftOut(diagnostic));
  }

  #drain(): void {
    while (this.#queue.length > 0) {
      for (let file; (file = this.#queue.shift());) this.#follow(file);
      // A constant that a path is built from may have been defined meanwhile.
      this.#computed = this.#computed.filter(([file, node]) => !this.#linkInclude(file, node));
    }
    for (const [file, node] of this.#computed.splice(0)) this.#guessInclude(file, node);
    for (const [name, file] of this.#searchesForClasses ? this.#unfound.splice(0) : []) this.#guessClass(name, file);
  }

  /**
   * Looks where PEAR's convention, which became PSR-0, puts a class on the include path.
   * A name that ends in a separator is the start of a computed one, and stands for its folder.
   */
  #guessClass(name: string, file: ProjectFile): void {
    if (this.#declared.has(asciiLower(name))) return;
    const routes = [/\\/g, /[\\_]/g].map((separator) => readableText(name).replace(separator, '/'));
    const find = (suffix: string, test: (path: string) => boolean): string | undefined =>
      routes.flatMap((route) => this.#locate(route + suffix, file)).find(test);
    const folder = /[\\_]$/.test(name) ? find('', isFolder) : undefined;
    const found = folder ? globSync('*.php', { cwd: folder, absolute: true }).sort() : (find('.php', isFile) ?? []);
    for (const path of [found].flat()) this.guess(realpathSync(path));
  }

  #usePackage(owner: ComposerPackage): void {
    if (this.reached.has(owner)) return;
    this.reached.add(owner);
    for (const path of startupFiles(owner)) this.add(path);
  }

  /** The installed package whose `files` declare a function or constant. */
  #providerOf(name: string): ComposerPackage | undefined {
    if (this.#providers === undefined) {
      this.#providers = new Map();
      for (const owner of this.installed) {
        const paths = new Set(owner.files.filter(isFile));
        for (const path of paths) {
          const references = this.store.read(path).parsed?.references;
          if (references === undefined) continue;
          const names = [...references.functions.map(({ name }) => name), ...references.constants.keys()];
          for (const declared of names) this.#providers.set(asciiLower(declared), owner);
          const beside = [...references.strings].map((text) => join(dirname(path), readableText(text)));
          for (const other of beside) if (other.endsWith('.php') && isFile(other)) paths.add(other);
        }
      }
    }
    return this.#providers.get(asciiLower(name));
  }

  #follow(file: ProjectFile): void {
    const { includes, usedClasses, mentionedClasses, calls, usedConstants, strings } = file.references;
    for (const node of file.references.includePaths) {
      const folders = this.evaluate(file, node, 'diskPath').split(delimiter);
      for (const folder of folders) if (isAbsolute(folder) && isFolder(folder)) this.#addedFolders.add(resolve(folder));
    }
    for (const node of includes) if (!this.#linkInclude(file, node)) this.#computed.push([file, node]);
    const { phpVersion } = this.settings;
    const isMissing = (name: string): boolean =>
      !this.#declared.has(asciiLower(name)) && !isBuiltin('classes', name, phpVersion);
    for (const { name } of usedClasses) {
      const paths = isMissing(name) ? this.#index.find(name) : [];
      for (const path of paths) if (!this.settings.isExcluded(path)) this.add(path);
    }
    for (const { name } of mentionedClasses) {
      for (const path of isMissing(name) ? this.#index.find(name) : []) this.guess(path);
    }
    for (const { name } of [...usedClasses, ...mentionedClasses]) if (isMissing(name)) this.#unfound.push([name, file]);
    for (const text of strings) if (QUALIFIED_NAME.test(text)) this.#unfound.push([text.replace(/^\\/, ''), file]);
    for (const text of strings) for (const path of this.#index.findPossible(text.split('::')[0])) this.guess(path);
    if (this.installed.length === 0) return;
    const names = [...calls, ...usedConstants].flatMap(({ name, fallback }) => (fallback ? [name, fallback] : name));
    for (const name of new Set([...names, ...strings])) {
      const owner =
        isBuiltin('functions', name, phpVersion) || isBuiltin('constants', name) ? undefined : this.#providerOf(name);
      if (owner !== undefined) this.#usePackage(owner);
    }
  }

  evaluate(file: ProjectFile, node: Expression, where: 'diskPath' | 'virtualPath'): string {
    const contextOf = (holder: ProjectFile): PathContext => ({
      file: textDetail(toPosix(holder[where])),
      references: holder.references,
      findConstant: (name) => {
        const definition = this.#constants.get(name);
        return definition && [definition[0], contextOf(definition[1])];
      },
    });
    return readableText(evaluatePath(node, contextOf(file)));
  }

  #locate(path: string, file: ProjectFile): string[] {
    return placesOf(path, file, this.settings.root, [...this.#addedFolders, ...this.includeFolders]);
  }

  /** Adds the file that an include names, and makes the include lead to it. Says whether its path is known. */
  #linkInclude(file: ProjectFile, node: Include): boolean {
    Object.assign(node, file.written.get(node));
    const path = this.evaluate(file, node.path, 'diskPath');
    if (path.includes(UNKNOWN)) return false;
    const places = this.#locate(path, file);
    const autoloader = places.find((place) => this.isAutoloader(place));
    const found = autoloader ?? places.find(isFile);
    if (found === undefined || this.settings.isExcluded(found)) {
      for (const place of places) this.absent.add(place);
      const isOptional = node.form.startsWith('include') || !isFixed(node.path);
      if (!isOptional) this.#report(createDiagnostic('include-not-found', node, file.diskPath, textDetail(path)));
      return true;
    }
    const looked = this.evaluate(file, node.path, 'virtualPath');
    const expected =
      looked === path && path.startsWith('/') ? undefined : posix.resolve(posix.dirname(file.virtualPath), looked);
    const target = autoloader
      ? this.#addAutoloader(found, expected)
      : this.#addIncluded(realpathSync(found), expected, file.references.conditionalIncludes.has(node));
    if (target === undefined) return true;
    file.includes.push(target.diskPath);
    const isAstray = !looked.startsWith('/') || posix.normalize(looked) !== target.virtualPath;
    if (isAstray && isFixed(node.path)) {
      const { line, column, start, end } = node.path;
      node.path = { kind: 'string', value: textDetail(target.virtualPath), line, column, start, end };
    }
    // Its classes also load on demand, so it may have been included before. PHP could not include it twice.
    const declares = target.syntax.body.some(({ kind }) => kind === 'class' || kind === 'function');
    if (declares && (node.form === 'require' || node.form === 'include')) node.form = `${node.form}_once`;
    return true;
  }

  /** What a conditional include names may be a fallback for an old PHP, which this one never reads, and perhaps could not. */
  #addIncluded(diskPath: string, expected: string | undefined, isConditional: boolean): ProjectFile | undefined {
    if (!isConditional) return this.add(diskPath, expected);
    if (this.store.read(diskPath).parsed) return this.#load(diskPath, expected);
    this.guess(diskPath, expected);
    return undefined;
  }

  #guessInclude(file: ProjectFile, node: Include): void {
    const pattern = this.evaluate(file, node.path, 'diskPath');
    const candidates = candidatesOf(pattern, file, (path) => this.#locate(path, file));
    this.#searchesForClasses ||= pattern.startsWith(UNKNOWN) && registersAutoloader(file);
    const folder = posix.dirname(file.virtualPath);
    for (const path of candidates) {
      file.includes.push(path);
      this.guess(path, posix.resolve(folder, posix.relative(toPosix(dirname(file.diskPath)), toPosix(path))));
    }
    if (pattern.replaceAll(UNKNOWN, '') === '' || candidates.length === 0) {
      this.#report(createDiagnostic('computed-include', node, file.diskPath));
    }
  }

  isAutoloader(path: string): boolean {
    const isInVendor = ({ vendorFolder }: ComposerPackage): boolean => vendorFolder === dirname(path);
    return basename(path) === 'autoload.php' && this.settings.projects.some(isInVendor);
  }

  /** Composer's autoloader looks on disk. Compiled classes load without it, so an empty file stands in. */
  #addAutoloader(path: string, expected: string | undefined): ProjectFile | undefined {
    return this.add(path, expected, this.store.parse(Buffer.from('<?php\n'), path));
  }
}
