/** The values whose count fell without reaching zero. Places are reused as in PHP, since that orders destructors. */
import { PhpArray } from '../arrays/array.js';
import type { PhpObject } from '../objects/object.js';
import { favorsSpeed, usesCycles } from '../program/features.js';
import { Ref } from '../values/reference.js';
import { IMMORTAL, type Counted } from './counts.js';

/** What the cycle collector looks into. `$root` is its place among the suspects, or 0. */
export type Collectable = PhpArray | PhpObject | Ref;

const suspects: (Collectable | undefined)[] = [undefined];
const vacancies: number[] = [];

export function suspectCount(): number {
  return suspects.length - 1 - vacancies.length;
}

/** A caller that says that it `isObject` has also found its `$root` to be 0. */
export function suspect(value: Counted, isObject?: boolean): void {
  if (!usesCycles) return;
  if (favorsSpeed && isObject === true) (value as PhpObject).$root = enlist(value as PhpObject);
  // V8 is slow to reach a field where many classes come by, so arrays have a branch of their own.
  else if (favorsSpeed && value instanceof PhpArray) value.$root ||= enlist(value);
  else if (value instanceof Ref) {
    const target = value.value;
    if (typeof target === 'object' && target !== null && target.$count < IMMORTAL) suspect(target as Counted);
  }
  // Floats and resources have no `$root`.
  else if ((value as Collectable).$root === 0) (value as Collectable).$root = enlist(value as Collectable);
}

function enlist(value: Collectable): number {
  const place = vacancies.pop() ?? suspects.length;
  suspects[place] = value;
  return place;
}

export function forgetSuspect(value: Counted): void {
  const place = (value as Collectable).$root;
  if (place > 0) (value as Collectable).$root = vacate(place);
}

/** Gives the `$root` that the value which had the place must get. */
export function vacate(place: number): 0 {
  suspects[place] = undefined;
  vacancies.push(place);
  return 0;
}

/** Closes the gaps in a list by moving its last entries into them. */
export function compacted(entries: (Collectable | undefined)[]): Collectable[] {
  for (let place = 0; place < entries.length; place++) {
    while (place < entries.length && entries[place] === undefined) {
      const last = entries.pop();
      if (place < entries.length) entries[place] = last;
    }
  }
  return entries as Collectable[];
}

/** Empties the list. */
export function takeSuspects(): Collectable[] {
  const taken = compacted(suspects.splice(1));
  vacancies.length = 0;
  for (const value of taken) value.$root = 0;
  return taken;
}
