/** How PHP treated objects before version 8. */
import { typeOf } from '../classes/registry.js';
import { warn } from '../errors/reporting.js';
import { unwrap } from '../functions/invocation.js';
import type { Ref } from '../values/reference.js';
import type { Value } from '../values/value.js';
import { PhpObject, type PhpClass } from './object.js';
import { stdClass } from './standard-classes.js';

/** Assigning to a property of an empty value makes an object. */
export function objectInCell(cell: Ref): Value {
  const value = cell.get();
  if (value === null || value === false || value === '') {
    warn('Creating default object from empty value');
    cell.set(new stdClass());
  }
  return unwrap(cell);
}

// An instance method that is called statically has a class for its `this`.
export function objectIn(self: PhpObject | PhpClass): PhpObject | null {
  return self instanceof PhpObject ? self : null;
}

export function classIn(self: PhpObject | PhpClass): PhpClass {
  return self instanceof PhpObject ? typeOf(self) : self;
}
