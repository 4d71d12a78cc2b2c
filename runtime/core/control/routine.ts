/** The body of a generator, which can be left and entered again. */
import type { Slot, Value } from '../values/value.js';
import type { Coroutine, Signal } from './signals.js';

/** What a body yields or returns. */
export type Outcome = Slot | Signal | void;

/** `interruption` is what to throw at the `yield`, `null` to return from there, or `undefined` to go on with `sent`. */
type Step<Locals> = (this: Locals, routine: Routine, sent: Value, interruption: unknown) => Outcome;

export class Routine {
  /** The number of the `yield` that it waits at. It is 0 before it begins, while it runs, and once it has ended. */
  declare point: number;
  declare private readonly step: Step<object>;
  declare private readonly locals: object;

  constructor(step: Step<never>, locals: object) {
    this.point = 0;
    this.step = step as Step<object>;
    this.locals = locals;
  }

  resume(sent: Value, interruption: unknown): Outcome {
    return this.step.call(this.locals, this, sent, interruption);
  }

  /** Runs the `finally` blocks that it waits in. */
  close(): Outcome {
    return this.point === 0 ? undefined : this.resume(null, null);
  }
}

function stepNatively(this: Coroutine, routine: Routine, sent: Value, interruption: unknown): Outcome {
  routine.point = 0;
  const { done, value } =
    interruption === undefined ? this.next(sent) : interruption === null ? this.return() : this.throw(interruption);
  if (!done) routine.point = 1;
  return value;
}

export function nativeRoutine(coroutine: Coroutine): Routine {
  return new Routine(stepNatively, coroutine);
}
