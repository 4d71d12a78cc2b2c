import type { Program } from '../analyze/program.js';
import type { CodeScope } from '../analyze/scopes.js';
import type { Mapping } from '../emit/printer.js';

/** A PHP line, and the function that it is in: `Class->method`, `Class::method`, a function, or empty. */
export type LineEntry = [line: number, name: string];

function frameName({ symbol, lexicalClass, isStatic }: CodeScope): string {
  if (symbol === null) return '';
  return (lexicalClass === null ? '' : lexicalClass.name + (isStatic ? '::' : '->')) + symbol.info.name;
}

/** The function that each line of a file is in, from that file's scopes. */
export function frameNames(scopes: readonly CodeScope[]): string[] {
  const names: string[] = [];
  // An inner scope comes after the one around it.
  for (const scope of scopes) {
    for (let line = scope.node?.line ?? 1; line <= (scope.node?.endLine ?? 0); line++) names[line] = frameName(scope);
  }
  return names;
}

/** A trait's lines have one name, whichever class has copied them. */
export function ownedBy(name: string, owner: string | undefined): string {
  return owner ? name.replace(/^.*?(?=->|::)/s, () => owner) : name;
}

/** What each line of the output comes from. */
export function lineTable(program: Program, mappings: Mapping[]): (LineEntry | null)[] {
  const names = frameNames(program.scopes);
  const table: (LineEntry | null)[] = [];
  for (const { line, origin } of mappings) {
    while (table.length < line) table.push(table.at(-1) ?? null);
    table[line] ??= [origin.line, ownedBy(names[origin.line] ?? '', origin.copy?.owner)];
  }
  return table;
}
