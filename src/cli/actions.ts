/** What `build`, `pack` and `check` do. Each gives its exit status. */
import { delimiter } from 'node:path';
import type * as api from '../index.js';
import { BuildError } from '../project/reports.js';
import type { CompileFlags } from './compile-commands.js';
import { packInThread } from './packing.js';
import { counted, printFailure, printReports, Progress, tally } from './terminal.js';

const progress = new Progress();

/** `pack` loads it in its own thread instead. */
const loadCompiler = (): Promise<typeof api> => import('../index.js');

function optionsOf(input: string[], { extension, includePath, ...flags }: CompileFlags): api.PackOptions {
  const folders = includePath?.flatMap((list) => list.split(delimiter).filter(Boolean));
  return { ...flags, input, extensions: extension, includePath: folders, onProgress: progress.update };
}

function report(outcome: api.BuildResult | Error, outDir: string, started?: number): number {
  progress.clear();
  if (outcome instanceof BuildError) {
    printReports(outcome.diagnostics);
    console.error(`Nothing was written: ${tally(outcome.diagnostics)}.`);
  } else if (outcome instanceof Error) printFailure(outcome.message);
  else {
    const { sources, dataFiles, files, diagnostics } = outcome;
    const data = dataFiles.length > 0 ? ` and ${counted(dataFiles.length, 'data file')}` : '';
    const time = started === undefined ? '' : ` in ${((performance.now() - started) / 1000).toFixed(1)} s`;
    const warnings = diagnostics.length > 0 ? `, with ${counted(diagnostics.length, 'warning')}` : '';
    printReports(diagnostics);
    console.error(
      `Compiled ${counted(sources.length, 'PHP file')}${data} to ${outDir} (${counted(files.length, 'file')})${time}${warnings}.`,
    );
  }
  return outcome instanceof Error ? 1 : 0;
}

async function once(job: typeof api.pack, options: api.PackOptions): Promise<number> {
  const started = performance.now();
  const outcome = await job(options).catch((failure: unknown) => {
    if (failure instanceof BuildError) return failure;
    progress.clear();
    throw failure;
  });
  return report(outcome, options.outDir, started);
}

export async function build(input: string[], flags: CompileFlags): Promise<number> {
  const compiler = await loadCompiler();
  if (!flags.watch) return once(compiler.build, optionsOf(input, flags));
  await compiler.watch(optionsOf(input, flags), (outcome) => {
    report(outcome, flags.outDir);
    console.error('Watching for changes.');
  });
  return 0;
}

export function pack(input: string[], flags: CompileFlags): Promise<number> {
  return once(packInThread, optionsOf(input, flags));
}

export async function check(input: string[], flags: CompileFlags): Promise<number> {
  const compiler = await loadCompiler();
  const { ok, sources, diagnostics } = await compiler.check(optionsOf(input, flags)).finally(() => progress.clear());
  if (flags.json) console.log(JSON.stringify({ ok, files: sources.length, diagnostics }, null, 2));
  else {
    printReports(diagnostics, process.stdout);
    console.log(`Checked ${counted(sources.length, 'PHP file')}: ${tally(diagnostics)}.`);
  }
  return ok ? 0 : 1;
}
