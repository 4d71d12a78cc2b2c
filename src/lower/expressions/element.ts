import { stringKey } from '../../../runtime/core/arrays/keys.js';
import { isReadLate, mayRunCodeToRead } from '../../analyze/effects.js';
import { ARRAY, contentOf, hasKey, INT, orNull, STRING, stringType } from '../../analyze/types.js';
import type { Expression, Index } from '../../parse/syntax.js';
import { binary, NULL_JS, onArray, text } from '../build.js';
import { anyValue, boxed, code, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { literal } from '../literals.js';
import { needsPin, Steps } from '../operands.js';
import type { Expr } from '../tree.js';
import { lower } from './index.js';
import { cellOf, isGlobalEntry, localOf, readVariable } from './variable.js';

/** An offset as a normalised key, if that needs no check. */
export function provenKey(cx: Context, offset: Code): Expr | undefined {
  if (typeof offset.value === 'string')
    return stringKey(offset.value) === offset.value ? offset.js : literal(cx, stringKey(offset.value)).js;
  if (offset.type.bits === INT) return typed(cx, offset);
  return offset.type.bits === STRING ? cx.rt('stringKey', typed(cx, offset)) : undefined;
}

/** Whether an offset is written out, and is a string even as a key. */
export function isName({ value }: Code): boolean {
  return typeof value === 'string' && stringKey(value) === value;
}

export function arrayKey(cx: Context, offset: Code): Expr {
  return provenKey(cx, offset) ?? cx.rt('toKey', boxed(cx, offset));
}

/** Lowers an operation on a base and its offset. */
export function withElementOperands(
  cx: Context,
  node: Index,
  quiet: boolean,
  build: (base: Code, offset: Code) => Code,
): Code {
  const index = node.index as Expression;
  const steps = new Steps(cx);
  const reentrant = mayRunCodeToRead(cx.program, cx.scope, node);
  if (!cx.evaluated.has(index) && isReadLate(cx.scope, node.base, index)) steps.evaluate(index, [], reentrant);
  let base = lower(cx, node.base, quiet ? 'quiet' : 'value');
  if (needsPin(cx, node.base, base, [index])) base = steps.pin(base);
  let offset = lower(cx, index);
  if (needsPin(cx, index, offset, [], reentrant)) offset = steps.pin(offset);
  return steps.finish(build(base, offset));
}

/** The cell of a variable, in code that people read. To cast its content to an array would be longer than the general form. */
export function shownCell(cx: Context, node: Expression): Expr | undefined {
  return !cx.program.options.optimizes && localOf(cx, node)?.storage === 'cell' ? cellOf(cx, node) : undefined;
}

export function readElement(cx: Context, node: Index, quiet: boolean): Code {
  if (node.index === null) return anyValue(cx.rt('fail', text('Cannot use [] for reading')));
  if (isGlobalEntry(node)) return readVariable(cx, node, quiet);
  return withElementOperands(cx, node, quiet, (base, offset) => {
    if (base.type.bits === STRING)
      return code(
        cx.rt(quiet ? 'peekChar' : 'getChar', typed(cx, base), boxed(cx, offset)),
        quiet ? orNull(stringType) : stringType,
      );
    const hold =
      base.value !== undefined
        ? 'needless'
        : base.hold === 'fresh' || mayRunCodeToRead(cx.program, cx.scope, node)
          ? 'fresh'
          : 'heap';
    if (isName(offset)) return { ...anyValue(cx.rt(quiet ? 'peekNamed' : 'named', boxed(cx, base), offset.js)), hold };
    const cell = shownCell(cx, node.base);
    if (cell && hasKey(base.type, offset.value) && contentOf(base.type).value.bits === STRING)
      return code(cx.rt('textAt', cell, offset.js), stringType);
    const isArray = base.type.bits === ARRAY && cell === undefined;
    if (isArray && offset.type.bits === INT && !quiet)
      return { ...anyValue(cx.rt('item', typed(cx, base), typed(cx, offset))), hold };
    if (!isArray || provenKey(cx, offset) === undefined)
      return { ...anyValue(cx.rt(quiet ? 'peekElement' : 'element', boxed(cx, base), boxed(cx, offset))), hold };
    const [array, key] = [typed(cx, base), arrayKey(cx, offset)];
    return {
      ...anyValue(quiet ? binary(onArray(array, 'get', key), '??', NULL_JS) : cx.rt('entry', array, key)),
      hold,
    };
  });
}
