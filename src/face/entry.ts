/** The module that starts a compiled program: a library's face, or an executable. */
import { textDetail } from '../diagnostics/index.js';
import { globalFiles, type Compilation } from '../project/compilation.js';
import type { ProjectFile } from '../project/project.js';
import { docComment, readDocblock } from './docblock.js';
import { exportList, type ExportPair, type FaceExport } from './exports.js';
import { Identifiers, propertyName, quoted } from './identifiers.js';
import { documentedMethods } from './signatures.js';

export interface EntryOptions {
  /** Whether to write TypeScript, with types from `./declarations.js`. */
  typed: boolean;
  /** The specifier of each extension module. */
  extensions: string[];
  /** Modules to import for their effect, after the program. */
  after: string[];
}

const RUNTIME_NAMES = {
  'core/program/includes': ['loadUnit', 'loadGlobally'],
  'core/program/settings': ['setIni'],
  'interop/extensions': ['installExtension'],
  'interop/library': ['exportClass', 'exportFunction', 'startLibrary', 'control'],
  'interop/executable': ['runExecutable'],
} as const;

type RuntimeName = (typeof RUNTIME_NAMES)[keyof typeof RUNTIME_NAMES][number];

class EntryWriter {
  readonly identifiers = new Identifiers(['php', ...Object.values(RUNTIME_NAMES).flat()]);
  readonly #used = new Set<string>();
  readonly #units = new Map<ProjectFile, string>();

  constructor(
    private readonly compilation: Compilation,
    private readonly options: EntryOptions,
  ) {}

  runtime(name: RuntimeName): string {
    this.#used.add(name);
    return name;
  }

  unit(file: ProjectFile): string {
    const stem = /([^/.]*)[^/]*$/.exec(file.virtualPath)?.[1];
    if (!this.#units.has(file)) this.#units.set(file, this.identifiers.allocate(`${stem}File`));
    return this.#units.get(file) ?? '';
  }

  /** What runs before any PHP code. */
  setUp(): string[] {
    const { project } = this.compilation;
    const includes = project.files.some(({ references }) => references.includes.length > 0);
    const path = quoted(textDetail(project.includePath));
    const global = globalFiles(this.compilation).map(({ syntax }) => quoted(syntax.path));
    return [
      ...(global.length > 0 ? [`${this.runtime('loadGlobally')}([${global.join(', ')}]);`] : []),
      ...(includes ? [`${this.runtime('setIni')}('include_path', ${path});`] : []),
      ...this.options.extensions.map((_, index) => `${this.runtime('installExtension')}(extension$${index});`),
      ...project.startup.map((file) => `${this.runtime('loadUnit')}(${this.unit(file)});`),
    ];
  }

  imports(): string {
    const { typed, extensions, after } = this.options;
    const fromRuntime = Object.entries(RUNTIME_NAMES).flatMap(([module, names]) => {
      const used = names.filter((name) => this.#used.has(name));
      return used.length > 0 ? `import { ${used.join(', ')} } from './runtime/${module}.js';` : [];
    });
    const specifier = (file: ProjectFile): string => quoted(`./${this.compilation.modulePaths.get(file)}.js`);
    return [
      ...['./program.js', ...after].map((module) => `import ${quoted(module)};`),
      ...(typed ? [`import type * as php from './declarations.js';`] : []),
      ...fromRuntime,
      ...extensions.map((module, index) => `import * as extension$${index} from ${quoted(module)};`),
      ...[...this.#units].map(([file, name]) => `import { $unit as ${name} } from ${specifier(file)};`),
    ].join('\n');
  }
}

function block(statements: string[]): string {
  return `() => {${statements.map((statement) => `\n  ${statement}`).join('')}${statements.length > 0 ? '\n' : ''}}`;
}

function definition(writer: EntryWriter, { symbol, name }: FaceExport, local: string, typed: boolean): string {
  const { node, file } = symbol;
  const doc = readDocblock(node.doc);
  const isPlain = propertyName(name) === name;
  const type = typed ? `<typeof php${isPlain ? `.${name}` : `[${quoted(name)}]`}>` : '';
  const head = `${typed ? docComment([doc.description]) : ''}const ${local} = /* @__PURE__ */ `;
  if (node.kind === 'function') {
    const load = `() => ${writer.runtime('loadUnit')}(${writer.unit(file as ProjectFile)})`;
    return `${head}${writer.runtime('exportFunction')}${type}(${quoted(symbol.name)}, ${load});`;
  }
  const methods = documentedMethods(doc).map((method) => quoted(`${method.isStatic ? 'static ' : ''}${method.name}`));
  const args = [quoted(symbol.name), ...(methods.length > 0 ? [`[${methods.join(', ')}]`] : [])];
  const instance = typed ? `\ntype ${local} = ${isPlain ? `php.${name}` : `(typeof ${local})['prototype']`};` : '';
  return `${head}${writer.runtime('exportClass')}${type}(${args.join(', ')});${instance}`;
}

export function libraryEntry(compilation: Compilation, exports: readonly FaceExport[], options: EntryOptions): string {
  const writer = new EntryWriter(compilation, options);
  const pairs = exports.map(({ name }): ExportPair => [writer.identifiers.allocate(name), name]);
  const interfaces = exports.filter(({ symbol: { node } }) => node.kind === 'class' && node.form === 'interface');
  const names = interfaces.map(({ symbol }) => quoted(symbol.name)).join(', ');
  const parts = [
    `${writer.runtime('startLibrary')}([${names}], ${block(writer.setUp())});`,
    `const $php${options.typed ? ': typeof php.$php' : ''} = ${writer.runtime('control')};`,
    ...exports.map((entry, index) => definition(writer, entry, pairs[index][0], options.typed)),
    exportList([['$php', '$php'], ...pairs]),
  ];
  return [writer.imports(), ...parts].join('\n\n');
}

/** From this many functions, a program is more like a library than a script. */
const MANY_FUNCTIONS = 50;

export function executableEntry(compilation: Compilation, script: ProjectFile, options: EntryOptions): string {
  const writer = new EntryWriter(compilation, options);
  const hasMuchCode = (compilation.program?.scopes.length ?? 0) >= MANY_FUNCTIONS;
  const args = [writer.unit(script), block(writer.setUp()), hasMuchCode];
  const call = `${writer.runtime('runExecutable')}(${args.join(', ')});\n`;
  return `${writer.imports()}\n\n${call}`;
}
