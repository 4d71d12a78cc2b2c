/** What can be said about a match before trying it. */
import { EVERY_BYTE } from '../syntax/character-sets.js';
import { isNullable, type Node } from '../syntax/tree.js';

export function contains(node: Node, test: (inner: Node) => boolean): boolean {
  return test(node) || node.items.some((item) => contains(item, test));
}

/** The mask of the characters that a node can consume first. */
export function firstOf(node: Node): bigint {
  if (node.type === 'set') return node.mask;
  if (node.type === 'anchor' || (node.type === 'repeat' && node.max === 0)) return 0n;
  if (node.type === 'look') return contains(node, ({ type }) => type === 'verb') ? EVERY_BYTE : 0n;
  if (node.type === 'conditional' || (node.type !== 'sequence' && node.items.length === 0)) return EVERY_BYTE;
  let mask = 0n;
  for (const item of node.items) {
    mask |= firstOf(item);
    if (node.type === 'sequence' && !isNullable(item)) break;
  }
  return mask;
}

/** The items that a node matches one after another, with nested sequences and groups opened. */
export function stepsOf(node: Node): Node[] {
  return node.type === 'sequence' || node.type === 'group' ? node.items.flatMap(stepsOf) : [node];
}

/** The character, if a node is a set of just one. */
export function literalOf(node: Node): string | undefined {
  if (node.type !== 'set' || node.mask === 0n || (node.mask & (node.mask - 1n)) !== 0n) return undefined;
  return String.fromCharCode(node.mask.toString(2).length - 1);
}

/** The last literal character that every match contains, if there is one. */
export function requiredCharacter(root: Node): string | undefined {
  return stepsOf(root).map(literalOf).findLast(Boolean);
}
