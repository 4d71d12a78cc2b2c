import { list, PhpArray } from '../../../core/arrays/array.js';
import { illegalOffset, toKey } from '../../../core/arrays/keys.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, discarding, release, replace, retain } from '../../../core/counting/counts.js';
import { dropAll } from '../../../core/counting/temporaries.js';
import { fatal } from '../../../core/errors/reporting.js';
import { argumentError, error, exception } from '../../../core/errors/throwing.js';
import { Cursor } from '../../../core/iteration/cursor.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject, type Purpose } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { ArrayAccess, Countable, IteratorAggregate, Traversable } from '../../../core/objects/standard-classes.js';
import { toBool } from '../../../core/values/conversions.js';
import { clampInt, INT_MAX, type Value } from '../../../core/values/value.js';
import { InternalIterator } from '../../core/internal-iterator.js';
import { JsonSerializable } from '../../json/json-serializable.js';
import { filledValues } from '../../standard/arrays/allocation.js';
import { InvalidArgumentException, OutOfBoundsException } from '../exceptions.js';
import { restoreProperties } from '../members.js';
import { isOverridden } from '../overrides.js';

/** More elements than JavaScript, or PHP's memory limit, has room for. */
const SIZE_LIMIT = 2 ** 27;
const NO_APPENDING = '[] operator not supported for SplFixedArray';

function toIndex(offset: Value): number {
  if (Number.isSafeInteger(offset)) return offset as number;
  const isUsable = offset !== null && !(offset instanceof PhpArray) && !(offset instanceof PhpObject);
  const key = isUsable ? toKey(offset) : '';
  if (typeof key === 'string') throw illegalOffset(offset, 'SplFixedArray', 'access');
  return clampInt(key);
}

/** It borrows the array unless told to hold it. */
class FixedCursor extends Cursor {
  private index = -1;

  constructor(
    private readonly array: SplFixedArray,
    private readonly holds = false,
  ) {
    super();
    if (holds) retain(array);
  }

  next(): boolean {
    return ++this.index < this.array.$elements.length;
  }

  value(): Value {
    return SplFixedArray.prototype.offsetGet.call(this.array, this.index);
  }

  key(): Value {
    return this.index;
  }

  close(): void {
    if (this.holds) release(this.array);
  }
}

export class SplFixedArray extends PhpObject {
  $elements: Value[] = [];
  /** Optimized code reaches `$elements` by this name, as it does those of an array. An heir may override that. */
  $dense = this.constructor === SplFixedArray ? this.$elements : undefined;

  override $held(): Value[] {
    return this.$elements.toReversed();
  }

  override $cloneFrom(original: this): void {
    this.#adopt(original.$elements.map(retain));
  }

  override $properties(purpose: Purpose): PhpArray | undefined {
    return purpose === 'vars' ? undefined : this.#withProperties();
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    if (isOverridden(this, 'getIterator')) return undefined;
    if (byRef) throw error('An iterator cannot be used with foreach by reference');
    return new FixedCursor(this, true);
  }

  override $elementRef(offset: Value | undefined): undefined {
    if (offset === undefined && !isOverridden(this, 'offsetGet')) throw error(NO_APPENDING);
  }

  override $isEmptyElement(offset: Value): boolean {
    const isAsked = isOverridden(this, 'offsetExists');
    return !toBool(isAsked ? callMethod(this, 'offsetExists', offset) : (this.$elements[toIndex(offset)] ?? null));
  }

  #adopt(elements: Value[]): void {
    this.$elements = elements;
    this.$dense &&= elements;
  }

  #withProperties(): PhpArray {
    const result = list(this.$elements.slice());
    const members = storedProperties(this);
    members.forEach((_, name, position) => result.setSlot(name, members.slotAt(position)));
    return discarding(members, result);
  }

  #position(offset: Value): number {
    const index = toIndex(offset);
    if (index < 0 || index >= this.$elements.length)
      throw exception(OutOfBoundsException, 'Index invalid or out of range');
    return index;
  }

  #store(index: number, value: Value): void {
    const previous = this.$elements[index];
    this.$elements[index] = retain(value);
    release(previous);
  }

  #resize(method: string, size: number): void {
    if (size < 0) throw argumentError(`SplFixedArray::${method}`, 1, 'size', 'must be greater than or equal to 0');
    if (size > SIZE_LIMIT) fatal('Out of memory');
    const elements = this.$elements;
    if (size < elements.length) return dropAll(elements.splice(size));
    if (elements.length === 0) this.#adopt(filledValues(size, null));
    else while (elements.length < size) elements.push(null);
  }

  __construct(size = 0): void {
    if (size < 0 || this.$elements.length === 0) this.#resize('__construct', size);
  }

  __wakeup(): void {
    if (this.$elements.length > 0 || this.$dynamic === undefined) return;
    this.#adopt(this.$dynamic.toList().map(retain));
    this.$dynamic = replace(undefined, this.$dynamic);
  }

  __serialize(): PhpArray {
    return this.#withProperties();
  }

  __unserialize(data: PhpArray): void {
    if (this.$elements.length > 0) return;
    const members = new PhpArray();
    data.forEach((value, key, position) => {
      if (typeof key === 'string') members.add(key, data.slotAt(position));
      else this.$elements.push(retain(value));
    });
    restoreProperties(this, members);
    discard(members);
  }

  count(): number {
    return this.$elements.length;
  }

  toArray(): PhpArray {
    return list(this.$elements.slice());
  }

  static fromArray(array: PhpArray, preserveKeys = true): SplFixedArray {
    const keys = preserveKeys ? array.keys() : array.toList().map((_, index) => index);
    let size = 0;
    for (const key of keys) {
      if (typeof key === 'string' || key < 0)
        throw exception(InvalidArgumentException, 'array must contain only positive integer keys');
      if (key === INT_MAX) throw exception(InvalidArgumentException, 'integer overflow detected');
      size = Math.max(size, Number(key) + 1);
    }
    const result = new SplFixedArray();
    result.#resize('fromArray', size);
    array.toList().forEach((value, index) => result.#store(keys[index] as number, value));
    return result;
  }

  getSize(): number {
    return this.$elements.length;
  }

  setSize(size: number): true {
    this.#resize('setSize', size);
    return true;
  }

  offsetExists(offset: Value): boolean {
    return (this.$elements[toIndex(offset)] ?? null) !== null;
  }

  offsetGet(offset: Value): Value {
    return this.$elements[this.#position(offset)];
  }

  offsetSet(offset: Value, value: Value): void {
    if (offset === null) throw error(NO_APPENDING);
    this.#store(this.#position(offset), value);
  }

  offsetUnset(offset: Value): void {
    this.#store(this.#position(offset), null);
  }

  getIterator(): PhpObject {
    return InternalIterator.$over(this, () => new FixedCursor(this));
  }

  jsonSerialize(): PhpArray {
    return list(this.$elements.slice());
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplFixedArray',
    interfaces: () => [IteratorAggregate, Traversable, ArrayAccess, Countable, JsonSerializable],
    members: [
      'function __construct(int $size = 0)',
      [
        'tentative function __wakeup(): void',
        {
          deprecated:
            ' since 8.4, this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()',
        },
      ],
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      'tentative function count(): int',
      'tentative function toArray(): array',
      'static tentative function fromArray(array $array, bool $preserveKeys = true): SplFixedArray',
      'tentative function getSize(): int',
      'tentative function setSize(int $size): true',
      'tentative function offsetExists($index): bool',
      'tentative function offsetGet($index): mixed',
      'tentative function offsetSet($index, mixed $value): void',
      'tentative function offsetUnset($index): void',
      'function getIterator(): Iterator',
      'function jsonSerialize(): array',
    ],
  };
}
