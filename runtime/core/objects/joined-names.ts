import { interned } from '../values/text.js';
import type { Int } from '../values/value.js';

const LIMIT = 1024;
/** A longer string is too much to keep, and V8 hashes only its length. */
const LONGEST = 8192;

/**
 * The member names that `'get' . ucfirst($stem) . 'Attribute'` makes, or the patterns of `"/^$stem/"`. A string that has
 * just been joined is slow to look up.
 */
export class JoinedNames {
  private readonly known = new Map<string | Int, string>();

  constructor(
    private readonly prefix: string,
    private readonly suffix: string,
    private readonly recase?: (stem: string) => string,
  ) {}

  of(stem: string | Int): string {
    return this.known.get(stem) ?? this.join(stem);
  }

  private join(stem: string | Int): string {
    let name = this.prefix + (this.recase?.(`${stem}`) ?? stem) + this.suffix;
    if (this.known.size < LIMIT && name.length <= LONGEST) this.known.set(stem, (name = interned(name)));
    return name;
  }
}
