/** The tables through which untraced code finds its PHP lines. */
import { STEP_BIAS, type LineRun } from '../../runtime/interop/stack-reader.js';
import { append, type Program } from '../analyze/program.js';
import type { CodeScope } from '../analyze/scopes.js';
import type { SourceFile } from '../parse/syntax.js';
import { frameNamer, ownedBy } from '../run/line-table.js';

/** A generated line, and the PHP place of the first thing on it. */
export interface MappedLine {
  generated: number;
  file: SourceFile;
  line: number;
  column: number;
  /** The class that has copied it from a trait. */
  owner?: string;
}

const LONGEST_STEP = 44;

export class LineRuns {
  readonly #scopes = new Map<SourceFile, CodeScope[]>();

  constructor(program: Program | undefined) {
    for (const scope of program?.scopes ?? []) append(this.#scopes, scope.file, scope);
  }

  /** `lines` are in order. A line that has no place of its own takes that of the one before it. */
  encode(lines: readonly MappedLine[], files: readonly SourceFile[]): LineRun[] {
    const indexes = new Map(files.map((file, index) => [file, index]));
    const namers = new Map(files.map((file) => [file, frameNamer(this.#scopes.get(file) ?? [])]));
    const runs: [...LineRun][] = [];
    let previous: MappedLine | undefined;
    for (const current of lines) {
      const { generated, file, line, owner } = current;
      if (generated === previous?.generated) continue;
      const name = ownedBy(namers.get(file)?.(current) ?? '', owner);
      const step = line - (previous?.line ?? 0);
      const run = previous?.file === file && runs.at(-1)?.[2] === name ? runs.at(-1) : undefined;
      if (run) run[4] = run[4].padEnd(generated - run[0] - 1, String.fromCharCode(STEP_BIAS));
      if (run && Math.abs(step) <= LONGEST_STEP) run[4] += String.fromCharCode(STEP_BIAS + step);
      else runs.push([generated, indexes.get(file) ?? 0, name, line, '']);
      previous = current;
    }
    return runs;
  }
}
