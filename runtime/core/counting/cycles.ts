/** Finds garbage cycles by trial deletion, starting from values whose count fell without reaching zero. */
import { chainThrown } from '../errors/throwing.js';
import { PhpObject } from '../objects/object.js';
import { settings } from '../program/settings.js';
import { Ref } from '../values/reference.js';
import { Float, type Slot } from '../values/value.js';
import { IMMORTAL, type Counted } from './counts.js';
import { awaitsDestructor, destruct, forEachOwned, free } from './lifetimes.js';

const FIRST_THRESHOLD = 10_001;

const suspects = /* @__PURE__ */ new Set<Counted>();
export const cycleStatus = { running: false, runs: 0, collected: 0, threshold: FIRST_THRESHOLD };

/** The entries of each `WeakMap`. A value is held by its map and its key together. */
export const weakTables = /* @__PURE__ */ new Map<PhpObject, ReadonlyMap<PhpObject, { slot: Slot }>>();

export function suspectCount(): number {
  return suspects.size;
}

export function suspect(value: Counted): void {
  if (!(value instanceof Float)) suspects.add(value);
}

export function forgetSuspect(value: Counted): void {
  suspects.delete(value);
}

function isMortal(slot: Slot | undefined): slot is Counted {
  return typeof slot === 'object' && slot !== null && !(slot instanceof Float) && slot.$count < IMMORTAL;
}

function findGarbage(roots: Iterable<Counted>): Counted[] {
  const outsideCounts = new Map<Counted, number>();
  for (const root of roots) if (isMortal(root) && root.$count > 0) outsideCounts.set(root, root.$count);
  for (const value of outsideCounts.keys()) {
    forEachOwned(value, (slot) => {
      if (isMortal(slot)) outsideCounts.set(slot, (outsideCounts.get(slot) ?? slot.$count) - 1);
    });
  }
  const alive = new Set<Counted>();
  for (const [value, count] of outsideCounts) if (count > 0) alive.add(value);
  for (const value of alive) forEachOwned(value, (slot) => isMortal(slot) && alive.add(slot));
  return [...outsideCounts.keys()].filter((value) => !alive.has(value));
}

/** Frees unreachable cycles and returns how many arrays and objects went. */
export function collectCycles(): number {
  if (cycleStatus.running || suspects.size === 0) return 0;
  cycleStatus.running = true;
  cycleStatus.runs++;
  let thrown: unknown;
  let garbage = findGarbage(suspects);
  suspects.clear();
  const mortal = garbage.filter((value) => value instanceof PhpObject).filter(awaitsDestructor);
  for (const object of mortal) {
    try {
      destruct(object);
    } catch (exception) {
      thrown = chainThrown(exception, thrown);
    }
  }
  if (mortal.length > 0) {
    for (const object of mortal) if (object.$count === 0) free(object);
    garbage = findGarbage(garbage);
  }
  for (const value of garbage) value.$count = IMMORTAL;
  for (const value of garbage) free(value);
  const count = garbage.filter((value) => !(value instanceof Ref)).length;
  cycleStatus.collected += count;
  cycleStatus.running = false;
  if (thrown !== undefined) throw thrown;
  return count;
}

export function collectCyclesIfDue(): void {
  if (suspects.size < cycleStatus.threshold || !settings.collectsCycles) return;
  const wasFruitful = collectCycles() >= 100;
  cycleStatus.threshold = Math.max(FIRST_THRESHOLD, cycleStatus.threshold + (wasFruitful ? -10_000 : 10_000));
}
