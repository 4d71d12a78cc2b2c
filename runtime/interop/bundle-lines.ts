/** PHP's lines in a bundle, which carries a table of its own lines. */
import {
  captureSites,
  findInRuns,
  lazily,
  readStackWith,
  type LineRun,
  type PhpSite,
  type Site,
  type Moment,
} from './stack-reader.js';

/** The runs count lines from the first of two marks, which stand `distance` lines apart around the compiled code. */
export type BundleLines = readonly [distance: number, files: readonly string[], runs: readonly LineRun[]];

type Mark = (probe: () => Site) => Site;

/** A stack that a source map has been applied to names the PHP files itself. */
function mappedSites(moment: Moment, files: readonly string[]): Iterable<PhpSite> {
  return lazily(captureSites(moment, true), ({ file, line }) => {
    const known = files.find((path) => file.endsWith(path.slice(path.indexOf('/', 1))));
    return known === undefined ? undefined : { file: known, line, name: '{unknown}' };
  });
}

export function readBundleLines(first: Mark, last: Mark, table: () => BundleLines): void {
  let read: ((moment: Moment) => Iterable<PhpSite>) | undefined;
  const prepare = (): ((moment: Moment) => Iterable<PhpSite>) => {
    const [distance, files, runs] = table();
    const [start, end] = [first, last].map((mark) => mark(() => [...captureSites(4)][3]));
    // Another bundler may have moved the code since the table was made.
    if (start?.file !== end?.file || end?.line - start?.line !== distance)
      return (moment) => mappedSites(moment, files);
    const find = ({ file, line }: Site): PhpSite | undefined =>
      file === start.file ? findInRuns(runs, files, line - start.line) : undefined;
    return (moment) => lazily(captureSites(moment), find);
  };
  readStackWith((moment) => (read ??= prepare())(moment));
}
