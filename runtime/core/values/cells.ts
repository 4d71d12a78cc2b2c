/** Variables that live in a cell. */
import { notice, warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import type { PhpObject } from '../objects/object.js';
import { Ref } from './reference.js';
import type { Slot, Value } from './value.js';
import { specimen } from './specimens.js';
import { usesFastPaths } from '../program/features.js';

let cellSpecimen: Ref | undefined;

/** A cell that its variable holds. */
export function cell(value?: Value): Ref {
  if (usesFastPaths) cellSpecimen ??= specimen(new Ref());
  const variable = new Ref(value);
  variable.$count = 1;
  return variable;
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
export function lend(content: Slot): Ref {
  if (content instanceof Ref) return content;
  const loan = cell();
  loan.value = content;
  return loan;
}

/** What a field that may be a reference holds after a loan. */
export function repaid(loan: Ref, content: Slot): Slot {
  return content === loan ? loan : loan.get();
}

export function requireThis(self: PhpObject | null): PhpObject {
  if (self === null) throw error('Using $this when not in object context');
  return self;
}

/** The result of a function that may give `undefined` for null. */
export function nullIfVoid(result: Value | void): Value {
  return result ?? null;
}
