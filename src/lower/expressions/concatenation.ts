import { toStr } from '../../../runtime/core/values/conversions.js';
import { isReadLate } from '../../analyze/effects.js';
import { ARRAY, INT, is, mayBe, OBJECT, STRING, stringType } from '../../analyze/types.js';
import type { Binary, Expression } from '../../parse/syntax.js';
import { binary, text } from '../build.js';
import { asString, boxed, code, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { literal } from '../literals.js';
import { consume, consumePair } from '../operands.js';
import type { Expr } from '../tree.js';
import { remembered } from './joined-names.js';

/** A part as a string, converted and let go before the next part is evaluated. */
function partOf(cx: Context, node: Expression): string | Expr {
  if (node.kind === 'string') return node.value;
  return consume(cx, [node], ([value]) => code(value.type.bits === INT ? value.js : asString(cx, value), stringType))
    .js;
}

/** In bytes of PHP. The parts come out longer. */
const LONGEST_TEMPLATE = 100;

/** A template cannot be broken over lines, as a sum can. */
function isLong(nodes: Expression[]): boolean {
  const computed = nodes.filter(({ kind }) => kind !== 'string' && kind !== 'variable');
  return computed.length > 1 && nodes.reduce((sum, { start, end }) => sum + end - start, 0) > LONGEST_TEMPLATE;
}

function termOf(cx: Context, node: Expression): Expr {
  if (node.kind === 'string') return text(node.value);
  return consume(cx, [node], ([value]) => code(asString(cx, value), stringType)).js;
}

export function lowerTemplate(cx: Context, nodes: Expression[]): Code {
  if (!cx.program.options.optimizes && isLong(nodes)) {
    const terms = nodes.map((node) => termOf(cx, node));
    return code(
      terms.reduce((left, right) => binary(left, '+', right)),
      stringType,
    );
  }
  const parts = nodes
    .map((node) => partOf(cx, node))
    .flatMap((part) => (typeof part !== 'string' && part.kind === 'template' ? part.parts : part));
  const [first, second] = parts;
  const isSum =
    parts.length === 2 &&
    typeof first !== 'string' &&
    typeof second !== 'string' &&
    nodes.every((node) => is(cx.typeOf(node), STRING));
  return code(isSum ? binary(first, '+', second) : { kind: 'template', parts }, stringType);
}

/** PHP converts the left operand only after it has evaluated the right one. */
function isOrderVisible(cx: Context, { left, right }: Binary): boolean {
  return isReadLate(cx.scope, left, right) || (mayBe(cx.typeOf(left), OBJECT | ARRAY) && cx.hasEffects(right));
}

export function lowerConcatenation(cx: Context, node: Binary): Code {
  if (isOrderVisible(cx, node))
    return consumePair(cx, node.left, node.right, (a, b) =>
      code(cx.rt('concat', boxed(cx, a), boxed(cx, b)), stringType),
    );
  const parts = [node.right];
  let { left } = node;
  for (
    ;
    left.kind === 'binary' && left.operator === '.' && !isOrderVisible(cx, left) && cx.fold(left) === undefined;
    left = left.left
  )
    parts.unshift(left.right);
  return remembered(cx, node, lowerTemplate(cx, [left, ...parts]));
}

/** `.=`. A string that is also read by offset keeps its end apart, so that reading it stays cheap. */
export function appended(cx: Context, old: Code, suffix: Code, isReadByOffset: boolean): Code {
  // As a number, a 1 would be printed as `++`.
  if (suffix.type.bits === INT && suffix.value !== undefined) suffix = literal(cx, toStr(suffix.value));
  const right = suffix.type.bits === INT && !isReadByOffset ? typed(cx, suffix) : asString(cx, suffix);
  return code(
    isReadByOffset ? cx.rt('append', asString(cx, old), right) : binary(asString(cx, old), '+', right),
    stringType,
  );
}
