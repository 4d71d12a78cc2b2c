/** The compiler allows for some builtins only if it sees their names. A program that reaches one unseen is told so. */

/** `observer` and `reflective` are as in `Declared`. A `walk` is an `array_walk` that inference follows. */
export type Use = 'rebinding' | 'observer' | 'reflective' | 'walk';

const expected = /* @__PURE__ */ new Set<Use>();

export function expectUses(...uses: Use[]): void {
  for (const use of uses) expected.add(use);
}

export function isExpected(use: Use): boolean {
  return expected.has(use);
}

/** It warns once, and does not throw, since the result is often right all the same. */
export function noteUse(use: Use, builtin: string): void {
  if (isExpected(use)) return;
  expected.add(use);
  console.warn(`php2ts: results may differ from PHP's, since '${builtin}' is called but is not named in the program`);
}
