import { CALLABLE } from '../../../runtime/core/classes/declared-type.js';
import { findAttribute } from '../../../runtime/core/classes/meta.js';
import { asciiLower } from '../../../runtime/core/values/text.js';
import { assertionArguments } from '../../analyze/assertions.js';
import { calleesOf, type AnyCall, type Callees } from '../../analyze/callees.js';
import { earlyArguments } from '../../analyze/late-arguments.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import { objectType } from '../../analyze/types.js';
import type { Binary, Call, Expression, MethodCall, Name, StaticCall } from '../../parse/syntax.js';
import { call, conditional, id, number, text, trimmed, TRUE_JS } from '../build.js';
import { anyValue, boxed, code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { declaredBuiltin } from '../declarations/details.js';
import { Steps } from '../operands.js';
import { scopeOf, selfOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { checkedArguments, Loans, protectArguments } from './arguments.js';
import { canCallDirectly, directArguments, directResult } from './direct-call.js';
import { lower, onItsLine } from './index.js';
import { lowerIntrinsic, notePatterns } from './intrinsics.js';
import { lowerMethodCall, lowerStaticCall } from './method-call.js';
import { guardNullsafe } from './nullsafe.js';
import { withoutNames } from './named-arguments.js';
import { lowerValueCall } from './value-call.js';

/** What is wanted of a call: its value, nothing, or its reference if it returns one. */
export type Wanted = 'value' | 'unused' | 'slot';

function needsCaller({ info, builtin }: FunctionSymbol): boolean {
  return (
    builtin !== null &&
    (info.modifiers.includes('scoped') || info.parameters.some(({ type }) => type !== null && type.mask & CALLABLE))
  );
}

function mayMeetNoDiscard({ program: { facts } }: Context): boolean {
  return facts.isOpen || facts.attributes.has('nodiscard');
}

/** A call that the runtime checks. `target` finds the callee. */
export function checkedCall(cx: Context, node: AnyCall, callees: Callees, target: Expr, wanted: Wanted): Code {
  if (node.args === null) {
    const allowed = cx.isConstant && node.kind === 'staticCall' ? cx.rt('constantCallable', target) : target;
    return code(cx.rt('firstClass', allowed), objectType(cx.program.builtinClass('Closure') ?? null));
  }
  const steps = new Steps(cx);
  const loans = new Loans(cx, steps, node);

  const mayBeNoDiscard =
    wanted === 'unused' &&
    (mayMeetNoDiscard(cx) || callees.candidates.some(({ info }) => findAttribute(info.details, 'nodiscard')));
  const args = checkedArguments(cx, node, callees, mayBeNoDiscard ? cx.rt('unused', target) : target, loans);
  const isComputed =
    node.kind === 'call' ? node.callee.kind !== 'name' : node.kind !== 'new' && typeof node.name !== 'string';
  const caller = [scopeOf(cx), selfOf(cx), cx.strict];
  let js = cx.rt(cx.scope.file.strictTypes ? 'callStrictly' : 'call', ...args);
  if (wanted === 'slot') js = cx.rt('callForSlot', ...caller, ...args);
  else if (isComputed || callees.candidates.some(needsCaller)) js = cx.rt('callFrom', ...caller, ...args);
  return steps.finish(loans.after(anyValue(js)));
}

/** The runtime's description of a function that is known at compile time. */
export function functionInfo(cx: Context, fn: FunctionSymbol): Expr {
  const { module } = cx;
  if (fn.builtin === null) return id(module.functionBinding(fn, '$info'));
  const describe = (): Expr =>
    cx.rt('describeFunction', id(module.functionBinding(fn)), declaredBuiltin(fn.info.declaration, fn.info.details));
  return module.hoist(fn, `${fn.info.name}$info`, describe);
}

/** A call that PHP compiles away. That shows only in traces, under `strict_types` and for `#[NoDiscard]`. */
function lowerUserCall(cx: Context, { args }: Call, { name, fallback }: Name, wanted: Wanted): Code | undefined {
  const builtin = asciiLower(name);
  const takesArray = builtin === 'call_user_func_array' && args?.length === 2;
  const mayWarn = wanted === 'unused' && mayMeetNoDiscard(cx);
  const isWorthwhile = mayWarn || cx.traced || cx.scope.file.strictTypes || cx.program.options.optimizes;
  if (fallback !== null || !(takesArray || builtin === 'call_user_func') || !isWorthwhile) return undefined;
  if (!args?.length || args.some((each) => each.spread || each.name !== null)) return undefined;
  const [callee, ...nodes] = args.map(({ value }) => value);
  const found = cx.rt('userCallable', text(builtin), boxed(cx, lower(cx, callee)), scopeOf(cx), selfOf(cx));
  const target = mayWarn ? cx.rt('unused', found) : found;
  const values = protectArguments(
    cx,
    nodes,
    nodes.map((each) => lower(cx, each)),
    (value) => boxed(cx, value),
  );
  return anyValue(
    takesArray
      ? cx.rt('callWithArray', cx.strict, target, ...values)
      : cx.rt(cx.scope.file.strictTypes ? 'callStrictly' : 'call', target, ...values),
  );
}

function lowerNamedCall(cx: Context, node: Call, name: Name, wanted: Wanted): Code {
  const callees = calleesOf(cx.program, cx.scope, node);
  const [fn] = callees.candidates;
  notePatterns(cx, node);
  const intrinsic =
    wanted === 'slot' && callees.candidates.every(({ builtin }) => !builtin)
      ? undefined
      : lowerIntrinsic(cx, node, callees);
  if (intrinsic !== undefined) return intrinsic;
  if (!callees.complete) {
    cx.module.linker.namedBuiltins.add(name.fallback ?? name.name);
    return checkedCall(
      cx,
      node,
      callees,
      cx.rt('functionNamed', text(name.name), ...(name.fallback === null ? [] : [text(name.fallback)])),
      wanted,
    );
  }
  node = withoutNames(cx, node, callees);
  if (!canCallDirectly(cx, node, callees))
    return checkedCall(cx, node, callees, cx.rt('known', functionInfo(cx, fn)), wanted);
  const steps = new Steps(cx);
  const loans = new Loans(cx, steps, node);
  const js = call(
    id(cx.module.functionBinding(fn)),
    ...directArguments(cx, node, fn, steps, loans, () => functionInfo(cx, fn)),
  );
  const result = directResult(cx, js, [fn], wanted !== 'unused');
  return steps.finish(loans.after(wanted === 'slot' ? anyValue(boxed(cx, result)) : result, wanted !== 'unused'));
}

function lowerInOrder(cx: Context, node: Call, name: Name, wanted: Wanted): Code {
  const early = earlyArguments(cx.program, cx.scope, node).filter((each) => cx.fold(each) === undefined);
  if (!early.some((each) => cx.hasEffects(each))) return lowerNamedCall(cx, node, name, wanted);
  const steps = new Steps(cx);
  early.forEach((each, position) => cx.evaluated.has(each) || steps.evaluate(each, early.slice(position + 1)));
  return steps.finish(lowerNamedCall(cx, node, name, wanted));
}

export function lowerCall(cx: Context, node: Call, wanted: Wanted): Code {
  const { callee } = node;
  if (node.ticks !== undefined) return { ...anyValue(cx.rt('tick', number(node.ticks))), hold: 'needless' };
  if (assertionArguments(node)?.some(({ value }) => cx.hasEffects(value))) {
    const result = lowerNamedCall(cx, node, callee as Name, 'value');
    return anyValue(conditional(cx.rt('skipsAssertions'), TRUE_JS, boxed(cx, result)));
  }
  if (callee.kind === 'name') return lowerUserCall(cx, node, callee, wanted) ?? lowerInOrder(cx, node, callee, wanted);
  return lowerValueCall(cx, node, callee, wanted);
}

/** `$value |> $callee` */
export function lowerPipe(cx: Context, { left, right }: Binary, used: boolean, wantsSlot = false): Code {
  const steps = new Steps(cx);
  const value = steps.evaluate(left, [right], true);
  const target = cx.temporary();
  const found = cx.rt('callable', ...trimmed([boxed(cx, lower(cx, right)), scopeOf(cx)], 1));
  const callee: Expr = { kind: 'assign', operator: '=', target, value: used ? found : cx.rt('unused', found) };
  return steps.finish(
    anyValue(
      cx.rt(
        wantsSlot ? 'callForSlot' : 'callFrom',
        scopeOf(cx),
        selfOf(cx),
        cx.strict,
        callee,
        cx.rt('passValue', target, number(0), boxed(cx, value)),
      ),
    ),
  );
}

/** A call whose result may be a reference. */
export function lowerCallForSlot(cx: Context, node: Call | MethodCall | StaticCall): Expr {
  const done = cx.evaluated.get(node);
  if (done !== undefined) return done.slot ?? boxed(cx, done);
  const build = (): Code =>
    node.kind === 'call'
      ? lowerCall(cx, node, 'slot')
      : node.kind === 'methodCall'
        ? lowerMethodCall(cx, node, 'slot')
        : lowerStaticCall(cx, node, 'slot');
  return boxed(
    cx,
    onItsLine(cx, node as Expression, () => guardNullsafe(cx, node, build, 'value')),
  );
}
