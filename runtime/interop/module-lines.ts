/** PHP's lines in a folder of TypeScript modules, however they were made to run. */
import { originalLine } from '../host/source-maps.js';
import {
  captureSites,
  findInRuns,
  lazily,
  readStackWith,
  type LineRun,
  type PhpSite,
  type Site,
} from './stack-reader.js';

/** By the module's path in the folder, without its extension: its PHP files, and runs of the TypeScript's lines. */
export type ModuleLines = Record<string, readonly [files: readonly string[], runs: readonly LineRun[]]>;

function find(table: ModuleLines, { file, line, column }: Site): PhpSite | undefined {
  const [, stem = '', language] = /^(.*)\.([jt]s)(?:\?.*)?$/.exec(file.replaceAll('\\', '/')) ?? [];
  const parts = (stem.includes('://') ? decodeURIComponent(stem) : stem).split('/');
  const path = parts.map((_, index) => parts.slice(index).join('/')).find((each) => Object.hasOwn(table, each));
  if (path === undefined) return undefined;
  const written = language === 'ts' ? line : originalLine(file, line, column);
  return written === undefined ? undefined : findInRuns(table[path][1], table[path][0], written);
}

export function readModuleLines(load: () => ModuleLines): void {
  let table: ModuleLines | undefined;
  readStackWith((depth) => lazily(captureSites(depth, true), (site) => find((table ??= load()), site)));
}
