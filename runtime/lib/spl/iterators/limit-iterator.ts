import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard } from '../../../core/counting/counts.js';
import { argumentError, exception } from '../../../core/errors/throwing.js';
import { callMethod } from '../../../core/objects/methods.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { OutOfBoundsException } from '../exceptions.js';
import { IteratorIterator } from './iterator-iterator.js';

export class LimitIterator extends IteratorIterator {
  #offset = 0;
  #limit = -1;

  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject, offset?: number, limit?: number): void;
  override __construct(iterator: PhpObject, offset = 0, limit = -1): void {
    const fn = 'LimitIterator::__construct';
    if (offset < 0) throw argumentError(fn, 2, 'offset', 'must be greater than or equal to 0');
    if (limit < -1) throw argumentError(fn, 3, 'limit', 'must be greater than or equal to -1');
    this.$wrap('LimitIterator', iterator);
    this.#offset = offset;
    this.#limit = limit;
  }

  #isWithinLimit(position = this.$position): boolean {
    return this.#limit === -1 || position - this.#offset < this.#limit;
  }

  #moveTo(position: number): void {
    const inner = this.$source;
    this.$forget();
    if (position < this.#offset || !this.#isWithinLimit(position)) {
      const where =
        position < this.#offset
          ? `below the offset ${this.#offset}`
          : `behind offset ${this.#offset} plus count ${this.#limit}`;
      throw exception(OutOfBoundsException, `Cannot seek to ${position} which is ${where}`);
    }
    if (position !== this.$position && classOf(inner).lineage.has('seekableiterator')) {
      discard(callMethod(inner, 'seek', position));
      this.$position = position;
      this.$fetch();
      return;
    }
    if (position < this.$position) this.$restart();
    while (position > this.$position && this.$hasMore()) this.$advance();
    if (this.$hasMore()) this.$fetch();
  }

  override rewind(): void {
    this.$restart();
    this.#moveTo(this.#offset);
  }

  override valid(): boolean {
    return super.valid() && this.#isWithinLimit();
  }

  override next(): void {
    this.$advance();
    if (this.#isWithinLimit()) this.$fetch();
  }

  seek(position: number): number {
    this.#moveTo(position);
    return this.$position;
  }

  getPosition(): number {
    this.$check();
    return this.$position;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class LimitIterator',
    members: [
      'function __construct(Iterator $iterator, int $offset = 0, int $limit = -1)',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function next(): void',
      'tentative function seek(int $offset): int',
      'tentative function getPosition(): int',
    ],
  };
}
