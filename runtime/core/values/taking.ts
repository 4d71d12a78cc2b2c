/** Conversions of a value that nothing may hold, which they free. */
import { pin, unpin } from '../counting/temporaries.js';
import { toBool, toStr } from './conversions.js';
import type { Value } from './value.js';

export function takeBool(value: Value): boolean {
  return unpin(toBool(pin(value)));
}

export function takeStr(value: Value): string {
  return unpin(toStr(pin(value)));
}
