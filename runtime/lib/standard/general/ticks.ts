import { tickFunctions } from '../../../core/control/ticks.js';
import { retain } from '../../../core/counting/counts.js';
import { dropAll } from '../../../core/counting/temporaries.js';
import { error } from '../../../core/errors/throwing.js';
import type { Callback } from '../../../core/functions/callables.js';
import { looseEquals } from '../../../core/operators/comparison.js';
import type { Value } from '../../../core/values/value.js';

/** @php register_tick_function(callable $callback, mixed ...$args): bool */
export function register_tick_function(callback: Callback, ...args: Value[]): boolean {
  retain(callback.value);
  tickFunctions.push({ callback, args: args.map(retain), isRunning: false });
  return true;
}

/** @php unregister_tick_function(callable $callback): void */
export function unregister_tick_function(callback: Callback): void {
  const position = tickFunctions.findIndex((entry) => looseEquals(entry.callback.value, callback.value));
  if (position < 0) return;
  if (tickFunctions[position].isRunning)
    throw error('Registered tick function cannot be unregistered while it is being executed');
  const [removed] = tickFunctions.splice(position, 1);
  dropAll([removed.callback.value, ...removed.args]);
}
