import type { Key } from '../values/value.js';

/** Finds the int keys of a layout, by open addressing. It is about twice as quick as a `Map`. */
export class NumberIndex {
  /** A position in `keys`, or -1. The slot of a key that has been removed stays, and no longer matches. */
  declare private slots: Int32Array;
  declare private shift: number;
  declare private room: number;

  constructor(private readonly keys: readonly (Key | undefined)[]) {
    this.fill();
  }

  private fill(): void {
    const { keys } = this;
    this.shift = Math.clz32(keys.length * 3 + 8);
    this.slots = new Int32Array(2 ** (32 - this.shift)).fill(-1);
    this.room = this.slots.length / 2;
    for (let position = 0; position < keys.length; position++) {
      const key = keys[position];
      if (typeof key === 'number') this.place(key, position);
    }
  }

  private firstSlot(key: number): number {
    return Math.imul((key | 0) === key ? key : key ^ (key / 2 ** 32), 0x9e3779b1) >>> this.shift;
  }

  private place(key: number, position: number): void {
    const { slots, keys } = this;
    let slot = this.firstSlot(key);
    // The slot of a removed key is taken over, or adding and removing one key would make a long chain.
    for (let held = slots[slot]; held >= 0 && held < position && keys[held] !== undefined; held = slots[slot])
      slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) this.room--;
    slots[slot] = position;
  }

  /** To be called once the key is among `keys`. */
  add(key: number, position: number): void {
    if (this.room > 0) this.place(key, position);
    else this.fill();
  }

  find(key: number): number {
    const { slots, keys } = this;
    for (let slot = this.firstSlot(key); ; slot = (slot + 1) & (slots.length - 1)) {
      const position = slots[slot];
      if (position < 0) return -1;
      const found = position < keys.length ? keys[position] : undefined;
      if (typeof found === 'number' && found === key) return position;
    }
  }
}
