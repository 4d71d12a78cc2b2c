import type { Value } from '../../../core/values/value.js';

const BLANK_LIMIT = 1024;

const blanks: Value[] = [];

/**
 * Room for so many values, all of which the caller must assign. V8 gives an array that grows by `push` spare room,
 * and one from `new Array` a second form, which slows every access to elements.
 */
export function allocateValues(length: number): Value[] {
  while (blanks.length < Math.min(length, BLANK_LIMIT)) blanks.push(null);
  if (length <= BLANK_LIMIT) return blanks.slice(0, length);
  const whole = length > BLANK_LIMIT ** 2 ? allocateValues(Math.floor(length / BLANK_LIMIT)) : blanks;
  const rest = allocateValues(length % whole.length);
  return rest.concat(...Array.from({ length: Math.floor(length / whole.length) }, () => whole));
}

export function filledValues(length: number, value: Value): Value[] {
  const values = allocateValues(length);
  if (length > BLANK_LIMIT) return values.fill(value);
  for (let index = 0; index < length; index++) values[index] = value;
  return values;
}
