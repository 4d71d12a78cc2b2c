import type { Value } from '../values/value.js';
import type { Variables } from './variables.js';

/** A compiled PHP file, or a string given to `eval`. */
export interface SourceUnit {
  /** Its `__FILE__`. */
  readonly path: string;
  readonly strict?: boolean;
  /** Declares what the file declares and runs its top-level code. `undefined` means that it reached its end. */
  readonly main?: (variables: Variables) => Value | void;
}

/** Every file that has been included, in order, the script first. */
export const includedPaths = /* @__PURE__ */ new Set<string>();
