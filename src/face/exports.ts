/** The names under which JavaScript imports classes and functions. */
import { propertyName } from './identifiers.js';
import type { PhpSymbol, Symbols } from './symbols.js';

export interface FaceExport {
  symbol: PhpSymbol;
  /** Its name in the main entry: the short name if that is unique, and otherwise the full one with `$` for `\`. */
  name: string;
  /** Its name among those of its namespace or file. */
  shortName: string;
}

export type ExportPair = readonly [local: string, exported: string];

export function findExports({ declared }: Symbols): FaceExport[] {
  const exported = declared.filter(
    ({ file, node }) => file?.isExported && !(node.kind === 'class' && node.form === 'trait'),
  );
  const counts = new Map<string, number>();
  for (const { shortName } of exported) counts.set(shortName, (counts.get(shortName) ?? 0) + 1);
  const classNames = new Set(exported.flatMap(({ name, node }) => (node.kind === 'class' ? name : [])));
  return exported.map((symbol) => {
    const { name, shortName, node } = symbol;
    // `import()` would take a module with a `then` for a promise.
    const suffix = (shortName === 'then' ? '$' : '') + (node.kind === 'function' && classNames.has(name) ? '$' : '');
    const plain = counts.get(shortName) === 1 ? shortName : name.replaceAll('\\', '$');
    return { symbol, name: plain + suffix, shortName: shortName + suffix };
  });
}

/** `from` is a string literal. */
export function exportList(pairs: readonly ExportPair[], from = ''): string {
  const items = pairs.map(([local, name]) =>
    local === name ? propertyName(name) : `${propertyName(local)} as ${propertyName(name)}`,
  );
  const list =
    items.join(', ').length < 90 ? ` ${items.join(', ')} ` : `\n${items.map((item) => `  ${item},\n`).join('')}`;
  return `export {${list}}${from && ` from ${from}`};\n`;
}

/** Some exports of the main entry under their short names, and `$php`. */
export function byShortName(exports: readonly FaceExport[]): ExportPair[] {
  const sources = new Map([['$php', '$php']]);
  for (const { name, shortName } of exports) sources.set(sources.has(shortName) ? name : shortName, name);
  return [...sources].map(([exported, local]) => [local, exported]);
}

/** By the subpath of each namespace, such as `Shop/Tax`. */
export function groupByNamespace(exports: readonly FaceExport[]): Map<string, FaceExport[]> {
  const groups = new Map<string, FaceExport[]>();
  const spellings = new Map<string, string>();
  for (const entry of exports.filter(({ symbol }) => symbol.namespace !== '')) {
    const written = entry.symbol.namespace.replaceAll('\\', '/');
    const path = spellings.get(written.toLowerCase()) ?? written;
    spellings.set(path.toLowerCase(), path);
    if (groups.get(path)?.push(entry) === undefined) groups.set(path, [entry]);
  }
  return groups;
}
