import { list, PhpArray } from '../../../core/arrays/array.js';
import { illegalOffset, toKey, warnOfMissingKey, type OffsetUse } from '../../../core/arrays/keys.js';
import { classOf, infoOf } from '../../../core/classes/linking.js';
import { findClass, nameOf } from '../../../core/classes/registry.js';
import { discard, discarding, release, retain } from '../../../core/counting/counts.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { error, exception } from '../../../core/errors/throwing.js';
import type { Callback } from '../../../core/functions/callables.js';
import { callMethod } from '../../../core/objects/methods.js';
import {
  PhpObject,
  type PhpClass,
  type PropertyOverride,
  type Purpose,
  type Scope,
} from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { compare } from '../../../core/operators/comparison.js';
import { Ref } from '../../../core/values/reference.js';
import { toBool } from '../../../core/values/conversions.js';
import { isInt, type Key, type Slot, type Value } from '../../../core/values/value.js';
import { asort, ksort, natcasesort, natsort } from '../../standard/arrays/sorting.js';
import { uasort, uksort } from '../../standard/arrays/user-sorting.js';
import { InvalidArgumentException, UnexpectedValueException } from '../exceptions.js';
import { debugView, illTypedData, restoreProperties } from '../members.js';
import { isOverridden } from '../overrides.js';
import { readFields, writeFields } from '../serialized-fields.js';
import { ElementProperties } from './element-properties.js';
import { ArrayTable, PropertyTable, type Table } from './tables.js';

const STD_PROP_LIST = 1;
const ARRAY_AS_PROPS = 2;
const PUBLIC_FLAGS = 0xffff;
/** In serialized flags: the elements are the object's own properties. */
const IS_SELF = 1 << 24;

/** What ArrayObject and ArrayIterator share. */
export abstract class ArrayContainer extends PhpObject {
  $flags = 0;
  /** Its own elements, or another container whose elements it shows. */
  $storage: ArrayTable | PropertyTable | ArrayContainer = new ArrayTable(PhpArray.empty);
  /** Counts the times that the elements were replaced or reordered, which sends iterators back to the start. */
  $version = 0;
  #sorting = 0;

  /** `ArrayObject` or `ArrayIterator`. */
  abstract get $family(): string;

  get $owner(): ArrayContainer {
    return this.$storage instanceof ArrayContainer ? this.$storage.$owner : this;
  }

  get $table(): Table {
    return this.$owner.$storage as Table;
  }

  /** The array or object that it was given. */
  get $backing(): PhpArray | PhpObject {
    const storage = this.$storage;
    return storage instanceof ArrayTable ? storage.array : storage instanceof PropertyTable ? storage.object : storage;
  }

  override $held(): Slot[] {
    return this.$backing === this ? [] : [this.$backing];
  }

  override $properties(purpose: Purpose): PhpArray | undefined {
    if (this.$flags & STD_PROP_LIST || !(purpose === 'cast' || purpose === 'export' || purpose === 'json'))
      return undefined;
    const elements = this.$table.toArray();
    return discarding(elements, elements.copy());
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof ArrayContainer) || other === this) return undefined;
    const [own, others] = [this.$table.toArray(), other.$table.toArray()];
    const order = discarding(own, discarding(others, compare(own, others)));
    return order === 0 ? undefined : order;
  }

  override $override(scope: Scope): PropertyOverride | undefined {
    return this.$flags & ARRAY_AS_PROPS ? new ElementProperties(this, scope) : undefined;
  }

  override $elementRef(offset: Value | undefined): Ref | undefined {
    if (isOverridden(this, 'offsetGet')) return undefined;
    return this.#changeable().ref(offset === undefined ? offset : this.#key(offset));
  }

  override $hasElement(offset: Value): boolean | undefined {
    if (isOverridden(this, 'offsetExists')) return undefined;
    return (this.$table.get(this.#key(offset, 'isset')) ?? null) !== null;
  }

  override $isEmptyElement(offset: Value): boolean {
    if (isOverridden(this, 'offsetExists') && !toBool(callMethod(this, 'offsetExists', offset))) return true;
    const asksForValue = isOverridden(this, 'offsetGet');
    const stored = this.$table.get(this.#key(offset, 'isset'));
    const isAsked = asksForValue && (stored !== undefined || isOverridden(this, 'offsetExists'));
    const value = isAsked ? callMethod(this, 'offsetGet', offset) : (stored ?? null);
    return discarding(value, !toBool(value));
  }

  #key(offset: Value, use: OffsetUse = 'access'): Key {
    if (offset instanceof PhpArray || offset instanceof PhpObject) throw illegalOffset(offset, 'ArrayObject', use);
    return toKey(offset, use);
  }

  #changeable(): Table {
    if (this.#sorting > 0) throw error('Modification of ArrayObject during sorting is prohibited');
    return this.$table;
  }

  #storageFor(backing: PhpArray | PhpObject): ArrayContainer['$storage'] {
    if (backing instanceof PhpArray) return new ArrayTable(backing);
    if (backing instanceof ArrayContainer && !backing.#shows(this)) return backing;
    const { form, label } = classOf(backing);
    if (form === 'enum')
      throw exception(InvalidArgumentException, `Enums are not compatible with ${classOf(this).label}`);
    if (['splfixedarray', 'dateinterval', 'dateperiod'].some((name) => classOf(backing).lineage.has(name))) {
      throw exception(
        InvalidArgumentException,
        `Overloaded object of type ${label} is not compatible with ${classOf(this).label}`,
      );
    }
    return new PropertyTable(backing);
  }

  #shows(other: ArrayContainer): boolean {
    return this === other || (this.$storage instanceof ArrayContainer && this.$storage.#shows(other));
  }

  /** Takes new elements, without a word about objects. */
  $adopt(backing: PhpArray | PhpObject): void {
    this.#changeable();
    const previous = this.$backing === this ? undefined : this.$backing;
    this.$storage = this.#storageFor(backing);
    this.$version++;
    if (backing !== this) retain(backing);
    release(previous);
  }

  /** Takes new elements from PHP code. Without `flags`, another container's are taken too. */
  $accept(method: string, backing: PhpArray | PhpObject, flags: number | undefined): void {
    const fn = `${this.$family}::${method}`;
    if (backing instanceof PhpObject) {
      const reason = 'as it allows violating class constraints and invariants';
      deprecate(`${fn}(): Using an object as a backing array for ${this.$family} is deprecated, ${reason}`);
    }
    this.$adopt(backing);
    this.$flags |= (flags ?? (backing instanceof ArrayContainer ? backing.$flags : 0)) & PUBLIC_FLAGS;
  }

  #sort(sort: (cell: Ref) => void): true {
    const table = this.#changeable();
    const cell = retain(new Ref(table.toArray()));
    this.#sorting++;
    try {
      sort(cell);
      table.reorder(cell.value as PhpArray);
      this.$owner.$version++;
    } finally {
      this.#sorting--;
      release(cell);
    }
    return true;
  }

  offsetExists(offset: Value): boolean {
    return this.$table.get(this.#key(offset, 'isset')) !== undefined;
  }

  offsetGet(offset: Value): Value {
    const key = this.#key(offset);
    const value = this.$table.get(key);
    return value === undefined ? warnOfMissingKey(this.$table instanceof PropertyTable ? String(key) : key) : value;
  }

  offsetSet(offset: Value, value: Value): void {
    if (offset === null) this.#changeable().append(value);
    else this.#changeable().set(this.#key(offset), value);
  }

  offsetUnset(offset: Value): void {
    this.#changeable().remove(this.#key(offset, 'unset'));
  }

  append(value: Value): void {
    if (this.$table instanceof PropertyTable)
      throw error(`Cannot append properties to objects, use ${this.$family}::offsetSet() instead`);
    if (isOverridden(this, 'offsetSet')) discard(callMethod(this, 'offsetSet', null, value));
    else this.#changeable().append(value);
  }

  getArrayCopy(): PhpArray {
    return this.$table.toArray();
  }

  count(): number {
    return this.$table.size;
  }

  getFlags(): number {
    return this.$flags;
  }

  setFlags(flags: number): void {
    this.$flags = flags & PUBLIC_FLAGS;
  }

  asort(flags = 0): true {
    return this.#sort((cell) => asort(cell, flags));
  }

  ksort(flags = 0): true {
    return this.#sort((cell) => ksort(cell, flags));
  }

  uasort(callback: Callback): true {
    return this.#sort((cell) => uasort(cell, callback));
  }

  uksort(callback: Callback): true {
    return this.#sort((cell) => uksort(cell, callback));
  }

  natsort(): true {
    return this.#sort(natsort);
  }

  natcasesort(): true {
    return this.#sort(natcasesort);
  }

  unserialize(data: string): void {
    if (data === '') return;
    this.#changeable();
    readFields(`${this.$family}::unserialize`, data, (fields) => {
      fields.expect('x:');
      const flags = fields.integer();
      const backing = flags & IS_SELF ? this : fields.value('aOCr');
      if (!(backing instanceof PhpArray || backing instanceof PhpObject)) throw fields.damaged();
      this.$flags = flags & PUBLIC_FLAGS;
      if (flags & IS_SELF) this.$adopt(this);
      else this.$accept('unserialize', backing, undefined);
      fields.expect(flags & IS_SELF ? 'm:' : ';m:');
      restoreProperties(this, fields.array());
    });
  }

  serialize(): string {
    return writeFields((write) => {
      const head =
        this.$backing === this ? write(this.$flags | IS_SELF) : `${write(this.$flags)}${write(this.$backing)};`;
      return `x:${head}m:${write(storedProperties(this))}`;
    });
  }

  /** The class that `getIterator` uses, unless it is the usual one. */
  $iteratorClass: PhpClass | null = null;

  __serialize(): PhpArray {
    const state = this.$backing === this ? [this.$flags | IS_SELF, null] : [this.$flags, this.$backing];
    return list([...state, storedProperties(this), this.$iteratorClass && nameOf(this.$iteratorClass)]);
  }

  __unserialize(data: PhpArray): void {
    const [flags, backing, members, className = null] = [data.get(0), data.get(1), data.get(2), data.get(3)];
    const isWellNamed = className === null || typeof className === 'string';
    if (!isInt(flags) || backing === undefined || !(members instanceof PhpArray) || !isWellNamed) throw illTypedData();
    this.$flags = Number(flags) & PUBLIC_FLAGS;
    if (Number(flags) & IS_SELF) this.$adopt(this);
    else if (backing instanceof PhpArray || backing instanceof PhpObject)
      this.$accept('__unserialize', backing, undefined);
    else throw exception(InvalidArgumentException, 'Passed variable is not an array or object');
    restoreProperties(this, members);
    if (className === null) return;
    const type = findClass(className);
    if (type === undefined || !infoOf(type).lineage.has('arrayiterator')) {
      const reason =
        type === undefined ? 'no such class exists' : 'this class does not implement the Iterator interface';
      throw exception(
        UnexpectedValueException,
        `Cannot deserialize ArrayObject with iterator class '${className}'; ${reason}`,
      );
    }
    this.$iteratorClass = type;
  }

  __debugInfo(): PhpArray {
    return this.$backing === this ? storedProperties(this) : debugView(this, this.$family, { storage: this.$backing });
  }
}
