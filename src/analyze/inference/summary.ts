import type { CodeScope } from '../scopes.js';
import { neverType, type Type } from '../types.js';

/** A type that is gathered from the whole program, with the code that has relied on it so far. */
export class Summary {
  type: Type = neverType;
  /** For a property: whether anything but a constructor writes it. */
  isReassigned = false;
  readonly readers = new Set<CodeScope>();
}
