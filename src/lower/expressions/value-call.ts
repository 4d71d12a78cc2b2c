/** `$callee(...)`, where the callee is a value. */
import { calleesOf, referenceTakers } from '../../analyze/callees.js';
import type { Argument, Call, Expression } from '../../parse/syntax.js';
import { walk } from '../../parse/walk.js';
import { call, conditional, member, number, spread, trimmed } from '../build.js';
import { anyValue, boxed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { needsPin, Steps } from '../operands.js';
import { scopeOf, selfOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { protectArguments } from './arguments.js';
import { checkedCall, type Wanted } from './call.js';
import { lower } from './index.js';

function targetOf(cx: Context, callee: Expression): Expr {
  return cx.rt('callable', ...trimmed([boxed(cx, lower(cx, callee)), scopeOf(cx)], 1));
}

/** With arguments that are all passed by position and by value. */
function throughEntry(cx: Context, callee: Expression, args: Argument[]): Code {
  const steps = new Steps(cx);
  const nodes = args.map(({ value }) => value);
  const value = lower(cx, callee);
  const held = cx.exact && needsPin(cx, callee, value, nodes, true) ? steps.pin(value) : value;
  const caller = trimmed(args.length > 0 ? [scopeOf(cx), cx.strict] : [scopeOf(cx)], 0);
  const target = cx.program.options.optimizes
    ? member(cx.rt('entryOf', boxed(cx, held), number(args.length), ...caller), '$entry')
    : cx.rt('asFunction', boxed(cx, held), ...caller);
  const values = nodes.map((each) => lower(cx, each));
  const js = call(target, ...protectArguments(cx, nodes, values, (each) => boxed(cx, each)));
  return steps.finish(anyValue(js));
}

function byValue(cx: Context, callee: Expression, args: Argument[]): Expr {
  if (!args[0].spread) return throughEntry(cx, callee, args).js;
  const target = targetOf(cx, callee);
  const unpacked = spread(cx.rt('unpacked', boxed(cx, lower(cx, args[0].value))));
  return cx.rt('callFrom', scopeOf(cx), selfOf(cx), cx.strict, target, unpacked);
}

/** Whether a script may as well lower the arguments twice. */
function canFork(cx: Context, args: Argument[]): boolean {
  const { optimizes, library } = cx.program.options;
  let isSimple = args.every(({ name, spread: isSpread, value }) =>
    isSpread ? args.length === 1 && value.kind === 'variable' : name === null && !cx.hasEffects(value),
  );
  walk(args, ({ kind }) => (isSimple &&= kind !== 'closure'));
  return isSimple && optimizes === true && !library;
}

export function lowerValueCall(cx: Context, node: Call, callee: Expression, wanted: Wanted): Code {
  const { program, scope } = cx;
  const { args } = node;
  const checked = (): Code => checkedCall(cx, node, calleesOf(program, scope, node), targetOf(cx, callee), wanted);
  const mayBeNoDiscard = wanted === 'unused' && program.facts.attributes.has('nodiscard');
  if (cx.traced || wanted === 'slot' || mayBeNoDiscard || args === null) return checked();
  const isByValue = (each: Argument, position: number): boolean =>
    referenceTakers(program, scope, node, each.spread ? null : position) === 'none';
  if (args.every(isByValue))
    return args.some((each) => each.spread || each.name !== null) ? checked() : throughEntry(cx, callee, args);
  if (!canFork(cx, args)) return checked();
  // One function that takes a reference would otherwise slow every call of a closure.
  const steps = new Steps(cx);
  const value = cx.evaluated.get(callee) ?? steps.evaluate(callee, [], true);
  const isPlain = cx.rt('takesOnlyValues', boxed(cx, value));
  return steps.finish(anyValue(conditional(isPlain, byValue(cx, callee, args), checked().js)));
}
