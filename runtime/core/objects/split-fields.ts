/** A property that holds ints, floats and null, stored as a bare number and its kind. */
import { float, isFloat, type Numeric } from '../values/value.js';

const NULL_KIND = 0;
const INT_KIND = 1;
export const FLOAT_KIND = 2;

export function kindOfNumber(value: Numeric | null): number {
  return value === null ? NULL_KIND : isFloat(value) ? FLOAT_KIND : INT_KIND;
}

export function joinedNumber(amount: number, kind: number): Numeric | null {
  return kind === FLOAT_KIND ? float(amount) : kind === INT_KIND ? amount : null;
}
