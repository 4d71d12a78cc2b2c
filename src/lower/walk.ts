import { Binding, type Expr } from './tree.js';

const NOT_CODE = new Set(['origin', 'type', 'typeArgument', 'binding', 'bindings', 'narrowsTo', 'holds']);

/** Whether a node's property can hold expressions or statements. */
export function isCode(key: string): boolean {
  return !NOT_CODE.has(key);
}

/** Visits the expressions in any part of the target tree, outermost first. `visit` gives false to skip the inside of one. */
export function walkExpressions(node: unknown, visit: (expression: Expr) => boolean | void): void {
  if (typeof node !== 'object' || node === null) return;
  if (Array.isArray(node)) return node.forEach((item) => walkExpressions(item, visit));
  // Statements pass through `visit` too, which knows no kind of theirs.
  if (visit(node as Expr) === false) return;
  for (const key in node) if (isCode(key)) walkExpressions(Reflect.get(node, key), visit);
}

/** A copy of a node or list, with each part that can hold code replaced. */
export function mapChildren<T extends object>(node: T, change: (child: unknown, key: string) => unknown): T {
  if (node instanceof Binding) return node;
  if (Array.isArray(node)) return node.map((item) => change(item, '')) as T;
  const copy = { ...node } as Record<string, unknown>;
  for (const key in copy) if (isCode(key) && typeof copy[key] === 'object') copy[key] = change(copy[key], key);
  return copy as T;
}

/** The names that a part of the tree declares or uses. */
export function bindingsIn(node: unknown): Set<Binding> {
  const found = new Set<Binding>();
  walkExpressions(node, (child) => void ('binding' in child && found.add(child.binding)));
  return found;
}
