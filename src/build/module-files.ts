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
  body: PrintedModule;
  file: ModuleFile;
}

function linesOf(file: SourceFile, body: PrintedModule, text: string, runs: LineRuns): string {
  const shift = text.trimEnd().split('\n').length - body.code.trimEnd().split('\n').length;
  const lines = body.mappings.map(({ line, origin }) => ({ generated: line + shift, file, line: origin.line }));
  return JSON.stringify([file.path, runs.encode(lines, [file])]);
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

/** Each file is made in one step, since ts-morph parses it again after every edit. */
export class ModuleWriter {
  readonly #project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { quoteKind: QuoteKind.Single, indentationText: IndentationText.TwoSpaces },
  });
  /** By the body of each module, which a rebuild keeps if it can: what was last made of it. */
  readonly #made = new WeakMap<Module['body'], Made>();
  /** By path, since a body that is lowered again often comes out the same. */
  readonly #texts = new Map<string, { head: string; code: string; text: string }>();

  #create(path: string, head: (StatementStructures | string)[], code: string): string {
    const key = JSON.stringify(head);
    const last = this.#texts.get(path);
    if (last?.head === key && last.code === code) return last.text;
    const file = this.#project.createSourceFile(
      `${path}.ts`,
      { statements: [...head, `\n${code}`] },
      { overwrite: true },
    );
    const text = file.getFullText();
    file.forget();
    this.#texts.set(path, { head: key, code, text });
    return text;
  }

  write(module: Module, runtime: RuntimeImports, runs: LineRuns): ModuleFile {
    const made = this.#made.get(module.body);
    const body =
      made?.body ??
      printModule({ ...module, imports: [], reexports: [] }, { language: 'typescript', specifier: () => '' });
    const text = this.#create(module.path, linkage(runtime.gather(module, body.used)), body.code);
    if (made?.file.text === text) return made.file;
    const file = { text, lines: module.source && linesOf(module.source, body, text, runs) };
    this.#made.set(module.body, { body, file });
    return file;
  }
}
