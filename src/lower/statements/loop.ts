import type { Expression, Statement } from '../../parse/syntax.js';
import { assign, forEffect, id, number, perform, sequence, TRUE_JS } from '../build.js';
import type { Context, JumpTarget } from '../context.js';
import { condition, effect } from '../expressions/index.js';
import type { Expr, Stmt } from '../tree.js';
import { lowerStatements } from './index.js';

/** Lowers `inside` as something that `break` can leave. Returns it with the label that it turned out to need. */
export function asJumpTarget<T>(cx: Context, target: JumpTarget, inside: () => T): { body: T; label?: string } {
  cx.jumps.push(target);
  const body = inside();
  cx.jumps.pop();
  return { body, label: target.label };
}

export function dropPins(cx: Context, count: number): Stmt[] {
  return count === 0 ? [] : perform(cx.rt('dropPins', ...(count === 1 ? [] : [number(count)])));
}

/** Leaves everything inside `target`, and then breaks or continues it. */
export function jumpTo(cx: Context, kind: 'break' | 'continue', target: JumpTarget): Stmt[] {
  const crossed = cx.jumps.slice(cx.jumps.indexOf(target) + 1);
  // What a loop around a `try` holds must outlast the `finally` block, and its destructors must miss the `catch`.
  const guard = crossed.findLast((each, at) => each.exits && crossed.slice(0, at).some(({ pins }) => pins > 0));
  if (guard?.exits) {
    const flag = cx.fresh('leaving');
    guard.exits.push({ flag, kind, target });
    return jumpTo(cx, 'break', guard).toSpliced(-1, 0, ...perform(assign(id(flag), TRUE_JS)));
  }
  const inner = crossed.filter((each) => each.kind !== 'try');
  const isNearest =
    (target.kind === 'loop' || target.kind === 'switch') &&
    inner.every((each) => kind === 'continue' && each.kind === 'switch');
  const label = isNearest ? undefined : (target.label ??= cx.freshLabel(target.kind));
  return [
    ...dropPins(
      cx,
      inner.reduce((sum, { pins }) => sum + pins, 0),
    ),
    { kind, label },
  ];
}

export function lowerJump(cx: Context, kind: 'break' | 'continue', depth: number): Stmt[] {
  const target = cx.jumps.filter((each) => each.kind === 'loop' || each.kind === 'switch').at(-depth) as JumpTarget;
  return jumpTo(cx, target.kind === 'switch' ? 'break' : kind, target);
}

/** An expression that is reached again after other lines have run. */
function revisited(cx: Context, nodes: Expression[], isTest: boolean): Expr | undefined {
  cx.line = 0;
  if (isTest && nodes.length === 1 && cx.fold(nodes[0]) === 1) return TRUE_JS;
  const steps = nodes.flatMap((node, position) =>
    isTest && position === nodes.length - 1 ? condition(cx, node) : forEffect(effect(cx, node)),
  );
  return steps.length === 0 ? undefined : sequence(...steps);
}

export function lowerLoop(cx: Context, node: Extract<Statement, { kind: 'while' | 'doWhile' | 'for' }>): Stmt[] {
  const start = node.kind === 'for' ? node.init.flatMap((each) => forEffect(effect(cx, each))) : [];
  const test = revisited(cx, node.kind === 'for' ? node.conditions : [node.condition], true);
  const { body, label } = asJumpTarget(cx, { kind: 'loop', pins: 0 }, () => lowerStatements(cx, node.body));
  if (node.kind !== 'for') return [{ kind: node.kind, test: test as Expr, body, label }];
  return [
    ...start.slice(0, -1).flatMap(perform),
    { kind: 'for', init: start.at(-1), test, step: revisited(cx, node.step, false), body, label },
  ];
}
