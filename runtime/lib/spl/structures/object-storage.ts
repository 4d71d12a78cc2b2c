import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { release, retain } from '../../../core/counting/counts.js';
import { dropAll } from '../../../core/counting/temporaries.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, exception, typeError } from '../../../core/errors/throwing.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { ArrayAccess, Countable, Iterator, Serializable, Traversable } from '../../../core/objects/standard-classes.js';
import { looseEquals } from '../../../core/operators/comparison.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Value } from '../../../core/values/value.js';
import { OutOfBoundsException, RuntimeException, UnexpectedValueException } from '../exceptions.js';
import { SeekableIterator } from '../interfaces.js';
import { debugView, illTypedData, restoreProperties } from '../members.js';
import { spl_object_hash } from '../objects.js';
import { isOverridden } from '../overrides.js';
import { readFields, writeFields } from '../serialized-fields.js';

interface Entry {
  readonly identity: PhpObject | string;
  readonly object: PhpObject;
  info: Value;
  /** Its index among the entries. */
  position: number;
}

function objectArgument(method: string, value: Value): PhpObject {
  if (value instanceof PhpObject) return value;
  throw argumentError(
    `SplObjectStorage::${method}`,
    1,
    'object',
    `must be of type object, ${valueName(value)} given`,
    PhpTypeError,
  );
}

export class SplObjectStorage extends PhpObject {
  #byIdentity = new Map<PhpObject | string, Entry>();
  /** In order, with a gap for each that was removed. */
  #entries: (Entry | undefined)[] = [];
  /** No entry comes before this position. */
  #start = 0;
  #position = 0;
  #index = 0;
  #hasOwnHash: boolean | undefined = undefined;

  override $held(): Value[] {
    const held: Value[] = [];
    for (const { object, info } of this.#byIdentity.values()) held.push(object, info);
    return held;
  }

  override $cloneFrom(original: this): void {
    this.#addAll(original);
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof SplObjectStorage) || other === this) return undefined;
    const isSame = (entry: Entry): boolean => {
      const counterpart = other.#byIdentity.get(entry.identity);
      return counterpart !== undefined && looseEquals(entry.info, counterpart.info);
    };
    return this.#byIdentity.size === other.#byIdentity.size && this.#list().every(isSame) ? undefined : NaN;
  }

  override $unsetElement(offset: Value): boolean {
    if (isOverridden(this, 'offsetUnset') || isOverridden(this, 'getHash')) return false;
    this.#remove(objectArgument('offsetUnset', offset));
    return true;
  }

  #list(): Entry[] {
    return [...this.#byIdentity.values()];
  }

  #identify(object: PhpObject): PhpObject | string {
    if (!(this.#hasOwnHash ??= isOverridden(this, 'getHash'))) return object;
    const hash = callMethod(this, 'getHash', object);
    if (typeof hash === 'string') return hash;
    throw typeError(
      `${classOf(this).label}::getHash(): Return value must be of type string, ${valueName(hash)} returned`,
    );
  }

  #find(object: PhpObject): Entry | undefined {
    return this.#byIdentity.get(this.#identify(object));
  }

  #setInfo(entry: Entry, info: Value): void {
    const previous = entry.info;
    entry.info = retain(info);
    release(previous);
  }

  #add(object: PhpObject, info: Value): void {
    const identity = this.#identify(object);
    const existing = this.#byIdentity.get(identity);
    if (existing !== undefined) return this.#setInfo(existing, info);
    if (this.#entries.length > 2 * this.#byIdentity.size + 16) this.#compact();
    const entry = { identity, object: retain(object), info: retain(info), position: this.#entries.length };
    this.#entries.push(entry);
    this.#byIdentity.set(identity, entry);
  }

  #compact(): void {
    const current = this.#current();
    const entries = (this.#entries = this.#list());
    entries.forEach((entry, position) => (entry.position = position));
    this.#start = 0;
    this.#position = current?.position ?? entries.length;
  }

  #addAll(other: SplObjectStorage): void {
    for (const { object, info } of other.#list()) this.#add(object, info);
    this.#index = 0;
  }

  #remove(object: PhpObject): void {
    const entry = this.#find(object);
    if (entry === undefined) return;
    this.#byIdentity.delete(entry.identity);
    this.#entries[entry.position] = undefined;
    dropAll([entry.object, entry.info]);
  }

  #current(): Entry | undefined {
    const entries = this.#entries;
    while (this.#position < entries.length && entries[this.#position] === undefined) this.#position++;
    return entries[this.#position];
  }

  #rewind(): void {
    this.#index = 0;
    this.#position = this.#start;
    this.#current();
    this.#start = this.#position;
  }

  #advance(): void {
    if (this.#current() !== undefined) this.#position++;
    this.#index++;
  }

  attach(object: PhpObject, info: Value = null): void {
    this.#add(object, info);
  }

  detach(object: PhpObject): void {
    this.#remove(object);
    this.#rewind();
  }

  contains(object: PhpObject): boolean {
    return this.#find(object) !== undefined;
  }

  addAll(other: SplObjectStorage): number {
    this.#addAll(other);
    return this.#byIdentity.size;
  }

  removeAll(other: SplObjectStorage): number {
    for (const { object } of other.#list()) this.#remove(object);
    this.#rewind();
    return this.#byIdentity.size;
  }

  removeAllExcept(other: SplObjectStorage): number {
    for (const { object } of this.#list()) if (other.#find(object) === undefined) this.#remove(object);
    this.#rewind();
    return this.#byIdentity.size;
  }

  getInfo(): Value {
    return this.#current()?.info ?? null;
  }

  setInfo(info: Value): void {
    const entry = this.#current();
    if (entry !== undefined) this.#setInfo(entry, info);
  }

  count(): number {
    return this.#byIdentity.size;
  }

  rewind(): void {
    this.#rewind();
  }

  valid(): boolean {
    return this.#current() !== undefined;
  }

  key(): number {
    return this.#index;
  }

  current(): PhpObject {
    const entry = this.#current();
    if (entry === undefined) throw exception(RuntimeException, 'Called current() on invalid iterator');
    return entry.object;
  }

  next(): void {
    this.#advance();
  }

  seek(index: number): void {
    if (index < 0 || index >= this.#byIdentity.size)
      throw exception(OutOfBoundsException, `Seek position ${index} is out of range`);
    if (index < this.#index || index === 0) this.#rewind();
    while (this.#index < index) this.#advance();
  }

  unserialize(data: string): void {
    if (data === '') return;
    readFields('SplObjectStorage::unserialize', data, (fields) => {
      fields.expect('x:');
      const count = fields.integer();
      if (count < 0) throw fields.damaged();
      for (let index = 0; index < count; index++) {
        if (index > 0) fields.expect(';');
        const object = fields.value('OCr');
        const info = fields.skip(',') ? fields.value() : null;
        if (!(object instanceof PhpObject)) throw fields.damaged();
        this.#add(object, info);
      }
      fields.expect(count > 0 ? ';m:' : 'm:');
      restoreProperties(this, fields.array());
    });
  }

  serialize(): string {
    return writeFields((write) => {
      const count = write(this.#byIdentity.size);
      const entries = this.#list().map(({ object, info }) => `${write(object)},${write(info)};`);
      return `x:${count}${entries.join('')}m:${write(storedProperties(this))}`;
    });
  }

  offsetExists(object: Value): boolean {
    return this.#find(objectArgument('offsetExists', object)) !== undefined;
  }

  offsetGet(object: Value): Value {
    const entry = this.#find(objectArgument('offsetGet', object));
    if (entry === undefined) throw exception(UnexpectedValueException, 'Object not found');
    return entry.info;
  }

  offsetSet(object: Value, info: Value = null): void {
    this.#add(objectArgument('offsetSet', object), info);
  }

  offsetUnset(object: Value): void {
    this.#remove(objectArgument('offsetUnset', object));
    this.#rewind();
  }

  getHash(object: PhpObject): string {
    return spl_object_hash(object);
  }

  __serialize(): PhpArray {
    return list([list(this.$held()), storedProperties(this)]);
  }

  __unserialize(data: PhpArray): void {
    const [storage, members] = [data.get(0), data.get(1)];
    if (!(storage instanceof PhpArray) || !(members instanceof PhpArray)) throw illTypedData();
    if (storage.size % 2 !== 0) throw exception(UnexpectedValueException, 'Odd number of elements');
    const values = storage.toList();
    for (let index = 0; index < values.length; index += 2) {
      const object = values[index];
      if (!(object instanceof PhpObject)) throw exception(UnexpectedValueException, 'Non-object key');
      this.#add(object, values[index + 1]);
    }
    restoreProperties(this, members);
  }

  __debugInfo(): PhpArray {
    const storage = list(this.#list().map(({ object, info }) => dictionary({ obj: object, inf: info })));
    return debugView(this, 'SplObjectStorage', { storage });
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplObjectStorage',
    interfaces: () => [Countable, SeekableIterator, Traversable, Iterator, Serializable, ArrayAccess],
    members: [
      [
        'tentative function attach(object $object, mixed $info = null): void',
        { deprecated: ' since 8.5, use method SplObjectStorage::offsetSet() instead' },
      ],
      [
        'tentative function detach(object $object): void',
        { deprecated: ' since 8.5, use method SplObjectStorage::offsetUnset() instead' },
      ],
      [
        'tentative function contains(object $object): bool',
        { deprecated: ' since 8.5, use method SplObjectStorage::offsetExists() instead' },
      ],
      'tentative function addAll(SplObjectStorage $storage): int',
      'tentative function removeAll(SplObjectStorage $storage): int',
      'tentative function removeAllExcept(SplObjectStorage $storage): int',
      'tentative function getInfo(): mixed',
      'tentative function setInfo(mixed $info): void',
      'tentative function count(int $mode = COUNT_NORMAL): int',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): int',
      'tentative function current(): object',
      'tentative function next(): void',
      'function seek(int $offset): void',
      'tentative function unserialize(string $data): void',
      'tentative function serialize(): string',
      'tentative function offsetExists($object): bool',
      'tentative function offsetGet($object): mixed',
      'tentative function offsetSet($object, mixed $info = null): void',
      'tentative function offsetUnset($object): void',
      'tentative function getHash(object $object): string',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
      'tentative function __debugInfo(): array',
    ],
  };
}
