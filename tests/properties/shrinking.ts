import { simplest, textOf, type Derivation, type Grammar } from './grammar.js';

function nearest(node: Derivation, rule: string): Derivation[] {
  return node.parts.flatMap((part) =>
    typeof part === 'string' ? [] : part.rule === rule ? [part] : nearest(part, rule),
  );
}

/** Simplifies `root` in place, from the top down, keeping each step after which it `stillFails`. */
export async function shrink(grammar: Grammar, root: Derivation, stillFails: () => Promise<boolean>): Promise<void> {
  const simplify = async (node: Derivation): Promise<boolean> => {
    const { parts } = node;
    const length = textOf(node).length;
    for (const candidate of [simplest(grammar, node.rule), ...nearest(node, node.rule)]) {
      if (textOf(candidate).length >= length - 2) continue;
      node.parts = candidate.parts;
      if (await stillFails()) return true;
      node.parts = parts;
    }
    return false;
  };
  const visit = async (node: Derivation): Promise<void> => {
    while (await simplify(node));
    // Later statements go first, since they may need earlier ones.
    for (const part of node.parts.toReversed()) if (typeof part !== 'string') await visit(part);
  };
  await visit(root);
}
