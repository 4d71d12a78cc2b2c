import { interned } from '../values/text.js';
import type { Int } from '../values/value.js';

const LIMIT = 1024;

/** The names in `$object->{'prefix' . $stem . 'suffix'}()`. A string that has just been joined is slow to look up. */
export class JoinedNames {
  private readonly known = new Map<string | Int, string>();

  constructor(
    private readonly prefix: string,
    private readonly suffix: string,
  ) {}

  of(stem: string | Int): string {
    let name = this.known.get(stem);
    if (name !== undefined) return name;
    name = this.prefix + stem + this.suffix;
    if (this.known.size < LIMIT && /^[a-z_]/i.test(name)) this.known.set(stem, (name = interned(name)));
    return name;
  }
}
