/** Evaluates operands in PHP's order, and keeps alive those that need it. */
import { isReadLate, writesSourceOf } from '../analyze/effects.js';
import type { Expression } from '../parse/syntax.js';
import { assign, isSimple, number, sequence, holding, binary, conditional, NULL_JS, hasTypeof } from './build.js';
import { anyValue, withTypeOf, type Code } from './code.js';
import type { Context } from './context.js';
import { lower } from './expressions/index.js';
import { bare } from './simplify.js';
import type { Expr } from './tree.js';
import { mayBe, NUMBER, STRING } from '../analyze/types.js';

/** Whether a value must be pinned while the `later` operands are evaluated. */
export function isThreatened(cx: Context, node: Expression | null, value: Code, later: readonly Expression[]): boolean {
  if (value.hold === 'needless' || (!cx.exact && !cx.scope.mutatesArrays)) return false;
  if (value.hold !== 'variable') return later.some((other) => cx.hasEffects(other));
  return node !== null && later.some((other) => !cx.evaluated.has(other) && writesSourceOf(cx.scope, other, node));
}

/** Whether a value must be pinned while an operation uses it. A `reentrant` one may run the program's code. */
export function needsPin(
  cx: Context,
  node: Expression | null,
  value: Code,
  later: readonly Expression[],
  reentrant = false,
): boolean {
  if (cx.exact && value.hold === 'fresh') return true;
  if (reentrant && (value.hold === 'heap' || value.hold === 'fresh') && (cx.exact || cx.scope.mutatesArrays))
    return true;
  return isThreatened(cx, node, value, later);
}

const TAKING = new Map<string | undefined, string>(Object.entries({ toBool: 'takeBool', toStr: 'takeStr' }));

/** What has to be done before an operation, and undone after it. */
export class Steps {
  private readonly before: Expr[] = [];
  private readonly nodes: Expression[] = [];
  private readonly held: Expr[] = [];
  /** The values that are on the stack only if they are objects. */
  private readonly doubtful: Expr[] = [];
  pins = 0;

  constructor(private readonly cx: Context) {}

  add(step: Expr): void {
    this.before.push(step);
  }

  /** Pins the value where it stands. */
  pin(value: Code): Code {
    const { cx } = this;
    if (cx.isConstant || !cx.program.options.optimizes) return this.pinOnStack(value);
    if (cx.exact) return mayBe(value.type, STRING | NUMBER) ? this.pinIfObject(value) : this.pinOnStack(value);
    // An exception leaves the count too high, which costs only a copy.
    const temporary = cx.temporary(value.js);
    this.held.push(withTypeOf(value, temporary));
    return { ...value, js: assign(temporary, cx.rt('retain', withTypeOf(value, value.js))), hold: 'variable' };
  }

  /** As `pin`, where a jump or an exception must let go of it too. */
  pinOnStack(value: Code): Code {
    this.pins++;
    return { ...value, js: this.cx.rt('pin', value.js), hold: 'variable' };
  }

  private pinIfObject(value: Code): Code {
    const temporary = this.cx.temporary(value.js);
    this.doubtful.push(temporary);
    const pinned = binary(hasTypeof(temporary, 'object'), '&&', this.cx.rt('pin', temporary));
    return { ...value, js: sequence(assign(temporary, value.js), pinned, temporary), hold: 'variable' };
  }

  /** A call of `helper` with `args` and the number of pins, or `otherwise` if there turn out to be none. */
  private unpinning(helper: string, args: Expr[], otherwise: Expr): Expr {
    const { cx, pins, doubtful } = this;
    const tests = doubtful.map((each) => hasTypeof(each, 'object'));
    const count = tests.reduce((sum, test) => binary(sum, '+', conditional(test, number(1), number(0))), number(pins));
    const all = cx.rt(helper, ...args, ...(pins + tests.length === 1 ? [] : [count]));
    return pins > 0
      ? all
      : conditional(
          tests.reduce((left, right) => binary(left, '||', right)),
          all,
          otherwise,
        );
  }

  /** `takeBool(value)` reads better than `unpin(toBool(pin(value)))`. */
  private asTaking(conversion: Expr): Expr | undefined {
    const { module, program } = this.cx;
    const taking = TAKING.get(module.helperOf(conversion));
    if (program.options.optimizes || this.pins !== 1 || !taking || conversion.kind !== 'call') return undefined;
    const operands = module.argumentsOf(conversion.args[0], 'pin');
    return operands && { ...this.cx.rt(taking, ...operands), origin: conversion.origin };
  }

  private get hasPins(): boolean {
    return this.pins + this.doubtful.length > 0;
  }

  private releases(): Expr[] {
    return this.held.map((temporary) => this.cx.rt('release', temporary));
  }

  /** Evaluates the value now. */
  store(value: Code): Code {
    if (value.value !== undefined) return value;
    const temporary = this.cx.temporary(value.js);
    this.add(assign(temporary, value.js));
    return { ...value, js: holding(temporary, value.type.bits === 0 ? undefined : value.type) };
  }

  /** The value in a form that can be used twice, whatever code runs in between. */
  steady(value: Code): Code {
    return bare(value.js).kind === 'id' ? value : this.store(value);
  }

  /** The value in a form that can be used twice. */
  reusable(value: Code): Code {
    return isSimple(value.js) ? value : this.store(value);
  }

  /** Evaluates an operand now, so that later uses of its node find it done. */
  evaluate(node: Expression, later: readonly Expression[], reentrant = false): Code {
    const value = lower(this.cx, node);
    const stored = this.store(needsPin(this.cx, node, value, later, reentrant) ? this.pin(value) : value);
    this.cx.evaluated.set(node, stored);
    this.nodes.push(node);
    return stored;
  }

  /** As `evaluate`, for a call whose result may be a reference. */
  evaluateSlot(node: Expression, call: Expr): void {
    const slot = this.store(this.pinOnStack(anyValue(call))).js;
    this.cx.evaluated.set(node, { ...anyValue(this.cx.rt('deref', slot)), hold: 'heap', slot });
    this.nodes.push(node);
  }

  hasEvaluated(node: Expression): boolean {
    return this.nodes.includes(node);
  }

  finish(result: Code): Code {
    for (const node of this.nodes) this.cx.evaluated.delete(node);
    if (this.held.length > 0) {
      const kept = this.cx.temporary(result.js);
      result = { ...result, js: sequence(assign(kept, result.js), ...this.releases(), kept), value: undefined };
    }
    if (!this.hasPins)
      return this.before.length === 0
        ? result
        : { ...result, js: sequence(...this.before, result.js), value: undefined };
    const kept = this.pins === 0 ? this.cx.temporary(result.js) : result.js;
    const unpinned =
      this.asTaking(result.js) ??
      sequence(...(this.pins === 0 ? [assign(kept, result.js)] : []), this.unpinning('unpin', [kept], kept));
    const hold = result.hold === 'needless' ? 'needless' : this.cx.exact ? 'fresh' : result.hold;
    return { ...result, js: sequence(...this.before, unpinned), hold, value: undefined };
  }

  /** As `finish`, when the result is not wanted. */
  finishUnused(result: Expr): Expr {
    for (const node of this.nodes) this.cx.evaluated.delete(node);
    return sequence(
      ...this.before,
      result,
      ...this.releases(),
      ...(this.hasPins ? [this.unpinning('dropPins', [], NULL_JS)] : []),
    );
  }
}

/** Lowers an operation that borrows its operands. `build` must use each once, in order. */
export function consume(
  cx: Context,
  nodes: readonly Expression[],
  build: (operands: Code[]) => Code,
  reentrant = false,
): Code {
  const steps = new Steps(cx);
  const operands = nodes.map((node, position) => {
    const value = lower(cx, node);
    return needsPin(cx, node, value, nodes.slice(position + 1), reentrant) ? steps.pin(value) : value;
  });
  return steps.finish(build(operands));
}

/** As `consume` for two operands, of which a variable on the left is read last. */
export function consumePair(
  cx: Context,
  left: Expression,
  right: Expression,
  build: (left: Code, right: Code) => Code,
  reentrant = false,
): Code {
  if (cx.evaluated.has(right) || !isReadLate(cx.scope, left, right))
    return consume(cx, [left, right], ([a, b]) => build(a, b), reentrant);
  const steps = new Steps(cx);
  steps.evaluate(right, [], reentrant);
  return steps.finish(consume(cx, [left, right], ([a, b]) => build(a, b), reentrant));
}
