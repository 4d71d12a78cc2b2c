/** Whether turning an object into a string, or counting it, can change what other code sees. */
import type { Expression, SyntaxNode } from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';
import { reachesObjects } from './inference/hidden-calls.js';
import type { Program } from './program.js';
import { mixedType, type Type } from './types.js';

const CONVERTING_OPERATORS = new Set(['.', '==', '!=', '<', '<=', '>', '>=', '<=>']);

/** It follows only the calls whose callees are known by class or name. */
export function findWritingConversions({ scopes, facts }: Program): void {
  const writers = new Set(scopes.filter(({ writesProperties }) => writesProperties));
  const groups = new Set<unknown>();
  for (const { callers, kind, symbol } of writers) {
    facts.hasWritingConversions ||= kind === 'method' && /^(?:__tostring|count)$/i.test(symbol?.info.name ?? '');
    for (const group of callers)
      if (groups.size < groups.add(group).size) group.forEach((caller) => writers.add(caller));
  }
}

/** Whether the operation itself may run such a conversion. */
export function mayWriteToConvert({ facts, types }: Program, node: SyntaxNode): boolean {
  if (!facts.hasWritingConversions) return false;
  const typeOf = (operand: SyntaxNode): Type => types.get(operand as Expression) ?? mixedType;
  if (node.kind === 'call') {
    const name = node.callee.kind === 'name' ? (node.callee.fallback ?? node.callee.name) : '';
    return !/^is_/.test(name) && reachesObjects(name, node.args?.map(({ value }) => typeOf(value)) ?? []);
  }
  const converts =
    node.kind === 'binary' ? CONVERTING_OPERATORS.has(node.operator) : node.kind === 'cast' && node.type === 'string';
  const operands: Type[] = [];
  if (converts || node.kind === 'template') forEachChild(node, (operand) => operands.push(typeOf(operand)));
  return reachesObjects('', operands);
}
