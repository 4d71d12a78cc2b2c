/** PHP's lines in a bundle, which carries a table of its own lines. */
import { captureSites, findInRuns, readStackWith, type LineRun, type PhpSite, type Site } from './stack-reader.js';

/** The runs count lines from the first of two marks, which stand `distance` lines apart around the compiled code. */
export type BundleLines = readonly [distance: number, files: readonly string[], runs: readonly LineRun[]];

type Mark = (probe: () => Site) => Site;

/** A stack that a source map has been applied to names the PHP files itself. */
function mappedSites(depth: number, files: readonly string[]): PhpSite[] {
  return captureSites(depth, true).flatMap(({ file, line }) => {
    const known = files.find((path) => file.endsWith(path.slice(path.indexOf('/', 1))));
    return known === undefined ? [] : [{ file: known, line, name: '{unknown}' }];
  });
}

export function readBundleLines(first: Mark, last: Mark, table: () => BundleLines): void {
  let read: ((depth: number) => PhpSite[]) | undefined;
  const prepare = (): ((depth: number) => PhpSite[]) => {
    const [distance, files, runs] = table();
    const [start, end] = [first, last].map((mark) => mark(() => captureSites(3)[2]));
    // Another bundler may have moved the code since the table was made.
    if (start?.file !== end?.file || end?.line - start?.line !== distance) return (depth) => mappedSites(depth, files);
    const find = ({ file, line }: Site): PhpSite | undefined =>
      file === start.file ? findInRuns(runs, files, line - start.line) : undefined;
    return (depth) => captureSites(depth).flatMap((site) => find(site) ?? []);
  };
  readStackWith((depth) => (read ??= prepare())(depth));
}
