/** Prints a module as TypeScript, as JavaScript, or as a function body for `run`. */
import { UNIT_EXPORT } from '../lower/linker.js';
import type { Import, ImportSource, Module } from '../lower/tree.js';
import { StatementPrinter } from './statement-printer.js';
import type { Mapping } from './writer.js';

export type { Mapping };

export interface PrintOptions {
  language: 'typescript' | 'javascript';
  /** The specifier by which the module imports something. */
  specifier(from: ImportSource): string;
}

function importLine({ from, names }: Import, options: PrintOptions): string | undefined {
  const specifier = JSON.stringify(options.specifier(from)).replace(/^"([^'"]*)"$/, "'$1'");
  if (names.length === 0) return `import ${specifier};`;
  const isAllTypes = names.every(({ typeOnly }) => typeOnly);
  const kept = names.filter(({ typeOnly }) => options.language === 'typescript' || !typeOnly);
  const list = kept.map(
    ({ exported, binding, typeOnly }) =>
      `${typeOnly && !isAllTypes ? 'type ' : ''}${exported}${binding.name === exported ? '' : ` as ${binding.name}`}`,
  );
  return kept.length === 0
    ? undefined
    : `import ${isAllTypes ? 'type ' : ''}{ ${list.sort().join(', ')} } from ${specifier};`;
}

export function printModule(module: Module, options: PrintOptions): { code: string; mappings: Mapping[] } {
  const printer = new StatementPrinter(options.language === 'typescript');
  const { out } = printer;
  const reexports = module.reexports.map(({ from, names }) => {
    const list = names.map(({ exported, name }) => (exported === name ? name : `${exported} as ${name}`));
    return `export { ${list.join(', ')} } from ${JSON.stringify(options.specifier(from))};`;
  });
  for (const line of [...module.imports.flatMap((entry) => importLine(entry, options) ?? []), ...reexports]) {
    out.write(line);
    out.endLine();
  }
  out.blankLine();
  printer.statements(module.body);
  return { code: out.toString(), mappings: out.mappings };
}

/** The body of a function that takes the runtime's modules as `$modules` and returns the file's unit. */
export function printScript(module: Module): { code: string; mappings: Mapping[] } {
  const printer = new StatementPrinter(false, '');
  const { out } = printer;
  out.write("'use strict';");
  for (const { from, names } of module.imports) {
    const list = names
      .filter(({ typeOnly }) => !typeOnly)
      .map(({ exported, binding }) => `${exported}: ${binding.name}`);
    if (list.length > 0 && 'runtime' in from) out.write(` const { ${list.join(', ')} } = $modules['${from.runtime}'];`);
  }
  out.endLine();
  printer.statements(module.body);
  out.write(`return ${UNIT_EXPORT};`);
  return { code: out.toString(), mappings: out.mappings };
}
