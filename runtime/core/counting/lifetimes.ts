/** Exact counting: object numbers, destructors and freeing. */
import { PhpArray } from '../arrays/array.js';
import { classOf, infoOf } from '../classes/linking.js';
import { chainThrown } from '../errors/throwing.js';
import { PhpObject, type PhpClass } from '../objects/object.js';
import { fieldsOf, otherFields } from '../objects/storage.js';
import { Ref } from '../values/reference.js';
import type { Slot } from '../values/value.js';
import { setCollector, collector } from './collector.js';
import { IMMORTAL, type Counted, release, UNNUMBERED, mayBeCounted } from './counts.js';
import { collectCyclesIfDue } from './cycles.js';
import { callDestructor } from './destructors.js';
import { forgetSuspect, suspect, vacate } from './suspects.js';
import { favorsSpeed, usesCycles, usesFastPaths, usesWeakMaps, usesReferences } from '../program/features.js';
import { takeTemporary, temporaries } from './temporaries.js';
import { hasTypedReferences } from '../classes/property-info.js';
import type { ClassInfo } from '../classes/class-info.js';

/** Live objects by number. */
export const liveObjects: (PhpObject | undefined)[] = [undefined];
const freeNumbers: number[] = [];
/** By object number: whether its destructor has run, or must not. */
const destructed: boolean[] = [true];

/** Told that an object is being freed. It may hand over a value to be released once all have been told. */
type FreeListener = () => Slot | undefined | void;

const freeListeners = /* @__PURE__ */ new Map<PhpObject, Set<FreeListener>>();

export function listenForFree(object: PhpObject, listener: FreeListener): void {
  freeListeners.set(object, (freeListeners.get(object) ?? new Set<FreeListener>()).add(listener));
}

export function stopListening(object: PhpObject, listener: FreeListener): void {
  const listeners = freeListeners.get(object);
  if (listeners?.delete(listener) && listeners.size === 0) freeListeners.delete(object);
}

/** Values to release, and numbers to recycle. A list, since a long chain would overflow the call stack. */
const pending: (Counted | number)[] = [];

export function skipDestructor(object: PhpObject, skips = true): void {
  const id = object.$id;
  if (id > 0 && id < destructed.length) destructed[id] = skips;
}

/** `reserve` and `built`, less what the caller does itself: reading `$id`, and counting. */
export function holdNew(object: PhpObject, id: number): void {
  destructed[id] = true;
  temporaries.push(object);
}

export function finishNew(object: PhpObject, id: number): void {
  // An object that is not counted may have been given a number meanwhile.
  if (id > 0 && id < destructed.length) destructed[id] = false;
  takeTemporary(object);
}

export function awaitsDestructor(object: PhpObject): boolean {
  return !destructed[object.$id] && classOf(object).destructs;
}

/** Runs the destructor unless it has run. The object is counted meanwhile, and not freed afterwards. */
export function destruct(object: PhpObject): void {
  if (!awaitsDestructor(object)) return;
  destructed[object.$id] = true;
  object.$count++;
  try {
    callDestructor(object, classOf(object));
  } finally {
    object.$count--;
  }
}

/** Visits what a value owns, last first. */
export function forEachOwned(value: Counted, visit: (slot: Slot | undefined) => void): void {
  if (value instanceof PhpArray) {
    const { values } = value;
    for (let index = values.length - 1; index >= 0; index--) visit(values[index]);
  } else if (value instanceof Ref) visit(value.value);
  else {
    const held = value.$held?.();
    if (held) for (let index = held.length - 1; index >= 0; index--) visit(held[index]);
    if (!(value instanceof PhpObject)) return;
    const { slots } = classOf(value);
    for (let index = slots.length - 1; index >= 0; index--) visit(fieldsOf(value)[slots[index].key]);
    visit(value.$dynamic);
  }
}

function schedule(slot: Slot | undefined): void {
  if (typeof slot === 'object' && slot !== null && slot.$count < IMMORTAL) pending.push(slot as Counted);
}

/** Takes an object apart whose destructor has had its turn. */
function dismantle(object: PhpObject): void {
  pending.push(object.$id);
  if (!usesReferences || !hasTypedReferences) return;
  for (const property of classOf(object).typedSlots) {
    const slot = fieldsOf(object)[property.key];
    if (slot instanceof Ref) property.unconstrain(slot);
  }
}

function tellListeners(object: PhpObject): void {
  const listeners = freeListeners.get(object);
  if (listeners === undefined) return;
  freeListeners.delete(object);
  for (const listener of [...listeners].reverse()) schedule(listener() ?? null);
}

/** An array or a reference runs no code of its own. */
function openContainer(value: PhpArray | Ref): void {
  value.$count = IMMORTAL;
  if (usesCycles && value.$root !== 0) forgetSuspect(value);
  if (value instanceof Ref) return schedule(value.value);
  const { values } = value;
  for (let index = values.length - 1; index >= 0; index--) schedule(values[index]);
}

function open(value: Counted): void {
  if (value instanceof PhpArray || value instanceof Ref) return openContainer(value);
  try {
    if (value instanceof PhpObject) destruct(value);
    else value.close();
  } finally {
    // A destructor may have stored the object again.
    if (value.$count === 0) {
      // The contents stay readable, and no later release can free them twice.
      value.$count = IMMORTAL;
      if (usesCycles) forgetSuspect(value);
      if (value instanceof PhpObject) dismantle(value);
      forEachOwned(value, schedule);
      if (usesWeakMaps && freeListeners.size !== 0 && value instanceof PhpObject) tellListeners(value);
    }
  }
}

/** Up to this depth, values are freed by plain recursion, which is quicker than the list. */
const RECURSION_LIMIT = 64;
let depth = 0;

/** A caller that knows the value to be an object says so: to rule out another kind takes a walk up its prototypes. */
export function free(value: Counted, isObject?: boolean): void {
  if (!usesFastPaths || depth >= RECURSION_LIMIT) freeByList(value);
  else if (favorsSpeed && isObject === true) freeObject(value as PhpObject);
  else if (value instanceof PhpArray) freeArray(value);
  else if (value instanceof PhpObject) freeObject(value);
  else if (value instanceof Ref) freeRef(value);
  else freeByList(value);
}

function freeRef(cell: Ref): void {
  cell.$count = IMMORTAL;
  release(cell.value);
}

function freeArray(array: PhpArray): void {
  array.$count = IMMORTAL;
  if (usesCycles && array.$root > 0) array.$root = vacate(array.$root);
  const { values } = array;
  let thrown: unknown;
  depth++;
  for (let index = 0; index < values.length; index++) {
    const slot = values[index];
    if (mayBeCounted(slot)) thrown = releaseAfter(thrown, slot);
  }
  depth--;
  if (thrown !== undefined) throw thrown;
}

/** Releases a value, and returns what has been thrown so far. */
function releaseAfter(thrown: unknown, slot: Slot | undefined): unknown {
  try {
    release(slot);
    return thrown;
  } catch (exception) {
    return chainThrown(exception, thrown);
  }
}

function freeObject(object: PhpObject): void {
  const info = classOf(object);
  let thrown: unknown;
  if (info.destructs && !destructed[object.$id]) {
    destructed[object.$id] = true;
    object.$count = 1;
    try {
      callDestructor(object, info);
    } catch (exception) {
      thrown = exception;
    }
    // The destructor may have stored the object again.
    if (--object.$count !== 0) return rethrow(thrown);
  }
  if (freeListeners.size !== 0 && freeListeners.has(object)) return freeByList(object, thrown);
  if (info.dismantle === undefined || !otherFields.arePlain) return freeFields(object, info, thrown);
  const outer = fieldFailure;
  fieldFailure = thrown;
  depth++;
  const id = info.dismantle.call(object);
  depth--;
  thrown = fieldFailure;
  fieldFailure = outer;
  if (id < 0) return freeFields(object, info, thrown);
  recycle(id);
  rethrow(thrown);
}

/** What has been thrown while an object's `$dismantle` runs. */
let fieldFailure: unknown;

export function releaseField(slot: Slot | undefined): void {
  if (typeof slot === 'object') fieldFailure = releaseAfter(fieldFailure, slot);
}

/** As `releaseField`, once the caller has brought the count to zero. */
export function freeField(value: Counted, isObject?: boolean): void {
  try {
    free(value, isObject);
  } catch (exception) {
    fieldFailure = chainThrown(exception, fieldFailure);
  }
}

/** Each property of an object costs a look-up here, since every class comes by. */
function freeFields(object: PhpObject, info: ClassInfo, thrown: unknown): void {
  if (object.$dynamic !== undefined) return freeByList(object, thrown);
  object.$count = IMMORTAL;
  if (usesCycles) forgetSuspect(object);
  const countedSlots = usesReferences && hasTypedReferences ? info.referableSlots : info.countedSlots;
  const held = info.holdsMore ? object.$held?.() : undefined;
  depth++;
  for (let index = 0; index < countedSlots.length; index++) {
    const slot = fieldsOf(object)[countedSlots[index].key];
    if (typeof slot !== 'object' || slot === null) continue;
    if (usesReferences && hasTypedReferences && slot instanceof Ref) countedSlots[index].unconstrain(slot);
    thrown = releaseAfter(thrown, slot);
  }
  if (held !== undefined) for (const slot of held) if (typeof slot === 'object') thrown = releaseAfter(thrown, slot);
  depth--;
  recycle(object.$id);
  rethrow(thrown);
}

function recycle(id: number): void {
  // An object that is not tracked has no number, or one that it got on demand.
  if (id === 0 || id >= liveObjects.length) return;
  liveObjects[id] = undefined;
  freeNumbers.push(id);
}

function rethrow(thrown: unknown): void {
  if (thrown !== undefined) throw thrown;
}

/** Frees a value whatever its count says. */
export function freeByList(value: Counted, thrown?: unknown): void {
  const height = pending.length;
  value.$count = 1;
  pending.push(value);
  while (pending.length > height) {
    const next = pending.pop() as Counted | number;
    if (typeof next === 'number') recycle(next);
    else if (next.$count < IMMORTAL) {
      try {
        if (--next.$count === 0) open(next);
        else collector?.suspect(next);
      } catch (exception) {
        thrown = chainThrown(exception, thrown);
      }
    }
  }
  if (thrown !== undefined) throw thrown;
}

let sparesInert = false;

/** Lets the classes that are marked inert go uncounted. */
export function spareInertClasses(): void {
  sparesInert = true;
}

function track(object: PhpObject, type: PhpClass): number {
  return sparesInert && type.$meta.inert ? 0 : trackObject(object);
}

/** Begins to count a new object. */
function trackObject(object: PhpObject): number {
  if (usesCycles) collectCyclesIfDue();
  const id = freeNumbers.pop() ?? liveObjects.length;
  liveObjects[id] = object;
  destructed[id] = false;
  return id;
}

function destructAll(): void {
  // New objects must come after the one being visited.
  for (let id = 1; id < liveObjects.length; id++) {
    freeNumbers.length = 0;
    const object = liveObjects[id];
    if (object !== undefined) destruct(object);
  }
}

/** Turns exact counting on. It must come before the first object is made. */
export function countLifetimes(): void {
  setCollector({ track, skipDestructor, destructAll, free, suspect });
}

/** As `countLifetimes`, where only the decay of references shows. Objects get no numbers, and cycles are left to JavaScript. */
export function countReferences(): void {
  const trackBare = (object: PhpObject, type: PhpClass): number =>
    infoOf(type).destructs ? trackObject(object) : sparesInert && type.$meta.inert ? 0 : UNNUMBERED;
  setCollector({ track: trackBare, skipDestructor, destructAll, free, suspect: () => {} });
}
