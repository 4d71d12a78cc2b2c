/** Where a function replaces each of its plain variables as a whole. */
import type { Call, Expression, Name, SyntaxNode } from '../parse/syntax.js';
import { leadingText } from './callees.js';
import { walkScope } from './collection.js';
import { memoized } from './memo.js';
import { append, type Program } from './program.js';
import type { CodeScope, Local } from './scopes.js';
import type { FunctionSymbol } from './symbols.js';
import { ARRAY, mayBe, mixedType } from './types.js';

function targetsOf(node: SyntaxNode): (Expression | null | undefined)[] {
  if (node.kind === 'list') return node.items.map((item) => item?.value);
  if (node.kind === 'foreach') return [node.key, node.value];
  if (node.kind === 'catch') return [node.variable];
  return 'target' in node ? [node.target] : [];
}

const writesByName = memoized<CodeScope, void, Map<string, SyntaxNode[]>>((scope) => {
  const writes = new Map<string, SyntaxNode[]>();
  walkScope(scope, (node) => {
    for (const target of targetsOf(node)) if (target?.kind === 'variable') append(writes, target.name, node);
  });
  return writes;
});

/** The assignments, patterns and loops that may put an array in the variable. */
export function arrayWrites({ types }: Program, scope: CodeScope, { name }: Local): SyntaxNode[] {
  return (writesByName(scope).get(name) ?? []).filter((node) =>
    node.kind === 'assign' || node.kind === 'compoundAssign'
      ? mayBe(types.get(node) ?? mixedType, ARRAY)
      : node.kind !== 'catch' && node.kind !== 'update',
  );
}

/** The writes that give a variable all its values, unless it can get others. */
function onlyWrites(scope: CodeScope, node: Expression | Name): SyntaxNode[] {
  const local = node.kind === 'variable' ? scope.locals.get(node.name) : undefined;
  if (local?.storage !== 'plain' || local.isParameter || local.capture !== null || local.mutated) return [];
  return writesByName(scope).get(local.name) ?? [];
}

/** What a computed name is certain to begin with, also by way of a variable that is assigned once. */
export function certainPrefix(scope: CodeScope, name: Expression): string {
  const [write, ...others] = onlyWrites(scope, name);
  return leadingText(write?.kind === 'assign' && others.length === 0 ? write.value : name);
}

/** The closure that a call certainly reaches, because its variable is never given anything else. */
export function calledClosure(program: Program, scope: CodeScope, { callee }: Call): FunctionSymbol | undefined {
  const [write, ...others] = onlyWrites(scope, callee);
  if (write?.kind !== 'assign' || write.value.kind !== 'closure' || others.length > 0) return undefined;
  // Its `self` and `static` would not be known.
  return program.facts.rebindsClosures ? undefined : (program.scopeOf.get(write.value)?.symbol ?? undefined);
}
