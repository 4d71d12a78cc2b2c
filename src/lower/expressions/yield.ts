import type { Expression } from '../../parse/syntax.js';
import { NULL_JS, sequence, text } from '../build.js';
import { anyValue, boxed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { isThreatened, Steps } from '../operands.js';
import type { Expr } from '../tree.js';
import { lower } from './index.js';
import { isCall, isPlace, referenceTo } from './places.js';

const COMPLAINT = 'Only variable references should be yielded by reference';

function yieldedSlot(cx: Context, node: Expression | null): Expr {
  if (node === null) return NULL_JS;
  if (!cx.scope.node?.returnsRef) return boxed(cx, lower(cx, node));
  if (isPlace(node) || isCall(node)) return referenceTo(cx, node, COMPLAINT);
  return sequence(cx.rt('notice', text(COMPLAINT)), boxed(cx, lower(cx, node)));
}

export function lowerYield(cx: Context, keyNode: Expression | null, valueNode: Expression | null): Code {
  let operand: Expr;
  if (keyNode === null) operand = yieldedSlot(cx, valueNode);
  else {
    const key = lower(cx, keyNode);
    const isPinned = valueNode !== null && isThreatened(cx, keyNode, key, [valueNode]);
    operand = cx.rt('pair', boxed(cx, isPinned ? new Steps(cx).pinOnStack(key) : key), yieldedSlot(cx, valueNode));
    if (isPinned) operand = cx.rt('settle', operand);
  }
  return { ...anyValue({ kind: 'yield', operand }), hold: 'heap' };
}

export function lowerYieldFrom(cx: Context, source: Expression): Code {
  return { ...anyValue({ kind: 'yield', operand: cx.rt('delegate', boxed(cx, lower(cx, source))) }), hold: 'fresh' };
}
