import type { Slot } from '../values/value.js';

/** Something to undo when its statement is left: a loop's cursor, or `@`. */
export abstract class Cleanup {
  abstract close(): void;

  /** The values that it counts, for when a suspended generator is part of a cycle. */
  held?(): Slot[];
}
