import type { ClassMeta } from '../../../core/classes/meta.js';
import { replace, retain } from '../../../core/counting/counts.js';
import { PhpObject } from '../../../core/objects/object.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { ArrayIterator } from '../arrays/array-iterator.js';
import { IteratorIterator } from './iterator-iterator.js';

export class AppendIterator extends IteratorIterator {
  #queue: ArrayIterator | null = null;

  override $held(): (Slot | undefined)[] {
    return [...super.$held(), this.#queue];
  }

  override __construct(): void {
    this.$wrap('AppendIterator', null);
    this.#queue = retain(new ArrayIterator());
  }

  /** Switches to the iterator that the queue is at. */
  #enter(): boolean {
    const queue = this.getArrayIterator();
    this.$forget();
    const next = queue.current();
    this.$inner = replace(next instanceof PhpObject ? next : null, this.$inner);
    if (this.$inner !== null) this.$restart();
    return this.$inner !== null;
  }

  #findItem(): void {
    while (!this.$hasMore()) {
      this.getArrayIterator().next();
      if (!this.#enter()) return;
    }
    this.$load();
  }

  append(iterator: PhpObject): void {
    const queue = this.getArrayIterator();
    const isExhausted = queue.valid() && !this.$hasMore();
    queue.append(iterator);
    if (isExhausted) queue.next();
    if (!this.$hasMore() && this.#enter()) this.#findItem();
  }

  override rewind(): void {
    this.getArrayIterator().rewind();
    if (this.#enter()) this.#findItem();
  }

  override current(): Value {
    this.$check();
    this.$fetch();
    return super.current();
  }

  override next(): void {
    if (this.$hasMore()) this.$advance();
    this.#findItem();
  }

  getIteratorIndex(): Value {
    return this.getArrayIterator().key();
  }

  getArrayIterator(): ArrayIterator {
    this.$check();
    return this.#queue as ArrayIterator;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class AppendIterator',
    members: [
      'function __construct()',
      'tentative function append(Iterator $iterator): void',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function current(): mixed',
      'tentative function next(): void',
      'tentative function getIteratorIndex(): ?int',
      'tentative function getArrayIterator(): ArrayIterator',
    ],
  };
}
