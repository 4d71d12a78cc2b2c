import type { CodeScope } from '../scopes.js';
import { neverType, type Type } from '../types.js';

/** A type that is gathered from the whole program, with the code that has relied on it so far. */
export class Summary {
  type: Type = neverType;
  readonly readers = new Set<CodeScope>();
}
