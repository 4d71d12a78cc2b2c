/** Whether turning an object into a string, or counting it, can change what other code sees. */
import type { Expression, SyntaxNode } from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';
import { COMPARISONS, reachesObjects } from './inference/hidden-calls.js';
import type { Program } from './program.js';
import { withCallers } from './scopes.js';
import { mixedType, type Type } from './types.js';
import { calledName } from './variables.js';

const CONVERTING_OPERATORS = new Set(['.', ...COMPARISONS]);

/** It follows only the calls whose callees are known by class or name. */
export function findWritingConversions({ scopes, facts }: Program): void {
  facts.hasWritingConversions = withCallers(scopes.filter(({ writesProperties }) => writesProperties)).some(
    ({ kind, symbol }) => kind === 'method' && /^(?:__tostring|count)$/i.test(symbol?.info.name ?? ''),
  );
}

/** Whether the operation itself may run such a conversion. */
export function mayWriteToConvert({ facts, types }: Program, node: SyntaxNode): boolean {
  if (!facts.hasWritingConversions) return false;
  const typeOf = (operand: SyntaxNode): Type => types.get(operand as Expression) ?? mixedType;
  if (node.kind === 'call') {
    const name = calledName(node) ?? '';
    return !/^is_/.test(name) && reachesObjects(name, node.args?.map(({ value }) => typeOf(value)) ?? []);
  }
  const converts =
    node.kind === 'binary' ? CONVERTING_OPERATORS.has(node.operator) : node.kind === 'cast' && node.type === 'string';
  const operands: Type[] = [];
  if (converts || node.kind === 'template') forEachChild(node, (operand) => operands.push(typeOf(operand)));
  return reachesObjects('', operands);
}
