/** Calls of a body itself, with only the checks that inference could not make. */
import { CALLABLE, NULL } from '../../../runtime/core/classes/declared-type.js';
import type { ParameterInfo } from '../../../runtime/core/functions/function-info.js';
import type { AnyCall, Callees } from '../../analyze/callees.js';
import { hasAttribute } from '../../analyze/checks/attributes.js';
import { isNullsafeChain } from '../../analyze/checks/writes.js';
import { mayWriteToConvert } from '../../analyze/conversions.js';
import { satisfies, typeOfBuiltinResult, typeOfDeclared } from '../../analyze/declared-types.js';
import { isQuietBuiltin } from '../../analyze/effects.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import {
  FLOAT,
  floatType,
  INT,
  join,
  mayBe,
  mixedType,
  nullType,
  OBJECT,
  SAFE_WIDTH,
  type Type,
} from '../../analyze/types.js';
import type { Argument } from '../../parse/syntax.js';
import { array, cast, NULL_JS, sequence, text, trimmed } from '../build.js';
import { checked, checkLabel, declaredTypeOf, needsCheck } from '../checks.js';
import { anyValue, boxed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { parameterType, resultType } from '../declarations/signature.js';
import { needsPin, Steps } from '../operands.js';
import { scopeOf, selfOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { protectArguments, type Loans } from './arguments.js';
import { lower } from './index.js';
import { isPlace } from './places.js';

function isCallback(fn: FunctionSymbol, { type }: ParameterInfo): boolean {
  return fn.node === null && type !== null && (type.mask & ~NULL) === CALLABLE;
}

function takesCount({ info, node, scope }: FunctionSymbol, count: number): boolean {
  if (count < info.requiredCount || (count > info.fixedCount && info.variadic === undefined) || info.returnsRef)
    return false;
  if (node === null)
    return (
      info.details.deprecated === undefined &&
      !info.modifiers.includes('named') &&
      !info.parameters.some(({ prefersRef }) => prefersRef)
    );
  return (
    !hasAttribute(node, 'deprecated') &&
    !hasAttribute(node, 'nodiscard') &&
    !(scope?.usesArguments && info.variadic) &&
    !info.variadic?.byRef
  );
}

function agree(cx: Context, first: FunctionSymbol, other: FunctionSymbol, args: Argument[]): boolean {
  if (
    other.key !== first.key ||
    other.info.isStatic !== first.info.isStatic ||
    other.info.returnsUnboxed !== first.info.returnsUnboxed
  )
    return false;
  const restAt = ({ info, node }: FunctionSymbol): number =>
    node !== null && args.length > info.fixedCount ? info.fixedCount : -1;
  if (restAt(first) !== restAt(other)) return false;
  return args.every(({ value }, position) => {
    const [a, b] = [first, other].map(({ info }) => info.parameterAt(position) as ParameterInfo);
    if (a.byRef !== b.byRef || a.unboxed !== b.unboxed || isCallback(first, a) !== isCallback(other, b)) return false;
    if (a.type?.text === b.type?.text && (first.node === null) === (other.node === null)) return true;
    const type = cx.typeOf(value);
    const isNarrow = !mayBe(type, INT) || type.width <= SAFE_WIDTH;
    return (
      !a.byRef &&
      isNarrow &&
      satisfies(cx.program, type, a.type, first.owner) &&
      satisfies(cx.program, type, b.type, other.owner)
    );
  });
}

/** Whether one JavaScript call suits whichever of the callees it reaches. `mayCheck` is false if the callee could be another. */
export function canCallDirectly(cx: Context, node: AnyCall, { candidates }: Callees, mayCheck = true): boolean {
  const { args } = node;
  const [first] = candidates;
  if (cx.traced || args === null || first === undefined || args.some(({ name, spread }) => name !== null || spread))
    return false;
  if (!candidates.every((fn) => takesCount(fn, args.length)) || !candidates.every((fn) => agree(cx, first, fn, args)))
    return false;
  if (first.has('scoped') && args.some(({ value }) => cx.hasEffects(value))) return false;
  return args.every(({ value }, position) => {
    const parameter = first.info.parameterAt(position) as ParameterInfo;
    if (parameter.byRef)
      return (
        mayCheck && isPlace(value) && !isNullsafeChain(value) && (value.kind !== 'variable' || value.name !== 'GLOBALS')
      );
    const isChecked =
      isCallback(first, parameter) ||
      needsCheck(cx, cx.typeOf(value), { declared: parameter.type, owner: first.owner });
    return mayCheck || (!isChecked && !parameter.unboxed && !parameter.variadic);
  });
}

function labelOf({ info, node, owner }: FunctionSymbol, position: number): string {
  if (node !== null || owner?.node) return `${owner === null ? '' : info.name}#${position + 1}`;
  return `${owner === null ? '' : `${owner.name}::`}${info.name}#${position + 1}${position < info.fixedCount ? `:${info.parameters[position].name}` : ''}`;
}

/** The builtins that call back and care for nothing else about who called them. */
const IGNORES_CALLER = /^lib\/(?:standard\/arrays|pcre)\//;

function isClosureLiteral(js: Expr): boolean {
  return (
    js.kind === 'call' && js.callee.kind === 'member' && js.callee.name === 'create' && js.args[0]?.kind === 'function'
  );
}

function passValue(cx: Context, fn: FunctionSymbol, position: number, value: Code, site: () => Expr): Expr {
  const parameter = fn.info.parameterAt(position) as ParameterInfo;
  const { type: declared } = parameter;
  const label = labelOf(fn, position);
  if (isCallback(fn, parameter)) {
    if (isClosureLiteral(value.js) && IGNORES_CALLER.test(fn.builtin?.module ?? ''))
      return cx.rt('callbackOf', value.js);
    return cx.rt(
      declared?.mask === CALLABLE ? 'asCallback' : 'asCallbackOrNull',
      ...trimmed([boxed(cx, value), text(label), scopeOf(cx), selfOf(cx)], 2),
    );
  }
  const narrowsInt = fn.node === null && declared !== null && !declared.wide;
  const passed = checked(cx, value, {
    declared,
    owner: fn.owner,
    label,
    site: label.includes(':') || fn.builtin ? undefined : site,
    narrowsInt,
  });
  if (fn.node !== null)
    return parameter.variadic
      ? boxed(cx, passed)
      : parameter.unboxed || passed.type.bits !== FLOAT
        ? typed(cx, passed, parameterType(cx.program, fn, position))
        : boxed(cx, passed);
  const wanted = typeOfBuiltinResult(cx.program, declared, fn.owner);
  if (narrowsInt && mayBe(passed.type, INT) && passed.type.width > SAFE_WIDTH && mayBe(wanted, INT))
    return cx.rt('clamped', typed(cx, passed));
  // A builtin may know the class of an object more narrowly than its PHP signature tells.
  if (declared?.classes.length && mayBe(passed.type, OBJECT)) return cast(boxed(cx, passed), ['never']);
  return parameter.unboxed || passed.type.bits !== FLOAT ? typed(cx, passed, wanted) : boxed(cx, passed);
}

function passReference(
  cx: Context,
  fn: FunctionSymbol,
  position: number,
  argument: Argument,
  cell: Expr,
  site: () => Expr,
): Expr {
  const { type: declared } = fn.info.parameterAt(position) as ParameterInfo;
  if (declared === null || satisfies(cx.program, cx.typeOf(argument.value), declared, fn.owner)) return cell;
  return cx.rt(
    'asTypedRef',
    ...trimmed(
      [cell, declaredTypeOf(cx, declared), checkLabel(cx, labelOf(fn, position)), fn.builtin ? NULL_JS : site()],
      3,
    ),
  );
}

/** The arguments for the body of `fn`. `site` gives what the runtime needs to name it in an error. */
export function directArguments(
  cx: Context,
  node: AnyCall,
  fn: FunctionSymbol,
  steps: Steps,
  loans: Loans,
  site: () => Expr,
): Expr[] {
  const args = node.args ?? [];
  const nodes = args.map(({ value }) => value);
  const parameters = args.map((_, position) => fn.info.parameterAt(position) as ParameterInfo);
  const isChecked = (position: number): boolean =>
    !parameters[position].byRef &&
    needsCheck(cx, cx.typeOf(nodes[position]), { declared: parameters[position].type, owner: fn.owner });
  const callsBack =
    fn.node === null &&
    (node.kind !== 'call' || !isQuietBuiltin(cx.program, node)) &&
    (fn.owner !== null || parameters.some((each) => isCallback(fn, each)));
  const isReentrant = callsBack || (fn.node === null && mayWriteToConvert(cx.program, node));
  // PHP checks no argument until it has evaluated them all.
  const lastEffect = nodes.findLastIndex((each) => cx.hasEffects(each));
  const isEarly = nodes.some((_, position) => position < lastEffect && isChecked(position));
  const early = new Steps(cx);
  const values = nodes.map((each, position): Code => {
    const value: Code = parameters[position].byRef
      ? { ...anyValue(loans.reference(each, position)), hold: 'needless' }
      : lower(cx, each);
    const isPinned = fn.node === null && needsPin(cx, each, value, nodes.slice(position + 1), isReentrant);
    return isPinned ? steps.pin(value) : value;
  });
  const finish = (value: Code, position: number): Expr =>
    parameters[position].byRef
      ? passReference(cx, fn, position, args[position], value.js, site)
      : passValue(cx, fn, position, value, site);
  const protectedValues =
    fn.node === null ? values.map(({ js }) => js) : protectArguments(cx, nodes, values, ({ js }) => js);
  const ready = values.map((value, position) => {
    const held =
      protectedValues[position] === value.js ? value : { ...value, js: protectedValues[position], value: undefined };
    return isEarly && (position <= lastEffect || held !== value) ? early.store(held) : held;
  });
  const passed = ready.map(finish);
  if (passed.length > 0) passed[0] = early.finish(anyValue(passed[0])).js;
  const { fixedCount } = fn.info;
  return fn.node === null || passed.length <= fixedCount
    ? passed
    : [...passed.slice(0, fixedCount), cx.rt('list', array(passed.slice(fixedCount)))];
}

/** What a direct call gives. `isLoose` if TypeScript does not know the callee. */
export function directResult(
  cx: Context,
  js: Expr,
  candidates: FunctionSymbol[],
  used: boolean,
  isLoose = false,
): Code {
  const [first] = candidates;
  // Given an object, these say nothing of their caller.
  const isAboutObject = /^get_(?:parent_)?class$/.test(first.info.name) && js.kind === 'call' && js.args.length > 0;
  const called =
    first.has('scoped') && !isAboutObject ? sequence(cx.rt('callingFrom', scopeOf(cx), selfOf(cx)), js) : js;
  if (first.info.returnsUnboxed) return { js: isLoose ? cast(called, ['number']) : called, type: floatType };
  const declared = (fn: FunctionSymbol): Type =>
    (fn.node === null ? typeOfBuiltinResult : typeOfDeclared)(cx.program, fn.info.returnType, fn.owner);
  const seenAs = isLoose
    ? mixedType
    : first.node === null
      ? mayBe(declared(first), OBJECT)
        ? mixedType
        : declared(first)
      : resultType(cx.program, first);
  const type = isLoose ? mixedType : candidates.map(declared).reduce(join);
  if (!used || !candidates.some(({ returnsNothing }) => returnsNothing))
    return { js: called, type: type.bits === 0 ? mixedType : type, seenAs };
  if (!isLoose && candidates.every(({ returnsNothing, info }) => returnsNothing && info.returnType !== null))
    return { js: sequence(called, NULL_JS), type: nullType };
  return anyValue(cx.rt('nullIfVoid', called));
}
