/** The backtracking engine. Nothing imports this module: a program's entry does, when a pattern may need it. */
import { isExplosive } from './backtracking/ambiguity.js';
import { CountingMatcher, hasTightLimits } from './backtracking/counting-matcher.js';
import { NO_GROUPS, type Matcher } from './matcher.js';
import type { NativeMatcher } from './native-matcher.js';
import { setFallback } from './pattern.js';
import type { Tree } from './syntax/tree.js';
import type { Translation } from './translation.js';

const countingMatchers = /* @__PURE__ */ new WeakMap<Tree, CountingMatcher[]>();

function countingMatcher(tree: Tree, wide: boolean): CountingMatcher {
  const known = countingMatchers.get(tree) ?? [];
  countingMatchers.set(tree, known);
  return (known[Number(wide)] ??= new CountingMatcher(tree, wide));
}

function matcher(tree: Tree, wide: boolean, { forgetful }: Translation, native: NativeMatcher | null): Matcher {
  if (native === null || isExplosive(tree.root)) return countingMatcher(tree, wide);
  if (forgetful.length === 0) return native;
  const counting = countingMatcher(tree, wide);
  return {
    // The RegExp finds the match, which is run again only if it may have lost a group.
    find(text, offset, mode) {
      const match = native.find(text, offset, mode);
      if (!match || mode & NO_GROUPS || forgetful.every((group) => match[group] !== undefined)) return match;
      return counting.find(text, match.index, mode);
    },
  };
}

export function enablePatternFallback(): void {
  setFallback({
    matcher,
    limitedMatcher: (tree, wide) => (hasTightLimits() ? countingMatcher(tree, wide) : undefined),
  });
}
