/** Compiled modules as TypeScript files. */
import { IndentationText, Project, QuoteKind, StructureKind, type StatementStructures } from 'ts-morph';
import { importLines, printModule, type PrintedModule } from '../emit/printer.js';
import type { RuntimeImports } from '../emit/runtime-imports.js';
import type { Module } from '../lower/tree.js';
import type { SourceFile } from '../parse/syntax.js';
import { specifierOf } from '../project/compilation.js';
import type { LineRuns } from '../project/line-runs.js';

export interface ModuleFile {
  text: string;
  /** Its entry in the table of PHP lines, if it has a source. */
  lines: string | null;
}

interface Made {
  /** The imports and exports that it was made with. */
  key: string;
  body: PrintedModule;
  file: ModuleFile;
}

function linesOf(file: SourceFile, head: string, body: PrintedModule, runs: LineRuns): string {
  const shift = head.split('\n').length - 1;
  const lines = body.mappings.map(({ line: generated, origin: { line, column, copy } }) => ({
    generated: generated + shift,
    file: copy?.file ?? file,
    line,
    column,
    owner: copy?.owner,
  }));
  const files = [...new Set([file, ...lines.map((each) => each.file)])];
  return JSON.stringify([files.map(({ path }) => path), runs.encode(lines, files)]);
}

function linkage({ path, imports, reexports }: Module): (StatementStructures | string)[] {
  const importing = imports.map(({ from, names }): StatementStructures | string => {
    // ts-morph would put a list of any length on one line.
    const lines = importLines({ from, names }, { language: 'typescript', specifier: () => specifierOf(path, from) });
    if (lines.length > 1) return lines.join('\n');
    const isTypeOnly = names.length > 0 && names.every(({ typeOnly }) => typeOnly);
    const namedImports = [...names]
      .sort((a, b) => (a.exported < b.exported ? -1 : 1))
      .map(({ exported, binding, typeOnly }) => ({
        name: exported,
        alias: binding.name === exported ? undefined : binding.name,
        isTypeOnly: typeOnly && !isTypeOnly,
      }));
    const moduleSpecifier = specifierOf(path, from);
    return {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier,
      isTypeOnly,
      ...(names.length > 0 && { namedImports }),
    };
  });
  const exporting = reexports.map(({ from, names }): StatementStructures => ({
    kind: StructureKind.ExportDeclaration,
    moduleSpecifier: specifierOf(path, from),
    namedExports: names.map(({ exported, name }) => ({ name: exported, alias: name === exported ? undefined : name })),
  }));
  return [...importing, ...exporting];
}

export class ModuleWriter {
  readonly #project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { quoteKind: QuoteKind.Single, indentationText: IndentationText.TwoSpaces },
  });
  /** By the body of each module, which a rebuild keeps if it can: what was last made of it. */
  readonly #made = new WeakMap<Module['body'], Made>();

  /** By the path of each module, since its imports seldom change with its body. */
  readonly #heads = new Map<string, { key: string; text: string }>();

  /** It is made in one step and without the body, since ts-morph parses all that it is given after every edit. */
  #headText(statements: (StatementStructures | string)[]): string {
    const file = this.#project.createSourceFile('module.ts', { statements });
    const text = file.getFullText();
    file.forget();
    return `${text}\n`;
  }

  write(module: Module, runtime: RuntimeImports, runs: LineRuns): ModuleFile {
    const made = this.#made.get(module.body);
    const body =
      made?.body ??
      printModule({ ...module, imports: [], reexports: [] }, { language: 'typescript', specifier: () => '' });
    const statements = linkage(runtime.gather(module, body.used));
    const key = JSON.stringify(statements);
    if (made?.key === key) return made.file;
    const last = this.#heads.get(module.path);
    const head = last?.key === key ? last.text : this.#headText(statements);
    this.#heads.set(module.path, { key, text: head });
    const file = { text: head + body.code, lines: module.source && linesOf(module.source, head, body, runs) };
    this.#made.set(module.body, { key, body, file });
    return file;
  }
}
