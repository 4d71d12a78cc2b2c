/**
 * A list of statements that has labels becomes a `switch` in a loop. `goto` sets `$goto` to its label's number and
 * restarts the nearest such list; each statement on the way in then steers towards the label, which clears the number.
 */
import type { Statement } from '../../parse/syntax.js';
import { walk } from '../../parse/walk.js';
import { assign, binary, cast, conditional, FALSE_JS, id, not, number, perform } from '../build.js';
import type { Context, JumpTarget } from '../context.js';
import type { Expr, Stmt } from '../tree.js';
import { lowerStatement } from './index.js';
import { asJumpTarget, jumpTo } from './loop.js';

function labelsIn(statements: Statement[]): string[] {
  const labels: string[] = [];
  walk(statements, (node) => {
    if (node.kind === 'label') labels.push(node.name);
    // No jump leads into a loop.
    return (
      node.kind === 'if' ||
      node.kind === 'try' ||
      node.kind === 'catch' ||
      node.kind === 'switch' ||
      node.kind === 'switchCase'
    );
  });
  return labels;
}

function labelNumber(cx: Context, label: string): Expr {
  if (!cx.gotoLabels.includes(label)) cx.gotoLabels.push(label);
  return number(cx.gotoLabels.indexOf(label) + 1);
}

export function gotoState(cx: Context): Expr {
  return id(cx.named('$goto'));
}

/** A test of whether a jump is on its way to a label among `statements`, if they have one. */
export function isJumpingInto(cx: Context, statements: Statement[]): Expr | undefined {
  const tests = cx.scope.hasGoto ? labelsIn(statements).map((label) => isGotoState(cx, labelNumber(cx, label))) : [];
  return tests.length === 0 ? undefined : tests.reduce((all, next) => binary(all, '||', next));
}

/** The condition of an `if` that a jump may enter. */
export function enteredAt(cx: Context, then: Statement[], otherwise: Statement[], test: Expr): Expr {
  if (isJumpingInto(cx, [...then, ...otherwise]) === undefined) return test;
  return conditional(not(isGotoState(cx, number(0))), isJumpingInto(cx, then) ?? FALSE_JS, test);
}

export function withLabels(cx: Context, nodes: Statement[]): Stmt[] | undefined {
  const labels = cx.scope.hasGoto ? labelsIn(nodes) : [];
  if (labels.length === 0) return undefined;
  const target: JumpTarget = { kind: 'labels', pins: 0, gotoLabels: new Set(labels) };
  const { body: cases, label } = asJumpTarget(cx, target, () => {
    const parts: { test: Expr | null; body: Stmt[] }[] = [{ test: null, body: [] }];
    for (const node of nodes) {
      for (const inner of labelsIn([node])) parts.push({ test: labelNumber(cx, inner), body: [] });
      parts[parts.length - 1].body.push(...lowerStatement(cx, node));
    }
    return parts;
  });
  return [{ kind: 'for', body: [{ kind: 'switch', subject: gotoState(cx), cases }, { kind: 'break' }], label }];
}

export function lowerGoto(cx: Context, label: string): Stmt[] {
  const target = cx.jumps.findLast(({ gotoLabels }) => gotoLabels?.has(label)) as JumpTarget;
  return [...perform(assign(gotoState(cx), labelNumber(cx, label))), ...jumpTo(cx, 'continue', target)];
}

export function lowerLabel(cx: Context): Stmt[] {
  return cx.scope.hasGoto ? perform(assign(gotoState(cx), number(0))) : [];
}

/** The cast keeps TypeScript from narrowing the state by the tests around this one. */
export function isGotoState(cx: Context, state: Expr): Expr {
  return binary(cast(gotoState(cx), ['number']), '===', state);
}
