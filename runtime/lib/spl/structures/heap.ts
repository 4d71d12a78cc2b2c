import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, disown, retain } from '../../../core/counting/counts.js';
import { Exception } from '../../../core/errors/throwables.js';
import { exception } from '../../../core/errors/throwing.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { Countable, Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import { compare } from '../../../core/operators/comparison.js';
import { toInt } from '../../../core/values/conversions.js';
import { isInt, type Value } from '../../../core/values/value.js';
import { RuntimeException } from '../exceptions.js';
import { debugView, restoreProperties } from '../members.js';
import { isOverridden } from '../overrides.js';

/** What the heaps and the priority queue share. Equal items must leave in PHP's order, which fixes the algorithm. */
export abstract class BinaryHeap<Item> extends PhpObject {
  $items: Item[] = [];
  $flags = 0;
  #isCorrupted = false;
  #isChanging = false;
  #hasOwnOrder: boolean | undefined = undefined;

  /** What an item is ordered by. */
  abstract $rank(item: Item): Value;
  /** The builtin `compare`. */
  abstract $order(first: Value, second: Value): number;
  /** An item as `top` gives it. */
  abstract $present(item: Item): Value;
  /** An item as it is dumped and serialized. */
  abstract $export(item: Item): Value;
  /** Undoes `$export` for an item, or says that it cannot. */
  abstract $import(value: Value): boolean;
  /** Takes on the flags if they are valid. */
  abstract $adoptFlags(flags: number): boolean;
  /** Gives up the counts that an item holds, and presents it. */
  abstract $handOver(item: Item): Value;
  abstract override $held(): Value[];

  override $cloneFrom(original: this): void {
    this.$items = original.$items.slice();
    this.$flags = original.$flags;
    this.#isCorrupted = original.#isCorrupted;
    this.$held().forEach(retain);
  }

  #compare(first: Item, second: Item): number {
    if (!(this.#hasOwnOrder ??= isOverridden(this, 'compare')))
      return this.$order(this.$rank(first), this.$rank(second));
    return Number(toInt(callMethod(this, 'compare', this.$rank(first), this.$rank(second))));
  }

  $check(changes: boolean): void {
    if (this.#isCorrupted)
      throw exception(RuntimeException, 'Heap is corrupted, heap properties are no longer ensured.');
    if (changes && this.#isChanging)
      throw exception(RuntimeException, 'Heap cannot be changed when it is already being modified.');
  }

  /** Adds an item whose values are counted. */
  $add(item: Item): void {
    const items = this.$items;
    let at = items.length;
    this.#isChanging = true;
    try {
      for (let parent; at > 0 && this.#compare(items[(parent = (at - 1) >> 1)], item) < 0; at = parent)
        items[at] = items[parent];
    } catch (thrown) {
      this.#isCorrupted = true;
      throw thrown;
    } finally {
      items[at] = item;
      this.#isChanging = false;
    }
  }

  #removeTop(): Value {
    const items = this.$items;
    const [top] = items;
    const last = items.length - 1;
    let at = 0;
    this.#isChanging = true;
    try {
      for (let child; at < last >> 1; at = child) {
        child = 2 * at + 1;
        if (this.#compare(items[child + 1], items[child]) > 0) child++;
        if (this.#compare(items[last], items[child]) >= 0) break;
        items[at] = items[child];
      }
    } catch (thrown) {
      this.#isCorrupted = true;
      throw thrown;
    } finally {
      items[at] = items[last];
      items.pop();
      this.#isChanging = false;
    }
    return this.$handOver(top);
  }

  #exported(): PhpArray {
    return list(this.$items.map((item) => this.$export(item)));
  }

  $debugView(owner: string): PhpArray {
    return debugView(this, owner, { flags: this.$flags, isCorrupted: this.#isCorrupted, heap: this.#exported() });
  }

  extract(): Value {
    this.$check(true);
    if (this.$items.length === 0) throw exception(RuntimeException, "Can't extract from an empty heap");
    return this.#removeTop();
  }

  top(): Value {
    this.$check(false);
    if (this.$items.length === 0) throw exception(RuntimeException, "Can't peek at an empty heap");
    return this.$present(this.$items[0]);
  }

  count(): number {
    return this.$items.length;
  }

  isEmpty(): boolean {
    return this.$items.length === 0;
  }

  rewind(): void {}

  current(): Value {
    return this.$items.length === 0 ? null : this.$present(this.$items[0]);
  }

  key(): number {
    return this.$items.length - 1;
  }

  next(): void {
    this.$check(true);
    if (this.$items.length > 0) discard(this.#removeTop());
  }

  valid(): boolean {
    return this.$items.length > 0;
  }

  recoverFromCorruption(): true {
    this.#isCorrupted = false;
    return true;
  }

  isCorrupted(): boolean {
    return this.#isCorrupted;
  }

  __serialize(): PhpArray {
    this.$check(false);
    if (this.#isChanging) throw exception(RuntimeException, 'Cannot serialize heap while it is being modified.');
    return list([storedProperties(this), dictionary({ flags: this.$flags, heap_elements: this.#exported() })]);
  }

  __unserialize(data: PhpArray): void {
    this.$check(true);
    const [members, state] = [data.get(0), data.get(1)];
    if (data.size === 2 && members instanceof PhpArray && state instanceof PhpArray) {
      restoreProperties(this, members);
      const [flags, items] = [state.get('flags'), state.get('heap_elements')];
      const isWellFormed = isInt(flags) && this.$adoptFlags(Number(flags)) && items instanceof PhpArray;
      if (isWellFormed && items.toList().every((item) => this.$import(item))) return;
    }
    throw exception(Exception, `Invalid serialization data for ${classOf(this).label} object`);
  }
}

export abstract class SplHeap extends BinaryHeap<Value> {
  $rank(item: Value): Value {
    return item;
  }

  $order(first: Value, second: Value): number {
    return compare(first, second);
  }

  $present(item: Value): Value {
    return item;
  }

  $export(item: Value): Value {
    return item;
  }

  $import(value: Value): boolean {
    this.$add(retain(value));
    return true;
  }

  $adoptFlags(flags: number): boolean {
    return flags === 0;
  }

  $handOver(item: Value): Value {
    return disown(item);
  }

  $held(): Value[] {
    return this.$items;
  }

  insert(value: Value): true {
    this.$check(true);
    this.$add(retain(value));
    return true;
  }

  __debugInfo(): PhpArray {
    return this.$debugView('SplHeap');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'abstract class SplHeap',
    interfaces: () => [Iterator, Traversable, Countable],
    members: [
      'tentative function extract(): mixed',
      'tentative function insert(mixed $value): true',
      'tentative function top(): mixed',
      'tentative function count(): int',
      'tentative function isEmpty(): bool',
      'tentative function rewind(): void',
      'tentative function current(): mixed',
      'tentative function key(): int',
      'tentative function next(): void',
      'tentative function valid(): bool',
      'tentative function recoverFromCorruption(): true',
      'abstract protected tentative function compare(mixed $value1, mixed $value2): int',
      'tentative function isCorrupted(): bool',
      'tentative function __debugInfo(): array',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
    ],
  };
}

export class SplMinHeap extends SplHeap {
  override $order(first: Value, second: Value): number {
    return compare(second, first);
  }

  compare(first: Value, second: Value): number {
    return compare(second, first);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplMinHeap',
    members: ['protected tentative function compare(mixed $value1, mixed $value2): int'],
  };
}

export class SplMaxHeap extends SplHeap {
  compare(first: Value, second: Value): number {
    return compare(first, second);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplMaxHeap',
    members: ['protected tentative function compare(mixed $value1, mixed $value2): int'],
  };
}
