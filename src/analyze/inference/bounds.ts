/**
 * Proves that `$list[$i]` is there, and so not null, when `$i` has been compared with `count($list)`.
 * The list is a plain variable, or a property of `$this` that nothing in the function can change.
 */
import type { Call, Expression, Index } from '../../parse/syntax.js';
import { walkScope } from '../collection.js';
import { isQuietBuiltin } from '../effects.js';
import { fold } from '../folding.js';
import { ARRAY, contentOf, elementOf, hasKey, INT, type Bound, type Type } from '../types.js';
import { calledName } from '../variables.js';
import type { Flow } from './state.js';
import { memoized } from '../memo.js';

const RUNS_CODE = new Set(['methodCall', 'staticCall', 'new', 'clone', 'include', 'eval', 'yield', 'yieldFrom']);

function rootOf(node: Expression): Expression {
  return node.kind === 'index' ? rootOf(node.base) : node;
}

const leavesPropertyAlone = memoized(({ program, scope }: Flow, name: string): boolean => {
  const { facts } = program;
  let isAlone =
    !facts.countsExactly &&
    !facts.hasMagicProperties &&
    !facts.hasArrayAccess &&
    !program.methodsNamed.has('__tostring');
  walkScope(scope, (node) => {
    const written =
      'target' in node
        ? [node.target]
        : node.kind === 'unset'
          ? node.targets
          : node.kind === 'foreach'
            ? [node.value]
            : [];
    const isIt = (target: Expression): boolean =>
      target.kind === 'list' ||
      (target.kind === 'property' && (typeof target.name !== 'string' || target.name === name));
    const runsCode = RUNS_CODE.has(node.kind) || (node.kind === 'call' && !isQuietBuiltin(program, node));
    return (isAlone &&= !runsCode && !written.map(rootOf).some(isIt));
  });
  return isAlone && !scope.iteratesObjects;
});

/** What stands for a list in a `Bound`: a variable's or a property's name. */
function listName(flow: Flow, node: Expression): string | undefined {
  const local = flow.localOf(node);
  if (local !== undefined) return local.storage === 'plain' && !flow.scope.hasGoto ? `$${local.name}` : undefined;
  const isOwn = node.kind === 'property' && node.object.kind === 'variable' && node.object.name === 'this';
  return isOwn && typeof node.name === 'string' && leavesPropertyAlone(flow, node.name) ? node.name : undefined;
}

/** Marks the result of `count($list)`. */
export function withBound(flow: Flow, node: Call, result: Type): Type {
  const subject = calledName(node) === 'count' && node.args?.length === 1 ? node.args[0].value : undefined;
  const isList =
    subject &&
    flow.program.types.get(subject)?.content?.isList &&
    result.bits === INT &&
    isQuietBuiltin(flow.program, node);
  const list = isList ? listName(flow, subject) : undefined;
  return list === undefined ? result : { ...result, bound: { list, isIndex: false } };
}

/** The bound of an int that is less than `limit`. */
export function boundBelow(limit: Type): Bound | undefined {
  return limit.bound && { list: limit.bound.list, isIndex: true };
}

export function isPresent(flow: Flow, { base, index }: Index, array: Type): boolean {
  if (index && array.content?.filled && hasKey(array, fold(flow.program, flow.scope, index))) return true;
  const offset = index && flow.program.types.get(index);
  if (offset?.bits !== INT || !offset.bound?.isIndex || array.bits !== ARRAY || !array.content?.isList) return false;
  return offset.bound.list === (base.kind === 'variable' ? `$${base.name}` : listName(flow, base));
}

/** The type of an element whose offset has been inferred. */
export function elementType(flow: Flow, node: Index, array: Type): Type {
  return isPresent(flow, node, array) ? contentOf(array).value : elementOf(array);
}
