import type { ClassMeta } from '../../../core/classes/meta.js';
import { typeOf } from '../../../core/classes/registry.js';
import { discarding, retain } from '../../../core/counting/counts.js';
import type { Callback } from '../../../core/functions/callables.js';
import { create } from '../../../core/objects/construction.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { toBool } from '../../../core/values/conversions.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { RecursiveIterator } from '../interfaces.js';
import { ask, askWhether, tell } from '../overrides.js';
import { IteratorIterator } from './iterator-iterator.js';

export abstract class FilterIterator extends IteratorIterator {
  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject): void;
  override __construct(iterator: PhpObject): void {
    this.$wrap('FilterIterator', iterator);
  }

  #findAccepted(): void {
    while (this.$fetch() && !askWhether(this, 'accept')) tell(this.$source, 'next');
  }

  /** An iterator of this same class over the children of the current item. */
  $childFilter(...args: Value[]): PhpObject {
    return create(typeOf(this), ask(this.$source, 'getChildren'), ...args);
  }

  override rewind(): void {
    this.$restart();
    this.#findAccepted();
  }

  override next(): void {
    this.$advance();
    this.#findAccepted();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'abstract class FilterIterator',
    members: [
      'abstract tentative function accept(): bool',
      'function __construct(Iterator $iterator)',
      'tentative function rewind(): void',
      'tentative function next(): void',
    ],
  };
}

export abstract class RecursiveFilterIterator extends FilterIterator {
  override __construct(iterator: PhpObject): void {
    this.$wrap('RecursiveFilterIterator', iterator);
  }

  hasChildren(): boolean {
    return askWhether(this.$source, 'hasChildren');
  }

  getChildren(): PhpObject {
    return this.$childFilter();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'abstract class RecursiveFilterIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'function __construct(RecursiveIterator $iterator)',
      'tentative function hasChildren(): bool',
      'tentative function getChildren(): ?RecursiveFilterIterator',
    ],
  };
}

export class ParentIterator extends RecursiveFilterIterator {
  override __construct(iterator: PhpObject): void {
    this.$wrap('ParentIterator', iterator);
  }

  accept(): boolean {
    return askWhether(this.$source, 'hasChildren');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ParentIterator',
    members: ['function __construct(RecursiveIterator $iterator)', 'tentative function accept(): bool'],
  };
}

export class CallbackFilterIterator extends FilterIterator {
  $callback: Callback | undefined = undefined;

  override $held(): (Slot | undefined)[] {
    return [...super.$held(), this.$callback?.value];
  }

  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject, callback?: Callback): void;
  override __construct(iterator: PhpObject, callback?: Callback): void {
    this.$wrap('CallbackFilterIterator', iterator);
    this.$callback = callback;
    retain(callback?.value);
  }

  accept(): boolean {
    const { $source, $callback, $current, $key } = this;
    if ($callback === undefined || $current === undefined || $key === undefined) return false;
    const answer = $callback($current, $key, $source);
    return discarding(answer, toBool(answer));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class CallbackFilterIterator',
    members: ['function __construct(Iterator $iterator, callable $callback)', 'tentative function accept(): bool'],
  };
}

export class RecursiveCallbackFilterIterator extends CallbackFilterIterator {
  hasChildren(): boolean {
    return askWhether(this.$source, 'hasChildren');
  }

  getChildren(): PhpObject {
    return this.$childFilter(this.$callback?.value ?? null);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveCallbackFilterIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'function __construct(RecursiveIterator $iterator, callable $callback)',
      'tentative function hasChildren(): bool',
      'tentative function getChildren(): RecursiveCallbackFilterIterator',
    ],
  };
}
