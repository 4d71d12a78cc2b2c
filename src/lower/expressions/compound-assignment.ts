import { writesVariable } from '../../analyze/effects.js';
import { steppedType } from '../../analyze/inference/operators.js';
import { isUniformField, mayHoldReference, namedProperties } from '../../analyze/properties.js';
import {
  FLOAT,
  INT,
  is,
  isSafeInt,
  mayBe,
  mixedType,
  UNSET,
  unsetType,
  NULL,
  NUMBER,
  numberType,
  STRING,
  anyIntType,
  OBJECT,
  only,
} from '../../analyze/types.js';
import type { BinaryOperator, Expression } from '../../parse/syntax.js';
import { boolean, NULL_JS, sequence, trimmed, number, text } from '../build.js';
import { anyValue, boxed, code, narrowed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { literal } from '../literals.js';
import { needsPin, Steps } from '../operands.js';
import { bare } from '../simplify.js';
import { scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { unusedResult, writeField, writePlace } from './assignment.js';
import { lowerCoalesce } from './branching.js';
import { appended } from './concatenation.js';
import { lower } from './index.js';
import { arithmetic, OPERATOR_HELPERS } from './operator.js';
import { containerOf, isChangedOnTheWay, objectForWrite, offsetOf, preparePlace, writableField } from './places.js';
import { isBacking, memberName, staticOperands } from './property.js';
import { cellOf, isGlobalEntry, localOf } from './variable.js';
import type { PropertySymbol } from '../../analyze/symbols.js';
import { readsArrayOf } from '../../analyze/fetch-chains.js';

/** One read-and-write of a place. */
interface Change {
  /** The runtime function that makes the new value of the old one and `operand`. */
  helper: string;
  operand: Code;
  apply(old: Code): Code;
  givesOld: boolean;
  /** Whether only the runtime can report an int that steps out of a typed property. */
  mayOverflow: boolean;
}

function isReadByOffset(cx: Context, target: Expression): boolean {
  const name = 'name' in target && typeof target.name === 'string' ? target.name : '';
  return localOf(cx, target)?.readByOffset ?? cx.program.facts.propertiesReadByOffset.has(name);
}

function changeGenerically(cx: Context, target: Expression, { helper, operand, givesOld }: Change): Expr {
  const operation = [cx.helper(helper), boxed(cx, operand)];
  const tail = [scopeOf(cx), cx.strict, boolean(givesOld)];
  if (target.kind === 'staticProperty')
    return cx.rt('updateStatic', ...trimmed([...staticOperands(cx, target), ...operation, ...tail], 4));
  if (target.kind === 'property') {
    const place = [boxed(cx, objectForWrite(cx, target.object)), memberName(cx, target.name)];
    return cx.rt('updateProperty', ...trimmed([...place, ...operation, ...tail, boolean(isBacking(cx, target))], 4));
  }
  if (target.kind === 'index' && !isGlobalEntry(target)) {
    return cx.rt(
      'updateElement',
      ...trimmed([containerOf(cx, target.base, true), offsetOf(cx, target), ...operation, boolean(givesOld)], 4),
    );
  }
  // Reading it first warns if it is not set.
  const isSet = localOf(cx, target) !== undefined && !mayBe(cx.program.types.get(target) ?? unsetType, UNSET);
  return sequence(
    ...(isSet ? [] : [lower(cx, target).js]),
    cx.rt('updateRef', ...trimmed([cellOf(cx, target) as Expr, ...operation, cx.strict, boolean(givesOld)], 3)),
  );
}

function isUnusualCounter(cx: Context, property: PropertySymbol): boolean {
  return (property.type?.text !== 'int' && property.type?.text !== 'float') || mayHoldReference(cx.program, property);
}

/** Whether a reference may be bound to a property whose type forbids an int to overflow. */
function mayShareTypedInt({ program, traced }: Context): boolean {
  const isTyped = (name: string): boolean => namedProperties(program, name).some(({ type }) => type && type.mask & INT);
  return traced || [...program.facts.referencedProperties].some(isTyped);
}

function change(cx: Context, steps: Steps, target: Expression, how: Change, used: boolean): Code {
  const local = localOf(cx, target);
  const field =
    target.kind === 'property' || target.kind === 'staticProperty'
      ? writableField(cx, steps, target, false, how.mayOverflow ? 'increment/decrement' : 'assign')
      : undefined;
  const isDuckTyped =
    target.kind === 'property' &&
    target.object.kind === 'variable' &&
    typeof target.name === 'string' &&
    !cx.traced &&
    !(how.mayOverflow && mayShareTypedInt(cx)) &&
    isUniformField(cx.program, target.name) &&
    !cx.program.facts.hasMagicProperties;
  const isDirect = local
    ? !(local.aliased && how.mayOverflow && (cx.traced || cx.program.facts.referencedProperties.size > 0))
    : field
      ? !(
          how.mayOverflow &&
          (field.property.type === null
            ? mayShareTypedInt(cx) && mayHoldReference(cx.program, field.property)
            : isUnusualCounter(cx, field.property))
        )
      : isDuckTyped;
  if (!isDirect) {
    const js = changeGenerically(cx, target, how);
    return used ? steps.finish({ ...anyValue(js), hold: 'heap' }) : unusedResult(steps, js);
  }
  if (field && target.kind === 'property')
    cx.evaluated.set(target.object, {
      js: field.holder,
      type: only(cx.typeOf(target.object), OBJECT),
      hold: 'variable',
    });
  const current = lower(cx, target);
  if (field && target.kind === 'property' && !steps.hasEvaluated(target.object)) cx.evaluated.delete(target.object);
  if (
    how.givesOld &&
    local?.storage === 'plain' &&
    isSafeInt(how.apply(current).type) &&
    isSafeInt(local.type) &&
    bare(current.js).kind === 'id'
  ) {
    return steps.finish(
      code({ kind: 'postfix', operator: how.helper === 'increment' ? '++' : '--', operand: current.js }, current.type),
    );
  }
  const old = how.givesOld ? steps.store(current) : current;
  const isEdgy =
    how.mayOverflow && field?.property.type?.text === 'int' && old.type.bits === INT && !isSafeInt(how.apply(old).type);
  const stepped = (): Code =>
    code(
      cx.rt(
        'stepInt',
        typed(cx, old),
        number(how.helper === 'increment' ? 1 : -1),
        text(`${field?.property.owner.name}::$${field?.property.name}`),
      ),
      anyIntType,
    );
  const value = { hold: 'fresh' as const, ...(isEdgy ? stepped() : how.apply(old)) };
  const result = field
    ? writeField(cx, steps, field, value)
    : writePlace(cx, steps, target, cx.isCounted(value.type) ? value : { ...value, hold: 'needless' }, used);
  if (!used) return unusedResult(steps, result.js);
  return steps.finish(how.givesOld ? { ...old, js: sequence(result.js, old.js) } : result);
}

function lowerCoalescingAssign(cx: Context, target: Expression, node: Expression): Code {
  const steps = new Steps(cx);
  preparePlace(cx, steps, target, [node], true);
  const result = lowerCoalesce(cx, target, () => {
    const inner = new Steps(cx);
    const value = lower(cx, node);
    const written = inner.finish(
      writePlace(
        cx,
        inner,
        target,
        target.kind === 'variable'
          ? value
          : isChangedOnTheWay(cx, target, node)
            ? inner.store(value)
            : inner.reusable(value),
        true,
      ),
    );
    return { ...written, hold: written.hold ?? 'heap' };
  });
  return steps.finish(result);
}

export function lowerCompound(
  cx: Context,
  operator: BinaryOperator,
  target: Expression,
  node: Expression,
  used: boolean,
): Code {
  if (operator === '??') return lowerCoalescingAssign(cx, target, node);
  const steps = new Steps(cx);
  const local = localOf(cx, target);
  preparePlace(cx, steps, target, [node], target.kind === 'variableVariable' || isGlobalEntry(target));
  let operand = lower(cx, node);
  const isPinned = needsPin(cx, node, operand, []);
  const disturbsTarget =
    local && !local.aliased
      ? writesVariable(cx.scope, node, local.name) ||
        (cx.hasEffects(node) && !is(cx.program.types.get(target) ?? mixedType, NUMBER | STRING | NULL))
      : cx.hasEffects(node);
  if (
    isPinned ||
    disturbsTarget ||
    isChangedOnTheWay(cx, target, node) ||
    (target.kind === 'index' && readsArrayOf(cx.scope, node, target))
  )
    operand = steps.store(isPinned ? steps.pin(operand) : operand);
  const byOffset = operator === '.' && isReadByOffset(cx, target);
  const apply = (old: Code): Code =>
    operator === '.' ? appended(cx, old, operand, byOffset) : arithmetic(cx, operator, old, operand);
  const helper = byOffset ? 'concatInPlace' : (OPERATOR_HELPERS[operator] as string);
  return change(cx, steps, target, { helper, operand, apply, givesOld: false, mayOverflow: false }, used);
}

export function lowerUpdate(
  cx: Context,
  operator: '++' | '--',
  target: Expression,
  givesOld: boolean,
  used: boolean,
): Code {
  const steps = new Steps(cx);
  preparePlace(cx, steps, target, [], target.kind === 'variableVariable' || isGlobalEntry(target));
  const helper = operator === '++' ? 'increment' : 'decrement';
  const apply = (old: Code): Code => {
    if (old.type.bits === INT || old.type.bits === FLOAT)
      return arithmetic(cx, operator === '++' ? '+' : '-', old, literal(cx, 1));
    const isNumber = is(old.type, NUMBER);
    return narrowed(
      cx,
      code(cx.rt(helper, isNumber ? typed(cx, old) : old.js), isNumber ? numberType : mixedType),
      steppedType(operator, old.type),
    );
  };
  return change(cx, steps, target, { helper, operand: anyValue(NULL_JS), apply, givesOld, mayOverflow: true }, used);
}
