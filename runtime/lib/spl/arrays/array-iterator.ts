import { PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { isInstance, typeOf } from '../../../core/classes/registry.js';
import { replace } from '../../../core/counting/counts.js';
import { error, exception } from '../../../core/errors/throwing.js';
import type { Cursor } from '../../../core/iteration/cursor.js';
import { IteratorCursor } from '../../../core/iteration/object-cursors.js';
import { create } from '../../../core/objects/construction.js';
import { PhpObject } from '../../../core/objects/object.js';
import { ArrayAccess, Countable, Iterator, Serializable, Traversable } from '../../../core/objects/standard-classes.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Key, Slot, Value } from '../../../core/values/value.js';
import { DirectCursor } from '../direct-cursor.js';
import { OutOfBoundsException } from '../exceptions.js';
import { RecursiveIterator, SeekableIterator } from '../interfaces.js';
import { isOverridden, overridesIteration } from '../overrides.js';
import { ArrayContainer } from './array-container.js';
import { ArrayTable, type Table } from './tables.js';

class ElementCursor extends DirectCursor<ArrayIterator> {
  override ref(): Ref {
    return this.iterator.$table.ref(this.iterator.key() ?? undefined);
  }
}

export class ArrayIterator extends ArrayContainer {
  static readonly STD_PROP_LIST = 1;
  static readonly ARRAY_AS_PROPS = 2;

  #position = 0;
  #version = 0;
  /** The storage that `#position` is an index of, and the key there, since an array may close its gaps. */
  #values: unknown = undefined;
  #key: Key | undefined = undefined;

  get $family(): string {
    return 'ArrayIterator';
  }

  override $cloneFrom(original: this): void {
    this.$flags = original.$flags;
    this.$adopt(original.$backing === original ? this : original);
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    if (!overridesIteration(this)) return new ElementCursor(this);
    if (!byRef) return undefined;
    if (isOverridden(this, 'current')) throw error('An iterator cannot be used with foreach by reference');
    return new OverriddenCursor(this);
  }

  /** The position of the current element, or -1. */
  $locate(): number {
    const { $storage, $version } = this.$owner;
    if ($version !== this.#version) this.#moveTo(0);
    else if ($storage instanceof ArrayTable && $storage.array.values !== this.#values) {
      const moved = this.#key === undefined ? -1 : $storage.array.find(this.#key);
      this.#moveTo(moved < 0 ? this.#position : moved);
    }
    return ($storage as Table).seek(this.#position);
  }

  #moveTo(position: number): void {
    const { $storage, $version } = this.$owner;
    this.#position = position;
    this.#version = $version;
    if (!($storage instanceof ArrayTable)) return;
    const occupied = $storage.seek(position);
    this.#values = $storage.array.values;
    this.#key = occupied < 0 ? undefined : $storage.keyAt(occupied);
  }

  #advance(): void {
    const position = this.$locate();
    if (position >= 0) this.#moveTo(position + 1);
  }

  __construct(backing?: PhpArray | PhpObject, flags?: number): void {
    if (backing !== undefined || flags !== undefined) this.$accept('__construct', backing ?? PhpArray.empty, flags);
  }

  rewind(): void {
    this.#moveTo(0);
  }

  current(): Value {
    const position = this.$locate();
    return position < 0 ? null : this.$table.valueAt(position);
  }

  key(): Key | null {
    const position = this.$locate();
    return position < 0 ? null : this.$table.keyAt(position);
  }

  next(): void {
    this.#advance();
  }

  valid(): boolean {
    return this.$locate() >= 0;
  }

  seek(offset: number): void {
    if (offset >= 0) this.#moveTo(0);
    for (let steps = offset; steps > 0 && this.$locate() >= 0; steps--) this.#advance();
    if (offset < 0 || this.$locate() < 0)
      throw exception(OutOfBoundsException, `Seek position ${offset} is out of range`);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ArrayIterator',
    interfaces: () => [SeekableIterator, Traversable, Iterator, ArrayAccess, Serializable, Countable],
    members: [
      'const int STD_PROP_LIST',
      'const int ARRAY_AS_PROPS',
      'function __construct(object|array $array = [], int $flags = 0)',
      'tentative function offsetExists(mixed $key): bool',
      'tentative function offsetGet(mixed $key): mixed',
      'tentative function offsetSet(mixed $key, mixed $value): void',
      'tentative function offsetUnset(mixed $key): void',
      'tentative function append(mixed $value): void',
      'tentative function getArrayCopy(): array',
      'tentative function count(): int',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
      'tentative function asort(int $flags = SORT_REGULAR): true',
      'tentative function ksort(int $flags = SORT_REGULAR): true',
      'tentative function uasort(callable $callback): true',
      'tentative function uksort(callable $callback): true',
      'tentative function natsort(): true',
      'tentative function natcasesort(): true',
      'tentative function unserialize(string $data): void',
      'tentative function serialize(): string',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
      'tentative function rewind(): void',
      'tentative function current(): mixed',
      'tentative function key(): string|int|null',
      'tentative function next(): void',
      'tentative function valid(): bool',
      'tentative function seek(int $offset): void',
      'tentative function __debugInfo(): array',
    ],
  };
}

/** `foreach` by reference, with some of the iterator's methods overridden. */
class OverriddenCursor extends IteratorCursor {
  constructor(private readonly subject: ArrayIterator) {
    super(subject);
  }

  override ref(): Ref {
    const { $table } = this.subject;
    return $table.ref($table.keyAt(this.subject.$locate()));
  }
}

export class RecursiveArrayIterator extends ArrayIterator {
  static readonly CHILD_ARRAYS_ONLY = 4;

  /** Kept so that changes to this iterator's array can reach the array that it came from. */
  #parent: RecursiveArrayIterator | null = null;

  override $held(): Slot[] {
    return [...super.$held(), this.#parent];
  }

  #isObjectAllowed(): boolean {
    return !(this.$flags & RecursiveArrayIterator.CHILD_ARRAYS_ONLY);
  }

  hasChildren(): boolean {
    const value = super.current();
    return value instanceof PhpArray || (value instanceof PhpObject && this.#isObjectAllowed());
  }

  getChildren(): PhpObject | null {
    const [key, value] = [super.key(), super.current()];
    if (key === null || (value instanceof PhpObject && !this.#isObjectAllowed())) return null;
    if (isInstance(value, typeOf(this))) return value as PhpObject;
    const child = create(typeOf(this), value, this.$flags) as RecursiveArrayIterator;
    const table = this.$table;
    if (child.$storage instanceof ArrayTable && table instanceof ArrayTable) {
      child.$storage.origin = { table, key };
      child.#parent = replace(this, child.#parent);
    }
    return child;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveArrayIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'const int CHILD_ARRAYS_ONLY',
      'tentative function hasChildren(): bool',
      'tentative function getChildren(): ?RecursiveArrayIterator',
    ],
  };
}
