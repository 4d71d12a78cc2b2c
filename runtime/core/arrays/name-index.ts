import { byteAt, lengthOf } from '../values/text.js';

const SLOTS = 64;
export const NAME_INDEX_LIMIT = 24;

function firstSlot(name: string): number {
  const length = lengthOf(name);
  return length === 0 ? 0 : (length + byteAt(name, 0) * 5 + byteAt(name, length - 1) * 11) & (SLOTS - 1);
}

/** Finds a few names by their length and ends, which spares a `Map`'s hash. A slot holds one more than a position. */
export function nameIndex(names: readonly string[]): Int8Array {
  const slots = new Int8Array(SLOTS);
  names.forEach((name, position) => {
    let slot = firstSlot(name);
    while (slots[slot] !== 0) slot = (slot + 1) & (SLOTS - 1);
    slots[slot] = position + 1;
  });
  return slots;
}

export function findInNames(slots: Int8Array, names: readonly string[], name: string): number {
  for (let slot = firstSlot(name); ; slot = (slot + 1) & (SLOTS - 1)) {
    const position = slots[slot] - 1;
    if (position < 0 || names[position] === name) return position;
  }
}
