import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { writeDeclarations } from '../face/declarations.js';
import { byShortName, exportList, findExports, type FaceExport } from '../face/exports.js';
import { quoted } from '../face/identifiers.js';
import { Symbols } from '../face/symbols.js';
import { bundle, type Bundle } from '../pack/bundle.js';
import { Job } from '../project/job.js';
import type { CompileOptions } from '../project/options.js';
import { isFile } from '../project/paths.js';
import { hasErrors } from '../project/reports.js';
import type { SourceStore } from '../project/source-store.js';

const DECLARATIONS_MARK = '// Written by php2ts from the PHP file beside it.\n';

export interface Outcome {
  job: Job;
  /** Absent if the input is bad. */
  made?: { bundle: Bundle; symbols: Symbols; exports: FaceExport[] };
  failure?: Error;
  isReported?: boolean;
}

/** PHP files that share one runtime, and so can pass objects to one another. */
export class PhpProgram {
  #outcome: Promise<Outcome> | undefined;

  constructor(
    /** The id of the module that holds all of its code. */
    readonly id: string,
    readonly entries: ReadonlySet<string>,
    private readonly options: CompileOptions,
    private readonly store: SourceStore,
  ) {}

  invalidate(): void {
    this.#outcome = undefined;
  }

  compile(): Promise<Outcome> {
    return (this.#outcome ??= this.#make());
  }

  async #make(): Promise<Outcome> {
    const job = new Job(this.options, this.store);
    try {
      const input = [...this.entries].filter(isFile).sort();
      const compilation = await job.compile({ ...this.options, input, isImported: true, optimizes: true });
      if (hasErrors(job.reports)) return { job };
      const symbols = new Symbols(compilation.project.files);
      return { job, made: { bundle: await bundle(compilation, true), symbols, exports: findExports(symbols) } };
    } catch (failure) {
      return { job, failure: failure as Error };
    }
  }

  async has(path: string): Promise<boolean> {
    if (this.entries.has(path)) return true;
    const { made } = await this.compile();
    return made?.exports.some(({ symbol }) => symbol.file?.diskPath === realpathSync(path)) ?? false;
  }

  /** The module that stands for a PHP file. With `declares`, its types are also written beside the file. */
  moduleOf(path: string, { symbols, exports }: NonNullable<Outcome['made']>, declares: boolean): string {
    const diskPath = realpathSync(path);
    const own = exports.filter(({ symbol }) => symbol.file?.diskPath === diskPath);
    if (declares) {
      const target = path.replace(/\.(php)$/i, '.d.$1.ts');
      const named = own.map((entry) => ({
        ...entry,
        name: byShortName(own).find(([name]) => name === entry.name)?.[1] ?? entry.name,
      }));
      const text = DECLARATIONS_MARK + writeDeclarations(symbols, named, this.options.phpVersion ?? '8.5');
      const previous = existsSync(target) ? readFileSync(target, 'utf8') : DECLARATIONS_MARK;
      if (previous !== text && previous.startsWith(DECLARATIONS_MARK)) writeFileSync(target, text);
    }
    return exportList(byShortName(own), quoted(this.id));
  }
}
