import { release, replace, retain } from '../../core/counting/counts.js';
import { Cursor } from '../../core/iteration/cursor.js';
import type { PhpObject } from '../../core/objects/object.js';
import type { Value } from '../../core/values/value.js';

interface BuiltinIterator extends PhpObject {
  rewind(): void;
  valid(): boolean;
  current(): Value;
  key(): Value;
  next(): void;
}

/** Drives an iterator none of whose methods is overridden, without the cost or the stack frames of PHP calls. */
export class DirectCursor<T extends BuiltinIterator> extends Cursor {
  private started = false;
  private current: Value = null;

  constructor(protected readonly iterator: T) {
    super();
    retain(iterator);
  }

  next(): boolean {
    this.current = replace(null, this.current);
    if (this.started) this.iterator.next();
    else this.iterator.rewind();
    this.started = true;
    return this.iterator.valid();
  }

  value(): Value {
    return (this.current = replace(this.iterator.current(), this.current));
  }

  key(): Value {
    return this.iterator.key();
  }

  close(): void {
    release(this.current);
    release(this.iterator);
  }
}
