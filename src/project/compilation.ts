import { posix, relative } from 'node:path';
import type { Program } from '../analyze/program.js';
import { compileProgram } from '../compile.js';
import { CompileError, textDetail, type Diagnostic } from '../diagnostics/index.js';
import type { ImportSource, Module } from '../lower/tree.js';
import type { PhpVersion } from '../parse/syntax.js';
import type { ModuleCache } from '../rebuild/module-cache.js';
import { findComputedNames } from './computed-names.js';
import type { ExtensionModule } from './extension-modules.js';
import type { LoadOptions } from './load.js';
import { isWithin, toPosix } from './paths.js';
import type { Project, ProjectFile } from './project.js';
import { hasErrors, asLeftOut } from './reports.js';
import { findUnresolved } from './unresolved.js';
import { autoloadablePaths } from './reachability.js';
import { findUnsupported } from './unsupported.js';

export interface Compilation {
  project: Project;
  extensions: ExtensionModule[];
  phpVersion: PhpVersion;
  /** Each file's path in the output, without an extension. */
  modulePaths: Map<ProjectFile, string>;
  /** There are no modules, and no program, if there are errors. */
  modules: Module[];
  program?: Program;
  /** Their paths are on disk. */
  diagnostics: Diagnostic[];
}

/** What an output folder has besides the modules. */
const OWN_MODULES = ['index', 'program', 'declarations', 'lines'];
const OWN_FOLDERS = /^(?:runtime|extensions|node_modules)\//i;

function assignModulePaths({ files, root }: Project): Map<ProjectFile, string> {
  // Some file systems ignore case.
  const taken = new Set(OWN_MODULES);
  const pathOf = ({ diskPath, virtualPath }: ProjectFile): string => {
    const route = isWithin(root, diskPath) ? toPosix(relative(root, diskPath)) : `external${virtualPath}`;
    // These would mean something else in a specifier, or hide the module from `tsc`.
    const safe = route.replace(/[#?%*\\\x00-\x1f]|(?<=^|\/)\.|\.(?=d\.)/g, '_').replace(OWN_FOLDERS, '_$&');
    let path = safe.replace(/\.php$/i, '');
    for (let count = 1; taken.has(path.toLowerCase()); count++) path = count === 1 ? safe : `${safe}.${count}`;
    taken.add(path.toLowerCase());
    return path;
  };
  return new Map(files.map((file) => [file, pathOf(file)]));
}

/** How the module at `importer` names another. Both paths are without an extension. */
export function specifierOf(importer: string, from: ImportSource): string {
  const target = 'runtime' in from ? `runtime/${from.runtime}` : from.module;
  const route = posix.relative(posix.dirname(`/${importer}`), `/${target}.js`);
  return route.startsWith('../') ? route : `./${route}`;
}

/** The files of a library that must run in the global scope, because some variable could show it. */
export function globalFiles({ project, program }: Compilation): ProjectFile[] {
  return [...(program?.mains.values() ?? [])].some(({ locals }) => locals.size > 0) ? project.required : [];
}

/** The project without those of the faulty files that it may never need, if there are any. */
function withoutFaults(project: Project, diagnostics: Diagnostic[]): Project | undefined {
  const optional = new Set(project.files.flatMap(({ isCertain, diskPath }) => (isCertain ? [] : diskPath)));
  const errors = diagnostics.filter(({ severity, path }) => severity === 'error' && optional.has(path));
  if (errors.length === 0) return undefined;
  const faulty = new Set(errors.map(({ path }) => path));
  const sound = (files: ProjectFile[]): ProjectFile[] => files.filter(({ diskPath }) => !faulty.has(diskPath));
  return {
    ...project,
    files: sound(project.files),
    autoloaded: sound(project.autoloaded),
    startup: sound(project.startup),
    required: sound(project.required),
    diagnostics: [...project.diagnostics, ...errors.map(asLeftOut)],
  };
}

export function compileProject(
  project: Project,
  extensions: ExtensionModule[],
  options: LoadOptions,
  cache?: ModuleCache,
): Compilation {
  const { phpVersion = '8.5', refcount = 'auto', keep = [], optimizes } = options;
  const { files, script } = project;
  const supplied = extensions.flatMap(({ exports }) => exports.map(textDetail));
  const modulePaths = assignModulePaths(project);
  const result: Compilation = {
    project,
    extensions,
    phpVersion,
    modulePaths,
    modules: [],
    diagnostics: project.diagnostics,
  };
  // A file with an error declares nothing, so what is missing cannot be told yet.
  if (hasErrors(project.diagnostics)) return result;

  const byPath = new Map(files.map((file) => [file.syntax.path, file]));
  const autoloadable = autoloadablePaths(files);
  let found: Diagnostic[];
  try {
    const { modules, program, diagnostics } = compileProgram(
      files.map(({ syntax }) => syntax),
      {
        phpVersion,
        refcount,
        optimizes,
        scripts: script ? [script.syntax.path] : [],
        library: script === undefined,
        autoloaded: project.autoloaded.map(({ syntax }) => syntax.path),
        autoloadable: files.flatMap(({ diskPath, syntax }) => (autoloadable.has(diskPath) ? syntax.path : [])),
        keep: keep.map(textDetail),
        // Which exports are classes shows only when the module runs.
        extensionNames: { functions: supplied, classes: supplied },
        data: project.data,
        modulePath: ({ path }) => modulePaths.get(byPath.get(path) as ProjectFile) ?? '',
      },
      cache,
    );
    Object.assign(result, { modules, program });
    found = diagnostics;
  } catch (failure) {
    if (!(failure instanceof CompileError)) throw failure;
    found = failure.diagnostics;
  }
  const located = found.map((diagnostic) => ({
    ...diagnostic,
    path: byPath.get(diagnostic.path)?.diskPath ?? diagnostic.path,
  }));
  const smaller = withoutFaults(project, located);
  if (smaller !== undefined) return compileProject(smaller, extensions, options, cache);
  return {
    ...result,
    diagnostics: [
      ...project.diagnostics,
      ...located,
      ...findUnsupported(project),
      ...findComputedNames(project),
      ...findUnresolved(project, supplied),
    ],
  };
}
