/** The plugin for Rollup, Vite and Vitest. */
import { createFilter } from '@rollup/pluginutils';
import { join, resolve } from 'node:path';
import type { Plugin, PluginContext, RollupLog } from 'rollup';
import type { CompileOptions } from '../project/options.js';
import { isFile, isFolder, isWithin } from '../project/paths.js';
import { isPhpPath } from '../project/php-files.js';
import type { Report } from '../project/reports.js';
import { ImportScanner, isPhpModule } from './import-scanner.js';
import type { Outcome, PhpProgram } from './php-program.js';
import { PROGRAM_PREFIX, Programs } from './programs.js';

type Pattern = string | RegExp | readonly (string | RegExp)[];

export interface PluginOptions extends CompileOptions {
  /** Which imported `.php` files the plugin takes. The default is all. */
  include?: Pattern;
  exclude?: Pattern;
  /** Writes `Cart.d.php.ts` beside each imported `Cart.php`, for editors and `tsc`. */
  declarations?: boolean;
}

/** The part of Vite's server that is used here, so that Vite need not be installed. */
interface DevServer {
  config: { root: string; test?: unknown };
  watcher: { add(paths: string[]): unknown };
  moduleGraph: { invalidateAll(): void };
  ws: { send(message: { type: 'full-reload' }): void };
}

const GENERATION = /\?(?:.*&)?php2ts=(\d+)/;
/** Vite's own ways of importing any file. */
const ASSET_QUERY = /[?&](?:raw|url|inline)\b/;

function logOf({ code, message, hint, file, line, column, frame }: Report): RollupLog {
  const id = resolve(file);
  return {
    pluginCode: code,
    message: hint ? `${message}\n${hint}` : message,
    id,
    loc: { file: id, line, column: column - 1 },
    frame,
  };
}

/** The type of its result is one that every version of Rollup and Vite accepts. */
export default function php({ include, exclude, declarations = false, ...options }: PluginOptions = {}): {
  name: string;
} {
  const filter = createFilter(include, exclude);
  const scanner = new ImportScanner();
  const programs = new Programs(options, () => server?.config.test === undefined && reload());
  let server: DevServer | undefined;
  let inputs: string[] = [];

  function reload(): void {
    server?.moduleGraph.invalidateAll();
    server?.ws.send({ type: 'full-reload' });
  }

  async function select(context: PluginContext, path: string, importer?: string): Promise<number> {
    const find = async (specifier: string, from?: string): Promise<string | undefined> => {
      const found = await context.resolve(specifier, from, { skipSelf: true }).catch(() => null);
      return found && !found.external && !ASSET_QUERY.test(found.id) ? found.id.split('?')[0] : undefined;
    };
    const entries = await Promise.all(inputs.map((input) => (isFile(input) ? resolve(input) : find(input))));
    const starts = [...entries, importer?.split('?')[0]].filter((start) => start !== undefined);
    return programs.select(path, (await scanner.phpFilesFrom(starts, find)).filter(filter));
  }

  async function compile(context: PluginContext, program: PhpProgram): Promise<NonNullable<Outcome['made']>> {
    const outcome = await program.compile();
    const { job, made, failure } = outcome;
    const folders = [...job.folders].filter(isFolder);
    for (const path of [...job.files, ...program.entries].filter(isFile)) context.addWatchFile(path);
    if (server === undefined) for (const folder of folders) context.addWatchFile(folder);
    else server.watcher.add([...folders, ...[...job.files].filter(isFile)]);
    if (failure !== undefined) context.error(failure.message);
    const [first, ...others] = job.reports.filter(({ severity }) => severity === 'error');
    const advice = outcome.isReported ? [] : job.reports.filter(({ severity }) => severity === 'warning');
    outcome.isReported = true;
    for (const report of advice) context.warn(logOf(report));
    if (made !== undefined) return made;
    const log = logOf(first);
    const rest = others.map(({ file, line, column, message }) => `\n${file}:${line}:${column}: ${message}`);
    return context.error({ ...log, message: log.message + rest.join('') });
  }

  const plugin: Plugin = {
    name: 'php2ts',

    buildStart({ input }) {
      if (server !== undefined) return;
      inputs = Object.values(input ?? {});
      scanner.forget();
      programs.restart();
    },

    async resolveId(source, importer, resolveOptions) {
      if (source.startsWith(PROGRAM_PREFIX)) return source;
      if (!isPhpModule(source) || Reflect.get(resolveOptions, 'scan')) return null;
      const found = await this.resolve(source, importer, { ...resolveOptions, skipSelf: true });
      if (found === null || found.external || !isPhpModule(found.id) || !filter(found.id)) return found;
      // A request for a module that has been resolved before has no importer that is a script.
      const isRequest =
        server !== undefined && (importer === undefined || importer.endsWith('.html') || isPhpModule(importer));
      const generation =
        isRequest && programs.at(found.id, 0)?.entries.has(found.id) ? 0 : await select(this, found.id, importer);
      return generation === 0 ? found : { ...found, id: `${found.id}?php2ts=${generation}` };
    },

    async load(id) {
      const program = programs.all.find((each) => each.id === id);
      if (program !== undefined) {
        const { code, map } = (await compile(this, program)).bundle;
        return { code, map };
      }
      const [path] = id.split('?');
      if (!isPhpModule(path) || ASSET_QUERY.test(id) || !filter(path) || !isFile(path)) return null;
      const served = programs.at(path, Number(GENERATION.exec(id)?.[1] ?? 0));
      const owner = (await served?.has(path)) ? served : programs.at(path, await select(this, path));
      const code = owner?.moduleOf(path, await compile(this, owner), declarations);
      return code === undefined ? null : { code, map: { mappings: '' } };
    },

    async watchChange(id) {
      scanner.forget();
      for (const program of programs.all) {
        const { files, folders } = (await program.compile()).job;
        const isNew = isPhpPath(id) && [...folders].some((folder) => isWithin(folder, id));
        if (!isNew && !files.has(resolve(id)) && !program.entries.has(id)) continue;
        program.invalidate();
        reload();
      }
    },
  };

  return Object.assign(plugin, {
    enforce: 'pre',
    configureServer(started: DevServer): void {
      server = started;
      inputs = started.config.test === undefined ? [join(started.config.root, 'index.html')].filter(isFile) : [];
    },
  });
}
