/** The jobs of the command line, as functions. */
import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { Job } from './project/job.js';
import type { BuildOptions, InputOptions, PackOptions } from './project/options.js';
import { writeOutput, type OutputFiles } from './project/output.js';
import { isFile, toPosix } from './project/paths.js';
import { hasErrors, type Report } from './project/reports.js';
import { SourceStore } from './project/source-store.js';
import { ModuleCache } from './rebuild/module-cache.js';

export { InputError } from './project/input-error.js';
export type { BuildOptions, CompileOptions, InputOptions, PackOptions } from './project/options.js';
export { BuildError, type Report } from './project/reports.js';
export { launch as run } from './launch/launch.js';
export type { ScriptRequest as RunOptions } from './launch/request.js';

export interface BuildResult {
  /** The PHP files that were read. */
  sources: string[];
  /** The other files that were compiled in, because the code reads them from beside itself. */
  dataFiles: string[];
  /** What the output folder now holds, by paths relative to it. */
  files: string[];
  diagnostics: Report[];
}

export interface CheckResult {
  /** Whether it compiles, and everything that it needs is there. */
  ok: boolean;
  sources: string[];
  diagnostics: Report[];
}

export interface Watcher {
  close(): Promise<void>;
}

async function finish(job: Job, outDir: string, files: OutputFiles): Promise<BuildResult> {
  await writeOutput(outDir, files);
  return {
    sources: [...job.sources],
    dataFiles: [...job.dataFiles],
    files: [...files.keys()].sort(),
    diagnostics: job.reports,
  };
}

async function buildWith(job: Job, options: BuildOptions): Promise<BuildResult> {
  const compilation = await job.compile(options);
  job.requireSuccess();
  const { makeModules } = await import('./build/build.js');
  return finish(job, options.outDir, makeModules(compilation));
}

/** Writes a folder of TypeScript modules. Throws a `BuildError` or an `InputError`, and then writes nothing. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  return buildWith(new Job(options), options);
}

/** Writes an npm package. It fails as `build` does. */
export async function pack(options: PackOptions): Promise<BuildResult> {
  const job = new Job(options);
  const { makePackage } = await import('./pack/pack.js');
  return finish(job, options.outDir, await makePackage(job, options));
}

/** Compiles without writing. */
export async function check(options: InputOptions): Promise<CheckResult> {
  const job = new Job(options);
  await job.compile(options);
  const diagnostics = job.reports;
  const ok =
    !hasErrors(diagnostics) &&
    !diagnostics.some(({ code }) => /^missing-(?:function|class|constant|extension)$/.test(code));
  return { ok, sources: [...job.sources], diagnostics };
}

/** Builds now, and again after each change. `listener` gets what `build` would have returned or thrown. */
export async function watch(options: BuildOptions, listener: (outcome: BuildResult | Error) => void): Promise<Watcher> {
  const { watchJobs } = await import('./project/watcher.js');
  const store = new SourceStore(options);
  const cache = new ModuleCache();
  const places = [options.input]
    .flat()
    .map((place) => (isFile(place) ? place : resolve(picomatch.scan(toPosix(place)).base)));
  return watchJobs(places, async () => {
    const job = new Job(options, store, cache);
    listener(await buildWith(job, options).catch((failure: Error) => failure));
    return job;
  });
}
