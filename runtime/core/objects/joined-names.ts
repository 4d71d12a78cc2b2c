import { interned } from '../values/text.js';
import type { Int } from '../values/value.js';

const LIMIT = 1024;

/** The member names that `'get' . ucfirst($stem) . 'Attribute'` makes. A string that has just been joined is slow to look up. */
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
    if (this.known.size < LIMIT && /^[a-z_]/i.test(name)) this.known.set(stem, (name = interned(name)));
    return name;
  }
}
