/** The sorts that go by a callback. */
import type { PhpArray } from '../../../core/arrays/array.js';
import { discarding } from '../../../core/counting/counts.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { visitorOf, type Callback } from '../../../core/functions/callables.js';
import { toInt } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { reorder, stableOrder } from './reordering.js';
import { keysOf, slotsOf } from './storage.js';

/** What a comparison callback returned, as an int: 0.5 means equal. */
export function verdictOf(answer: Value): number {
  return Number.isSafeInteger(answer) ? (answer as number) : discarding(answer, Number(toInt(answer)));
}

function comparerOf(fn: string, callback: Callback, array: PhpArray): (left: Slot, right: Slot) => number {
  const ask = visitorOf(callback, 2, array);
  let hasComplained = false;
  return (left, right) => {
    const answer = ask(left, right);
    if (typeof answer !== 'boolean') return verdictOf(answer);
    if (!hasComplained) {
      hasComplained = true;
      deprecate(
        `${fn}(): Returning bool from comparison function is deprecated, ` +
          'return an integer less than, equal to, or greater than zero',
      );
    }
    // False is either "less" or "equal", and the opposite question tells which.
    return answer ? 1 : -verdictOf(ask(right, left));
  };
}

/** @php usort(array &$array, callable $callback): true */
export function usort(cell: Ref, callback: Callback): true {
  return reorder(cell, false, (array) => stableOrder(slotsOf(array), comparerOf('usort', callback, array)));
}

/** @php uasort(array &$array, callable $callback): true */
export function uasort(cell: Ref, callback: Callback): true {
  return reorder(cell, true, (array) => stableOrder(slotsOf(array), comparerOf('uasort', callback, array)));
}

/** @php uksort(array &$array, callable $callback): true */
export function uksort(cell: Ref, callback: Callback): true {
  return reorder(cell, true, (array) => stableOrder<Slot>(keysOf(array), comparerOf('uksort', callback, array)));
}
