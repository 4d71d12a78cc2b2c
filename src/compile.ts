/** The one way from parsed PHP to modules, for `run`, `build`, `pack` and the plugin alike. */
import { analyze } from './analyze/index.js';
import { checkInheritance } from './analyze/inheritance.js';
import { append, type Program, type ProgramOptions } from './analyze/program.js';
import type { CodeScope } from './analyze/scopes.js';
import type { Diagnostic } from './diagnostics/index.js';
import { untangleImports } from './lower/import-cycles.js';
import { Linker, PROGRAM_MODULE } from './lower/linker.js';
import { ModuleContext } from './lower/module-context.js';
import { lowerSetUp, runtimeSwitches, carriedFiles } from './lower/set-up.js';
import type { Module, Stmt } from './lower/tree.js';
import { lowerUnit } from './lower/unit.js';
import type { SourceFile } from './parse/syntax.js';
import { optimize } from './optimize/index.js';
import type { ModuleCache } from './rebuild/module-cache.js';
import { withForOf } from './lower/for-of.js';

export interface CompileOptions extends ProgramOptions {
  /** A file's output path, without an extension. */
  modulePath(file: SourceFile): string;
  /** Files for the program to read, by path. */
  data?: ReadonlyMap<string, { content: string }>;
}

export interface Compilation {
  /** One for each file, and last the `program` module, which must be imported before any other. */
  modules: Module[];
  program: Program;
  /** Knows the names that the modules export. */
  linker: Linker;
  diagnostics: Diagnostic[];
}

function lowerFile(module: ModuleContext, scopes: CodeScope[]): Stmt[] {
  const body = lowerUnit(module, scopes);
  return module.program.options.optimizes ? optimize(module, body) : withForOf(module, body);
}

export function compileProgram(files: SourceFile[], options: CompileOptions, cache?: ModuleCache): Compilation {
  const program = analyze(files, options);
  const linker = new Linker(program, options.modulePath);
  const scopes = new Map<SourceFile, CodeScope[]>();
  for (const scope of program.scopes) append(scopes, scope.file, scope);
  const diagnostics = cache?.inheritanceFindings(program) ?? checkInheritance(program);
  const lower = (file: SourceFile): Module => {
    const module = new ModuleContext(linker, file);
    const body = lowerFile(module, scopes.get(file) ?? []);
    return module.finish(options.modulePath(file), body);
  };
  const modules = cache?.modules(linker, lower) ?? files.map(lower);
  const setUp = new ModuleContext(linker, null);
  const entry = setUp.finish(PROGRAM_MODULE, [
    ...lowerSetUp(setUp),
    ...(options.data ? carriedFiles(setUp, options.data) : []),
  ]);
  untangleImports(modules, entry);
  return { modules: [...modules, entry], program, linker, diagnostics };
}

/** One file for a runtime that already has every builtin, as a module that sets up the rest itself. */
export function compileAlone(file: SourceFile, options: ProgramOptions): { module: Module; program: Program } {
  const program = analyze([file], options);
  const module = new ModuleContext(new Linker(program, () => ''), file);
  const body = lowerFile(module, program.scopes);
  return { module: module.finish('', [...runtimeSwitches(module), ...body]), program };
}
