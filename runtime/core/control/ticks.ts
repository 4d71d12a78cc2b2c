/** `declare(ticks=N)` */
import { discard } from '../counting/counts.js';
import type { Callback } from '../functions/callables.js';
import type { Value } from '../values/value.js';

export interface TickFunction {
  callback: Callback;
  args: Value[];
  isRunning: boolean;
}

/** What `register_tick_function` has registered. */
export const tickFunctions: TickFunction[] = [];

let statements = 0;

/** Follows each statement that the declaration covers. */
export function tick(interval: number): null {
  if (++statements < interval) return null;
  statements = 0;
  for (const entry of tickFunctions) {
    if (entry.isRunning) continue;
    entry.isRunning = true;
    try {
      discard(entry.callback(...entry.args));
    } finally {
      entry.isRunning = false;
    }
  }
  return null;
}
