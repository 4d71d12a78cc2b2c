import { hasReference } from '../../analyze/checks/writes.js';
import { satisfies } from '../../analyze/declared-types.js';
import { parallelAssignment } from '../../analyze/inference/expressions.js';
import {
  isFreelyWritable,
  isUniformField,
  mayHoldReference,
  namedProperties,
  isUnboxedField,
} from '../../analyze/properties.js';
import { ARRAY, FLOAT, mayBe, mixedType, nullType, STRING, unsetType, join, OBJECT } from '../../analyze/types.js';
import type { Expression, Index, ListPattern, PropertyFetch, StaticPropertyFetch } from '../../parse/syntax.js';
import {
  assign,
  binary,
  boolean,
  conditional,
  invoke,
  isSamePlace,
  member,
  NULL_JS,
  number,
  sequence,
  text,
  trimmed,
  UNDEFINED,
  onArray,
} from '../build.js';
import { checked } from '../checks.js';
import { anyValue, boxed, typed, withTypeOf, type Code } from '../code.js';
import type { Context } from '../context.js';
import { Steps } from '../operands.js';
import { scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { someExpression } from '../walk.js';
import { arrayKey } from './element.js';
import { lower, onItsLine } from './index.js';
import {
  arrayHolder,
  asArrayHolder,
  bindPlace,
  containerOf,
  isChangedOnTheWay,
  isUndisturbedBy,
  objectForWrite,
  offsetOf,
  preparePlace,
  referenceTo,
  rewriteHolder,
  writableField,
  type Field,
} from './places.js';
import { fieldType, isBacking, memberName, staticOperands, knownProperty } from './property.js';
import { cellOf, computedName, plainLocalOf, variablesOf, writeCell, writeLocal, localOf } from './variable.js';

/** A value that a helper is given, which may fail or pass it to the program's code. */
function lentValue(cx: Context, steps: Steps, value: Code): Code {
  return cx.exact && value.hold === 'fresh' ? steps.store(steps.pin(value)) : value;
}

/** Assigns a field. `isFirst` says that it has held nothing so far. */
export function writeField(
  cx: Context,
  steps: Steps,
  { property, js, holder }: Field,
  given: Code,
  isFirst = false,
): Code {
  const { program } = cx;
  const stored = fieldType(program, property);
  const value = checked(cx, given, {
    declared: property.type,
    owner: property.owner,
    label: `$${property.name}`,
    site: () => holder,
  });
  const result = (written: Expr): Code => ({
    js: written,
    type: stored.bits === FLOAT ? stored : value.type.bits === FLOAT ? mixedType : value.type,
    seenAs: stored,
    hold: 'heap',
  });
  const counted = (each: Code): Expr =>
    each.value !== undefined || !cx.isCounted(each.type)
      ? typed(cx, each, stored)
      : cx.rt('retain', withTypeOf(each, typed(cx, each, stored)));
  if (isFirst) return result(assign(js, counted(value)));
  if (property.isReadonly) {
    const kept = steps.steady(value);
    const again = cx.rt('setProperty', ...trimmed([holder, text(property.name), boxed(cx, kept), scopeOf(cx)], 3));
    return result(
      sequence(conditional(binary(js, '===', UNDEFINED), assign(js, counted(kept)), again), typed(cx, kept, stored)),
    );
  }
  const isShared = mayHoldReference(program, property);
  const releasesOld = cx.isCounted(property.content.type) && cx.isCounted(stored);
  const takesSteps = isShared || (releasesOld && program.facts.seesLifetimes);
  if (takesSteps && !program.options.optimizes && js.kind === 'member' && stored.bits !== FLOAT) {
    const kept = steps.steady(value);
    const operands = trimmed([js.object, text(js.name), boxed(cx, kept), ...(isShared ? [cx.strict] : [])], 3);
    return result(sequence(cx.rt('assignField', ...operands), typed(cx, kept, stored)));
  }
  if (isShared) {
    const kept = steps.steady(value);
    const viaCell = cx.rt('assignThrough', js, boxed(cx, kept), ...trimmed([cx.strict], 0));
    const plain = cx.rt('overwrite', js, assign(js, counted(kept)));
    return result(sequence(binary(viaCell, '||', plain), typed(cx, kept, stored)));
  }
  if (!releasesOld) return result(assign(js, typed(cx, value, stored)));
  // Only a destructor could see that the old value goes first.
  if (!program.facts.seesLifetimes)
    return result(assign(js, cx.rt('replace', withTypeOf(value, typed(cx, value, stored)), js)));
  return result(cx.rt('overwrite', js, assign(js, counted(steps.reusable(value)))));
}

/** Whether any object that has a field of this name takes the value as it is. */
function fitsEveryField(cx: Context, name: string, value: Code): boolean {
  const { program } = cx;
  const fits = namedProperties(program, name).every(
    (each) =>
      each.isStatic ||
      (!each.isReadonly &&
        isFreelyWritable(program, each) &&
        (!mayHoldReference(program, each) || (program.options.optimizes && !isUnboxedField(each))) &&
        satisfies(program, value.type, each.type, each.owner)),
  );
  return (
    fits &&
    isUniformField(program, name) &&
    (value.type.bits === FLOAT || !isUnboxedField(namedProperties(program, name)[0]))
  );
}

function writeProperty(cx: Context, steps: Steps, node: PropertyFetch | StaticPropertyFetch, given: Code): Code {
  const mayFail =
    node.kind === 'property' && cx.typeOf(node.object).bits !== OBJECT && knownProperty(cx, node) !== undefined;
  if (mayFail) given = steps.reusable(given);
  const field = writableField(cx, steps, node, true, 'assign');
  if (field !== undefined) return writeField(cx, steps, field, given, cx.firstStores.has(node));
  if (node.kind === 'staticProperty') {
    const value = boxed(cx, lentValue(cx, steps, given));
    return {
      ...anyValue(cx.rt('setStatic', ...trimmed([...staticOperands(cx, node), value, scopeOf(cx), cx.strict], 3))),
      hold: 'heap',
    };
  }
  const isUniform = typeof node.name === 'string' && fitsEveryField(cx, node.name, given);
  const lent = lentValue(cx, steps, given);
  const isBare = isUniform && isUnboxedField(namedProperties(cx.program, node.name as string)[0]);
  const value = isUniform ? steps.reusable(isBare ? lent : { ...anyValue(boxed(cx, lent)), value: lent.value }) : lent;
  const object = isUniform ? steps.reusable(objectForWrite(cx, node.object)) : objectForWrite(cx, node.object);
  const operands = [
    boxed(cx, object),
    memberName(cx, node.name),
    boxed(cx, value),
    scopeOf(cx),
    cx.strict,
    boolean(isBacking(cx, node)),
  ];
  const generic = cx.rt('setProperty', ...trimmed(operands, 3));
  if (!isUniform) return { ...anyValue(generic), hold: 'heap' };
  const slot = member(cx.rt('fields', boxed(cx, object)), node.name as string);
  if (isBare)
    return {
      ...value,
      js: sequence(conditional(binary(slot, '===', UNDEFINED), generic, assign(slot, value.js)), value.js),
      value: undefined,
    };
  const direct = cx.exact
    ? cx.rt('overwrite', slot, assign(slot, cx.rt('retain', value.js)))
    : assign(slot, cx.rt('replace', value.js, slot));
  const isMissing = binary(slot, '===', UNDEFINED);
  const isOdd = namedProperties(cx.program, node.name as string).some((each) => mayHoldReference(cx.program, each))
    ? binary(isMissing, '||', binary(slot, 'instanceof', cx.helper('Ref')))
    : isMissing;
  return { ...anyValue(conditional(isOdd, generic, direct)), hold: 'heap' };
}

function writeElement(cx: Context, steps: Steps, node: Index, given: Code, used: boolean): Code {
  const holder = arrayHolder(cx, steps, node.base);
  if (holder === undefined) {
    // The value must not be an array that the write is about to change in place.
    const isAtRisk =
      mayBe(given.type, ARRAY) && given.hold !== 'needless' && given.js.kind !== 'new' && !localOf(cx, node.base);
    const value = isAtRisk ? steps.store(steps.pin(given)) : lentValue(cx, steps, given);
    const container = containerOf(cx, node.base);
    const js =
      node.index === null
        ? cx.rt('appendElement', container, boxed(cx, value))
        : cx.rt('setElement', container, offsetOf(cx, node), boxed(cx, value));
    return { ...anyValue(js), hold: 'heap' };
  }
  const lent = holder.isArray ? given : lentValue(cx, steps, given);
  // The result must not be read again from what the write has changed.
  const isSteady = lent.js.kind === 'id' && !isSamePlace(lent.js, holder.js);
  const value = used && !isSteady ? steps.store(lent) : lent;
  const array = holder.isArray ? asArrayHolder(cx, node.base, holder.js) : undefined;
  let write: Expr;
  if (node.index === null)
    write = array ? onArray(array, 'plus', boxed(cx, value)) : cx.rt('withAppended', holder.js, boxed(cx, value));
  else if (array) write = onArray(array, 'with', arrayKey(cx, lower(cx, node.index)), boxed(cx, value));
  else write = cx.rt('withElement', holder.js, offsetOf(cx, node), boxed(cx, value));
  const written = rewriteHolder(cx, node.base, holder.js, write);
  if (!used) return { ...anyValue(written), hold: 'needless' };
  if (mayBe(cx.typeOf(node.base), STRING))
    return { ...anyValue(cx.rt('assignedElement', written, boxed(cx, value))), hold: 'heap' };
  return { ...value, js: sequence(written, value.js), hold: 'heap', value: undefined };
}

/** Assigns to a place whose operands are ready. */
export function writePlace(cx: Context, steps: Steps, target: Expression, value: Code, used: boolean): Code {
  const local = plainLocalOf(cx, target);
  if (local !== undefined)
    return writeLocal(cx, local, cx.program.types.get(target) ?? join(mixedType, unsetType), value, steps);
  if (target.kind === 'variableVariable')
    return {
      ...anyValue(cx.rt('writeNamed', variablesOf(cx), computedName(cx, target.name), boxed(cx, value), cx.strict)),
      hold: 'heap',
    };
  const cell = cellOf(cx, target);
  if (cell !== undefined) return writeCell(cx, cell, value, localOf(cx, target)?.aliased);
  if (target.kind === 'index') return writeElement(cx, steps, target, value, used);
  return writeProperty(cx, steps, target as PropertyFetch | StaticPropertyFetch, value);
}

/** Assigns a value that is at hand to any target, for its effect. */
export function assignValue(cx: Context, target: Expression, value: Code): Expr {
  const steps = new Steps(cx);
  if (target.kind === 'list') {
    destructure(cx, steps, target, sourceOf(cx, steps, target, value));
    return steps.finishUnused(NULL_JS);
  }
  preparePlace(cx, steps, target, []);
  const isPlain =
    target.kind === 'variable' ||
    (target.kind === 'property' && target.object.kind === 'variable' && !cx.exact && knownProperty(cx, target));
  const ready = isPlain ? value : steps.reusable(value);
  return steps.finishUnused(writePlace(cx, steps, target, ready, false).js);
}

/** What a pattern is filled from, pinned if that could change or free it. */
function sourceOf(cx: Context, steps: Steps, { items }: ListPattern, value: Code): Code {
  const setsOnlyVariables = items.every(
    (item) => item === null || (plainLocalOf(cx, item.value) && (item.key === null || cx.fold(item.key) !== undefined)),
  );
  const isSafe = value.hold === 'needless' || (!cx.exact && (!cx.scope.mutatesArrays || setsOnlyVariables));
  return steps.store(isSafe ? value : steps.pin(value));
}

function destructure(cx: Context, steps: Steps, pattern: ListPattern, source: Code): void {
  pattern.items.forEach((item, position) => {
    if (item === null) return;
    const key = item.key === null ? number(position) : boxed(cx, lower(cx, item.key));
    const hold = cx.program.facts.hasArrayAccess && source.type.bits !== ARRAY ? 'fresh' : 'heap';
    const found = (): Code => {
      const inner = new Steps(cx);
      const value: Code = { ...anyValue(cx.rt('listElement', boxed(cx, source), key)), hold };
      // The element is fetched before its target is evaluated.
      const isEarly = item.value.kind !== 'list' && cx.hasEffects(item.value);
      return anyValue(inner.finishUnused(assignValue(cx, item.value, isEarly ? inner.store(inner.pin(value)) : value)));
    };
    steps.add(onItsLine(cx, item.value, found).js);
  });
}

/** A pattern with `&` in it reaches into the `cell` that it is given. */
export function destructureReference(cx: Context, steps: Steps, pattern: ListPattern, cell: Expr): Expr {
  const source = steps.store(steps.pinOnStack(anyValue(cell))).js;
  pattern.items.forEach((item, position) => {
    if (item === null) return;
    const key = item.key === null ? number(position) : boxed(cx, lower(cx, item.key));
    const inner = new Steps(cx);
    if (!item.byRef && !hasReference(item.value)) {
      return steps.add(
        assignValue(cx, item.value, { ...anyValue(cx.rt('listElement', invoke(source, 'get'), key)), hold: 'fresh' }),
      );
    }
    const element = cx.rt('elementRef', source, key);
    if (item.value.kind === 'list') steps.add(inner.finishUnused(destructureReference(cx, inner, item.value, element)));
    else steps.add(bindPlace(cx, item.value, steps.store(anyValue(element)).js));
  });
  return source;
}

function lowerListAssign(cx: Context, target: ListPattern, node: Expression, used: boolean): Code {
  const steps = new Steps(cx);
  const pairs = parallelAssignment(target, node);
  let result: Code;
  if (hasReference(target)) {
    const cell = destructureReference(
      cx,
      steps,
      target,
      referenceTo(cx, node, 'Attempting to set reference to non referenceable value'),
    );
    result = anyValue(invoke(cell, 'get'));
  } else if (pairs !== undefined && !used) {
    const values = pairs
      .map(([, each]) => lower(cx, each))
      .map((value) => steps.store(value.hold === 'needless' ? value : steps.pin(value)));
    pairs.forEach(([each], position) => steps.add(assignValue(cx, each, values[position])));
    result = anyValue(NULL_JS);
  } else {
    result = sourceOf(cx, steps, target, lower(cx, node));
    destructure(cx, steps, target, result);
  }
  return used ? steps.finish(result) : unusedResult(steps, NULL_JS);
}

export function unusedResult(steps: Steps, last: Expr): Code {
  return { js: steps.finishUnused(last), type: nullType, hold: 'needless' };
}

export function lowerAssign(cx: Context, target: Expression, node: Expression, used: boolean): Code {
  if (target.kind === 'list') return lowerListAssign(cx, target, node, used);
  const steps = new Steps(cx);
  preparePlace(cx, steps, target, [node]);
  const value = lower(cx, node);
  // A write to an element may change in place what the value is about to read, or leave a new row behind if the value throws.
  const isEarly =
    !isUndisturbedBy(cx, target, node) ||
    isChangedOnTheWay(cx, target, node) ||
    (target.kind === 'index' &&
      target.base.kind === 'index' &&
      someExpression(value.js, ({ kind }) => kind === 'call'));
  const result = writePlace(cx, steps, target, isEarly ? steps.store(value) : value, used);
  return used ? steps.finish(result) : unusedResult(steps, result.js);
}

export function lowerAssignRef(cx: Context, target: Expression, source: Expression, used: boolean): Code {
  const steps = new Steps(cx);
  preparePlace(cx, steps, target, [source], source.kind === 'index');
  const reference = anyValue(referenceTo(cx, source, 'Only variables should be assigned by reference'));
  const cell =
    target.kind === 'variable'
      ? cx.tryDepth > 0 || cellOf(cx, target)?.kind === 'member'
        ? steps.store(reference)
        : reference
      : steps.store(steps.pinOnStack(reference));
  const bound = bindPlace(cx, target, cell.js);
  return used ? steps.finish({ ...anyValue(invoke(bound, 'get')), hold: 'heap' }) : unusedResult(steps, bound);
}
