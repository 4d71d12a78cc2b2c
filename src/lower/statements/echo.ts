import type { Expression } from '../../parse/syntax.js';
import { perform } from '../build.js';
import type { Context } from '../context.js';
import { echo } from '../expressions/index.js';
import type { Expr, Stmt } from '../tree.js';

function partsOf(text: Expr): (string | Expr)[] {
  return text.kind === 'template' ? text.parts : [text.kind === 'string' ? text.value : text];
}

/** A literal is written together with the value before it, unless an output handler could tell. */
export function lowerEcho(cx: Context, values: Expression[]): Stmt[] {
  const { facts } = cx.program;
  const mayJoin = !facts.buffersOutput && !facts.isOpen && !cx.traced;
  const textOf = (js: Expr | undefined): Expr | undefined => cx.module.argumentsOf(js, 'echo')?.[0];
  const writes: Expr[] = [];
  for (const value of values) {
    const write = echo(cx, value);
    const [before, text] = [textOf(writes.at(-1)), textOf(write)];
    if (mayJoin && before !== undefined && text?.kind === 'string')
      writes[writes.length - 1] = cx.rt('echo', { kind: 'template', parts: [...partsOf(before), text.value] });
    else writes.push(write);
  }
  return writes.flatMap(perform);
}
