import { usesFastPaths } from '../program/features.js';
import type { Slot } from '../values/value.js';

/** Something to undo when its statement is left: a loop's cursor, or `@`. */
export abstract class Cleanup {
  abstract close(): void;

  /** The values that it counts, for when a suspended generator is part of a cycle. */
  held?(): Slot[];
}

const CLEANUP = /* @__PURE__ */ (() => Cleanup.prototype)();

/** V8 keeps a parent class in a slow form until something is looked up through an heir, and `instanceof` it is then slow. */
export function isCleanup(value: unknown): value is Cleanup {
  return !usesFastPaths ? value instanceof Cleanup : Object.prototype.isPrototypeOf.call(CLEANUP, value as object);
}
