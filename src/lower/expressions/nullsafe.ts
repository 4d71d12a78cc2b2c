import { chainBase, isNullsafeLink } from '../../analyze/inference/expressions.js';
import { FLOAT, mayBe, mixedType, NULL, orNull, without } from '../../analyze/types.js';
import type { Expression } from '../../parse/syntax.js';
import { binary, conditional, NULL_JS } from '../build.js';
import { boxed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { needsPin, Steps } from '../operands.js';
import { unlessNull } from '../simplify.js';
import type { Expr } from '../tree.js';
import { lower, type Mode } from './index.js';

/** The first `?->` of a chain that has not been tested yet. */
function firstUncheckedLink(cx: Context, node: Expression | undefined): Expression | undefined {
  if (node === undefined || cx.evaluated.has(node)) return undefined;
  return (
    firstUncheckedLink(cx, chainBase(node)) ?? (isNullsafeLink(node) && !cx.checkedLinks.has(node) ? node : undefined)
  );
}

/** Lowers a chain through `build`, inside a test for each `?->` in it. A chain that is cut short gives `otherwise`. */
export function guardNullsafe(
  cx: Context,
  node: Expression,
  build: () => Code,
  mode: Mode,
  otherwise: Expr = NULL_JS,
): Code {
  const link = firstUncheckedLink(cx, node);
  const base = link && chainBase(link);
  if (link === undefined || base === undefined) return build();
  const steps = new Steps(cx);
  const value = lower(cx, base, mode === 'quiet' && link.kind === 'property' ? 'quiet' : 'value');
  const isPinned = needsPin(cx, base, value, []);
  const object = steps.reusable(isPinned ? steps.pin(value) : value);
  cx.checkedLinks.add(link);
  const previous = cx.evaluated.get(base);
  const type = without(object.type, NULL);
  cx.evaluated.set(
    base,
    type.bits === 0 || type.bits === FLOAT
      ? object
      : { ...object, type, seenAs: object.seenAs && without(object.seenAs, NULL) },
  );
  const rest = guardNullsafe(cx, node, build, mode, otherwise);
  if (previous === undefined) cx.evaluated.delete(base);
  else cx.evaluated.set(base, previous);
  cx.checkedLinks.delete(link);
  if (!mayBe(object.type, NULL)) return steps.finish(rest);
  const present = mode === 'unused' ? rest.js : boxed(cx, rest);
  const js =
    otherwise === NULL_JS
      ? unlessNull(object.js, present)
      : conditional(binary(object.js, '===', NULL_JS), otherwise, present);
  const widen = (each: Code['type']): Code['type'] => (otherwise === NULL_JS ? orNull(each) : each);
  return steps.finish({
    js,
    type: rest.type.bits === 0 ? mixedType : widen(rest.type),
    seenAs: rest.seenAs && widen(rest.seenAs),
    hold: rest.hold,
  });
}
