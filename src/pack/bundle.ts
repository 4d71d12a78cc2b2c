/** Links a compiled program, its entry and the runtime that they use into one ES module. */
import { eachMapping, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, posix, resolve } from 'node:path';
import { rollup, type LoadResult, type OutputChunk, type Plugin } from 'rollup';
import { executableEntry, libraryEntry } from '../face/entry.js';
import { findExports } from '../face/exports.js';
import { Symbols } from '../face/symbols.js';
import type { Compilation } from '../project/compilation.js';
import { LineRuns, type MappedLine } from '../project/line-runs.js';
import { packageOf, packageSource, runtimeSource } from '../project/runtime-sources.js';
import { missedFeatures, settleTests } from './assumptions.js';
import { brandedClasses } from './brands.js';
import { compiledModules } from './compiled-modules.js';
import { FEATURES_MODULE, featuresModule, findFeatures, type Features } from './features.js';
import type { Inlinable } from './inlining.js';
import { prune, type MappedCode } from './pruning.js';
import { withQuickTopLevel } from './top-level.js';

export interface Bundle {
  code: string;
  map: { version: 3; sources: string[]; sourcesContent?: string[]; names: string[]; mappings: string };
  /** The JavaScript files on disk that went in. */
  scripts: string[];
}

/** The modules stand in a folder that is laid out as `build` lays out its own. */
const ROOT = '/php2ts-bundle/';
const ENTRY = '$entry.js';

const MARK_MODULES = new Map([
  ['$first.js', 'export const firstCompiledLine = (probe) => probe();'],
  [
    '$last.js',
    `import { firstCompiledLine } from './$first.js';
import { readBundleLines } from './runtime/interop/bundle-lines.js';
const lastCompiledLine = (probe) => probe();
readBundleLines(firstCompiledLine, lastCompiledLine, $lineTable);`,
  ],
]);

const runtimeModules = new Map<string, Promise<string>>();

async function transpile(path: string): Promise<string> {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const source = await readFile(runtimeSource(path), 'utf8');
  const { code } = await transform(source, { loader: 'ts', target: 'es2022', tsconfigRaw });
  return withAsciiComments(code);
}

/** Node reads a file more slowly if one character of it is not ASCII. */
function withAsciiComments(code: string): string {
  return code.replace(/^ *(?:\/[*/]|\* ).*/gm, (comment) => comment.replace(/[^ -~]/g, '_'));
}

async function readPackage(path: string): Promise<string> {
  return withAsciiComments(await readFile(path, 'utf8'));
}

/** `adapt` changes the modules of the runtime. */
function sourcesPlugin(modules: Map<string, LoadResult>, scripts: string[], adapt: (code: string) => string): Plugin {
  return {
    name: 'php2ts-sources',
    resolveId(source, importer = ROOT + ENTRY) {
      if (isBuiltin(source)) return false;
      const isOwn = source.startsWith('.') && importer.startsWith(ROOT);
      const path = isOwn ? posix.join(posix.dirname(importer.slice(ROOT.length)), source) : undefined;
      // A module of the runtime does nothing when it is imported.
      if (path !== undefined) return { id: ROOT + path, moduleSideEffects: modules.has(path) };
      return {
        id: source.startsWith('.') ? resolve(dirname(importer), source) : packageSource(source),
        moduleSideEffects: false,
      };
    },
    async load(id) {
      const path = id.slice(ROOT.length);
      if (!id.startsWith(ROOT)) scripts.push(id);
      else if (modules.has(path)) return modules.get(path);
      else if (!runtimeModules.has(path)) runtimeModules.set(path, transpile(path));
      const code = await (id.startsWith(ROOT) ? runtimeModules.get(path)?.then(adapt) : readPackage(id));
      return { code: code ?? '', map: { mappings: '' } };
    },
  };
}

type Linked = MappedCode & { chunk: OutputChunk; scripts: string[] };

async function link(
  modules: Map<string, LoadResult>,
  isScript: boolean,
  adapt: (code: string) => string,
): Promise<Linked> {
  const scripts: string[] = [];
  const linked = await rollup({
    input: `./${ENTRY}`,
    plugins: [sourcesPlugin(modules, scripts, adapt)],
    treeshake: { propertyReadSideEffects: 'always', tryCatchDeoptimization: true, unknownGlobalSideEffects: false },
    cache: false,
    onwarn: () => {},
  });
  // V8 takes the functions and classes at the top of a module for variables, and those inside a function for constants.
  // It reads an arrow function twice, but compiles this form at once.
  const frame = isScript && { banner: '#!/usr/bin/env node', intro: '(function () {', outro: '})();' };
  const [chunk] = (await linked.generate({ format: 'es', sourcemap: true, ...frame, generatedCode: 'es2015' })).output;
  // Builtins may reach the members of their own classes by computed names.
  const isPrunable = (id: string): boolean => id.startsWith(`${ROOT}runtime/`) && !id.startsWith(`${ROOT}runtime/lib/`);
  const { code, mappings } = prune(chunk, isPrunable);
  return { code: code.replace(/\/\/# sourceMappingURL=.*\n?$/, ''), mappings, chunk, scripts };
}

/** An extension may bring in proxies, which would see a test for a brand. */
function inlinableIn({ modules }: OutputChunk, hasExtensions: boolean): Inlinable {
  const texts = Object.entries(modules).map(([id, { code }]) => (id.startsWith(`${ROOT}runtime/`) && code) || '');
  return {
    functions: new Set(texts.join('\n').match(/(?<=^function )[\w$]+/gm)),
    classes: hasExtensions ? new Set() : brandedClasses((path) => modules[ROOT + path]?.code ?? ''),
  };
}

/** See `runtime/interop/bundle-lines.ts`. It goes at the end, where it moves no line. */
function lineTable(code: string, map: Bundle['map'], { project, program }: Compilation): string {
  const rows = code.split('\n');
  const [first, last] = ['first', 'last'].map(
    (mark) => rows.findIndex((row) => row.startsWith(`const ${mark}CompiledLine`)) + 1,
  );
  const bySource = new Map(project.files.map(({ virtualPath, syntax }) => [virtualPath, syntax]));
  const files = map.sources.map((source) => bySource.get(source));
  const lines: MappedLine[] = [];
  eachMapping(new TraceMap(map as SourceMapInput), ({ generatedLine, source, originalLine, originalColumn, name }) => {
    const file = source === null ? undefined : bySource.get(source);
    if (file !== undefined)
      lines.push({
        generated: generatedLine - first,
        file,
        line: originalLine ?? 1,
        column: originalColumn ?? 0,
        owner: name?.match(/^(.*)::$/s)?.[1],
      });
  });
  const used = files.filter((file) => file !== undefined);
  const table = [last - first, used.map(({ path }) => path), new LineRuns(program).encode(lines, used)];
  return `function $lineTable() {\n  return ${JSON.stringify(table)};\n}\n`;
}

/** `onDisk` makes the source map name the PHP files where they are, for a bundler that will take the result further. */
export async function bundle(compilation: Compilation, onDisk = false): Promise<Bundle> {
  const { project, extensions } = compilation;
  const names = extensions.map((_, index) => `$extension${index}.js`);
  const options = { typed: false, extensions: names.map((name) => `./${name}`), after: ['./$last.js'] };
  const entry = project.script
    ? executableEntry(compilation, project.script, options)
    : libraryEntry(compilation, findExports(new Symbols(project.files)), options);
  const texts = [...MARK_MODULES, [ENTRY, entry], ...extensions.map(({ code }, index) => [names[index], code])];
  const modules = compiledModules(compilation, '$first');
  for (const [path, code] of texts) modules.set(path, { code, map: { mappings: '' } });

  const isScript = project.script !== undefined;
  const linkAs = (used: Features): Promise<Linked> => {
    modules.set(FEATURES_MODULE, { code: featuresModule(used), map: { mappings: '' } });
    return link(modules, isScript, (code) => settleTests(code, used, compilation.phpVersion));
  };
  const features = findFeatures(compilation);
  let linked = await linkAs(features);
  // What builtins do shows only in the bundle.
  const missed = missedFeatures(linked.code, features);
  if (missed.length > 0) linked = await linkAs(new Set([...features, ...missed]));
  const { code, mappings, chunk } = linked;
  const scripts = [...extensions.flatMap(({ sources }) => sources.filter(packageOf)), ...linked.scripts];
  const files = (chunk.map?.sources ?? []).map((source) => project.files[Number(/\d+$/.exec(source))]);
  const map: Bundle['map'] = {
    version: 3,
    sources: files.map(({ virtualPath }) => virtualPath),
    names: chunk.map?.names ?? [],
    mappings,
  };
  const table = lineTable(code, map, compilation);
  map.sources = files.map(({ diskPath, virtualPath }) =>
    onDisk ? diskPath : virtualPath.replace(/^\/(?:app\/)?/, ''),
  );
  map.sourcesContent = files.map(({ syntax }) => Buffer.from(syntax.text, 'latin1').toString());
  const final = isScript ? withQuickTopLevel(linked, inlinableIn(chunk, extensions.length > 0)) : linked;
  return { code: final.code + table, map: { ...map, mappings: final.mappings }, scripts: scripts.sort() };
}
