import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discarding } from '../../../core/counting/counts.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { create } from '../../../core/objects/construction.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';
import { ask } from '../overrides.js';
import { CATCH_GET_CHILD, RecursiveCachingIterator } from './caching-iterators.js';
import { aggregated } from './iterator-iterator.js';
import { RecursiveIteratorIterator } from './recursive-iterator-iterator.js';

export class RecursiveTreeIterator extends RecursiveIteratorIterator {
  static readonly BYPASS_CURRENT = 4;
  static readonly BYPASS_KEY = 8;
  static readonly PREFIX_LEFT = 0;
  static readonly PREFIX_MID_HAS_NEXT = 1;
  static readonly PREFIX_MID_LAST = 2;
  static readonly PREFIX_END_HAS_NEXT = 3;
  static readonly PREFIX_END_LAST = 4;
  static readonly PREFIX_RIGHT = 5;

  /** By the `PREFIX_` constants. */
  #parts = ['', '| ', '  ', '|-', '\\-', ''];
  #postfix = '';

  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject, flags?: number, cachingFlags?: number, mode?: number): void;
  override __construct(
    iterator: PhpObject,
    flags = RecursiveTreeIterator.BYPASS_KEY,
    cachingFlags = CATCH_GET_CHILD,
    mode = RecursiveIteratorIterator.SELF_FIRST,
  ): void {
    if (classOf(iterator).lineage.has('iteratoraggregate')) iterator = aggregated(iterator);
    super.__construct(create(RecursiveCachingIterator, iterator, cachingFlags), mode, flags);
  }

  #prefix(): string {
    const { $innermost } = this;
    const [left, midHasNext, midLast, endHasNext, endLast, right] = this.#parts;
    const branches = this.$levels.map((level) => {
      const hasNext = ask(level.iterator, 'hasNext') === true;
      return level === $innermost ? (hasNext ? endHasNext : endLast) : hasNext ? midHasNext : midLast;
    });
    return left + branches.join('') + right;
  }

  #entry(): string {
    const value = super.current();
    return discarding(value, value instanceof PhpArray ? 'Array' : toStr(value));
  }

  #decorate(text: string): string {
    return this.#prefix() + text + this.#postfix;
  }

  override key(): Value {
    const key = super.key();
    return this.$flags & RecursiveTreeIterator.BYPASS_KEY ? key : this.#decorate(discarding(key, toStr(key)));
  }

  override current(): Value {
    return this.$flags & RecursiveTreeIterator.BYPASS_CURRENT ? super.current() : this.#decorate(this.#entry());
  }

  getPrefix(): string {
    return this.#prefix();
  }

  setPostfix(postfix: string): void {
    this.#postfix = postfix;
  }

  setPrefixPart(part: number, text: string): void {
    if (part < 0 || part >= this.#parts.length) {
      throw argumentError(
        'RecursiveTreeIterator::setPrefixPart',
        1,
        'part',
        'must be a RecursiveTreeIterator::PREFIX_* constant',
      );
    }
    this.#parts[part] = text;
  }

  getEntry(): string {
    return this.#entry();
  }

  getPostfix(): string {
    return this.$innermost && this.#postfix;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveTreeIterator',
    members: [
      'const int BYPASS_CURRENT',
      'const int BYPASS_KEY',
      'const int PREFIX_LEFT',
      'const int PREFIX_MID_HAS_NEXT',
      'const int PREFIX_MID_LAST',
      'const int PREFIX_END_HAS_NEXT',
      'const int PREFIX_END_LAST',
      'const int PREFIX_RIGHT',
      'function __construct(object $iterator, int $flags = RecursiveTreeIterator::BYPASS_KEY, int $cachingIteratorFlags = CachingIterator::CATCH_GET_CHILD, int $mode = RecursiveTreeIterator::SELF_FIRST)',
      'tentative function key(): mixed',
      'tentative function current(): mixed',
      'tentative function getPrefix(): string',
      'tentative function setPostfix(string $postfix): void',
      'tentative function setPrefixPart(int $part, string $value): void',
      'tentative function getEntry(): string',
      'tentative function getPostfix(): string',
    ],
  };
}
