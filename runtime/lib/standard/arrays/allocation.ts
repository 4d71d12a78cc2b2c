import type { Value } from '../../../core/values/value.js';

const BLANK_LIMIT = 1024;

const blanks: Value[] = [];

/**
 * Room for so many values, all of which the caller must assign. V8 gives an array that grows by `push` spare room,
 * and one from `new Array` a second form, which slows every access to elements.
 */
export function allocateValues(length: number): Value[] {
  if (length > BLANK_LIMIT) return new Array<Value>(length);
  while (blanks.length < length) blanks.push(null);
  return blanks.slice(0, length);
}

export function filledValues(length: number, value: Value): Value[] {
  const values = allocateValues(length);
  if (length > BLANK_LIMIT) return values.fill(value);
  for (let index = 0; index < length; index++) values[index] = value;
  return values;
}
