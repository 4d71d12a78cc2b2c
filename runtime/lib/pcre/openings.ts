/** Most patterns that a parser tries are tied to the start of the subject, and fail at its first byte. */
import { contains, firstOf } from './backtracking/lookahead.js';
import { isNullable, type Node, type Tree } from './syntax/tree.js';

function isTiedToStart(node: Node): boolean {
  if (node.type === 'anchor') return node.narrow === '^';
  if (node.type === 'choice') return node.items.every(isTiedToStart);
  const isWrapper = node.type === 'sequence' || node.type === 'group' || node.type === 'atomic';
  return isWrapper && node.items.length > 0 && isTiedToStart(node.items[0]);
}

/** For each byte, whether a subject that begins with it can match. It is `null` where that byte does not tell. */
export function openingBytes({ root }: Tree): boolean[] | null {
  if (!isTiedToStart(root) || isNullable(root) || contains(root, ({ type }) => type === 'verb')) return null;
  return [...firstOf(root).toString(2).padStart(256, '0')].reverse().map((bit) => bit === '1');
}
