import { byteAt, lengthOf } from '../values/text.js';
import type { Key } from '../values/value.js';

/** A longer key is left to a `Map`, since V8 remembers the hash of a string. */
const HASHED_LENGTH = 32;

function isHashed(key: Key): key is string {
  return typeof key === 'string' && lengthOf(key) <= HASHED_LENGTH && lengthOf(key) > 0;
}

/** Keys that differ only in their last byte, as numbered ones do, come to lie close together. */
function hashOf(key: string): number {
  const last = lengthOf(key) - 1;
  let hash = last;
  for (let index = 0; index < last; index++) hash = Math.imul(hash ^ byteAt(key, index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return ((hash ^ (hash >>> 13)) + byteAt(key, last) * 2) | 0;
}

/**
 * The positions of a big dictionary's keys, with the methods of the `Map` that it replaces.
 * That visits several strings for each look-up, all far apart in memory. This visits only the one that matches.
 */
export class TextIndex {
  declare private readonly keys: readonly (Key | undefined)[];
  declare private others: Map<Key, number> | null;
  /** Pairs: one more than a position, or 0 in a free slot, and the hash of the key there. */
  declare private slots: Int32Array;
  declare private count: number;
  /** A key is often asked for, and then read or added. */
  declare private lastKey: string;
  declare private lastSlot: number;

  /** A key must be among `keys` from before it is set until after it is deleted. */
  constructor(keys: readonly (Key | undefined)[]) {
    this.keys = keys;
    this.others = null;
    this.slots = new Int32Array(2 ** (34 - Math.clz32(keys.length)));
    this.count = this.lastSlot = 0;
    this.lastKey = '';
  }

  /** The key's slot, or else the free one that it would get, which is given its hash already. */
  private locate(key: string): number {
    if (key === this.lastKey) return this.lastSlot;
    const { slots, keys } = this;
    const hash = hashOf(key);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || keys[slots[slot] - 1] !== key)) slot = (slot + 2) & mask;
    slots[slot + 1] = hash;
    this.lastKey = key;
    return (this.lastSlot = slot);
  }

  /** A missing key gives `undefined` or -1. */
  get(key: Key): number | undefined {
    return isHashed(key) ? this.slots[this.locate(key)] - 1 : this.others?.get(key);
  }

  set(key: Key, position: number): void {
    if (!isHashed(key)) return void (this.others ??= new Map()).set(key, position);
    const { slots } = this;
    const slot = this.locate(key);
    if (slots[slot] === 0) this.count++;
    slots[slot] = position + 1;
    if (this.count * 4 > slots.length) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.lastKey = '';
  }

  /** The key must be there. The later slots of its run move back, so that no search ends early at the gap. */
  delete(key: Key): void {
    if (!isHashed(key)) return void this.others?.delete(key);
    const { slots } = this;
    const mask = slots.length - 1;
    let gap = this.locate(key);
    for (let slot = (gap + 2) & mask; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot + 1] << 1)) & mask) < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
    slots[gap] = 0;
    this.count--;
    this.lastKey = '';
  }
}
