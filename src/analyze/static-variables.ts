/** Finds the static variables that keep one cell for a whole call, and so need no count of their own on it. */
import type { SyntaxNode } from '../parse/syntax.js';
import { someNode } from '../parse/walk.js';
import { memoized } from './memo.js';
import type { Program } from './program.js';
import type { CodeScope, Local } from './scopes.js';
import { namesIn } from './spared-variables.js';

/** The places that a node unsets, or binds to another cell. */
function reboundBy(node: SyntaxNode): SyntaxNode[] {
  switch (node.kind) {
    case 'unset':
      return node.targets;
    case 'global':
      return node.variables;
    case 'static':
      return [node.variable];
    case 'assignRef':
      return [node.target];
    case 'foreach':
      return node.byRef ? [node.value] : [];
    case 'list':
      return node.items.flatMap((item) => (item?.byRef ? item.value : []));
    default:
      return [];
  }
}

export const fixedStatics = memoized((program: Program, scope: CodeScope): Set<Local> => {
  const found = new Set<Local>();
  // A dump of a closure, and reflection, show whether a running function shares the cell.
  if (scope.node === null || scope.kind === 'closure' || scope.hasGoto || program.facts.looksUpClasses) return found;
  scope.body.forEach((statement, position) => {
    if (statement.kind !== 'static') return;
    const local = scope.locals.get(statement.variable.name);
    if (local?.storage !== 'cell' || local.isParameter) return;
    const mentions = (node: SyntaxNode): boolean => namesIn(program, node).includes(local.name);
    const before = [...scope.body.slice(0, position), ...(statement.initial ? [statement.initial] : [])];
    const after = scope.body.slice(position + 1);
    if (!someNode(before, mentions) && !someNode(after, (node) => reboundBy(node).some(mentions))) found.add(local);
  });
  return found;
});
