import type { ClassMeta } from '../../core/classes/meta.js';
import { retain } from '../../core/counting/counts.js';
import { error } from '../../core/errors/throwing.js';
import type { Cursor } from '../../core/iteration/cursor.js';
import { PhpObject } from '../../core/objects/object.js';
import { Iterator } from '../../core/objects/standard-classes.js';
import type { Slot, Value } from '../../core/values/value.js';

/** Shows a builtin's cursor to PHP code as an `Iterator`. */
export class InternalIterator extends PhpObject {
  #subject!: PhpObject;
  #open!: () => Cursor;
  #cursor: Cursor | undefined;
  #isValid = false;

  /** `open` begins a pass over `subject`. The iterator holds the subject, and the cursor should only borrow it. */
  static $over(subject: PhpObject, open: () => Cursor): InternalIterator {
    const iterator = new InternalIterator();
    iterator.#subject = retain(subject);
    iterator.#open = open;
    return iterator;
  }

  #started(): Cursor {
    if (this.#cursor === undefined) this.rewind();
    return this.#cursor as Cursor;
  }

  __construct(): never {
    throw error('Cannot manually construct InternalIterator');
  }

  current(): Value {
    return this.valid() ? this.#started().value() : null;
  }

  key(): Value {
    return this.valid() ? this.#started().key() : null;
  }

  next(): void {
    this.#isValid = this.#started().next();
  }

  valid(): boolean {
    this.#started();
    return this.#isValid;
  }

  rewind(): void {
    this.$destroy();
    this.#cursor = this.#open();
    this.#isValid = this.#cursor.next();
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    return byRef ? this.#subject.$cursor?.(true, null) : undefined;
  }

  override $destroy(): void {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    cursor?.close();
  }

  override $held(): Slot[] {
    return [this.#subject];
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class InternalIterator',
    interfaces: () => [Iterator],
    uncloneable: true,
    unserializable: true,
    members: [
      'private function __construct()',
      'function current(): mixed',
      'function key(): mixed',
      'function next(): void',
      'function valid(): bool',
      'function rewind(): void',
    ],
  };
}
