/** What the compiler asks about constant patterns. */
import { ambiguousCharacters } from './backtracking/ambiguity.js';
import { parsePattern } from './syntax/pattern-source.js';
import { PatternError } from './syntax/tree.js';
import { Translation } from './translation.js';

/** Whether a pattern, given in bytes with its delimiters, needs `enablePatternFallback`. A malformed one does not. */
export function needsFallback(pattern: string): boolean {
  try {
    const tree = parsePattern(pattern);
    const { faithful, forgetful, standIns } = new Translation(tree, false);
    // A library does without stand-ins.
    return !faithful || forgetful.length + standIns.length > 0 || ambiguousCharacters(tree.root) !== 0n;
  } catch (thrown) {
    if (thrown instanceof PatternError) return false;
    throw thrown;
  }
}
