/** Frees cycles that the program can no longer reach. */
import { PhpArray } from '../arrays/array.js';
import { chainThrown } from '../errors/throwing.js';
import { PhpObject } from '../objects/object.js';
import { settings } from '../program/settings.js';
import { IMMORTAL } from '../values/value.js';
import { findGarbage, isCollectable, withoutReachable } from './garbage.js';
import { awaitsDestructor, destruct, freeByList } from './lifetimes.js';
import { suspect, suspectCount, takeSuspects, type Collectable } from './suspects.js';

const FIRST_THRESHOLD = 10_001;
const THRESHOLD_STEP = 10_000;

export const cycleStatus = { running: false, runs: 0, collected: 0, threshold: FIRST_THRESHOLD };

/** PHP counts arrays and objects, but not references or tables of undeclared properties. */
function tally(garbage: Collectable[]): number {
  let count = 0;
  for (const value of garbage) {
    if (value instanceof PhpArray || (value instanceof PhpObject && !isCollectable(value.$dynamic))) count++;
  }
  return count;
}

/** Frees unreachable cycles and returns how many arrays and objects went. */
export function collectCycles(): number {
  if (cycleStatus.running) return 0;
  cycleStatus.running = true;
  let total = 0;
  let thrown: unknown;
  const attempt = <T>(step: (value: T) => void, value: T): void => {
    try {
      step(value);
    } catch (exception) {
      thrown = chainThrown(exception, thrown);
    }
  };
  let destructible: PhpObject[] = [];
  for (let round = 0; round < 2 && suspectCount() > 0 && (round === 0 || destructible.length > 0); round++) {
    cycleStatus.runs++;
    // Without a count a value is in the middle of an expression, unless its own destructor left it so.
    const destructed = new Set<Collectable>(destructible.filter(({ $count }) => $count === 0));
    let garbage = findGarbage(
      takeSuspects().filter((root) => isCollectable(root) && (root.$count > 0 || destructed.has(root))),
    );
    destructible = garbage.filter((value) => value instanceof PhpObject).filter(awaitsDestructor);
    if (destructible.length > 0) garbage = withoutReachable(garbage, destructible);
    for (const object of destructible) suspect(object);
    for (const object of destructible) attempt(destruct, object);
    total += tally(garbage);
    // Freeing one may free the next by its count, which decides the order in which object numbers are reused.
    for (const value of garbage) if (value.$count < IMMORTAL) attempt(freeByList, value);
  }
  cycleStatus.collected += total;
  cycleStatus.running = false;
  if (thrown !== undefined) throw thrown;
  return total;
}

export function collectCyclesIfDue(): void {
  if (suspectCount() < cycleStatus.threshold || !settings.collectsCycles || cycleStatus.running) return;
  const step = collectCycles() >= 100 && suspectCount() < cycleStatus.threshold ? -THRESHOLD_STEP : THRESHOLD_STEP;
  cycleStatus.threshold = Math.max(FIRST_THRESHOLD, cycleStatus.threshold + step);
}
