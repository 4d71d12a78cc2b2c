import { parseNumeric } from '../../../runtime/core/values/numeric-strings.js';
import { mustBeFreed } from '../../analyze/lifetimes.js';
import { BOOL, boolType, INT, STRING } from '../../analyze/types.js';
import type { Expression, Switch } from '../../parse/syntax.js';
import { array, cast, conditional, nonNull, not, number, perform, TRUE_JS } from '../build.js';
import { boxed, code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { condition, lower } from '../expressions/index.js';
import { equal } from '../expressions/operator.js';
import { literal } from '../literals.js';
import { consume, needsPin, Steps } from '../operands.js';
import type { Expr, Stmt } from '../tree.js';
import { isGotoState, isJumpingInto } from './goto.js';
import { lowerStatements } from './index.js';
import { asJumpTarget, dropPins } from './loop.js';

/** The subject for a native `switch`, if the labels are all ints, or all strings that `==` takes literally. */
function nativeSubject(cx: Context, node: Switch, subject: Code, labels: Expression[]): Expr | undefined {
  const values = labels.map((label) => cx.fold(label));
  const areInts = values.every((value) => Number.isSafeInteger(value));
  if (
    labels.length === 0 ||
    !(areInts || values.every((value) => typeof value === 'string' && parseNumeric(value) === undefined))
  )
    return undefined;
  if (subject.type.bits === (areInts ? INT : STRING))
    return subject.value === undefined ? subject.js : cast(subject.js, ['unknown']);
  const table = cx.module.hoist(node, '$labels', () => array(values.map((value) => literal(cx, value ?? null).js)));
  return cx.rt(areInts ? 'intLabel' : 'stringLabel', boxed(cx, subject), table);
}

/** PHP holds any subject but a variable until the `switch` ends, even if a case empties the place that it came from. */
function outlivesItsPlace({ exact, program }: Context, subject: Expression, { hold, type }: Code): boolean {
  if (!exact || !program.facts.seesLifetimes || subject.kind === 'variable') return false;
  return hold !== 'needless' && mustBeFreed(program, type);
}

export function lowerSwitch(cx: Context, node: Switch): Stmt[] {
  const labels = node.cases.flatMap(({ test }) => test ?? []);
  const jumpsInto = node.cases.map(({ body }) => isJumpingInto(cx, body));
  const isEntered = jumpsInto.some((test) => test !== undefined);
  const steps = new Steps(cx);
  const value = lower(cx, node.subject);
  const isPinned = needsPin(cx, node.subject, value, labels) || outlivesItsPlace(cx, node.subject, value);
  const held = isPinned ? steps.pinOnStack(value) : value;
  const native = isEntered ? undefined : nativeSubject(cx, node, held, labels);
  const stored =
    native !== undefined || (node.subject.kind === 'variable' && held === value) ? held : steps.store(held);
  // TypeScript cannot see that a `goto` which skips the subject also skips the tests.
  const subject = isEntered && stored.js.kind === 'id' ? { ...stored, js: nonNull(stored.js) } : stored;
  const { pins } = steps;
  steps.pins = 0;
  const tests = node.cases.map(({ test }) => {
    if (test === null) return null;
    if (subject.value === true && cx.typeOf(test).bits === BOOL) return condition(cx, test);
    return native !== undefined
      ? lower(cx, test).js
      : consume(cx, [test], ([label]) => code(equal(cx, subject, label), boolType)).js;
  });
  const { body: cases, label } = asJumpTarget(cx, { kind: 'switch', pins }, () =>
    node.cases.map(({ body }, position) => ({
      test: isEntered && tests[position] ? number(position) : tests[position],
      body: lowerStatements(cx, body),
    })),
  );
  const start = steps.finishUnused(TRUE_JS);
  if (!isEntered)
    return [...perform(start), { kind: 'switch', subject: native ?? TRUE_JS, cases, label }, ...dropPins(cx, pins)];
  // A `goto` between cases comes in again from outside, having dropped the subject.
  const pick = (choices: (Expr | null | undefined)[]): Expr =>
    choices.reduceRight<Expr>(
      (rest, test, position) => (test ? conditional(test, number(position), rest) : rest),
      number(-1),
    );
  const isJumping = not(isGotoState(cx, number(0)));
  const enter = conditional(isJumping, pins === 0 ? TRUE_JS : cx.rt('pin', TRUE_JS), start);
  return [
    ...perform(enter),
    { kind: 'switch', subject: conditional(isJumping, pick(jumpsInto), pick(tests)), cases, label },
    ...dropPins(cx, pins),
  ];
}
