/** What the body of a generator tells the object that runs it. */
import type { Slot, Value } from '../values/value.js';

/** What a body yields when it is not a plain value. */
export abstract class Signal {}

/** One serves all, since it is read as soon as it is yielded. */
export const PAIR: { key: Value; value: Slot } = { key: null, value: null };

export class Delegation extends Signal {
  constructor(readonly source: Value) {
    super();
  }
}

/** The first thing that a body with counted variables yields, once it holds its arguments. */
export class Start extends Signal {
  constructor(readonly variables: (() => (Slot | undefined)[]) | null) {
    super();
  }
}

export type Coroutine = globalThis.Generator<Slot | Signal, Slot | void, Value>;

/** `yield $key => $value` */
export function pair(key: Value, value: Slot): Signal {
  PAIR.key = key;
  PAIR.value = value;
  return PAIR;
}

/** `yield from $source` */
export function delegate(source: Value): Signal {
  return new Delegation(source);
}

/** `variables` shows the cycle collector what the suspended body holds. */
export function start(variables: Start['variables'] = null): Signal {
  return new Start(variables);
}
