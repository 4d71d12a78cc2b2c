import type { Expression } from '../../parse/syntax.js';
import { unfolded } from '../build.js';
import { boxed } from '../code.js';
import type { Context } from '../context.js';
import { lower } from '../expressions/index.js';
import type { Expr, Stmt } from '../tree.js';

/** `throw new` is one call in code that people read. */
function raising(cx: Context, exception: Expr): Expr {
  const [object, ...args] = cx.module.argumentsOf(exception, 'construct') ?? [];
  const place = cx.program.options.optimizes ? undefined : cx.module.argumentsOf(object, 'located');
  return place ? { ...cx.rt('raised', ...place, ...args), origin: exception.origin } : cx.rt('raise', exception);
}

export function lowerThrow(cx: Context, operand: Expression): Stmt[] {
  return unfolded(boxed(cx, lower(cx, operand)), (value) => ({ kind: 'throw', value: raising(cx, value) }));
}
