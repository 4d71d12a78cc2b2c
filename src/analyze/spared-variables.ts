/**
 * Variables that need no `finally` where counts serve only copy on write. Code that people read does without it, at
 * the price of a few steps or one more copy.
 */
import type { Foreach, SyntaxNode } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';
import { writesVariable } from './effects.js';
import { memoized } from './memo.js';
import type { Program } from './program.js';
import type { CodeScope, Local } from './scopes.js';
import { arrayWrites } from './variable-writes.js';
import { calledName, compactedNames } from './variables.js';

/** These take as long as a copy of their result would. */
const ARRAY_MAKERS = new Set(
  `array_chunk array_column array_combine array_fill array_fill_keys array_filter array_flip array_keys array_map
  array_reverse array_unique explode preg_split range str_split`.split(/\s+/),
);

function sparesCounts({ facts, options }: Program, scope: CodeScope): boolean {
  const isReadable = !options.optimizes && !options.traced;
  return isReadable && !facts.countsExactly && scope.node !== null && !scope.hasGoto && !scope.hasNamedVariables;
}

function localsThat(scope: CodeScope, test: (local: Local) => boolean): Set<Local> {
  const isOwn = ({ isParameter, capture, aliased, rebound }: Local): boolean =>
    !isParameter && capture === null && !aliased && !rebound;
  return new Set([...scope.locals.values()].filter((local) => isOwn(local) && test(local)));
}

/** Whether the loop can hold its subject and its item by itself. */
export function canHoldItems(program: Program, scope: CodeScope, node: Foreach): boolean {
  return sparesCounts(program, scope) && loopTargets(scope, node).length > 0;
}

/** The variables that a loop sets, if it sets nothing else. */
export function loopTargets(scope: CodeScope, { key, value, byRef }: Foreach): Local[] {
  const targets = key === null ? [value] : [value, key];
  const locals = targets.flatMap((node) => (node.kind === 'variable' && scope.locals.get(node.name)) || []);
  const arePlain = locals.length === targets.length && locals.every(({ storage }) => storage === 'plain');
  return arePlain && !byRef ? locals : [];
}

export function namesIn(program: Program, node: SyntaxNode): string[] {
  if (node.kind === 'closure') return program.scopeOf.get(node)?.captures.map(({ name }) => name) ?? [];
  return node.kind === 'variable' ? [node.name] : (node.kind === 'call' && compactedNames(node)) || [];
}

/** Those that only loops set, and only those loops' bodies see. Each loop holds its item for them. */
export const loopVariables = memoized((program: Program, scope: CodeScope): Set<Local> => {
  const found = localsThat(scope, (local) => sparesCounts(program, scope) && local.storage === 'plain');
  const visit = (code: readonly SyntaxNode[], lent: Local[]): void =>
    walk(code, (node) => {
      for (const name of namesIn(program, node)) {
        if (!lent.some((local) => local.name === name)) found.delete(scope.locals.get(name) as Local);
      }
      const targets = node.kind === 'foreach' ? loopTargets(scope, node) : [];
      if (node.kind !== 'foreach' || targets.length === 0)
        return node.kind !== 'closure' && node.kind !== 'function' && node.kind !== 'class';
      for (const local of targets) {
        if (node.body.some((statement) => writesVariable(scope, statement, local.name))) found.delete(local);
      }
      visit([node.subject], lent);
      visit(node.body, [...lent, ...targets]);
      return false;
    });
  if (found.size > 0) visit(scope.body, []);
  return found;
});

function assignsNewArray(write: SyntaxNode): boolean {
  const value = write.kind === 'assign' ? write.value : undefined;
  return value?.kind === 'array' || (value?.kind === 'call' && ARRAY_MAKERS.has(calledName(value) ?? ''));
}

/**
 * Those whose arrays the function builds itself, and need never release. An array that outlives it is then copied when it is
 * next changed, which takes no longer than it took to build. The copy would keep a reference in it from decaying.
 */
export const arrayBuilders = memoized((program: Program, scope: CodeScope): Set<Local> =>
  localsThat(scope, (local) => {
    const mayGainReferences = local.mutated && local.type.content === undefined;
    return (
      sparesCounts(program, scope) && !mayGainReferences && arrayWrites(program, scope, local).every(assignsNewArray)
    );
  }),
);
