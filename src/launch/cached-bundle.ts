import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { installedPath } from '../installation.js';
import type { DiskCache } from './cache.js';

type ModuleWrapper = (module: { exports: object }, exports: object, require: NodeJS.Require, path: string) => void;

/** A bundle in dist/, compiled once and with V8's code cache. Each `load` evaluates it afresh. */
export class CachedBundle<Exports> {
  readonly #path: string;
  readonly #key: string;
  readonly #script: Script;
  readonly #cache: DiskCache | undefined;
  #isCached: boolean;

  constructor(name: string, cache?: DiskCache) {
    this.#path = installedPath('dist', `${name}.cjs`);
    this.#key = `${name} ${process.versions.v8} ${process.arch}`;
    const cachedData = cache?.read(this.#key);
    const source = `(function (module, exports, require, __filename) {${readFileSync(this.#path, 'utf8')}\n})`;
    this.#script = new Script(source, { filename: this.#path, cachedData });
    this.#cache = cache;
    this.#isCached = cachedData !== undefined && !this.#script.cachedDataRejected;
  }

  load(): Exports {
    const module = { exports: {} };
    (this.#script.runInThisContext() as ModuleWrapper)(module, module.exports, createRequire(this.#path), this.#path);
    return module.exports as Exports;
  }

  /** Best called after a script has run, since V8 then includes the functions that it compiled lazily. */
  saveCodeCache(): void {
    if (!this.#isCached) this.#cache?.write(this.#key, this.#script.createCachedData());
    this.#isCached = true;
  }
}
