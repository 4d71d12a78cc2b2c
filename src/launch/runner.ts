import type * as Runtime from '../../runtime/run.js';
import type * as Compiler from '../run/compilation.js';
import { runScript } from '../run/engine.js';
import { DiskCache } from './cache.js';
import { CachedBundle } from './cached-bundle.js';
import type { ScriptRequest } from './request.js';
import { readSettings } from './settings.js';

export { THREAD_LIMITS } from './thread-limits.js';

/** Runs scripts on this thread, each on a fresh runtime. */
export class Runner {
  readonly #cache: DiskCache | undefined;
  readonly #runtime: CachedBundle<typeof Runtime>;
  #compiler: { bundle: CachedBundle<typeof Compiler>; exports: typeof Compiler } | undefined;

  constructor({ cached }: { cached: boolean }) {
    this.#cache = cached ? new DiskCache() : undefined;
    this.#runtime = new CachedBundle('runtime', this.#cache);
  }

  readonly #compile = (request: Compiler.UnitRequest): Compiler.CompiledUnit => {
    if (this.#compiler === undefined) {
      const bundle = new CachedBundle<typeof Compiler>('compiler', this.#cache);
      this.#compiler = { bundle, exports: bundle.load() };
    }
    return this.#compiler.exports.compileUnit(request);
  };

  /** Gives the exit status. */
  async run(request: ScriptRequest, sink?: (bytes: string) => void): Promise<number> {
    const {
      path,
      args = [],
      settings = [],
      phpVersion = '8.5',
      refcount = 'auto',
      optimizes = true,
      encoding,
    } = request;
    const runtime = this.#runtime.load();
    const ini = readSettings(settings);
    const extensions = await Promise.all(
      (request.extensions ?? []).map(async (file) => (await import('./extensions.js')).importExtension(file)),
    );
    const supplied = extensions.flatMap((module) => Object.keys(module));
    const extensionNames = { functions: supplied, classes: supplied };
    const prepare = (): void => extensions.forEach(runtime.installExtension);
    const options = { path, args, ini, phpVersion, refcount, optimizes, encoding, extensionNames, prepare };
    const status = runScript({ ...options, sink, compile: this.#compile, cache: this.#cache }, runtime);
    this.#runtime.saveCodeCache();
    this.#compiler?.bundle.saveCodeCache();
    return status;
  }
}
