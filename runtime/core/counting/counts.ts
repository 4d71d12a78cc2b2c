/**
 * Ownership has one rule: a place that stores a value owns a count on it, and everything else borrows.
 * A value that nothing has stored yet has a count of zero, and whoever is done with it calls `discard`.
 */
import type { PhpArray } from '../arrays/array.js';
import type { PhpObject } from '../objects/object.js';
import type { Ref } from '../values/reference.js';
import type { Resource } from '../values/resource.js';
import type { Slot } from '../values/value.js';

export type Counted = PhpArray | PhpObject | Ref | Resource;

/** The count of a value that is never freed: a constant array, or something freed already. */
export const IMMORTAL = 1 << 29;

/** What exact counting adds. A program that cannot observe lifetimes has none, and counts only for copy on write. */
export interface Collector {
  track(object: PhpObject): void;
  skipDestructor(object: PhpObject): void;
  /** Runs the destructors of all that is still alive, at shutdown. */
  destructAll(): void;
  /** The count reached zero. */
  free(value: Counted): void;
  /** The count fell but is not zero, so the value may be garbage in a cycle. */
  suspect(value: Counted): void;
}

export let collector: Collector | null = null;

export function setCollector(value: Collector): void {
  collector = value;
}

/** The base of arrays and references, which are counted in every program. */
export class AlwaysCounted {
  declare $count: number;
}

export function retain<T extends Slot | undefined>(value: T): T {
  if (typeof value === 'object' && value !== null && (collector !== null || value instanceof AlwaysCounted)) {
    value.$count++;
  }
  return value;
}

export function release(value: Slot | undefined): void {
  if (typeof value === 'object' && value !== null) releaseCounted(value as Counted);
}

// A boxed float takes this path too: its count starts at one, and the collector passes over it.
function releaseCounted(value: Counted): void {
  if (collector === null) {
    if (value instanceof AlwaysCounted && value.$count < IMMORTAL && --value.$count === 0 && 'constraints' in value) {
      release(value.value);
    }
  } else if (value.$count < IMMORTAL) {
    if (--value.$count === 0) collector.free(value);
    else collector.suspect(value);
  }
}

/** Gives up a count without freeing, to hand the value to a caller. */
export function disown<T extends Slot | undefined>(value: T): T {
  if (typeof value === 'object' && value !== null && (collector !== null || value instanceof AlwaysCounted)) {
    if (value.$count < IMMORTAL) value.$count--;
  }
  return value;
}

/** Frees a value if nothing has stored it. */
export function discard(value: Slot | undefined | void): void {
  if (collector !== null && typeof value === 'object' && value !== null) {
    if (value.$count === 0) collector.free(value as Counted);
    else if (value.$count < IMMORTAL) collector.suspect(value as Counted);
  }
}

/** Discards `temporary` and returns `result`, which may be part of it. */
export function discarding<T extends Slot | undefined>(temporary: Slot | undefined, result: T): T {
  if (collector === null) return result;
  retain(result);
  discard(temporary);
  return disown(result);
}

/** Counts `value` in place of `previous`: `variable = replace(value, variable)`. */
export function replace<T extends Slot | undefined>(value: T, previous: Slot | undefined): T {
  retain(value);
  release(previous);
  return value;
}
