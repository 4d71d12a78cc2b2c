/** Prints a module as TypeScript, as JavaScript, or as a function body for `run`. */
import { UNIT_EXPORT } from '../lower/linker.js';
import type { Binding, Import, ImportSource, Module } from '../lower/tree.js';
import { remarksOf } from './remarks.js';
import { StatementPrinter } from './statement-printer.js';
import { LINE_WIDTH, type Mapping } from './writer.js';

export type { Mapping };

export interface PrintOptions {
  language: 'typescript' | 'javascript';
  /** The specifier by which the module imports something. */
  specifier(from: ImportSource): string;
}

export function importLines({ from, names }: Import, options: PrintOptions): string[] {
  const specifier = JSON.stringify(options.specifier(from)).replace(/^"([^'"]*)"$/, "'$1'");
  if (names.length === 0) return [`import ${specifier};`];
  const isAllTypes = names.every(({ typeOnly }) => typeOnly);
  const kept = names.filter(({ typeOnly }) => options.language === 'typescript' || !typeOnly);
  const list = kept.map(
    ({ exported, binding, typeOnly }) =>
      `${typeOnly && !isAllTypes ? 'type ' : ''}${exported}${binding.name === exported ? '' : ` as ${binding.name}`}`,
  );
  if (kept.length === 0) return [];
  const [head, tail] = [`import ${isAllTypes ? 'type ' : ''}{`, `} from ${specifier};`];
  const line = `${head} ${list.sort().join(', ')} ${tail}`;
  if (line.length <= LINE_WIDTH || list.length === 1 || options.language === 'javascript') return [line];
  const rows = [' '];
  for (const name of list) {
    if (`${rows.at(-1)} ${name},`.length > LINE_WIDTH) rows.push(' ');
    rows[rows.length - 1] += ` ${name},`;
  }
  return [head, ...rows, tail];
}

export interface PrintedModule {
  code: string;
  mappings: Mapping[];
  /** For TypeScript: the names that the code mentions. */
  used: ReadonlySet<Binding>;
}

export function printModule(module: Module, options: PrintOptions): PrintedModule {
  const withTypes = options.language === 'typescript';
  const remarks = withTypes && module.source !== null ? remarksOf(module.source) : undefined;
  const printer = new StatementPrinter(withTypes, 'export ', remarks);
  const { out } = printer;
  const reexports = module.reexports.map(({ from, names }) => {
    const list = names.map(({ exported, name }) => (exported === name ? name : `${exported} as ${name}`));
    return `export { ${list.join(', ')} } from ${JSON.stringify(options.specifier(from))};`;
  });
  for (const line of [...module.imports.flatMap((entry) => importLines(entry, options)), ...reexports]) {
    out.write(line);
    out.endLine();
  }
  out.blankLine();
  printer.statements(module.body);
  return { code: out.toString(), mappings: out.mappings, used: printer.used };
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
