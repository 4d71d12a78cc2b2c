import type { PhpArray } from './array.js';

/** What `read` makes of each occupied position of an array. V8 can inline this, unlike a `function*`. */
export class Walk<T> implements IterableIterator<T> {
  private position = -1;

  constructor(
    private readonly array: PhpArray,
    private readonly read: (position: number) => T,
  ) {}

  next(): IteratorResult<T> {
    const done = (this.position = this.array.seek(this.position + 1)) < 0;
    return { done, value: done ? undefined : this.read(this.position) } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
