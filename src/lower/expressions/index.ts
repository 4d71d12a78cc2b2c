import { chainBase } from '../../analyze/inference/expressions.js';
import { boolType, intType, mixedType, stringType } from '../../analyze/types.js';
import type { Expression } from '../../parse/syntax.js';
import { FALSE_JS, not, NULL_JS, number, sequence, text, holding } from '../build.js';
import { anyValue, asCondition, asString, boxed, code, narrowed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { consume } from '../operands.js';
import { scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { lowerArray } from './array.js';
import { lowerAssign, lowerAssignRef } from './assignment.js';
import { lowerCoalesce, lowerMatch, lowerTernary } from './branching.js';
import { lowerCall } from './call.js';
import { lowerCast } from './cast.js';
import { lowerClosure, lowerCurrentClosure } from './closure.js';
import { lowerCompound, lowerUpdate } from './compound-assignment.js';
import { lowerTemplate } from './concatenation.js';
import { lowerClassConstant, lowerClassName, lowerConstant, lowerKnown, lowerRestrictedFetch } from './constant.js';
import { readElement } from './element.js';
import { lowerEval, lowerInclude } from './include.js';
import { lowerEmpty, lowerIsset } from './isset.js';
import { lowerMethodCall, lowerStaticCall } from './method-call.js';
import { lowerNew } from './new.js';
import { guardNullsafe } from './nullsafe.js';
import { lowerBinary, lowerInstanceof, lowerUnary } from './operator.js';
import { afterOperands } from './places.js';
import { readProperty, readStaticProperty } from './property.js';
import { localOf, readVariable } from './variable.js';
import { lowerYield, lowerYieldFrom } from './yield.js';
import { mustBeFreed } from '../../analyze/lifetimes.js';
import { remembered } from './joined-names.js';

/** `quiet` is a read under `isset` or `??`; `unused` is an expression whose value is dropped. */
export type Mode = 'value' | 'quiet' | 'unused';

function dispatch(cx: Context, node: Expression, mode: Mode): Code {
  const value = cx.fold(node);
  if (value !== undefined) return lowerKnown(cx, node, value);
  const used = mode !== 'unused';
  switch (node.kind) {
    case 'variable':
    case 'variableVariable':
      return readVariable(cx, node, mode === 'quiet');
    case 'index':
      return lowerRestrictedFetch(cx, node, mode === 'quiet') ?? readElement(cx, node, mode === 'quiet');
    case 'property':
      return lowerRestrictedFetch(cx, node, mode === 'quiet') ?? readProperty(cx, node, mode === 'quiet');
    case 'staticProperty':
      return readStaticProperty(cx, node, mode === 'quiet');
    case 'constant':
      return lowerConstant(cx, node.name);
    case 'classConstant':
      return lowerClassConstant(cx, node);
    case 'className':
      return lowerClassName(cx, node.class);
    case 'magic':
      return code(cx.rt('scopeName', scopeOf(cx)), stringType);
    case 'template':
      return remembered(cx, node, lowerTemplate(cx, node.parts));
    case 'shell':
      return anyValue(cx.rt('fail', text('Call to undefined function shell_exec()')));
    case 'array':
      return lowerArray(cx, node);
    case 'call':
      return lowerCall(cx, node, used ? 'value' : 'unused');
    case 'methodCall':
      return lowerMethodCall(cx, node, used ? 'value' : 'unused');
    case 'staticCall':
      return lowerCurrentClosure(cx, node) ?? lowerStaticCall(cx, node, used ? 'value' : 'unused');
    case 'new':
      return lowerNew(cx, node);
    case 'closure':
      return lowerClosure(cx, node);
    case 'binary':
      return node.operator === '??'
        ? lowerCoalesce(cx, node.left, () => lower(cx, node.right))
        : lowerBinary(cx, node, used);
    case 'unary':
      return node.operator === '!'
        ? code(not(condition(cx, node.operand)), boolType)
        : lowerUnary(cx, node.operator, node.operand);
    case 'instanceof':
      return lowerInstanceof(cx, node.operand, node.class);
    case 'cast':
      return lowerCast(cx, node.type, node.operand);
    case 'silence': {
      const inner = lower(cx, node.operand, mode === 'quiet' ? 'value' : mode);
      return { ...inner, js: sequence(cx.rt('silence'), cx.rt('unpin', inner.js)), value: undefined };
    }
    case 'assign':
      return lowerAssign(cx, node.target, node.value, used);
    case 'assignRef':
      return lowerAssignRef(cx, node.target, node.source, used);
    case 'compoundAssign':
      return lowerCompound(cx, node.operator, node.target, node.value, used);
    case 'update':
      return lowerUpdate(cx, node.operator, node.target, used && !node.prefix, used);
    case 'ternary':
      return lowerTernary(cx, node);
    case 'match':
      return lowerMatch(cx, node);
    case 'isset':
      return lowerIsset(cx, node.operands);
    case 'empty':
      return lowerEmpty(cx, node.operand);
    case 'clone':
      return consume(
        cx,
        [node.operand],
        ([object]) => ({ ...anyValue(cx.rt('cloneObject', boxed(cx, object), scopeOf(cx))), hold: 'fresh' }),
        true,
      );
    case 'print':
      return code(sequence(echo(cx, node.operand), number(1)), intType(1, false));
    case 'throw':
      return { js: cx.rt('throwValue', boxed(cx, lower(cx, node.operand))), type: { ...mixedType, bits: 0 } };
    case 'include':
      return lowerInclude(cx, node);
    case 'eval':
      return lowerEval(cx, node);
    case 'yield':
      return lowerYield(cx, node.key, node.value);
    case 'yieldFrom':
      return lowerYieldFrom(cx, node.source);
    default:
      return code(FALSE_JS, boolType);
  }
}

/** Traced code announces the line of an expression that is not on the line of what contains it. */
export function onItsLine(cx: Context, node: Expression, build: () => Code): Code {
  const outer = cx.line;
  if (!cx.traced || node.line === outer) return build();
  cx.line = node.line;
  const result = build();
  cx.line = outer;
  if (result.value !== undefined) return result;
  const announced = sequence(cx.rt('at', number(node.line)), result.js);
  return { ...result, js: outer === 0 ? announced : cx.rt('at', number(outer), announced) };
}

export function lower(cx: Context, node: Expression, mode: Mode = 'value'): Code {
  const done = cx.evaluated.get(node);
  if (done !== undefined) return done;
  const build = (): Code => afterOperands(cx, node, () => dispatch(cx, node, mode));
  const raw = onItsLine(cx, node, chainBase(node) === undefined ? build : () => guardNullsafe(cx, node, build, mode));
  const result = mode === 'unused' || raw.type.bits === 0 ? raw : narrowed(cx, raw, cx.typeOf(node));
  const placed =
    result.js.kind === 'call' || result.js.kind === 'new'
      ? { ...result.js, origin: result.js.origin ?? node }
      : result.js;
  const isNoted = cx.program.options.optimizes && mode !== 'unused' && result.type.bits !== 0;
  const js = isNoted ? holding(placed, result.type) : placed;
  const isCounted = cx.isCounted(result.type) && cx.isCounted(cx.typeOf(node));
  if (!isCounted) return { ...result, js, hold: 'needless' };
  const hold = result.hold ?? 'fresh';
  return {
    ...result,
    js,
    hold: hold === 'fresh' && cx.exact && !mustBeFreed(cx.program, cx.typeOf(node)) ? 'heap' : hold,
  };
}

/** The expression as a JavaScript boolean. */
export function condition(cx: Context, node: Expression): Expr {
  return consume(cx, [node], ([value]) => code(asCondition(cx, value), boolType)).js;
}

/** The expression for its effects alone. */
export function effect(cx: Context, node: Expression): Expr {
  // PHP does not even read it.
  if (localOf(cx, node) !== undefined) return NULL_JS;
  const result = lower(cx, node, 'unused');
  return cx.exact && result.hold === 'fresh' ? cx.rt('discard', result.js) : result.js;
}

export function echo(cx: Context, node: Expression): Expr {
  return consume(cx, [node], ([value]) => ({ ...anyValue(cx.rt('echo', asString(cx, value))), hold: 'needless' })).js;
}
