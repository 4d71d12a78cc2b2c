import { list, PhpArray } from '../../../core/arrays/array.js';
import { declaredType } from '../../../core/classes/declared-type.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, disown, release, retain } from '../../../core/counting/counts.js';
import { argumentError, exception } from '../../../core/errors/throwing.js';
import { convertBuiltinArgument } from '../../../core/functions/arguments.js';
import { Cursor } from '../../../core/iteration/cursor.js';
import { PhpObject } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { ArrayAccess, Countable, Iterator, Serializable, Traversable } from '../../../core/objects/standard-classes.js';
import { clampInt, isInt, type Int, type Value } from '../../../core/values/value.js';
import { OutOfRangeException, RuntimeException } from '../exceptions.js';
import { debugView, illTypedData, restoreProperties } from '../members.js';
import { askWhether, isOverridden, overridesIteration } from '../overrides.js';
import { readFields, writeFields } from '../serialized-fields.js';

const DELETE = 1;
const LIFO = 2;
/** The direction of a queue or a stack cannot be changed. */
const FIXED = 4;

interface Link {
  /** `undefined` once the link has left the list. */
  value: Value | undefined;
  previous: Link | null;
  next: Link | null;
}

/** Where an iteration is. */
interface Walk {
  link: Link | null;
  index: number;
}

function indexArgument(method: string, index: Value, type = 'int'): number {
  if (Number.isSafeInteger(index)) return index as number;
  const label = `SplDoublyLinkedList::${method}(): Argument #1 ($index)`;
  return clampInt(
    (typeof index === 'bigint' ? index : convertBuiltinArgument(index, declaredType(type), () => label, false)) as Int,
  );
}

/** `foreach` has a place of its own, so that loops can nest. */
class ListCursor extends Cursor {
  private walk: Walk | undefined;
  private readonly flags: number;

  constructor(private readonly list: SplDoublyLinkedList) {
    super();
    this.flags = retain(list).$flags;
  }

  next(): boolean {
    if (this.walk === undefined) this.walk = this.list.$startWalk(this.flags);
    else this.list.$step(this.walk, this.flags);
    return this.walk.link !== null;
  }

  value(): Value {
    return this.walk?.link?.value ?? null;
  }

  key(): Value {
    return this.walk?.index ?? 0;
  }

  close(): void {
    release(this.list);
  }
}

export class SplDoublyLinkedList extends PhpObject {
  static readonly IT_MODE_LIFO = 2;
  static readonly IT_MODE_FIFO = 0;
  static readonly IT_MODE_DELETE = 1;
  static readonly IT_MODE_KEEP = 0;

  $flags = 0;
  #head: Link | null = null;
  #tail: Link | null = null;
  #size = 0;
  #hasOwnCount: boolean | undefined = undefined;
  #walk: Walk = { link: null, index: 0 };

  override $held(): Value[] {
    return this.#values().reverse();
  }

  override $cloneFrom(original: this): void {
    for (const value of original.#values()) this.$insert(value, null);
    this.$flags = original.$flags;
    this.#walk.link = this.#head;
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    return byRef || overridesIteration(this) ? undefined : new ListCursor(this);
  }

  #values(): Value[] {
    const values: Value[] = [];
    for (let link = this.#head; link !== null; link = link.next) values.push(link.value ?? null);
    return values;
  }

  /** Inserts before a link, or at the end. */
  $insert(value: Value, next: Link | null): void {
    const link: Link = { value: retain(value), previous: next === null ? this.#tail : next.previous, next };
    if (link.previous === null) this.#head = link;
    else link.previous.next = link;
    if (next === null) this.#tail = link;
    else next.previous = link;
    this.#size++;
  }

  /** Hands the value over, uncounted. */
  #unlink(link: Link): Value {
    const { value = null, previous, next } = link;
    if (previous === null) this.#head = next;
    else previous.next = next;
    if (next === null) this.#tail = previous;
    else next.previous = previous;
    link.value = undefined;
    this.#size--;
    return disown(value);
  }

  #end(link: Link | null, action: string): Link {
    if (link === null) throw exception(RuntimeException, `Can't ${action} an empty datastructure`);
    return link;
  }

  $take(isLast: boolean): Value {
    const link = isLast ? this.#end(this.#tail, 'pop from') : this.#end(this.#head, 'shift from');
    const value = this.#unlink(link);
    link.previous = link.next = null;
    return value;
  }

  #linkAt(method: string, index: number): Link {
    if (index < 0 || index >= this.#size) {
      throw argumentError(`SplDoublyLinkedList::${method}`, 1, 'index', 'is out of range', OutOfRangeException);
    }
    const isBackward = (this.$flags & LIFO) !== 0;
    let link = (isBackward ? this.#tail : this.#head) as Link;
    while (index-- > 0) link = (isBackward ? link.previous : link.next) as Link;
    return link;
  }

  $startWalk(flags: number): Walk {
    return flags & LIFO ? { link: this.#tail, index: this.#size - 1 } : { link: this.#head, index: 0 };
  }

  $step(walk: Walk, flags: number): void {
    if (walk.link === null) return;
    walk.link = flags & LIFO ? walk.link.previous : walk.link.next;
    walk.index += flags & LIFO ? -1 : flags & DELETE ? 0 : 1;
    if (flags & DELETE && this.#size > 0) discard(this.$take((flags & LIFO) !== 0));
  }

  add(index: number, value: Value): void {
    this.$insert(value, index === this.#size ? null : this.#linkAt('add', index));
  }

  pop(): Value {
    return this.$take(true);
  }

  shift(): Value {
    return this.$take(false);
  }

  push(value: Value): void {
    this.$insert(value, null);
  }

  unshift(value: Value): void {
    this.$insert(value, this.#head);
  }

  top(): Value {
    return this.#end(this.#tail, 'peek at').value ?? null;
  }

  bottom(): Value {
    return this.#end(this.#head, 'peek at').value ?? null;
  }

  __debugInfo(): PhpArray {
    return debugView(this, 'SplDoublyLinkedList', { flags: this.$flags, dllist: list(this.#values()) });
  }

  count(): number {
    return this.#size;
  }

  isEmpty(): boolean {
    this.#hasOwnCount ??= isOverridden(this, 'count');
    return this.#hasOwnCount ? !askWhether(this, 'count') : this.#size === 0;
  }

  setIteratorMode(mode: number): number {
    if (this.$flags & FIXED && (this.$flags ^ mode) & LIFO) {
      throw exception(RuntimeException, "Iterators' LIFO/FIFO modes for SplStack/SplQueue objects are frozen");
    }
    return (this.$flags = (mode & (LIFO | DELETE)) | (this.$flags & FIXED));
  }

  getIteratorMode(): number {
    return this.$flags;
  }

  offsetExists(offset: Value): boolean {
    const index = indexArgument('offsetExists', offset);
    return index >= 0 && index < this.#size;
  }

  offsetGet(offset: Value): Value {
    return this.#linkAt('offsetGet', indexArgument('offsetGet', offset)).value ?? null;
  }

  offsetSet(offset: Value, value: Value): void {
    if (offset === null) return this.$insert(value, null);
    const link = this.#linkAt('offsetSet', indexArgument('offsetSet', offset, '?int'));
    const previous = link.value;
    link.value = retain(value);
    release(previous);
  }

  offsetUnset(offset: Value): void {
    const link = this.#linkAt('offsetUnset', indexArgument('offsetUnset', offset));
    if (this.#walk.link === link) this.#walk.link = null;
    discard(this.#unlink(link));
  }

  rewind(): void {
    this.#walk = this.$startWalk(this.$flags);
  }

  current(): Value {
    return this.#walk.link?.value ?? null;
  }

  key(): number {
    return this.#walk.index;
  }

  prev(): void {
    this.$step(this.#walk, this.$flags ^ LIFO);
  }

  next(): void {
    this.$step(this.#walk, this.$flags);
  }

  valid(): boolean {
    return this.#walk.link !== null;
  }

  unserialize(data: string): void {
    if (data === '') return;
    while (this.#size > 0) discard(this.$take(true));
    readFields('SplDoublyLinkedList::unserialize', data, (fields) => {
      this.$flags = fields.integer();
      while (fields.skip(':')) this.$insert(fields.value(), null);
      fields.expectEnd();
    });
  }

  serialize(): string {
    return writeFields((write) => [this.$flags, ...this.#values()].map(write).join(':'));
  }

  __serialize(): PhpArray {
    return list([this.$flags, list(this.#values()), storedProperties(this)]);
  }

  __unserialize(data: PhpArray): void {
    const [flags, values, members] = [data.get(0), data.get(1), data.get(2)];
    if (!isInt(flags) || !(values instanceof PhpArray) || !(members instanceof PhpArray)) throw illTypedData();
    this.$flags = Number(flags);
    values.forEach((value) => this.$insert(value, null));
    restoreProperties(this, members);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplDoublyLinkedList',
    interfaces: () => [Iterator, Traversable, Countable, ArrayAccess, Serializable],
    members: [
      'const int IT_MODE_LIFO',
      'const int IT_MODE_FIFO',
      'const int IT_MODE_DELETE',
      'const int IT_MODE_KEEP',
      'tentative function add(int $index, mixed $value): void',
      'tentative function pop(): mixed',
      'tentative function shift(): mixed',
      'tentative function push(mixed $value): void',
      'tentative function unshift(mixed $value): void',
      'tentative function top(): mixed',
      'tentative function bottom(): mixed',
      'tentative function __debugInfo(): array',
      'tentative function count(): int',
      'tentative function isEmpty(): bool',
      'tentative function setIteratorMode(int $mode): int',
      'tentative function getIteratorMode(): int',
      'tentative function offsetExists($index): bool',
      'tentative function offsetGet($index): mixed',
      'tentative function offsetSet($index, mixed $value): void',
      'tentative function offsetUnset($index): void',
      'tentative function rewind(): void',
      'tentative function current(): mixed',
      'tentative function key(): int',
      'tentative function prev(): void',
      'tentative function next(): void',
      'tentative function valid(): bool',
      'tentative function unserialize(string $data): void',
      'tentative function serialize(): string',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
    ],
  };
}

export class SplQueue extends SplDoublyLinkedList {
  override $flags = FIXED;

  enqueue(value: Value): void {
    this.$insert(value, null);
  }

  dequeue(): Value {
    return this.$take(false);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplQueue',
    members: ['tentative function enqueue(mixed $value): void', 'tentative function dequeue(): mixed'],
  };
}

export class SplStack extends SplDoublyLinkedList {
  override $flags = FIXED | LIFO;

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplStack',
  };
}
