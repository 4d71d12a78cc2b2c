/** Finds garbage by trial deletion: with the counts among a set of values taken off, what is left comes from outside. */
import type { PhpObject } from '../objects/object.js';
import { usesWeakMaps } from '../program/features.js';
import { IMMORTAL, type Slot } from '../values/value.js';
import { forEachOwned } from './lifetimes.js';
import { compacted, type Collectable } from './suspects.js';

/** In `$root` while a value may be garbage. The list of suspects is empty meanwhile. */
const DOUBTED = -1;
/** Garbage that is listed, and not yet walked. */
const LISTED = -2;

/** The entries of each `WeakMap`. A value is held by its map and its key together. */
export const weakTables = /* @__PURE__ */ new Map<PhpObject, ReadonlyMap<PhpObject, { slot: Slot }>>();

export function isCollectable(slot: Slot | undefined): slot is Collectable {
  return (
    typeof slot === 'object' && slot !== null && slot.$count < IMMORTAL && (slot as Collectable).$root !== undefined
  );
}

/** Marks all that the roots reach, and takes off the counts that those values hold on each other. */
function doubt(roots: Collectable[]): Collectable[] {
  const reached: Collectable[] = [];
  const reach = (value: Collectable): void => {
    if (value.$root === DOUBTED) return;
    value.$root = DOUBTED;
    reached.push(value);
  };
  const subtract = (slot: Slot | undefined): void => {
    if (!isCollectable(slot)) return;
    slot.$count--;
    reach(slot);
  };
  roots.forEach(reach);
  if (usesWeakMaps) for (const map of weakTables.keys()) if (map.$count > 0) reach(map);
  for (let index = 0; index < reached.length; index++) forEachOwned(reached[index], subtract);
  return reached;
}

/** Clears the values that are held from outside and all they reach, giving back their counts. */
function acquit(reached: Collectable[]): void {
  const cleared: Collectable[] = [];
  const clear = (value: Collectable): void => {
    if (value.$root !== DOUBTED) return;
    value.$root = 0;
    cleared.push(value);
  };
  const restore = (slot: Slot | undefined): void => {
    if (!isCollectable(slot)) return;
    slot.$count++;
    clear(slot);
  };
  for (const value of reached) if (value.$count > 0) clear(value);
  let entries: [PhpObject, { slot: Slot }][] = [];
  while (cleared.length > 0) {
    for (let next; (next = cleared.pop());) {
      const table = !usesWeakMaps || weakTables.size === 0 ? undefined : weakTables.get(next as PhpObject);
      if (table === undefined) forEachOwned(next, restore);
      else for (const entry of table) entries.push(entry);
    }
    entries = entries.filter(([key, { slot }]) => key.$root === DOUBTED || void restore(slot));
  }
  for (const [, { slot }] of entries) if (isCollectable(slot)) slot.$count++;
}

/** Lists what is still doubted, roots first and then in the order of PHP's walk, giving back the remaining counts. */
function condemn(roots: Collectable[], reached: Collectable[]): Collectable[] {
  const garbage = compacted(roots.map((root) => (root.$root === DOUBTED ? root : undefined)));
  for (const root of garbage) root.$root = LISTED;
  const stack: Collectable[] = [];
  const owned: Collectable[] = [];
  const restore = (slot: Slot | undefined): void => {
    if (!isCollectable(slot)) return;
    slot.$count++;
    owned.push(slot);
  };
  const walk = (start: Collectable): void => {
    for (let next = start.$root < 0 ? start : undefined; next !== undefined; next ??= stack.pop()) {
      const value: Collectable = next;
      next = undefined;
      if (value.$root === 0) continue;
      if (value.$root === DOUBTED) garbage.push(value);
      value.$root = 0;
      forEachOwned(value, restore);
      for (let child; (child = owned.pop());) {
        if (child.$root === 0) continue;
        if (next === undefined) next = child;
        else stack.push(child);
      }
    }
  };
  garbage.forEach(walk);
  // The value of a weak entry may be reached from no other garbage.
  if (usesWeakMaps && weakTables.size > 0) reached.forEach(walk);
  return garbage;
}

/** The values that only cycles hold, among those that `roots` reach. No value may be a listed suspect. */
export function findGarbage(roots: Collectable[]): Collectable[] {
  const reached = doubt(roots);
  acquit(reached);
  return condemn(roots, reached);
}

/** What a destructor may still reach, and so store again, is left for another round. */
export function withoutReachable(garbage: Collectable[], destructible: PhpObject[]): Collectable[] {
  for (const value of garbage) value.$root = DOUBTED;
  const spared: Collectable[] = [];
  const spare = (slot: Slot | undefined): void => {
    if (!isCollectable(slot) || slot.$root !== DOUBTED) return;
    slot.$root = 0;
    spared.push(slot);
  };
  destructible.forEach(spare);
  for (let next; (next = spared.pop());) forEachOwned(next, spare);
  const left = garbage.filter(({ $root }) => $root === DOUBTED);
  for (const value of left) value.$root = 0;
  return left;
}
