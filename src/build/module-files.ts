/** Compiled modules as TypeScript files. */
import { IndentationText, Project, QuoteKind, StructureKind, type StatementStructures } from 'ts-morph';
import { importLines, printModule, type Mapping } from '../emit/printer.js';
import type { RuntimeImports } from '../emit/runtime-imports.js';
import type { Module } from '../lower/tree.js';
import { specifierOf } from '../project/compilation.js';

export interface ModuleFile {
  text: string;
  mappings: Mapping[];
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
  /** By path: what each file was last made from, so that a rebuild makes only those that changed. */
  readonly #made = new Map<string, { key: string; text: string }>();

  write(module: Module, runtime: RuntimeImports): ModuleFile {
    const body = printModule(
      { ...module, imports: [], reexports: [] },
      { language: 'typescript', specifier: () => '' },
    );
    const head = linkage(runtime.gather(module, body.used));
    const key = JSON.stringify(head) + body.code;
    let made = this.#made.get(module.path);
    if (made?.key !== key) {
      const statements = [...head, `\n${body.code}`];
      const file = this.#project.createSourceFile(`${module.path}.ts`, { statements }, { overwrite: true });
      this.#made.set(module.path, (made = { key, text: file.getFullText() }));
      file.forget();
    }
    const shift = made.text.trimEnd().split('\n').length - body.code.trimEnd().split('\n').length;
    return { text: made.text, mappings: body.mappings.map((mapping) => ({ ...mapping, line: mapping.line + shift })) };
  }
}
