import { runScript } from '../run/engine.js';
import { DiskCache } from './cache.js';
import type { ScriptRequest } from './request.js';
import { RuntimeLoader } from './runtime-loader.js';
import { readSettings } from './settings.js';

export { THREAD_LIMITS } from './request.js';

/** Runs scripts on this thread, each on a fresh runtime. */
export class Runner {
  readonly #cache: DiskCache | undefined;
  readonly #loader: RuntimeLoader;

  constructor({ cached }: { cached: boolean }) {
    this.#cache = cached ? new DiskCache() : undefined;
    this.#loader = new RuntimeLoader(this.#cache);
  }

  /** Gives the exit status. */
  async run(request: ScriptRequest, sink?: (bytes: string) => void): Promise<number> {
    const { path, args = [], settings = [], phpVersion = '8.5', refcount = 'auto', encoding } = request;
    const runtime = this.#loader.load();
    const ini = readSettings(settings);
    const extensions = await Promise.all(
      (request.extensions ?? []).map(async (file) => (await import('./extensions.js')).importExtension(file)),
    );
    const supplied = extensions.flatMap((module) => Object.keys(module));
    const extensionNames = { functions: supplied, classes: supplied };
    const prepare = (): void => extensions.forEach(runtime.installExtension);
    const options = { path, args, ini, phpVersion, refcount, encoding, extensionNames, prepare };
    const status = runScript({ ...options, sink, cache: this.#cache }, runtime);
    this.#loader.saveCodeCache();
    return status;
  }
}
