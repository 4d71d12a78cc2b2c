import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as RuntimeModule from '../../runtime/run.js';
import { installedPath } from '../installation.js';
import type { DiskCache } from './cache.js';

export type Runtime = typeof RuntimeModule;
type ModuleWrapper = (module: { exports: object }, exports: object, require: NodeJS.Require) => void;

const CODE_CACHE_KEY = `runtime ${process.versions.v8} ${process.arch}`;

/** Compiles the runtime's bundle once. Each `load` evaluates it afresh, so scripts share no state. */
export class RuntimeLoader {
  readonly #path = installedPath('dist', 'runtime.cjs');
  readonly #script: Script;
  readonly #cache: DiskCache | undefined;
  #isCached: boolean;

  constructor(cache?: DiskCache) {
    const cachedData = cache?.read(CODE_CACHE_KEY);
    const source = `(function (module, exports, require) {${readFileSync(this.#path, 'utf8')}\n})`;
    this.#script = new Script(source, { filename: this.#path, cachedData });
    this.#cache = cache;
    this.#isCached = cachedData !== undefined && !this.#script.cachedDataRejected;
  }

  load(): Runtime {
    const module = { exports: {} };
    (this.#script.runInThisContext() as ModuleWrapper)(module, module.exports, createRequire(this.#path));
    return module.exports as Runtime;
  }

  /** Best called after a script has run, since V8 then includes the functions that it compiled lazily. */
  saveCodeCache(): void {
    if (!this.#isCached) this.#cache?.write(CODE_CACHE_KEY, this.#script.createCachedData());
    this.#isCached = true;
  }
}
