import { isUniformField } from '../../analyze/properties.js';
import { ARRAY, boolType } from '../../analyze/types.js';
import type { Expression, PropertyFetch } from '../../parse/syntax.js';
import { binary, boolean, FALSE_JS, not, NULL_JS, onArray, trimmed } from '../build.js';
import { asCondition, boxed, code, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { needsPin, Steps } from '../operands.js';
import { objectOrNull, scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { provenKey, shownCell, withElementOperands, isName } from './element.js';
import { lower, onItsLine } from './index.js';
import { guardNullsafe } from './nullsafe.js';
import { afterOperands } from './places.js';
import { isBacking, knownProperty, memberName } from './property.js';
import { isGlobalEntry } from './variable.js';

function test(js: Expr): Code {
  return { ...code(js, boolType), hold: 'needless' };
}

function quietly(cx: Context, node: Expression, build: (value: Code) => Expr): Code {
  const steps = new Steps(cx);
  const value = lower(cx, node, 'quiet');
  return steps.finish(test(build(needsPin(cx, node, value, []) ? steps.pin(value) : value)));
}

function isPlainField(cx: Context, node: PropertyFetch): boolean {
  if (cx.program.facts.hasMagicProperties || typeof node.name !== 'string') return false;
  return (
    knownProperty(cx, node) !== undefined || (isUniformField(cx.program, node.name) && !cx.program.facts.hasArrayAccess)
  );
}

/** Whether something is set, and if `truthy` is asked, true as well. */
function probe(cx: Context, node: Expression, truthy: boolean): Code {
  if (node.kind === 'variable' && node.name === 'this') return test(binary(objectOrNull(cx), '!==', NULL_JS));
  if (node.kind === 'index' && node.index !== null && !isGlobalEntry(node)) {
    return withElementOperands(cx, node, true, (base, offset) => {
      if (isName(offset) && !truthy) return test(cx.rt('issetNamed', boxed(cx, base), offset.js));
      const key = base.type.bits === ARRAY && !truthy && !shownCell(cx, node.base) ? provenKey(cx, offset) : undefined;
      if (key !== undefined) return test(onArray(typed(cx, base), 'isset', key));
      const answer = cx.rt(truthy ? 'emptyElement' : 'issetElement', boxed(cx, base), boxed(cx, offset));
      return test(truthy ? not(answer) : answer);
    });
  }
  if (node.kind === 'property' && !isPlainField(cx, node)) {
    return quietly(cx, node.object, (object) =>
      cx.rt(
        'issetProperty',
        ...trimmed(
          [boxed(cx, object), memberName(cx, node.name), scopeOf(cx), boolean(truthy), boolean(isBacking(cx, node))],
          2,
        ),
      ),
    );
  }
  return quietly(cx, node, (value) => {
    if (truthy) return asCondition(cx, value);
    const isDefaulted = value.js.kind === 'binary' && value.js.operator === '??' && value.js.right === NULL_JS;
    return value.js.kind === 'binary' && isDefaulted
      ? binary(value.js.left, '!=', NULL_JS)
      : binary(boxed(cx, value), '!==', NULL_JS);
  });
}

function guardedProbe(cx: Context, node: Expression, truthy: boolean): Expr {
  return onItsLine(cx, node, () =>
    guardNullsafe(cx, node, () => afterOperands(cx, node, () => probe(cx, node, truthy)), 'quiet', FALSE_JS),
  ).js;
}

export function lowerIsset(cx: Context, operands: Expression[]): Code {
  return test(operands.map((node) => guardedProbe(cx, node, false)).reduce((all, next) => binary(all, '&&', next)));
}

export function lowerEmpty(cx: Context, operand: Expression): Code {
  return test(not(guardedProbe(cx, operand, true)));
}
