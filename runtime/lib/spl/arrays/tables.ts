import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { classOf } from '../../../core/classes/linking.js';
import type { PropertyInfo } from '../../../core/classes/property-info.js';
import { discarding, release, replace, retain } from '../../../core/counting/counts.js';
import { error } from '../../../core/errors/throwing.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { dynamicProperties, readSlot, slotRef, writeSlot } from '../../../core/objects/storage.js';
import { deref, type Ref } from '../../../core/values/reference.js';
import type { Key, Value } from '../../../core/values/value.js';
import { isChangeExpected } from './expected-changes.js';

/** Where an ArrayObject's elements really are: in an array, or in the properties of an object. */
export interface Table {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
  append(value: Value): void;
  remove(key: Key): void;
  /** Adds the element if it is missing; `undefined` appends. */
  ref(key: Key | undefined): Ref;
  /** The first occupied position at or after `position`, or -1. */
  seek(position: number): number;
  keyAt(position: number): Key;
  valueAt(position: number): Value;
  /** Uncounted, and not to be changed. */
  toArray(): PhpArray;
  /** Takes on the order of `toArray` after a sort. */
  reorder(sorted: PhpArray): void;
}

export class ArrayTable implements Table {
  /** Where the array came from, for the children of a RecursiveArrayIterator, whose changes reach their parent. */
  origin: { table: ArrayTable; key: Key } | undefined;

  /** Its owner counts `array`. */
  constructor(public array: PhpArray) {}

  private writable(): PhpArray {
    const { origin } = this;
    if (origin === undefined || origin.table.get(origin.key) !== this.array)
      return (this.array = this.array.writable());
    const parent = origin.table.writable();
    if (this.array.$count > 2) parent.set(origin.key, (this.array = this.array.writable()));
    return this.array;
  }

  get size(): number {
    return this.array.size;
  }

  get(key: Key): Value | undefined {
    return this.array.get(key);
  }

  set(key: Key, value: Value): void {
    retain(value);
    this.writable().setSlot(key, value);
    release(value);
  }

  append(value: Value): void {
    retain(value);
    this.writable().push(value);
    release(value);
  }

  remove(key: Key): void {
    if (this.array.has(key)) this.writable().remove(key);
  }

  ref(key: Key | undefined): Ref {
    const array = this.writable();
    return key === undefined ? array.refAt(array.push(null).values.length - 1) : array.ref(key);
  }

  seek(position: number): number {
    return this.array.seek(position);
  }

  keyAt(position: number): Key {
    return this.array.keyAt(position);
  }

  valueAt(position: number): Value {
    return this.array.valueAt(position);
  }

  toArray(): PhpArray {
    return this.array;
  }

  reorder(sorted: PhpArray): void {
    this.array = replace(sorted, this.array);
  }
}

/** It goes round visibility, types and hooks, as PHP does. Declared properties come first, then the others. */
export class PropertyTable implements Table {
  private declared: PropertyInfo[];

  constructor(readonly object: PhpObject) {
    this.declared = classOf(object).slots.filter((property) => !property.isVirtual);
  }

  private property(key: Key): PropertyInfo | undefined {
    return this.declared.find((property) => property.mangledName === key);
  }

  private changeable(key: Key): PropertyInfo | undefined {
    const property = this.property(key);
    if (property && !isChangeExpected(property.visibility))
      throw error(`php2ts cannot change ${property.visibility} property ${property.label} through this wrapper`);
    return property;
  }

  get size(): number {
    let size = 0;
    for (let at = this.seek(0); at >= 0; at = this.seek(at + 1)) size++;
    return size;
  }

  get(key: Key): Value | undefined {
    const property = this.property(key);
    return property ? deref(readSlot(this.object, property)) : this.object.$dynamic?.get(String(key));
  }

  set(key: Key, value: Value): void {
    const property = this.changeable(key);
    if (property) writeSlot(this.object, property, value);
    else dynamicProperties(this.object).setSlot(String(key), value);
  }

  private nextName(): string {
    const numbers = (this.object.$dynamic?.keys() ?? []).map((name) => stringKey(String(name)));
    return String(numbers.reduce<number>((next, key) => (typeof key === 'number' ? Math.max(next, key + 1) : next), 0));
  }

  append(value: Value): void {
    this.set(this.nextName(), value);
  }

  remove(key: Key): void {
    const property = this.changeable(key);
    if (property) writeSlot(this.object, property, undefined);
    else dynamicProperties(this.object).remove(String(key));
  }

  ref(key: Key = this.nextName()): Ref {
    const property = this.changeable(key);
    if (property?.isReadonly) throw error(`Cannot acquire reference to readonly property ${property.label}`);
    return property ? slotRef(this.object, property) : dynamicProperties(this.object).ref(String(key));
  }

  seek(position: number): number {
    const { declared, object } = this;
    for (; position < declared.length; position++) {
      if (declared[position].visibility === 'public' && readSlot(object, declared[position]) !== undefined)
        return position;
    }
    const extra = object.$dynamic?.seek(position - declared.length) ?? -1;
    return extra < 0 ? -1 : declared.length + extra;
  }

  keyAt(position: number): Key {
    return this.declared[position]?.name ?? this.object.$dynamic?.keyAt(position - this.declared.length);
  }

  valueAt(position: number): Value {
    return this.get(this.keyAt(position)) ?? null;
  }

  toArray(): PhpArray {
    const stored = storedProperties(this.object);
    const result = new PhpArray();
    stored.forEach((_, name, position) => result.setSlot(stringKey(String(name)), stored.slotAt(position)));
    return discarding(stored, result);
  }

  reorder(sorted: PhpArray): void {
    const names = sorted.keys().map(String);
    const ordered = names.flatMap((name) => this.property(name) ?? []);
    this.declared = [...new Set([...ordered, ...this.declared])];
    const extra = dynamicProperties(this.object);
    for (const name of names) if (extra.has(name)) extra.add(name, extra.takeAt(extra.find(name)));
  }
}
