/** It imports no code, so that the base class of objects is ready before any module that extends it. */
import type { PhpClass, PhpObject } from '../objects/object.js';
import type { Counted } from './counts.js';

/** What exact counting adds. A program that cannot observe lifetimes has none, and counts only for copy on write. */
export interface Collector {
  /** The number of a new object, `UNNUMBERED` if it needs none, or 0 if it is not counted. */
  track(object: PhpObject, type: PhpClass): number;
  skipDestructor(object: PhpObject, skips?: boolean): void;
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
