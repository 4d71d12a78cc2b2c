import type { Expression } from '../../parse/syntax.js';
import { number, text } from '../build.js';
import { anyValue, boxed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { consume } from '../operands.js';
import { variablesOf } from './variable.js';

export function lowerInclude(cx: Context, node: Extract<Expression, { kind: 'include' }>): Code {
  return consume(cx, [node.path], ([path]) =>
    anyValue(cx.rt('include', text(node.form), boxed(cx, path), variablesOf(cx), cx.unit)),
  );
}

export function lowerEval(cx: Context, node: Extract<Expression, { kind: 'eval' }>): Code {
  return consume(cx, [node.code], ([source]) =>
    anyValue(cx.rt('evaluate', boxed(cx, source), variablesOf(cx), cx.unit, number(node.line))),
  );
}
