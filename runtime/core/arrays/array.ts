import { disown, mayBeCounted, release, retain, replace } from '../counting/counts.js';
import { error } from '../errors/throwing.js';
import { copiedSlot, Ref, deref } from '../values/reference.js';
import { int, INT_MAX, type Int, type Key, type Slot, type Value, IMMORTAL } from '../values/value.js';
import { Layout, NO_KEYS } from './layout.js';
import { favorsSpeed, usesFastPaths, usesCycles } from '../program/features.js';
import { heldPart, SHORT_LENGTH } from './held-copies.js';
import { emptyValues, uniform } from './storage.js';
import { specimen } from '../values/specimens.js';
import { Walk } from './walk.js';

export const NOT_DENSE = /* @__PURE__ */ emptyValues() as undefined[];

/** How far past its end a packed array may be written before it needs keys. */
const GAP_LIMIT = 16;

/** Positions that running `foreach`-by-reference loops hold. Code that moves elements must move these. */
export const loopPositions: { array: PhpArray; position: number }[] = [];

/**
 * PHP's ordered map. It owns its elements, and keys must be normalised (`toKey`).
 * `set`, `push` and the like change it in place: use them on a new array, or on the result of `writable`.
 */
export class PhpArray {
  // The fields of the hottest classes are only declared, since V8 sets them faster in a constructor.
  declare $count: number;
  /** For the cycle collector. */
  declare $root: number;
  /** Elements by position. A removed one leaves `undefined`, though never at the end. */
  declare values: (Slot | undefined)[];
  /** `null` while packed: each key is its position. */
  declare layout: Layout | null;
  declare size: number;
  /** The key that `push` uses; `null` until there has been an int key. */
  declare nextKey: Int | null;
  /** The position of `current()`. */
  declare pointer: number;
  declare hasRefs: boolean;
  /** `values` while the array is packed and has no references, else empty: an element in one step. See `reshaped`. */
  declare $dense: (Value | undefined)[];

  static readonly empty: PhpArray = /* @__PURE__ */ constantArray(
    /* @__PURE__ */ specimen(/* @__PURE__ */ new PhpArray()),
  );

  /** Adopts `values` without counting them. Prefer `list` and `record`. */
  constructor(values: (Slot | undefined)[] = emptyValues(), layout: Layout | null = null) {
    // What a read needs comes first, so that it tends to share a cache line with the header.
    this.$dense = layout === null ? (values as Value[]) : NOT_DENSE;
    this.$count = 0;
    this.layout = layout;
    this.values = uniform(values);
    this.hasRefs = false;
    this.size = values.length;
    if (usesCycles) this.$root = 0;
    this.nextKey = layout === null && values.length > 0 ? values.length : null;
    this.pointer = 0;
  }

  /** To be called after `values`, `layout` or `hasRefs` has been assigned. */
  reshaped(): this {
    uniform(this.values);
    this.$dense = this.layout === null && !this.hasRefs ? (this.values as Value[]) : NOT_DENSE;
    return this;
  }

  private holdsRefs(): void {
    this.hasRefs = true;
    this.$dense = NOT_DENSE;
  }

  /** A quicker test than `instanceof` where few other objects come by. */
  get $isArray(): true {
    return true;
  }

  /** The position of `key`, or -1. */
  find(key: Key): number {
    if (this.layout !== null) return this.layout.find(key);
    return typeof key === 'number' && key >= 0 && key < this.values.length && this.values[key] !== undefined ? key : -1;
  }

  /** As `find`, for a write. */
  findAgain(key: Key): number {
    return typeof key === 'string' && this.layout !== null ? this.layout.findAgain(key) : this.find(key);
  }

  has(key: Key): boolean {
    return this.find(key) >= 0;
  }

  /** Whether the key is there with a value other than null. */
  isset(key: Key): boolean {
    const value = this.get(key);
    return value !== undefined && value !== null;
  }

  get(key: Key): Value | undefined {
    const { layout, values } = this;
    const position = layout !== null ? layout.find(key) : typeof key === 'number' ? key : -1;
    if (position < 0 || position >= values.length) return undefined;
    const slot = values[position];
    return this.hasRefs ? deref(slot) : (slot as Value | undefined);
  }

  /** As `get`, but a reference stays one. */
  slot(key: Key): Slot | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.values[position];
  }

  // The accessors by position require an occupied one.
  keyAt(position: number): Key {
    return this.layout === null ? position : (this.layout.keys[position] as Key);
  }

  valueAt(position: number): Value {
    return (this.hasRefs ? deref(this.values[position]) : this.values[position]) as Value;
  }

  /** The element as a copy of the array would hold it: a shared reference stays one. */
  slotAt(position: number): Slot {
    const slot = this.values[position] as Slot;
    return this.hasRefs ? copiedSlot(slot) : slot;
  }

  /** The first occupied position at or after `position`, or -1. */
  seek(position: number): number {
    const { values } = this;
    for (; position < values.length; position++) {
      if (values[position] !== undefined) return position;
      if (usesFastPaths && this.layout !== null) position = Math.max(position, this.layout.start - 1);
    }
    return -1;
  }

  /** The last occupied position at or before `position`, or -1. */
  seekBack(position: number): number {
    while (position >= 0 && this.values[position] === undefined) position--;
    return position;
  }

  forEach(visit: (value: Value, key: Key, position: number) => void): void {
    for (let at = this.seek(0); at >= 0; at = this.seek(at + 1)) visit(this.valueAt(at), this.keyAt(at), at);
  }

  *[Symbol.iterator](): IterableIterator<[Key, Value]> {
    for (let at = this.seek(0); at >= 0; at = this.seek(at + 1)) yield [this.keyAt(at), this.valueAt(at)];
  }

  // For `foreach`, which holds the array. A value behind a reference is read when its turn comes.
  each<T = Value>(): Iterable<T> {
    return (this.hasRefs ? new Walk(this, (at) => this.valueAt(at)) : this.toList()) as Iterable<T>;
  }

  pairs<T = Value>(): Iterable<[Key, T]> {
    return new Walk(this, (at): [Key, T] => [this.keyAt(at), this.valueAt(at) as T]);
  }

  /** The values in order. The result may be the array's own storage. */
  toList(): readonly Value[] {
    if (!this.hasRefs && this.size === this.values.length) return this.values as Value[];
    const result: Value[] = [];
    for (let at = this.seek(0); at >= 0; at = this.seek(at + 1)) result.push(this.valueAt(at));
    return result;
  }

  keys(): Key[] {
    const result: Key[] = [];
    this.forEach((_, key) => result.push(key));
    return result;
  }

  isList(): boolean {
    if (this.layout === null) return this.size === this.values.length;
    let expected = 0;
    return this.layout.keys.every((key) => key === undefined || key === expected++);
  }

  /** `$array[$key] = $value`: it writes through a reference that is there. */
  set(key: Key, value: Value): this {
    if (!usesFastPaths) return this.setAny(key, value);
    const old = typeof key === 'number' && key >= 0 ? this.$dense[key] : undefined;
    if (old === undefined) return this.setAny(key, value);
    this.$dense[key as number] = value;
    if (typeof value === 'object' || typeof old === 'object') replace(value, old);
    return this;
  }

  private setAny(key: Key, value: Value): this {
    const longer = favorsSpeed && typeof key === 'string' ? this.layout?.following(key) : undefined;
    if (longer !== undefined) {
      this.layout = longer;
      return this.append(value);
    }
    const position = favorsSpeed ? this.findAgain(key) : this.find(key);
    if (position < 0) return this.add(key, value);
    const previous = this.values[position];
    if (this.hasRefs && previous instanceof Ref) previous.set(value);
    else {
      this.values[position] = retain(value);
      release(previous);
    }
    return this;
  }

  /** Replaces the element itself, with a value or a reference. */
  setSlot(key: Key, slot: Slot): this {
    const position = this.find(key);
    if (position < 0) return this.add(key, slot);
    const previous = this.values[position];
    if (slot instanceof Ref) this.holdsRefs();
    this.values[position] = retain(slot);
    release(previous);
    return this;
  }

  /** Appends under a key that is not there yet. */
  add(key: Key, slot: Slot): this {
    if (this.layout !== null || key !== this.values.length) this.makeRoom(key);
    // A packed array's next key follows its end, even back over removed elements.
    if (typeof key !== 'string' && (this.layout === null || this.nextKey === null || key >= this.nextKey))
      this.nextKey = keyAfter(key);
    return this.append(slot);
  }

  push(slot: Slot): this {
    const key = this.nextKey ?? 0;
    if (this.layout === null && key === this.values.length) {
      this.nextKey = key + 1;
      return this.append(slot);
    }
    return this.pushKeyed(key, slot);
  }

  private pushKeyed(key: Int, slot: Slot): this {
    if (key === INT_MAX && this.has(key)) {
      throw error('Cannot add element to the array as the next element is already occupied');
    }
    return this.add(key, slot);
  }

  private append(slot: Slot): this {
    if (typeof slot === 'object' && slot !== null && retain(slot) instanceof Ref) this.holdsRefs();
    this.values.push(slot);
    this.size++;
    return this;
  }

  private makeRoom(key: Key): void {
    const { values } = this;
    if (this.layout === null) {
      if (typeof key === 'number' && key > values.length && key <= values.length + GAP_LIMIT) {
        while (values.length < key) values.push(undefined);
        return;
      }
      const keyOf = (slot: Slot | undefined, position: number): Key | undefined =>
        slot === undefined ? slot : position;
      this.layout = values.length === 0 ? NO_KEYS : new Layout(values.map(keyOf), false);
      this.$dense = NOT_DENSE;
    }
    if (values.length > 2 * this.size + GAP_LIMIT && loopPositions.length === 0) this.compact(this.layout);
    this.layout = this.layout.plus(key);
  }

  /** In place, since a queue or cache comes here again and again. */
  private compact(layout: Layout): void {
    const { values, pointer } = this;
    let end = 0;
    for (let position = 0; position < values.length; position++) {
      if (position === pointer) this.pointer = end;
      if (values[position] !== undefined) values[end++] = values[position];
    }
    if (pointer >= values.length) this.pointer = end;
    while (values.length > end) values.pop();
    layout.compact();
  }

  /** Removes the element at a position and hands it over, unreleased but no longer counted. */
  takeAt(position: number): Slot {
    const { values } = this;
    const slot = values[position] as Slot;
    if (position === values.length - 1) {
      do values.pop();
      while (values.length > 0 && values[values.length - 1] === undefined);
      if (this.pointer > values.length) this.pointer = values.length;
      if (loopPositions.length > 0)
        for (const loop of loopPositions)
          if (loop.array === this) loop.position = Math.min(loop.position, values.length);
    } else values[position] = undefined;
    if (this.layout !== null) this.layout = this.layout.minus(position, values.length);
    this.size--;
    return disown(slot);
  }

  remove(key: Key): this {
    const position = this.find(key);
    if (position >= 0) release(retain(this.takeAt(position)));
    return this;
  }

  /** Makes the element at a position a reference. */
  refAt(position: number): Ref {
    const slot = this.values[position];
    if (slot instanceof Ref) return slot;
    this.holdsRefs();
    return (this.values[position] = retain(new Ref(disown(slot))));
  }

  /** Makes an element a reference, adding it as null if it is missing. */
  ref(key: Key): Ref {
    if (!this.has(key)) this.add(key, null);
    return this.refAt(this.find(key));
  }

  copy(): PhpArray {
    const { layout } = this;
    const { length } = this.values;
    // A short record is often copied to be given another key, so it gets room for two.
    const isShort = usesFastPaths && (layout !== null || length === 0) && !this.hasRefs && length <= SHORT_LENGTH;
    const values = isShort ? heldPart(this.values, 0, length, 2) : this.values.slice();
    if (this.hasRefs) for (let at = 0; at < values.length; at++) values[at] = this.slotForCopy(values[at]);
    if (!isShort) retainAll(values);
    const copy = new PhpArray(values, layout === null || layout.shared ? layout : layout.unshared());
    copy.size = this.size;
    copy.nextKey = this.nextKey;
    copy.pointer = this.pointer;
    if (this.hasRefs && (!favorsSpeed || values.some((slot) => slot instanceof Ref))) copy.holdsRefs();
    return copy;
  }

  private slotForCopy(slot: Slot | undefined): Slot | undefined {
    return slot instanceof Ref && slot.value !== this ? copiedSlot(slot) : slot;
  }

  /** For the owner of a count: this array if it is the only one, else a copy that takes over that count. */
  writable(): PhpArray {
    return this.$count <= 1 ? this : this.separate();
  }

  private separate(): PhpArray {
    const copy = usesFastPaths && this === PhpArray.empty ? new PhpArray() : this.copy();
    if (this.$count < IMMORTAL) this.$count--;
    copy.$count = 1;
    return copy;
  }

  /** `entries = entries.with(key, value)` */
  with(key: Key, value: Value): PhpArray {
    return this.taking(value).set(key, value);
  }

  /** `entries = entries.plus(value)` */
  plus(value: Value): PhpArray {
    const isPlain = typeof value !== 'object';
    if (usesFastPaths && (isPlain || (favorsSpeed && value !== this)) && this.$count <= 1 && this.layout === null) {
      const { values } = this;
      if (this.nextKey === values.length) {
        if (favorsSpeed && !isPlain) retain(value);
        this.nextKey = values.push(value);
        this.size++;
        return this;
      }
    }
    return this.taking(value).push(value);
  }

  /** `entries = entries.without(key)` */
  without(key: Key): PhpArray {
    if (!this.has(key)) return this;
    const array = this.writable();
    return favorsSpeed && array.closesUp(key) ? array : array.remove(key);
  }

  /** Removes a key of a record and leaves no gap, so that its layout stays shared. Positions move. */
  private closesUp(key: Key): boolean {
    const { layout, values } = this;
    if (!layout?.shared || this.pointer !== 0 || loopPositions.length > 0) return false;
    const position = layout.find(key);
    const shorter = layout.sharedWithout(position);
    if (!shorter.shared) return false;
    const slot = values[position];
    for (let at = position + 1; at < values.length; at++) values[at - 1] = values[at];
    values.pop();
    this.layout = shorter;
    this.size--;
    release(slot);
    return true;
  }

  /** As `writable`, but an array that is being stored in itself is always copied. */
  private taking(value: Value): PhpArray {
    if (typeof value !== 'object' || value !== this) return this.writable();
    disown(this);
    return retain(this.copy());
  }
}

function keyAfter(key: Int): Int {
  if (typeof key === 'number' && key < Number.MAX_SAFE_INTEGER) return key + 1;
  return key === INT_MAX ? key : int(BigInt(key) + 1n);
}

/** Makes an array immortal, so that it can be shared without counts and is copied on every write. */
export function constantArray(array: PhpArray): PhpArray {
  array.$count = IMMORTAL;
  return array;
}

/** A packed array that adopts `values`. */
export function list(values: Value[]): PhpArray {
  retainAll(values);
  return new PhpArray(values);
}

/** An array with the keys of a `shape`, which adopts `values`. */
export function record(layout: Layout, values: Value[]): PhpArray {
  retainAll(values);
  return new PhpArray(values, layout);
}

/** An array from an object literal whose keys are words. */
export function dictionary(entries: Record<string, Value>): PhpArray {
  const array = new PhpArray();
  for (const key in entries) array.add(key, entries[key]);
  return array;
}

/** The array in a by-reference parameter, ready to be changed in place. */
export function writableArray(cell: Ref): PhpArray {
  return (cell.value = (cell.value as PhpArray).writable());
}

/** For the places that are nearly always given an array or a scalar. */
export function isArray(value: unknown): value is PhpArray {
  return typeof value === 'object' && value !== null && (value as PhpArray).$isArray === true;
}

function retainAll(values: (Slot | undefined)[]): void {
  if (!usesFastPaths) return values.forEach(retain);
  for (let position = 0; position < values.length; position++) {
    const slot = values[position];
    if (mayBeCounted(slot)) retain(slot);
  }
}
