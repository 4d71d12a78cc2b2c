/** Finds the PHP files that an application imports before the bundler does, since they must be compiled together. */
import { readFile } from 'node:fs/promises';
import { isFile } from '../project/paths.js';

export type Resolver = (specifier: string, importer?: string) => Promise<string | undefined>;

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|html)$/;
const COMMENT = /^\s*\/\/.*|^\s*\/\*[^]*?\*\//gm;
const IMPORT = /\b(?:from|import|require|src\s*=)\s*\(?\s*(['"])([^'"\n]+)\1/g;
/** A path, or what looks like an alias for one. */
const LOCAL = /^(?:[./~#$]|@\/)|\.php$/i;

export function isPhpModule(path: string): boolean {
  return /\.php$/i.test(path);
}

export class ImportScanner {
  readonly #imports = new Map<string, Promise<string[]>>();

  forget(): void {
    this.#imports.clear();
  }

  async #read(path: string, resolve: Resolver): Promise<string[]> {
    const text = (await readFile(path, 'utf8')).replace(COMMENT, '');
    const specifiers = [...text.matchAll(IMPORT)].map((match) => match[2]).filter((specifier) => LOCAL.test(specifier));
    const resolved = await Promise.all(specifiers.map((specifier) => resolve(specifier, path)));
    return resolved.filter((id) => id !== undefined);
  }

  async phpFilesFrom(starts: readonly string[], resolve: Resolver): Promise<string[]> {
    const reached = new Set(starts);
    for (const path of reached) {
      if (!SCRIPT.test(path) || path.includes('node_modules') || !isFile(path)) continue;
      if (!this.#imports.has(path)) this.#imports.set(path, this.#read(path, resolve));
      for (const imported of (await this.#imports.get(path)) ?? []) reached.add(imported);
    }
    return [...reached].filter((path) => isPhpModule(path) && isFile(path));
  }
}
