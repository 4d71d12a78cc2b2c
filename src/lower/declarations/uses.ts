/** How often a part of a function names each variable, and how often it sets it. */
import type { Binding, Expr } from '../tree.js';
import { changedBy, isCode } from '../walk.js';

export type Uses = Map<Binding, number>;

export function addUses(node: unknown, reads: Uses, writes?: Uses): void {
  if (typeof node !== 'object' || node === null) return;
  if (Array.isArray(node)) return node.forEach((item) => addUses(item, reads, writes));
  const expression = node as Expr;
  if (expression.kind === 'id') return void reads.set(expression.binding, (reads.get(expression.binding) ?? 0) + 1);
  // A nested function has variables of its own.
  if (expression.kind === 'function') return;
  const target = changedBy(expression);
  if (target?.kind === 'id') writes?.set(target.binding, (writes.get(target.binding) ?? 0) + 1);
  for (const key in node) if (isCode(key)) addUses(Reflect.get(node, key), reads, writes);
}

export function usesIn(node: unknown): Uses {
  const uses: Uses = new Map();
  addUses(node, uses);
  return uses;
}
