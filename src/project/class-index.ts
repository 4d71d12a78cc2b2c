import { readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { asciiLower } from '../../runtime/core/values/text.js';
import { textDetail } from '../diagnostics/index.js';
import { classMapFiles, namespaceFiles, type ComposerPackage } from './composer.js';
import { toPosix } from './paths.js';

/** It may match in a comment, which at worst compiles a file that is not needed. */
const DECLARATION = /\b(?:namespace\s+([\w\\\x80-\xff]+)\s*[;{]|(?:class|interface|trait|enum)\s+([\w\x80-\xff]+))/gi;

/** Where Composer's autoloader would find each class, worked out without parsing. */
export class ClassIndex {
  readonly #paths = new Map<string, string[]>();
  /** The files below each namespace, or each prefix that ends in an underscore. */
  readonly #families = new Map<string, string[]>();

  readonly #realPaths = new Map<string, string>();

  constructor(packages: readonly ComposerPackage[]) {
    for (const owner of packages) {
      for (const path of classMapFiles(owner)) this.#scan(path);
      for (const root of owner.namespaces) {
        for (const path of namespaceFiles(owner, root)) {
          const route = textDetail(toPosix(relative(root.folder, path))).replace(/\.php$/, '');
          if (root.standard === 'psr-0') this.#add(route, path);
          else this.#add(textDetail(root.prefix) + route, path);
        }
      }
    }
  }

  #scan(path: string): void {
    let prefix = '';
    for (const [, namespace, name] of readFileSync(path, 'latin1').matchAll(DECLARATION)) {
      if (namespace !== undefined) prefix = `${namespace}\\`;
      else this.#add(prefix + name, path);
    }
  }

  #add(name: string, path: string): void {
    const append = (table: Map<string, string[]>, key: string): void => {
      if (table.get(key)?.push(path) === undefined) table.set(key, [path]);
    };
    const key = keyOf(name);
    append(this.#paths, key);
    for (const { index } of key.matchAll(/\//g)) append(this.#families, key.slice(0, index));
  }

  readonly #realPath = (path: string): string => {
    if (!this.#realPaths.has(path)) this.#realPaths.set(path, realpathSync(path));
    return this.#realPaths.get(path) as string;
  };

  /** The files that may declare a class. */
  find(name: string): string[] {
    return (this.#paths.get(keyOf(name)) ?? []).map(this.#realPath);
  }

  /** The files of the classes that a string could name, whole or with more appended to it. */
  findPossible(text: string): string[] {
    const key = keyOf(text);
    const family = /[\\_]/.test(text) ? this.#families.get(key.replace(/\/(?:%s.*)?$/, '')) : undefined;
    return [...this.find(text), ...(family ?? []).map(this.#realPath)];
  }
}

/** PSR-0 reads an underscore as a separator, so no key tells the two apart. */
function keyOf(name: string): string {
  return asciiLower(name.replace(/^\\/, '')).replace(/[\\_]/g, '/');
}
