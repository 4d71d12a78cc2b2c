/** Variables that are reached by name: globals, and those of functions that use `$$name`, `extract` or `include`. */
import { PhpArray } from '../arrays/array.js';
import { stringKey } from '../arrays/keys.js';
import { release, retain } from '../counting/counts.js';
import { Cleanup } from '../counting/cleanup.js';
import { dropAll } from '../counting/temporaries.js';
import type { Caller } from '../functions/callables.js';
import { shared } from '../values/cells.js';
import { copiedSlot, Ref } from '../values/reference.js';
import type { Value } from '../values/value.js';

/** A name's current cell. Compiled code holds on to this, since `&` and `unset` change the cell. */
export class Variable {
  ref: Ref = retain(new Ref());

  /** Whether it has been made a reference, which it stays even when nothing else shares it. */
  isReference = false;

  /** `&$name` */
  share(): Ref {
    this.isReference = true;
    return shared(this.ref);
  }

  bind(cell: Ref): Ref {
    this.isReference = cell.value !== undefined;
    const previous = this.ref;
    this.ref = retain(cell);
    release(previous);
    return cell;
  }

  unset(): void {
    this.bind(new Ref());
  }
}

export class Variables extends Cleanup {
  readonly byName = new Map<string, Variable>();

  /** `context` is the class and object of the function that these belong to, which an included file shares. */
  constructor(readonly context: Caller = { scope: null, self: null, called: null }) {
    super();
  }

  variable(name: string): Variable {
    let variable = this.byName.get(name);
    if (variable === undefined) this.byName.set(name, (variable = new Variable()));
    return variable;
  }

  /** `undefined` if it is not set. */
  peek(name: string): Value | undefined {
    return name === 'this' ? (this.context.self ?? undefined) : this.byName.get(name)?.ref.value;
  }

  /** `get_defined_vars()` */
  toArray(): PhpArray {
    const array = new PhpArray();
    for (const [name, { ref }] of this.byName) if (ref.value !== undefined) array.add(stringKey(name), copiedSlot(ref));
    return array;
  }

  /** Fixes the order of variables that are not set yet. */
  reserve(...names: string[]): void {
    for (const name of names) this.variable(name);
  }

  cells(): Ref[] {
    return [...this.byName.values()].map(({ ref }) => ref);
  }

  close(): void {
    dropAll(this.cells());
  }
}

export const globals = /* @__PURE__ */ new Variables();
