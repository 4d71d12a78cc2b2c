/** What the compiler asks about constant patterns. */
import { ambiguousCharacters } from './backtracking/ambiguity.js';
import { parsePattern } from './syntax/pattern-source.js';
import { PatternError, type Node, type Tree } from './syntax/tree.js';
import { Translation } from './translation.js';

function askAbout<T>(pattern: string, ifMalformed: T, question: (tree: Tree) => T): T {
  try {
    return question(parsePattern(pattern));
  } catch (thrown) {
    if (thrown instanceof PatternError) return ifMalformed;
    throw thrown;
  }
}

/** Whether a pattern, given in bytes with its delimiters, needs `enablePatternFallback`. A malformed one does not. */
export function needsFallback(pattern: string): boolean {
  return askAbout(pattern, false, (tree) => {
    const { faithful, forgetful, standIns } = new Translation(tree, false);
    // A library does without stand-ins.
    return !faithful || forgetful.length + standIns.length > 0 || ambiguousCharacters(tree.root) !== 0n;
  });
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
  return askAbout(pattern, 1, ({ root }) => (hasVerb(root) ? 1 : lastCertainGroup(root) + 1));
}
