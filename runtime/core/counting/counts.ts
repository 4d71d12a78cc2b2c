/**
 * Ownership has one rule: a place that stores a value owns a count on it, and everything else borrows.
 * A value that nothing has stored yet has a count of zero, and whoever is done with it calls `discard`.
 */
import { PhpArray } from '../arrays/array.js';
import type { PhpObject } from '../objects/object.js';
import { favorsSpeed } from '../program/features.js';
import { Ref } from '../values/reference.js';
import type { Resource } from '../values/resource.js';
import { IMMORTAL, type Slot } from '../values/value.js';
import { collector } from './collector.js';

export type Counted = PhpArray | PhpObject | Ref | Resource;

export { IMMORTAL };

export const UNNUMBERED = -1;

/** For a pass over many values. V8 rules out a number sooner than it recognises an object. */
export function mayBeCounted(slot: Slot | undefined): boolean {
  return typeof slot !== 'number' && typeof slot === 'object';
}

// Arrays and references are counted in every program. Arrays come first, so that their access stays monomorphic.

export function retain<T extends Slot | undefined>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof PhpArray) value.$count++;
  else if (collector !== null || value instanceof Ref) value.$count++;
  return value;
}

export function release(value: Slot | undefined): void {
  if (typeof value === 'object' && value !== null) dropCount(value as Counted);
}

export function dropCount(value: Counted): void {
  if (value instanceof PhpArray) {
    const count = value.$count;
    if (count >= IMMORTAL) return;
    value.$count = count - 1;
    if (collector === null) return;
    if (count === 1) collector.free(value);
    else if (value.$root === 0) collector.suspect(value);
  } else if (collector !== null) {
    const count = value.$count;
    if (count >= IMMORTAL) return;
    value.$count = count - 1;
    if (count === 1) collector.free(value);
    else if (!favorsSpeed || (value as PhpObject).$root === 0) collector.suspect(value);
  } else if (value instanceof Ref && --value.$count === 0) release(value.value);
}

/** Gives up a count without freeing, to hand the value to a caller. */
export function disown<T extends Slot | undefined>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof PhpArray) {
    if (value.$count < IMMORTAL) value.$count--;
  } else if ((collector !== null || value instanceof Ref) && value.$count < IMMORTAL) value.$count--;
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
