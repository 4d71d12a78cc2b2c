import { uniform } from '../../../core/arrays/storage.js';
import type { Value } from '../../../core/values/value.js';

/** Room for so many values, all of which the caller must assign. V8 gives an array that grows by `push` spare room. */
export function allocateValues(length: number): Value[] {
  return new Array<Value>(length);
}

export function filledValues(length: number, value: Value): Value[] {
  // A list of floats would be given a box for each when it is made uniform.
  const values = uniform(allocateValues(length));
  if (length > 1024) return values.fill(value);
  for (let index = 0; index < length; index++) values[index] = value;
  return values;
}
