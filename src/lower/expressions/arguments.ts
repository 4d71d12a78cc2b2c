/** The arguments of a call that the runtime checks. */
import { referenceTakers, type AnyCall, type Callees } from '../../analyze/callees.js';
import { hasReference, isNullsafeChain } from '../../analyze/checks/writes.js';
import { isLendable, mayHoldReference } from '../../analyze/properties.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import { nullType } from '../../analyze/types.js';
import type { Argument, Expression } from '../../parse/syntax.js';
import { assign, cast, conditional, invoke, NULL_JS, number, sequence, spread, text } from '../build.js';
import { anyValue, boxed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { isThreatened, Steps } from '../operands.js';
import type { Expr } from '../tree.js';
import { lowerCallForSlot } from './call.js';
import { effect, lower } from './index.js';
import { isCall, isInTemporary, isPlace, referenceTo, writableField, type Field } from './places.js';

/** Fields whose values builtins have on loan, with the cells that hold them meanwhile. */
export class Loans {
  private readonly loans: [Field, Expr][] = [];

  constructor(
    private readonly cx: Context,
    private readonly steps: Steps,
    private readonly call: AnyCall,
  ) {
    // Nothing may touch a field between its loan and the call.
    const values = call.args?.map(({ value }) => value) ?? [];
    if (!values.some((node, position) => this.isLent(node, position))) return;
    values.forEach((node, position) => {
      const isValue = !isPlace(node) || this.takersOf(position) === 'none';
      if (isValue && cx.hasEffects(node)) steps.evaluate(node, values.slice(position + 1));
    });
  }

  private takersOf(position: number): ReturnType<typeof referenceTakers> {
    const { name, spread: isSpread } = (this.call.args as Argument[])[position];
    return referenceTakers(this.cx.program, this.cx.scope, this.call, isSpread ? null : (name ?? position));
  }

  private isLent(node: Expression, position: number): boolean {
    const { program, scope } = this.cx;
    if (node.kind !== 'property' && node.kind !== 'staticProperty') return false;
    return this.takersOf(position) === 'builtins' && isLendable(program, scope, node);
  }

  reference(node: Expression, position: number): Expr {
    const { cx } = this;
    const field =
      (node.kind === 'property' || node.kind === 'staticProperty') && this.isLent(node, position)
        ? writableField(cx, this.steps, node)
        : undefined;
    if (field === undefined) return referenceTo(cx, node, 'Only variables should be passed by reference');
    if (!cx.program.options.optimizes && field.js.kind === 'member')
      return cx.rt('lendField', field.js.object, text(field.js.name));
    const loan = cx.rt('lend', field.js);
    const cell = cx.temporary(loan);
    this.loans.push([field, cell]);
    return assign(cell, loan);
  }

  /** The call, followed by the return of what was lent. */
  after(result: Code, used = true): Code {
    if (this.loans.length === 0) return result;
    const returns = this.loans.map(([{ js, property }, cell]) => {
      const content = mayHoldReference(this.cx.program, property)
        ? this.cx.rt('repaid', cell, js)
        : invoke(cell, 'get');
      return assign(js, cast(content, (js.kind === 'member' && js.declared?.()) || ['never']));
    });
    if (!used && (!this.cx.exact || result.hold === 'needless'))
      return { js: sequence(result.js, ...returns, NULL_JS), type: nullType, hold: 'needless' };
    const kept = this.cx.temporary(result.js);
    return { ...result, js: sequence(assign(kept, result.js), ...returns, kept) };
  }
}

function isAlwaysReference({ complete, candidates }: Callees, which: number | string): boolean {
  const parameterOf = ({ info }: FunctionSymbol): { byRef: boolean } | undefined =>
    typeof which === 'number'
      ? info.parameterAt(which)
      : (info.parameters.find(({ name }) => name === which) ?? info.variadic);
  return complete && candidates.length > 0 && candidates.every((fn) => parameterOf(fn)?.byRef);
}

/** The variable that an assignment by reference gives as its result. */
function boundVariable(node: Expression): Expression | undefined {
  const result =
    node.kind === 'assignRef'
      ? node.target
      : node.kind === 'assign' && hasReference(node.target)
        ? node.value
        : undefined;
  return result?.kind === 'variable' ? result : undefined;
}

/** One argument as a value or a reference. `callee` names what decides which. */
function slotOf(
  cx: Context,
  node: AnyCall,
  callees: Callees,
  position: number,
  callee: () => Expr,
  loans: Loans,
): Code {
  const { value, name, spread: isSpread } = (node.args as Argument[])[position];
  const which = name ?? position;
  if (referenceTakers(cx.program, cx.scope, node, isSpread ? null : which) === 'none') return lower(cx, value);
  const held = (js: Expr): Code => ({ ...anyValue(js), hold: 'heap' });
  const isVariable =
    isPlace(value) && !isNullsafeChain(value) && !(value.kind === 'variable' && value.name === 'GLOBALS');
  if (isSpread)
    return isVariable
      ? held(conditional(cx.rt('takesAnyRef', callee()), referenceTo(cx, value), boxed(cx, lower(cx, value))))
      : lower(cx, value);
  const key = typeof which === 'number' ? number(which) : text(which);
  if (isCall(value) && !isNullsafeChain(value) && !cx.evaluated.has(value))
    return held(cx.rt('passResult', callee(), key, lowerCallForSlot(cx, value)));
  const bound = boundVariable(value);
  if (bound !== undefined)
    return held(cx.rt('passResult', callee(), key, sequence(effect(cx, value), referenceTo(cx, bound))));
  if (isVariable && isInTemporary(value)) {
    const refusal = cx.rt('fail', text('Cannot use temporary expression in write context'));
    return held(conditional(invoke(callee(), 'takesRef', key), refusal, boxed(cx, lower(cx, value))));
  }
  if (!isVariable) {
    const passed = lower(cx, value);
    const isResult =
      value.kind === 'new' ||
      value.kind === 'assignRef' ||
      value.kind === 'include' ||
      value.kind === 'eval' ||
      isCall(value);
    return {
      ...anyValue(
        cx.rt(isResult && !isNullsafeChain(value) ? 'passResult' : 'passValue', callee(), key, boxed(cx, passed)),
      ),
      hold: passed.hold,
    };
  }
  if (isAlwaysReference(callees, which)) return held(loans.reference(value, position));
  return held(conditional(invoke(callee(), 'takesRef', key), referenceTo(cx, value), boxed(cx, lower(cx, value))));
}

/** Pins the arguments that later ones could free, until the last of those has been evaluated. */
export function protectArguments(
  cx: Context,
  nodes: Expression[],
  values: Code[],
  finish: (value: Code, position: number) => Expr,
): Expr[] {
  const pinned = values.map((value, position) => isThreatened(cx, nodes[position], value, nodes.slice(position + 1)));
  const count = pinned.filter(Boolean).length;
  return values.map((value, position) => {
    const js = finish(pinned[position] ? new Steps(cx).pinOnStack(value) : value, position);
    return count > 0 && position === values.length - 1
      ? cx.rt('settle', js, ...(count === 1 ? [] : [number(count)]))
      : js;
  });
}

/** The callee, stored if the arguments have to ask it something, and then the arguments. */
export function checkedArguments(cx: Context, node: AnyCall, callees: Callees, target: Expr, loans: Loans): Expr[] {
  const args = node.args ?? [];
  let stored: Expr | undefined;
  const callee = (): Expr => (stored ??= cx.temporary(target));
  const slots = args.map((_, position) => slotOf(cx, node, callees, position, callee, loans));
  let lowered: Expr[];
  if (args.every(({ name, spread: isSpread }) => name === null && !isSpread)) {
    lowered = protectArguments(
      cx,
      args.map(({ value }) => value),
      slots,
      (value) => boxed(cx, value),
    );
  } else if (
    referenceTakers(cx.program, cx.scope, node, null) === 'none' &&
    args.every(
      ({ name, spread: isSpread }, position) =>
        name === null &&
        isSpread === (position === args.length - 1) &&
        slots[position].hold !== 'fresh' &&
        !cx.hasEffects(args[position].value),
    )
  ) {
    lowered = slots.map((slot, position) =>
      args[position].spread ? spread(cx.rt('unpacked', boxed(cx, slot))) : boxed(cx, slot),
    );
  } else {
    const collected = args.reduce(
      (list, { name, spread: isSpread }, position) => {
        const slot = boxed(cx, slots[position]);
        return name === null
          ? invoke(list, isSpread ? 'spread' : 'add', slot)
          : invoke(list, 'named', text(name), slot);
      },
      cx.rt('argumentList', callee()),
    );
    lowered = [spread(invoke(collected, 'finish'))];
  }
  return [stored === undefined ? target : assign(stored, target), ...lowered];
}
