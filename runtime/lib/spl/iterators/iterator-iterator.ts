/** The base of the iterators that wrap another, and the plainest of them. */
import { classOf, infoOf, instanceOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { findClass, isInstance, typeOf } from '../../../core/classes/registry.js';
import { discard, discarding, release, replace, retain } from '../../../core/counting/counts.js';
import { error, exception } from '../../../core/errors/throwing.js';
import { staticTarget } from '../../../core/objects/methods.js';
import { PhpObject, type PhpClass } from '../../../core/objects/object.js';
import { Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { BadMethodCallException, LogicException } from '../exceptions.js';
import { OuterIterator } from '../interfaces.js';
import { ask, askWhether, isOverridden, tell } from '../overrides.js';

export abstract class WrappingIterator extends PhpObject {
  $constructed = false;
  $inner: PhpObject | null = null;
  /** The item fetched last; `undefined` when there is none. */
  $current: Value | undefined = undefined;
  $key: Value | undefined = undefined;
  $position = 0;

  override $held(): (Slot | undefined)[] {
    return [this.$current, this.$key, this.$inner];
  }

  override $delegate(): PhpObject | null {
    return this.$inner;
  }

  /** Begins the constructor of the class `owner`. */
  $begin(owner: string): void {
    if (this.$constructed)
      throw exception(BadMethodCallException, `${owner}::getIterator() must be called exactly once per instance`);
  }

  $wrap(owner: string, inner: PhpObject | null): void {
    this.$begin(owner);
    this.$constructed = true;
    this.$inner = retain(inner);
  }

  $check(): void {
    if (!this.$constructed) throw error('The object is in an invalid state as the parent constructor was not called');
  }

  get $source(): PhpObject {
    this.$check();
    return this.$inner as PhpObject;
  }

  $forget(): void {
    const { $current, $key } = this;
    this.$current = this.$key = undefined;
    release($current);
    release($key);
  }

  $restart(): void {
    this.$forget();
    this.$position = 0;
    tell(this.$source, 'rewind');
  }

  $hasMore(): boolean {
    return this.$inner !== null && askWhether(this.$inner, 'valid');
  }

  $load(): void {
    this.$forget();
    this.$current = replace(ask(this.$source, 'current'), this.$current);
    this.$key = replace(ask(this.$source, 'key'), this.$key);
  }

  $fetch(): boolean {
    this.$forget();
    const hasMore = this.$hasMore();
    if (hasMore) this.$load();
    return hasMore;
  }

  $advance(): void {
    this.$forget();
    tell(this.$source, 'next');
    this.$position++;
  }
}

/** What an IteratorAggregate iterates with, uncounted. */
export function aggregated(aggregate: PhpObject, type: PhpClass = typeOf(aggregate)): PhpObject {
  const inner = staticTarget(type, 'getIterator', null, aggregate).apply([]);
  if (instanceOf(inner, 'traversable')) return inner;
  discard(inner);
  throw exception(
    LogicException,
    `${infoOf(type).label}::getIterator() must return an object that implements Traversable`,
  );
}

function downcast(object: PhpObject, className: string | null): PhpClass {
  const type = className === null ? typeOf(object) : findClass(className);
  if (type !== undefined && isInstance(object, type) && infoOf(type).lineage.has('traversable')) return type;
  throw exception(LogicException, 'Class to downcast to not found or not base class or does not implement Traversable');
}

export class IteratorIterator extends WrappingIterator {
  __construct(...args: never[]): void;
  __construct(iterator: PhpObject, className?: string | null): void;
  __construct(iterator: PhpObject, className: string | null = null): void {
    this.$begin('IteratorIterator');
    for (; !classOf(iterator).lineage.has('iterator'); className = null) {
      iterator = discarding(iterator, aggregated(iterator, downcast(iterator, className)));
    }
    this.$wrap('IteratorIterator', iterator);
  }

  getInnerIterator(): PhpObject | null {
    return this.$source;
  }

  rewind(): void {
    this.$restart();
    this.$fetch();
  }

  valid(): boolean {
    this.$check();
    return this.$current !== undefined;
  }

  key(): Value {
    this.$check();
    return this.$key ?? null;
  }

  current(): Value {
    this.$check();
    return this.$current ?? null;
  }

  next(): void {
    this.$advance();
    this.$fetch();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class IteratorIterator',
    interfaces: () => [OuterIterator, Traversable, Iterator],
    uncloneable: true,
    members: [
      'function __construct(Traversable $iterator, ?string $class = null)',
      'tentative function getInnerIterator(): ?Iterator',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): mixed',
      'tentative function current(): mixed',
      'tentative function next(): void',
    ],
  };
}

export class NoRewindIterator extends IteratorIterator {
  override __construct(iterator: PhpObject): void {
    this.$wrap('NoRewindIterator', iterator);
  }

  override rewind(): void {}

  override valid(): boolean {
    return askWhether(this.$source, 'valid');
  }

  override key(): Value {
    return ask(this.$source, 'key');
  }

  override current(): Value {
    if (!isOverridden(this.$source, 'current')) return ask(this.$source, 'current');
    // PHP code is asked once for each item.
    if (this.$current === undefined) this.$current = retain(ask(this.$source, 'current'));
    return this.$current;
  }

  override next(): void {
    this.$forget();
    tell(this.$source, 'next');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class NoRewindIterator',
    members: [
      'function __construct(Iterator $iterator)',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): mixed',
      'tentative function current(): mixed',
      'tentative function next(): void',
    ],
  };
}

export class InfiniteIterator extends IteratorIterator {
  override __construct(iterator: PhpObject): void {
    this.$wrap('InfiniteIterator', iterator);
  }

  override next(): void {
    this.$advance();
    if (this.$fetch()) return;
    this.$restart();
    this.$fetch();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class InfiniteIterator',
    members: ['function __construct(Iterator $iterator)', 'tentative function next(): void'],
  };
}
