/**
 * V8 keeps a list in one of six forms: ints, floats or anything, with or without holes. Optimized code that meets a new
 * form is thrown away, and builtins such as `map` choose theirs by whim. So all are brought into the most general one.
 */
import { usesFastPaths } from '../program/features.js';
import type { Slot, Value } from '../values/value.js';

export type Storage = (Slot | undefined)[];

/** V8 converts a list that is stored into to the most general form that it has seen at that place. */
function generalize(values: Storage): void {
  const first = values[0];
  values[0] = null;
  values[0] = first;
}

let isTaught = false;

export function uniform<T extends Storage>(values: T): T {
  if (!usesFastPaths) return values;
  if (!isTaught) teach();
  if (values.length > 0) generalize(values);
  return values;
}

/** V8 begins to take note after a few calls. */
function teach(): void {
  isTaught = true;
  for (let round = 0; round < 32; round++) generalize(new Array<Slot>(1).fill(null));
}

/** As `[...]`. Once many arrays from one literal have lived long, V8 puts the rest straight among the old objects. */
export function valuesOf(...values: Value[]): Value[] {
  return values;
}

/** With room for four. V8's own first step is to 17, and most arrays never need that. */
export function emptyValues(): Storage {
  if (!usesFastPaths) return [];
  const values = uniform(valuesOf(null, null, null, null));
  values.pop();
  values.pop();
  values.pop();
  values.pop();
  return values;
}
