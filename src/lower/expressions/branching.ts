import {
  BOOL,
  boolType,
  FALSE,
  FLOAT,
  is,
  join,
  mayBe,
  mixedType,
  neverType,
  NULL,
  without,
  type Type,
} from '../../analyze/types.js';
import type { Expression } from '../../parse/syntax.js';
import { assign, binary, conditional, isSimple, NULL_JS } from '../build.js';
import { asCondition, boxed, code, type Code, type Hold } from '../code.js';
import type { Context } from '../context.js';
import { consume, needsPin, Steps } from '../operands.js';
import type { Expr } from '../tree.js';
import { condition, lower } from './index.js';
import { identical } from './operator.js';

/** Brings alternatives into one form, and describes the value that `choose` picks among them. */
function oneOf(cx: Context, alternatives: Code[], choose: (js: Expr[]) => Expr): Code {
  const type = alternatives.map((each) => each.type).reduce(join, neverType);
  const holds = alternatives.map(({ hold }) => hold);
  const hold: Hold = holds.includes('fresh')
    ? 'fresh'
    : holds.every((each) => each === 'needless')
      ? 'needless'
      : 'heap';
  const seenAs = alternatives.map((each) => each.seenAs ?? each.type).reduce(join, neverType);
  const js = choose(alternatives.map((each) => (type.bits === FLOAT ? each.js : boxed(cx, each))));
  return { js, type: type.bits === 0 ? mixedType : type, seenAs: type.bits === FLOAT ? undefined : seenAs, hold };
}

/** What is left of a value that a test has passed. A float that was boxed stays so. */
function passed(value: Code, bits: number): Code {
  const narrow = (type: Type): Type =>
    without(type, bits).bits === FLOAT && type.bits !== FLOAT ? type : without(type, bits);
  return { ...value, type: narrow(value.type), seenAs: value.seenAs && narrow(value.seenAs), value: undefined };
}

export function lowerCoalesce(cx: Context, left: Expression, lowerRight: () => Code): Code {
  const first = lower(cx, left, 'quiet');
  if (!mayBe(first.type, NULL)) return first;
  const { js } = first;
  const bare = js.kind === 'binary' && js.operator === '??' && js.right === NULL_JS ? js.left : js;
  // TypeScript rejects `null ?? x`.
  if (bare === NULL_JS) return lowerRight();
  return oneOf(cx, [passed({ ...first, js: bare }, NULL), lowerRight()], ([a, b]) =>
    b === NULL_JS && bare === js ? a : binary(a, '??', b),
  );
}

export function lowerTernary(cx: Context, node: Extract<Expression, { kind: 'ternary' }>): Code {
  if (node.then !== null) {
    const test = condition(cx, node.condition);
    return oneOf(cx, [lower(cx, node.then), lower(cx, node.otherwise)], ([a, b]) => conditional(test, a, b));
  }
  const value = lower(cx, node.condition);
  const kept = isSimple(value.js) ? value.js : cx.temporary(value.js);
  // The test of a known value would be folded, and its assignment lost.
  const test = asCondition(cx, kept === value.js ? value : { ...value, js: assign(kept, value.js), value: undefined });
  return oneOf(
    cx,
    [
      { ...passed({ ...value, js: kept }, NULL | FALSE), seenAs: value.seenAs ?? value.type },
      lower(cx, node.otherwise),
    ],
    ([a, b]) => conditional(test, a, b),
  );
}

export function lowerMatch(cx: Context, { subject, arms }: Extract<Expression, { kind: 'match' }>): Code {
  const steps = new Steps(cx);
  const tests = arms.flatMap(({ conditions }) => conditions ?? []);
  const value = lower(cx, subject);
  const held = needsPin(cx, subject, value, tests) ? steps.pin(value) : value;
  const stable = tests.some((test) => cx.hasEffects(test)) ? steps.store(held) : steps.reusable(held);
  const isIdentical = (node: Expression): Expr => {
    if (stable.value === true && is(cx.typeOf(node), BOOL)) return condition(cx, node);
    return consume(cx, [node], ([each]) => code(identical(cx, stable, each), boolType)).js;
  };
  const tested = arms.filter(({ conditions }) => conditions !== null);
  const conditions = tested.map((arm) =>
    (arm.conditions ?? []).map(isIdentical).reduce((all, next) => binary(all, '||', next)),
  );
  const fallback = arms.find((arm) => arm.conditions === null);
  const bodies = tested.map(({ body }) => lower(cx, body));
  bodies.push(
    fallback
      ? lower(cx, fallback.body)
      : { js: cx.rt('unhandledMatch', boxed(cx, stable)), type: neverType, hold: 'needless' },
  );
  return steps.finish(
    oneOf(cx, bodies, (js) =>
      conditions.reduceRight((rest, test, at) => conditional(test, js[at], rest), js[conditions.length]),
    ),
  );
}
