/** PHP evaluates every offset and name in `$a->b[x()][y()]` first, and only then walks from `$a` to the element. */
import type { Expression, SyntaxNode } from '../parse/syntax.js';
import { someNode } from '../parse/walk.js';
import { hasEffects, writesVariable } from './effects.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';

function baseOf(node: Expression): Expression | undefined {
  return node.kind === 'index' ? node.base : node.kind === 'property' ? node.object : undefined;
}

/** What tells a variable or property from others, as far as syntax does. */
function storeName(node: SyntaxNode): string | undefined {
  if (node.kind === 'variable') return node.name === 'this' ? undefined : `$${node.name}`;
  if (node.kind !== 'property' && node.kind !== 'staticProperty') return undefined;
  return typeof node.name === 'string' ? node.name : '*';
}

/** The variables and properties that the walk to `node` reads. */
function storesOnTheWay(node: Expression | undefined): string[] {
  if (node === undefined) return [];
  const operand =
    node.kind === 'index' ? node.index : 'name' in node && typeof node.name === 'object' ? node.name : null;
  const own = [storeName(node), operand?.kind === 'variable' ? storeName(operand) : undefined];
  return [...own.filter((name) => name !== undefined), ...storesOnTheWay(baseOf(node))];
}

/** The variable or property whose elements `node` is among. */
function arrayOf(node: Expression): Expression {
  return node.kind === 'index' ? arrayOf(node.base) : node;
}

function mayBeSame(scope: CodeScope, store: SyntaxNode, names: readonly string[]): boolean {
  const name = storeName(store);
  if (name === undefined) return store.kind === 'variableVariable';
  if (name[0] !== '$')
    return names.some((other) => other === name || other === '*' || (name === '*' && other[0] !== '$'));
  return names.includes(name) || (isAliased(scope, name) && names.some((other) => isAliased(scope, other)));
}

function isAliased(scope: CodeScope, name: string): boolean {
  return name[0] === '$' && (scope.locals.get(name.slice(1))?.aliased ?? true);
}

/** Whether `operand` may look at the array that a write to `place` is about to make or extend. */
export function readsArrayOf(scope: CodeScope, operand: Expression, place: Expression): boolean {
  const names = [storeName(arrayOf(place)) ?? '*'];
  return someNode([operand], (node) => mayBeSame(scope, node, names));
}

/** Whether evaluating `operand` may change what the walk to `base` finds. */
export function disturbsWalk(program: Program, scope: CodeScope, operand: Expression, base: Expression): boolean {
  if (!hasEffects(program, scope, operand)) return false;
  const names = storesOnTheWay(base);
  if (names.some((name) => name[0] === '$' && writesVariable(scope, operand, name.slice(1)))) return true;
  if (names.every((name) => name[0] === '$' && !isAliased(scope, name))) return false;
  if (operand.kind !== 'update') return true;
  return mayBeSame(scope, arrayOf(operand.target), names);
}
