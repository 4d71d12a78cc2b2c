import type { Program } from '../analyze/program.js';
import type { CodeScope } from '../analyze/scopes.js';
import type { Mapping } from '../emit/printer.js';
import type { Origin } from '../lower/tree.js';

/** A PHP line, and the function that it is in: `Class->method`, `Class::method`, a function, or empty. */
export type LineEntry = [line: number, name: string];

function frameName({ symbol, lexicalClass, isStatic }: CodeScope): string {
  if (symbol === null) return '';
  return (lexicalClass === null ? '' : lexicalClass.name + (isStatic ? '::' : '->')) + symbol.info.name;
}

type Place = Pick<Origin, 'line' | 'column'>;

/** For a place on one of the function's lines. A closure shares its first with the code around it. */
function isWithin({ node }: CodeScope, { line, column }: Place): boolean {
  if (node === null || line !== node.line || node.attributes.length > 0) return true;
  return column >= node.column && (node.endLine > line || column < node.column + node.end - node.start);
}

/** Gives the function that a place in a file is in, from that file's scopes. */
export function frameNamer(scopes: readonly CodeScope[]): (place: Place) => string {
  const byLine: CodeScope[][] = [];
  for (const scope of scopes) {
    for (let line = scope.node?.line ?? 1; line <= (scope.node?.endLine ?? 0); line++)
      (byLine[line] ??= []).push(scope);
  }
  return (place) => {
    // An inner scope comes after the one around it.
    const scope = byLine[place.line]?.findLast((each) => isWithin(each, place));
    return scope === undefined ? '' : frameName(scope);
  };
}

/** A trait's lines have one name, whichever class has copied them. */
export function ownedBy(name: string, owner: string | undefined): string {
  return owner ? name.replace(/^.*?(?=->|::)/s, () => owner) : name;
}

/** What each line of the output comes from. */
export function lineTable(program: Program, mappings: Mapping[]): (LineEntry | null)[] {
  const nameAt = frameNamer(program.scopes);
  const table: (LineEntry | null)[] = [];
  for (const { line, origin } of mappings) {
    while (table.length < line) table.push(table.at(-1) ?? null);
    table[line] ??= [origin.line, ownedBy(nameAt(origin), origin.copy?.owner)];
  }
  return table;
}
