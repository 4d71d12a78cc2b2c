/** Copies of elements that count what they copy. */
import { mayBeCounted, retain } from '../counting/counts.js';
import type { Slot } from '../values/value.js';
import type { Storage } from './storage.js';

/** Up to this length, a loop copies sooner than `slice` and a second pass. */
export const SHORT_LENGTH = 24;

/** Copies a run of elements into `target`, which then counts them. */
export function copyHeld(source: Storage, start: number, count: number, target: Storage, at: number): void {
  for (let index = 0; index < count; index++) {
    const slot = source[start + index];
    target[at + index] = slot;
    if (mayBeCounted(slot)) retain(slot);
  }
}

/** A counted copy of a short run, with room for `spare` more. */
export function heldPart(source: Storage, start: number, count: number, spare: number): Storage {
  const part = new Array<Slot | undefined>(count + spare);
  if (count + spare > 0) part[0] = null;
  copyHeld(source, start, count, part, 0);
  for (; spare > 0; spare--) part.pop();
  return part;
}
