/** A lowered expression, and its conversions. */
import {
  ARRAY,
  BOOL,
  FALSE,
  FLOAT,
  floatType,
  INT,
  is,
  isSafeInt,
  meet,
  mixedType,
  NULL,
  NUMBER,
  numberType,
  OBJECT,
  RESOURCE,
  STRING,
  TRUE,
  without,
  type Type,
} from '../analyze/types.js';
import { annotation, isAssignable } from './annotations.js';
import { binary, call, cast, holding, member, nonNull, NULL_JS, number, token } from './build.js';
import type { Context } from './context.js';
import { comparableWith, unboxedChoice } from './simplify.js';
import type { Expr } from './tree.js';
import type { Value } from '../../runtime/core/values/value.js';

/**
 * What keeps a value alive: nothing is needed; a variable that no call can change; a place that a call can change;
 * or perhaps nothing, so that it must be discarded after use.
 */
export type Hold = 'needless' | 'variable' | 'heap' | 'fresh';

export interface Code {
  js: Expr;
  /** When it is exactly float, `js` is a plain number. */
  type: Type;
  /** What TypeScript takes `js` to be, when that is wider. */
  seenAs?: Type;
  hold?: Hold;
  /** For a float that was taken out of its PHP value: that value. */
  unboxedFrom?: { js: Expr; boxed: Expr };
  /** For a sum or product: a quicker way to its value as a float, as long as `js` is still the call with `args`. */
  quickFloat?: { args: Expr[]; js: Expr };
  /** Its value, if that is known. */
  value?: Value;
  /** For a call that has been evaluated already: its result, which may be a reference. */
  slot?: Expr;
}

export function code(js: Expr, type: Type): Code {
  return { js, type };
}

/** The result of a helper that is typed as giving any value. */
export function anyValue(js: Expr): Code {
  return { js, type: mixedType };
}

/** Applies what inference knows. */
export function narrowed(cx: Context, original: Code, inferred: Type): Code {
  const type = meet(original.type, inferred);
  if (type.bits === 0 || original.type.bits === FLOAT) return original;
  if (type.bits === FLOAT) {
    const numeric = typed(cx, original, numberType);
    const js = cx.rt('unbox', numeric);
    return { js, type, unboxedFrom: { js, boxed: numeric } };
  }
  return { ...original, type, seenAs: original.seenAs ?? original.type };
}

/** The PHP value. */
export function boxed(cx: Context, { js, type, value, unboxedFrom }: Code): Expr {
  if (type.bits !== FLOAT || typeof value === 'number') return js;
  if (js.kind === 'call' && unboxedFrom?.js.kind === 'call' && js.args === unboxedFrom.js.args)
    return unboxedFrom.boxed;
  return value === undefined
    ? cx.rt('float', js)
    : cx.module.hoist(`float ${JSON.stringify(js)}`, '$float', () => cx.rt('float', js));
}

/** The value in the form of a place whose type is `wanted`, with a cast if TypeScript needs one. */
export function typed(cx: Context, value: Code, wanted: Type = value.type): Expr {
  if (wanted.bits === FLOAT) return asFloat(cx, value);
  if (value.type.bits === FLOAT) return boxed(cx, value);
  const seen = value.seenAs ?? value.type;
  if (isAssignable(seen, wanted)) return value.js;
  if (isAssignable(without(seen, NULL), wanted)) return nonNull(value.js);
  const target = isAssignable(value.type, wanted) ? value.type : wanted;
  const isRelated = meet(seen, target).bits !== 0;
  return cast(
    isRelated ? value.js : { kind: 'sequence', steps: [cast(value.js, ['unknown'])] },
    annotation(cx.module, target),
  );
}

/** Notes the value's type on `js`, so that the optimizer can count it without asking what it is. */
export function withTypeOf({ type }: Code, js: Expr): Expr {
  return type.bits === 0 || type.bits === FLOAT ? js : holding(js, type);
}

/** `(float)` as a plain number. */
export function asFloat(cx: Context, value: Code): Expr {
  const { type } = value;
  if (type.bits === FLOAT) return value.js;
  if (value.js.kind === 'call' && value.js.args === value.quickFloat?.args) return value.quickFloat.js;
  if (isSafeInt(type)) return typed(cx, value);
  if (type.bits === INT) return call(token('Number'), value.js);
  if (!is(type, NUMBER)) return cx.rt('toFloat', value.js);
  const isBox = (callee: Expr): boolean => callee.kind === 'id' && cx.module.helperName(callee.binding) === 'float';
  return unboxedChoice(value.js, isBox) ?? cx.rt('unbox', typed(cx, value));
}

export function floatCode(js: Expr): Code {
  return code(js, floatType);
}

export function asString(cx: Context, value: Code): Expr {
  if (value.type.bits === STRING) return typed(cx, value);
  return value.type.bits === FLOAT ? cx.rt('floatToString', value.js) : cx.rt('toStr', value.js);
}

export function asCondition(cx: Context, value: Code): Expr {
  const { type, js } = value;
  if (is(type, BOOL)) return typed(cx, value);
  if (value.value !== undefined) return cx.rt('toBool', boxed(cx, value));
  if (type.bits === INT) return binary(comparableWith(js, number(0)), '!==', number(0));
  if (type.bits === ARRAY) return binary(member(typed(cx, value), 'size'), '!==', number(0));
  if (type.bits & NULL && is(type, NULL | OBJECT | RESOURCE | TRUE)) return binary(js, '!==', NULL_JS);
  if (is(type, NULL | FALSE | TRUE | INT | OBJECT)) return call(token('Boolean'), js);
  return cx.rt('toBool', boxed(cx, value));
}
