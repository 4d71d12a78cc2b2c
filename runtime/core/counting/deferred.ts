/** The end of a function, step by step. If a destructor throws, the other variables still go. */
import { chainThrown } from '../errors/throwing.js';
import { favorsSpeed } from '../program/features.js';
import type { Slot } from '../values/value.js';
import { release, type Counted } from './counts.js';
import { unwind } from './temporaries.js';
import { free } from './lifetimes.js';

let deferred: unknown;

function deferring<T>(step: (argument: T) => void, argument: T): void {
  // A destructor's own frames must not see it.
  const earlier = deferred;
  deferred = undefined;
  try {
    step(argument);
    deferred = earlier;
  } catch (thrown) {
    deferred = chainThrown(thrown, earlier);
  }
}

export function unwindDeferring(height: number): void {
  deferring(unwind, height);
}

export function freeDeferring(value: Counted, isObject?: boolean): void {
  if (!favorsSpeed || deferred !== undefined) return deferring(free, value);
  try {
    free(value, isObject);
  } catch (thrown) {
    deferred = thrown;
  }
}

/** Throws what was put off, if anything was, and then the function has no `result`. */
export function throwDeferred(result: Slot | undefined): void {
  if (deferred !== undefined) abandonResult(result);
}

function abandonResult(result: Slot | undefined): never {
  deferring(release, result);
  const thrown = deferred;
  deferred = undefined;
  throw thrown;
}
