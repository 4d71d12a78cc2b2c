/** The folder that `build` writes. */
import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { RuntimeImports } from '../emit/runtime-imports.js';
import { DeclarationCache } from '../face/declaration-cache.js';
import { libraryEntry } from '../face/entry.js';
import { findExports } from '../face/exports.js';
import { Symbols } from '../face/symbols.js';
import { NOTICES_FILE, writeNotices } from '../pack/notices.js';
import type { Compilation } from '../project/compilation.js';
import type { ExtensionModule } from '../project/extension-modules.js';
import { LineRuns } from '../project/line-runs.js';
import type { OutputFiles } from '../project/output.js';
import { commonFolder, toPosix } from '../project/paths.js';
import { packageOf } from '../project/runtime-sources.js';
import { ModuleWriter } from './module-files.js';
import { addRuntime } from './runtime-files.js';

const COMPILER_OPTIONS = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  module: 'NodeNext',
  types: [],
  strict: true,
  skipLibCheck: true,
  sourceMap: true,
};

const writer = new ModuleWriter();
const declarations = new DeclarationCache();

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function addModules(files: OutputFiles, { modules, program }: Compilation): void {
  const runs = new LineRuns(program);
  const runtime = new RuntimeImports();
  const rows = modules.flatMap((module) => {
    const { text, lines } = writer.write(module, runtime, runs);
    files.set(`${module.path}.ts`, text);
    return lines === null ? [] : `  [${JSON.stringify(module.path)}]: ${lines},\n`;
  });
  for (const [path, text] of runtime.files()) files.set(path, text);
  const head = `/** The PHP line of each line of the modules, for warnings and traces. */
import { readModuleLines } from './runtime/interop/module-lines.js';`;
  files.set('lines.ts', `${head}\n\nreadModuleLines(() => ({\n${rows.join('')}}));\n`);
}

/** Copies the extensions with their local imports. Gives their specifiers. */
function addExtensions(files: OutputFiles, extensions: readonly ExtensionModule[]): string[] {
  const sources = extensions.flatMap(({ path, sources }) => [path, ...sources.filter((source) => !packageOf(source))]);
  const root = sources.length > 0 ? commonFolder(sources.map((path) => dirname(path))) : '';
  const targetOf = (path: string): string => `extensions/${toPosix(relative(root, path))}`;
  for (const path of sources) files.set(targetOf(path), readFileSync(path, 'utf8'));
  for (const { path } of extensions.filter((extension) => /\.[cm]?js$/.test(extension.path))) {
    // The face needs no types for it, and `tsc` must not take JavaScript that it would write over.
    files.set(targetOf(path).replace(/\.([cm]?)js$/, '.d.$1ts'), 'export {};\n');
  }
  return extensions.map(({ path }) => `./${targetOf(path).replace(/\.([cm]?)ts$/, '.$1js')}`);
}

export function makeModules(compilation: Compilation): OutputFiles {
  const files: OutputFiles = new Map();
  const symbols = new Symbols(compilation.project.files);
  const exports = findExports(symbols);
  addModules(files, compilation);
  const extensions = addExtensions(files, compilation.extensions);
  files.set('index.ts', libraryEntry(compilation, exports, { typed: true, extensions, after: ['./lines.js'] }));
  files.set('declarations.ts', declarations.write(compilation.project.files, symbols, exports, compilation.phpVersion));
  files.set(NOTICES_FILE, writeNotices([compilation.project], addRuntime(files)));
  files.set('tsconfig.json', json({ compilerOptions: COMPILER_OPTIONS, files: ['index.ts'] }));
  return files.set('package.json', json({ type: 'module' }));
}
