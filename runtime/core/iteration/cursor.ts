import type { PhpArray } from '../arrays/array.js';
import { release, retain } from '../counting/counts.js';
import { Cleanup } from '../counting/cleanup.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';

/** One pass over something iterable. It holds what it iterates until `close`. */
export abstract class Cursor extends Cleanup {
  /** Moves to the first or next item, and says whether there is one. */
  abstract next(): boolean;
  abstract value(): Value;
  abstract key(): Value;

  ref(): Ref {
    return new Ref(this.value());
  }
}

export class ArrayCursor extends Cursor {
  declare private readonly array: PhpArray;
  declare private position: number;

  constructor(array: PhpArray) {
    super();
    this.array = retain(array);
    this.position = -1;
  }

  next(): boolean {
    return (this.position = this.array.seek(this.position + 1)) >= 0;
  }

  value(): Value {
    return this.array.valueAt(this.position);
  }

  key(): Value {
    return this.array.keyAt(this.position);
  }

  override held(): Slot[] {
    return [this.array];
  }

  close(): void {
    release(this.array);
  }
}
