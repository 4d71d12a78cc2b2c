import type { Key } from '../values/value.js';
import { interned } from '../values/text.js';
import { findInNames, NAME_INDEX_LIMIT, nameIndex } from './name-index.js';
import { NumberIndex } from './number-index.js';
import { TextIndex } from './text-index.js';
import { favorsSpeed, usesFastPaths } from '../program/features.js';
import { emptyValues, uniform } from './storage.js';
import { specimen } from '../values/specimens.js';

/** Up to this many keys, a scan beats a `Map`. */
const SCAN_LIMIT = 8;
/** In keys that are compared. */
const SCANS_BEFORE_INDEX = 256;
/** From this many keys, a `TextIndex` beats a `Map`. */
const BIG_SIZE = 1024;
const SHARED_KEY_LIMIT = 16;
const BRANCH_LIMIT = 64;
/** Shared layouts are never freed, so arrays used as dictionaries must not make them without end. */
let sharedBudget = 8192;
/** Keys that are written in the code may overdraw it by this much, so that dictionaries cannot use up the records' share. */
const LITERAL_RESERVE = 4096;

function isMapped(key: Key): boolean {
  return !usesFastPaths || typeof key !== 'number';
}

/** The keys of an array, by position. Arrays that gained the same string keys in the same order share one. */
export class Layout {
  /** No key is before this position. A cache that drops its oldest entry need not walk over the gaps. */
  start = 0;
  private scanned = 0;
  private positions: Map<Key, number> | TextIndex | null = null;
  private numbers: NumberIndex | null = null;
  private lastKey: string | null = null;
  private lastSuccessor: Layout | undefined = undefined;
  private successors: Map<string, Layout> | null = null;
  declare private nameSlots: Int8Array | null;
  declare private shortened: (Layout | undefined)[] | null;
  /** Where `positions` last found a key, or -1. */
  declare private lastFound: number;

  constructor(
    /** A removed key leaves `undefined`. */
    readonly keys: (Key | undefined)[],
    readonly shared: boolean,
  ) {
    uniform(keys);
    if (!favorsSpeed) return;
    this.nameSlots = this.shortened = null;
    this.lastFound = -1;
  }

  find(key: Key): number {
    if (usesFastPaths && typeof key === 'number') return this.findNumber(key);
    const { keys } = this;
    if (favorsSpeed && this.shared && typeof key === 'string' && keys.length <= NAME_INDEX_LIMIT) {
      // A shared layout has no gaps. The ints among a pattern's groups are indexed by their digits.
      const names = keys as string[];
      return findInNames((this.nameSlots ??= nameIndex(names)), names, key);
    }
    if (
      this.positions === null &&
      (keys.length <= (this.shared ? 4 : SCAN_LIMIT) || (usesFastPaths && this.putsOffIndex()))
    ) {
      for (let position = 0; position < keys.length; position++) if (keys[position] === key) return position;
      return -1;
    }
    const position = (this.positions ?? this.index()).get(key) ?? -1;
    if (favorsSpeed) this.lastFound = position;
    return position;
  }

  /** As `find`, for a write, which mostly follows a test or a read of the same key. */
  findAgain(key: string): number {
    const { keys, lastFound } = this;
    return lastFound >= 0 && lastFound < keys.length && keys[lastFound] === key ? lastFound : this.find(key);
  }

  /** The shared layout that this one last became, if that was by gaining `key`. */
  following(key: string): Layout | undefined {
    return key === this.lastKey ? this.lastSuccessor : undefined;
  }

  findNumber(key: number): number {
    const { keys } = this;
    return keys.length > SCAN_LIMIT ? (this.numbers ??= new NumberIndex(keys)).find(key) : keys.indexOf(key);
  }

  /** As `find`, for a string literal. Those and a shared layout's keys are interned, so V8 compares addresses. */
  findName(name: string): number {
    if (!this.shared) return this.find(name);
    const { keys } = this;
    for (let position = 0; position < keys.length; position++) if (keys[position] === name) return position;
    return -1;
  }

  /** Many a small dictionary is gone before a `Map` would have paid for itself. */
  private putsOffIndex(): boolean {
    return (this.scanned += this.keys.length) < SCANS_BEFORE_INDEX;
  }

  private index(): Map<Key, number> | TextIndex {
    const positions = favorsSpeed && this.keys.length >= BIG_SIZE ? new TextIndex(this.keys) : new Map<Key, number>();
    this.keys.forEach((key, position) => key !== undefined && isMapped(key) && positions.set(key, position));
    return (this.positions = positions);
  }

  /** The layout with `key` appended: this one, unless it is shared. */
  plus(key: Key, isLiteral?: boolean): Layout {
    if (this.shared)
      return (usesFastPaths && typeof key === 'string' && this.successor(key, isLiteral)) || this.unshared().plus(key);
    const position = this.keys.push(key) - 1;
    if (favorsSpeed && position === BIG_SIZE && this.positions instanceof Map) this.positions = null;
    if (isMapped(key)) this.positions?.set(key, position);
    else this.numbers?.add(key as number, position);
    return this;
  }

  private successor(key: string, isLiteral?: boolean): Layout | undefined {
    const isFavored = favorsSpeed && isLiteral === true;
    if (key === this.lastKey && !isFavored) return this.lastSuccessor;
    const successors = (this.successors ??= new Map<string, Layout>());
    let next = successors.get(key);
    const hasBudget = sharedBudget > (isFavored ? -LITERAL_RESERVE : 0);
    if (next === undefined && hasBudget && this.keys.length < SHARED_KEY_LIMIT && key.length <= 40) {
      if (successors.size >= BRANCH_LIMIT && this.keys.length > 0 && !isFavored) return undefined;
      sharedBudget--;
      successors.set(key, (next = new Layout([...this.keys, interned(key)], true)));
    }
    this.lastKey = key;
    return (this.lastSuccessor = next);
  }

  /** The layout without the key at `position`, cut to `length`. */
  minus(position: number, length: number): Layout {
    if (this.shared) return this.unshared().minus(position, length);
    this.positions?.delete(this.keys[position] as Key);
    this.keys[position] = undefined;
    while (this.keys.length > length) this.keys.pop();
    if (usesFastPaths) {
      this.start = Math.min(this.start, length);
      while (this.start < length && this.keys[this.start] === undefined) this.start++;
    }
    return this;
  }

  /** For a shared layout: that of its other keys, which is shared too if it can be. */
  sharedWithout(position: number): Layout {
    const { keys } = this;
    return ((this.shortened ??= [])[position] ??= keys.reduce<Layout>(
      (shorter, key, at) => (at === position ? shorter : shorter.plus(key as Key)),
      NO_KEYS,
    ));
  }

  /** Closes the gaps that removed keys have left. */
  compact(): void {
    const { keys, positions } = this;
    let end = 0;
    for (const key of keys) {
      if (key === undefined) continue;
      if (isMapped(key)) positions?.set(key, end);
      keys[end++] = key;
    }
    while (keys.length > end) keys.pop();
    this.numbers = null;
    this.start = 0;
  }

  unshared(): Layout {
    return new Layout(this.keys.slice(), false);
  }
}

export const NO_KEYS = /* @__PURE__ */ specimen(
  /* @__PURE__ */ new Layout(/* @__PURE__ */ emptyValues() as Key[], true),
);

/** The layout of a literal with these distinct string keys. */
export function shape(...keys: string[]): Layout {
  const layout = keys.reduce((shorter, key) => shorter.plus(key), NO_KEYS);
  return layout.shared ? layout : new Layout(keys, true);
}
