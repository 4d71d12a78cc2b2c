import { createHash } from 'node:crypto';
import { dirname, relative } from 'node:path';
import { nearestProjectFolder } from '../project/composer.js';
import type { CompileOptions } from '../project/options.js';
import { SourceStore } from '../project/source-store.js';
import { PhpProgram } from './php-program.js';

/** It lacks the usual `\0`, which would keep the module out of source maps. */
export const PROGRAM_PREFIX = 'php2ts-program:';

/** Each Composer project is one program, and all other PHP files together are one more. */
function groupOf(path: string): string {
  const folder = nearestProjectFolder(dirname(path));
  return folder === undefined ? 'files' : createHash('sha256').update(relative('', folder)).digest('hex').slice(0, 8);
}

/**
 * A bundler may have served a program before an import of a further file shows up. That program stays as it is,
 * and a larger generation of it serves the imports from then on.
 */
export class Programs {
  readonly #generations = new Map<string, PhpProgram[]>();
  readonly #store: SourceStore;
  /** The programs of the previous build, which are reused if their entries are the same. */
  #retired: PhpProgram[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly options: CompileOptions,
    private readonly onGrowth: () => void,
  ) {
    this.#store = new SourceStore(options);
  }

  get all(): PhpProgram[] {
    return [...this.#generations.values()].flat();
  }

  /** Begins another build. */
  restart(): void {
    this.#retired = this.all;
    this.#generations.clear();
  }

  at(path: string, generation: number): PhpProgram | undefined {
    return this.#generations.get(groupOf(path))?.[generation];
  }

  /** The generation that serves `path` to an application which also imports `others`. */
  select(path: string, others: readonly string[]): Promise<number> {
    const selected = this.#queue.then(() => this.#select(path, others));
    this.#queue = selected.catch(() => {});
    return selected;
  }

  async #select(path: string, others: readonly string[]): Promise<number> {
    const group = groupOf(path);
    const generations = this.#generations.get(group) ?? [];
    const newest = generations.at(-1);
    const wanted = [path, ...others.filter((other) => groupOf(other) === group)];
    const present = await Promise.all(wanted.map((file) => newest?.has(file)));
    const isSound = newest !== undefined && (await newest.compile()).made !== undefined;
    // A file with an error must not take down an application that does not import it.
    if (present.every(Boolean) && (isSound || newest?.entries.size === new Set(wanted).size))
      return generations.length - 1;
    const entries = new Set([...(isSound ? newest.entries : []), ...wanted]);
    const id = `${PROGRAM_PREFIX}${group}-${generations.length}`;
    const isSame = (program: PhpProgram): boolean =>
      program.id === id &&
      program.entries.size === entries.size &&
      [...entries].every((file) => program.entries.has(file));
    this.#generations.set(group, [
      ...generations,
      this.#retired.find(isSame) ?? new PhpProgram(id, entries, this.options, this.#store),
    ]);
    if (newest !== undefined) this.onGrowth();
    return generations.length;
  }
}
