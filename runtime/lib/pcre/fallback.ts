/** The backtracking engine. Nothing imports this module: a program's entry does, when a pattern may need it. */
import { ambiguousCharacters } from './backtracking/ambiguity.js';
import { CountingMatcher, hasTightLimits } from './backtracking/counting-matcher.js';
import { NO_GROUPS, type Matcher } from './matcher.js';
import type { NativeMatcher } from './native-matcher.js';
import { setFallback } from './pattern.js';
import { EVERY_BYTE, maskSource } from './syntax/character-sets.js';
import type { Tree } from './syntax/tree.js';
import type { Translation } from './translation.js';

const TAME_COUNT = 10;
const TAME_LENGTH = 4096;

const countingMatchers = /* @__PURE__ */ new WeakMap<Tree, CountingMatcher[]>();

function countingMatcher(tree: Tree, wide: boolean): CountingMatcher {
  const known = countingMatchers.get(tree) ?? [];
  countingMatchers.set(tree, known);
  return (known[Number(wide)] ??= new CountingMatcher(tree, wide));
}

/** Tells whether a text is short, and has so few ambiguous characters that a RegExp cannot take long over it. */
function tamenessTest(ambiguous: bigint): (text: string, offset: number) => boolean {
  const tooMany = new RegExp(
    `(?:${maskSource(ambiguous ^ EVERY_BYTE)}*${maskSource(ambiguous)}){${TAME_COUNT + 1}}`,
    'y',
  );
  return (text, offset) => {
    tooMany.lastIndex = offset;
    return text.length - offset <= TAME_LENGTH && !tooMany.test(text);
  };
}

function matcher(tree: Tree, wide: boolean, { forgetful }: Translation, native: NativeMatcher | null): Matcher {
  if (native === null) return countingMatcher(tree, wide);
  const ambiguous = ambiguousCharacters(tree.root);
  if (ambiguous === 0n && forgetful.length === 0) return native;
  const isTame = ambiguous === 0n ? null : tamenessTest(ambiguous);
  let counting: Matcher | undefined;
  return {
    find(text, offset, mode) {
      if (isTame === null || isTame(text, offset)) {
        // The RegExp finds the match, which is run again only if it may have lost a group.
        const match = native.find(text, offset, mode);
        if (!match || mode & NO_GROUPS || forgetful.every((group) => match[group] !== undefined)) return match;
        offset = match.index;
      }
      return (counting ??= countingMatcher(tree, wide)).find(text, offset, mode);
    },
  };
}

export function enablePatternFallback(): void {
  setFallback({
    matcher,
    limitedMatcher: (tree, wide) => (hasTightLimits() ? countingMatcher(tree, wide) : undefined),
  });
}
