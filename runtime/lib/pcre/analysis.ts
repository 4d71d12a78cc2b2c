/** What the compiler asks about constant patterns. */
import { ambiguousCharacters } from './backtracking/ambiguity.js';
import { parsePattern } from './syntax/pattern-source.js';
import { PatternError, type Node } from './syntax/tree.js';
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

function hasVerb({ type, items }: Node): boolean {
  return type === 'verb' || items.some(hasVerb);
}

function lastCertainGroup(node: Node): number {
  const isEntered = node.type === 'repeat' ? node.min > 0 : ['sequence', 'atomic', 'group'].includes(node.type);
  if (!isEntered) return 0;
  return node.items.reduce(
    (last, item) => Math.max(last, lastCertainGroup(item)),
    node.type === 'group' ? node.index : 0,
  );
}

/** How many entries every match has by number. PHP leaves out the last groups if they took no part. */
export function certainEntries(pattern: string): number {
  try {
    const { root } = parsePattern(pattern);
    return hasVerb(root) ? 1 : lastCertainGroup(root) + 1;
  } catch (thrown) {
    if (thrown instanceof PatternError) return 1;
    throw thrown;
  }
}
