/** Many a pattern is tried on short subjects that lack one of its punctuation marks, which is quicker to look for. */
import { contains, literalOf } from './backtracking/lookahead.js';
import type { Node, Tree } from './syntax/tree.js';

/** The characters that every match has. It looks deeper than `requiredCharacter`, which decides what runs into a limit. */
function requiredCharacters(node: Node): string[] {
  const literal = literalOf(node);
  if (literal !== undefined) return [literal];
  const isWrapper = node.type === 'sequence' || node.type === 'group' || node.type === 'atomic';
  return isWrapper || (node.type === 'repeat' && node.min > 0) ? node.items.flatMap(requiredCharacters) : [];
}

/** An ASCII character other than a letter or digit without which nothing matches, or an empty string. */
export function requiredMark({ root }: Tree): string {
  if (contains(root, ({ type }) => type === 'verb')) return '';
  const marks = requiredCharacters(root).filter((character) => /[^\da-z\x80-\xff]/i.test(character));
  return marks.findLast((mark) => mark !== ' ') ?? marks[0] ?? '';
}
