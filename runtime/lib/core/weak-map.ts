import { PhpArray } from '../../core/arrays/array.js';
import { classOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { disown, release, retain } from '../../core/counting/counts.js';
import { weakTables } from '../../core/counting/garbage.js';
import { listenForFree, stopListening } from '../../core/counting/lifetimes.js';
import { error, typeError } from '../../core/errors/throwing.js';
import { Cursor } from '../../core/iteration/cursor.js';
import { objectId, PhpObject, type Purpose } from '../../core/objects/object.js';
import { ArrayAccess, Countable, IteratorAggregate } from '../../core/objects/standard-classes.js';
import { copiedSlot, deref, Ref } from '../../core/values/reference.js';
import type { Slot, Value } from '../../core/values/value.js';
import { InternalIterator } from './internal-iterator.js';

interface Entry {
  slot: Slot;
  /** Listens for the end of the key. */
  readonly expire: () => Slot | undefined;
}

function keyOf(offset: Value | undefined): PhpObject {
  if (offset instanceof PhpObject) return offset;
  throw offset === undefined ? error('Cannot append to WeakMap') : typeError('WeakMap key must be an object');
}

function referenceTo(entry: Entry): Ref {
  if (!(entry.slot instanceof Ref)) entry.slot = retain(new Ref(disown(entry.slot)));
  return entry.slot;
}

class EntryCursor extends Cursor {
  private readonly remaining: IterableIterator<[PhpObject, Entry]>;
  private current: [PhpObject, Entry] | undefined;

  /** `owner` is held for the pass. */
  constructor(
    private readonly entries: Map<PhpObject, Entry>,
    private readonly owner: PhpObject | null,
  ) {
    super();
    this.remaining = entries.entries();
    retain(owner);
  }

  /** Removing the current entry moves the cursor on. */
  private settled(): [PhpObject, Entry] | undefined {
    if (this.current && this.entries.get(this.current[0]) !== this.current[1]) this.next();
    return this.current;
  }

  next(): boolean {
    return (this.current = this.remaining.next().value) !== undefined;
  }

  value(): Value {
    return deref(this.settled()?.[1].slot) ?? null;
  }

  key(): Value {
    return this.settled()?.[0] ?? null;
  }

  override ref(): Ref {
    const entry = this.settled()?.[1];
    return entry ? referenceTo(entry) : new Ref(null);
  }

  close(): void {
    release(this.owner);
  }
}

// Named apart from JavaScript's own.
export class PhpWeakMap extends PhpObject {
  readonly #entries = new Map<PhpObject, Entry>();
  #isEnrolled = false;

  /** Put off until there is an entry, since many maps never get one. */
  #enrol(): void {
    this.#isEnrolled = true;
    listenForFree(this, () => {
      this.#entries.forEach(({ expire }, key) => stopListening(key, expire));
      weakTables.delete(this);
    });
    weakTables.set(this, this.#entries);
  }

  #entry(offset: Value | undefined): Entry {
    const key = keyOf(offset);
    const entry = this.#entries.get(key);
    if (entry === undefined) throw error(`Object ${classOf(key).label}#${objectId(key)} not contained in WeakMap`);
    return entry;
  }

  #add(key: PhpObject, slot: Slot): void {
    if (!this.#isEnrolled) this.#enrol();
    const entry: Entry = { slot: retain(slot), expire: () => (this.#entries.delete(key) ? entry.slot : undefined) };
    this.#entries.set(key, entry);
    // A map that is its own key lets go of the entry with all the others.
    if (key !== this) listenForFree(key, entry.expire);
  }

  offsetGet(offset: Value): Value {
    return deref(this.#entry(offset).slot);
  }

  offsetSet(offset: Value, value: Value): void {
    const key = keyOf(offset ?? undefined);
    const entry = this.#entries.get(key);
    if (entry === undefined) return this.#add(key, value);
    const previous = entry.slot;
    entry.slot = retain(value);
    release(previous);
  }

  offsetExists(offset: Value): boolean {
    return (deref(this.#entries.get(keyOf(offset))?.slot) ?? null) !== null;
  }

  offsetUnset(offset: Value): void {
    const key = keyOf(offset);
    const entry = this.#entries.get(key);
    if (entry === undefined) return;
    stopListening(key, entry.expire);
    release(entry.expire());
  }

  count(): number {
    return this.#entries.size;
  }

  getIterator(): InternalIterator {
    return InternalIterator.$over(this, () => new EntryCursor(this.#entries, null));
  }

  override $cursor(): Cursor {
    return new EntryCursor(this.#entries, this);
  }

  override $elementRef(offset: Value | undefined): Ref {
    return referenceTo(this.#entry(offset));
  }

  override $held(): Slot[] {
    return this.#entries.size === 0 ? [] : Array.from(this.#entries.values(), ({ slot }) => slot);
  }

  override $cloneFrom(original: PhpWeakMap): void {
    original.#entries.forEach(({ slot }, key) => this.#add(key, copiedSlot(slot)));
  }

  override $properties(purpose: Purpose): PhpArray {
    const shown = new PhpArray();
    if (purpose !== 'debug') return shown;
    this.#entries.forEach(({ slot }, key) => shown.push(new PhpArray().add('key', key).add('value', copiedSlot(slot))));
    return shown;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class WeakMap',
    interfaces: () => [ArrayAccess, Countable, IteratorAggregate],
    dynamicProperties: false,
    unserializable: true,
    members: [
      'observer function offsetGet($object): mixed',
      'observer function offsetSet($object, mixed $value): void',
      'observer function offsetExists($object): bool',
      'observer function offsetUnset($object): void',
      'observer function count(): int',
      'observer function getIterator(): Iterator',
    ],
  };
}
