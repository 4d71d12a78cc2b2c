import { codeFrame, type Diagnostic } from '../diagnostics/index.js';
import type { ModuleCache } from '../rebuild/module-cache.js';
import { compileProject, type Compilation } from './compilation.js';
import { bundleExtension } from './extension-modules.js';
import { InputError } from './input-error.js';
import { loadProject, type LoadOptions } from './load.js';
import type { CompileOptions } from './options.js';
import { compareText, displayPath } from './paths.js';
import { BuildError, hasErrors, type Report } from './reports.js';
import { SourceStore } from './source-store.js';

function reportOf(diagnostic: Diagnostic, text = ''): Report {
  const { code, severity, message, path, line, column, hint } = diagnostic;
  const report = { code, severity, message, file: displayPath(path), line, column, ...(hint && { hint }) };
  return Object.defineProperty(report, 'frame', { get: () => codeFrame(diagnostic, text) }) as Report;
}

function checkOptions({ phpVersion = '8.5', refcount = 'auto' }: CompileOptions): void {
  if (!['5.6', '7.4', '8.5'].includes(phpVersion)) throw new InputError("phpVersion must be '5.6', '7.4' or '8.5'");
  if (!['auto', 'always'].includes(refcount)) throw new InputError("refcount must be 'auto' or 'always'");
}

/** One run of `build`, `pack`, `check` or the plugin. It gathers what was read and reported, even if the run fails. */
export class Job {
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  readonly sources = new Set<string>();
  readonly dataFiles = new Set<string>();
  readonly #reports = new Map<string, Report>();

  /** Jobs that share a `store` parse each file once, and those that share a `cache` lower it only when they must. */
  constructor(
    private readonly options: CompileOptions,
    private readonly store = new SourceStore(options),
    private readonly cache?: ModuleCache,
  ) {
    checkOptions(options);
  }

  /** In the order of the files, and of their lines. */
  get reports(): Report[] {
    return [...this.#reports.values()].sort(
      (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
    );
  }

  async compile(options: LoadOptions): Promise<Compilation> {
    const paths = this.options.extensions ?? [];
    for (const path of paths) this.files.add(path);
    const extensions = await Promise.all(paths.map((path) => bundleExtension(path)));
    const project = loadProject(options, this.store);
    for (const path of [...project.watched.files, ...extensions.flatMap(({ sources }) => sources)])
      this.files.add(path);
    for (const folder of project.watched.folders) this.folders.add(folder);
    for (const path of project.texts.keys()) this.sources.add(path);
    for (const { diskPath } of project.data?.values() ?? []) this.dataFiles.add(diskPath);
    const compilation = compileProject(project, extensions, options, this.cache);
    for (const diagnostic of compilation.diagnostics) {
      const { path, line, column, message } = diagnostic;
      this.#reports.set(`${path}:${line}:${column} ${message}`, reportOf(diagnostic, project.texts.get(path)));
    }
    return compilation;
  }

  requireSuccess(): void {
    if (hasErrors(this.reports)) throw new BuildError(this.reports);
  }
}
