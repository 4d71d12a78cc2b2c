import type { SyntaxNode } from './syntax.js';

export const LOOPS = new Set<SyntaxNode['kind']>(['while', 'doWhile', 'for', 'foreach']);
export const SCALAR_LITERALS = new Set<SyntaxNode['kind']>(['null', 'bool', 'int', 'float', 'string']);

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** Calls `visit` on each direct child of `node`. */
export function forEachChild(node: SyntaxNode, visit: (child: SyntaxNode) => void): void {
  // Every pass comes through here, and `Object.values` would make an array for each node.
  for (const field in node) {
    const value: unknown = node[field as keyof SyntaxNode];
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item);
    } else if (isNode(value)) visit(value);
  }
}

/** Visits `nodes` and their descendants, parents first. Returning `false` skips a node's children. */
export function walk(nodes: readonly SyntaxNode[], visit: (node: SyntaxNode) => boolean | void): void {
  const step = (node: SyntaxNode): void => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  nodes.forEach(step);
}

export function someNode(code: readonly SyntaxNode[], test: (node: SyntaxNode) => boolean): boolean {
  let found = false;
  walk(code, (node) => !(found ||= test(node)));
  return found;
}
