/** Finds a name among a few by its length and two of its bytes. A `Map` costs a call, and must hash a new string whole. */
import { byteAt, lengthOf } from './text.js';

export const SIGNS = 64;

export function signOf(name: string): number {
  const length = lengthOf(name);
  return length === 0 ? 0 : (length * 11 + byteAt(name, length >> 1) * 5 + byteAt(name, length - 1)) & (SIGNS - 1);
}

/** Keeps the last entry for each sign. */
export class NameCache<T> {
  private readonly names = Array<string>(SIGNS).fill('');
  private readonly entries = Array<T | undefined>(SIGNS).fill(undefined);

  get(name: string): T | undefined {
    const sign = signOf(name);
    return this.names[sign] === name ? this.entries[sign] : undefined;
  }

  set<Entry extends T>(name: string, entry: Entry): Entry {
    const sign = signOf(name);
    this.names[sign] = name;
    return (this.entries[sign] = entry);
  }
}
