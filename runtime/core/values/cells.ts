/** Variables that live in a cell. */
import { retain } from '../counting/counts.js';
import { notice, warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import type { PhpObject } from '../objects/object.js';
import { Ref } from './reference.js';
import type { Slot, Value } from './value.js';

/** A cell that its variable holds. */
export function cell(value?: Value): Ref {
  return retain(new Ref(value));
}

export function undefinedVariable(name: string): null {
  warn(`Undefined variable $${name}`);
  return null;
}

/** Reads a variable that may not be set. */
export function checked<T extends Value>(value: T | undefined, name: string): T | null {
  return value !== undefined ? value : undefinedVariable(name);
}

/** Taking a reference to a variable sets it. */
export function shared(variable: Ref): Ref {
  variable.value ??= null;
  return variable;
}

/** A cell for what should have been a reference, with PHP's notice if it is not. */
export function asRef(slot: Slot, complaint: string): Ref {
  if (slot instanceof Ref) return slot;
  notice(complaint);
  return new Ref(slot);
}

/** Moves a field's value into a cell for a builtin to change. The field takes `value` back afterwards. */
export function lend(value: Value): Ref {
  const loan = cell();
  loan.value = value;
  return loan;
}

export function requireThis(self: PhpObject | null): PhpObject {
  if (self === null) throw error('Using $this when not in object context');
  return self;
}

/** The result of a function that may give `undefined` for null. */
export function nullIfVoid(result: Value | void): Value {
  return result ?? null;
}
