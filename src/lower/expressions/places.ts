/** The things that can be written to, as containers, references and objects. */
import { isNullsafeChain } from '../../analyze/checks/writes.js';
import { writesVariable } from '../../analyze/effects.js';
import { disturbsWalk, readsArrayOf } from '../../analyze/fetch-chains.js';
import { isFreelyWritable, mayBeMissing, mayHoldReference } from '../../analyze/properties.js';
import type { PropertySymbol } from '../../analyze/symbols.js';
import {
  ARRAY,
  arrayType,
  is,
  join,
  mayBe,
  NULL,
  OBJECT,
  STRING,
  objectType,
  orNull,
  UNSET,
  unsetType,
  without,
  type Type,
} from '../../analyze/types.js';
import type { Binary, Expression, Index, PropertyFetch, StaticPropertyFetch } from '../../parse/syntax.js';
import { annotation } from '../annotations.js';
import { assign, boolean, cast, create, id, invoke, isSimple, text, trimmed, UNDEFINED, onArray } from '../build.js';
import { anyValue, boxed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { Steps } from '../operands.js';
import { scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { lowerCallForSlot, lowerPipe } from './call.js';
import { lower } from './index.js';
import { fieldOf, fieldType, isBacking, knownProperty, memberName, staticField, staticOperands } from './property.js';
import { cellOf, contentOf, entryOf, isGlobalEntry, localOf, plainLocalOf, storageType } from './variable.js';

export function isPlace(node: Expression): boolean {
  if (node.kind === 'property') return !node.nullsafe;
  return (
    node.kind === 'variable' ||
    node.kind === 'variableVariable' ||
    node.kind === 'index' ||
    node.kind === 'staticProperty'
  );
}

export function isCall(node: Expression): node is Extract<Expression, { kind: 'call' | 'methodCall' | 'staticCall' }> {
  return (node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall') && node.args !== null;
}

export function isPipe(node: Expression): node is Binary {
  return node.kind === 'binary' && node.operator === '|>';
}

/** What a place computes before it is reached: offsets, names, and objects that are not places themselves. */
function operandsOf(node: Expression): Expression[] {
  const computed = (...parts: (Expression | string | null | { kind: 'name' })[]): Expression[] =>
    parts.filter((part): part is Expression => part !== null && typeof part !== 'string' && part.kind !== 'name');
  if (node.kind === 'variableVariable') return [node.name];
  if (node.kind === 'staticProperty') return computed(node.class, node.name);
  if (node.kind === 'index')
    return [...(isPlace(node.base) ? operandsOf(node.base) : [node.base]), ...computed(node.index)];
  if (node.kind !== 'property') return [];
  return [...(isPlace(node.object) ? operandsOf(node.object) : [node.object]), ...computed(node.name)];
}

/** What the first `[]` of a place applies to, if that is not itself a place. */
function elementRoot(node: Expression): Expression | undefined {
  if (node.kind === 'property') return elementRoot(node.object);
  if (node.kind !== 'index') return undefined;
  return isPlace(node.base) ? elementRoot(node.base) : node.base;
}

/** Whether a place is part of a value that nothing holds, such as a constant or a literal. */
export function isInTemporary(node: Expression): boolean {
  const base = node.kind === 'index' ? node.base : node.kind === 'property' ? node.object : undefined;
  if (base === undefined) return false;
  return isPlace(base)
    ? isInTemporary(base)
    : ['array', 'string', 'template', 'constant', 'classConstant'].includes(base.kind);
}

/**
 * Evaluates the operands of a place now, if the order could show or they are needed `twice`.
 * Variables among them are left, since PHP reads those last.
 */
export function preparePlace(cx: Context, steps: Steps, place: Expression, later: Expression[], twice = false): void {
  const operands = operandsOf(place).filter(
    (node) => node.kind !== 'variable' && !cx.evaluated.has(node) && cx.fold(node) === undefined,
  );
  const hasEffects = [...operands, ...later].some((node) => cx.hasEffects(node));
  // Only an operand that is about to be changed could show that the order of two reads differs.
  const isNested = place.kind === 'index' && plainLocalOf(cx, place.base) === undefined;
  operands.forEach((node, position) => {
    const isFresh = cx.exact && cx.isCounted(cx.typeOf(node)) && !isPlace(node);
    const readsRoot =
      isNested && ((place.base.kind === 'index' && node.kind === 'index') || isChangedOnTheWay(cx, place, node));
    if (isCall(node) && node === elementRoot(place)) {
      if (twice || [...operands.slice(position + 1), ...later].some((each) => cx.hasEffects(each)))
        steps.evaluateSlot(node, lowerCallForSlot(cx, node));
    } else if (hasEffects || twice || isFresh || readsRoot)
      steps.evaluate(node, [...operands.slice(position + 1), ...later]);
  });
}

/** Whether reaching the container of `place` may change what `operand` gives, by making what is missing. */
export function isChangedOnTheWay(cx: Context, place: Expression, operand: Expression): boolean {
  if (place.kind !== 'index') return false;
  const { base } = place;
  const makesArrays = base.kind === 'index' || (base.kind !== 'variable' && cx.typeOf(base).bits !== ARRAY);
  return makesArrays && readsArrayOf(cx.scope, operand, place);
}

/** Lowers the read of an element or property, after those of its operands that could change the way to it. */
export function afterOperands(cx: Context, node: Expression, build: () => Code): Code {
  const base = node.kind === 'index' ? node.base : node.kind === 'property' ? node.object : undefined;
  if (base === undefined || !isPlace(base) || isNullsafeChain(node)) return build();
  const operands = operandsOf(node).filter(
    (each) => each.kind !== 'variable' && !cx.evaluated.has(each) && cx.fold(each) === undefined,
  );
  const last = operands.findLastIndex(
    (each) => each !== rootOf(node) && disturbsWalk(cx.program, cx.scope, each, base),
  );
  if (last < 0) return build();
  const steps = new Steps(cx);
  operands.slice(0, last + 1).forEach((each, position) => steps.evaluate(each, operands.slice(position + 1)));
  return steps.finish(build());
}

function rootOf(node: Expression): Expression {
  return node.kind === 'index' ? rootOf(node.base) : node.kind === 'property' ? rootOf(node.object) : node;
}

/** Whether a value can be evaluated in the middle of the write to `place`, as JavaScript would. */
export function isUndisturbedBy(cx: Context, place: Expression, value: Expression): boolean {
  if (!cx.hasEffects(value)) return true;
  const isSteady = (node: Expression | null): boolean => {
    if (node === null || cx.evaluated.has(node) || cx.fold(node) !== undefined) return true;
    if (node.kind !== 'variable') return false;
    return (
      node.name === 'this' || (localOf(cx, node)?.aliased === false && !writesVariable(cx.scope, value, node.name))
    );
  };
  if (place.kind === 'index')
    return plainLocalOf(cx, place.base) !== undefined && isSteady(place.base) && isSteady(place.index);
  if (place.kind === 'property') return typeof place.name === 'string' && isSteady(place.object);
  return place.kind === 'variable'
    ? plainLocalOf(cx, place) !== undefined || isSteady(place)
    : place.kind === 'staticProperty' && place.class.kind === 'name';
}

export function offsetOf(cx: Context, { index }: Index): Expr {
  return index === null ? UNDEFINED : boxed(cx, lower(cx, index));
}

/** The object whose property is about to be written. */
export function objectForWrite(cx: Context, node: Expression): Code {
  const held = (js: Expr): Code => ({ ...anyValue(js), hold: 'heap' });
  if (cx.evaluated.has(node) || (node.kind === 'variable' && node.name === 'this')) return lower(cx, node);
  if (cx.program.isLegacy && isPlace(node)) return held(cx.rt('objectInCell', referenceTo(cx, node)));
  if (node.kind === 'index' && !isGlobalEntry(node))
    return held(cx.rt('elementForWrite', containerOf(cx, node.base), offsetOf(cx, node)));
  if (node.kind !== 'property' || knownProperty(cx, node) !== undefined)
    return lower(cx, node, is(cx.typeOf(node), OBJECT) || node.kind === 'staticProperty' ? 'value' : 'quiet');
  return held(cx.rt('propertyForWrite', ...propertyOperands(cx, node)));
}

/** The object, name, scope and `backing` flag that the runtime's property functions take. */
export function propertyOperands(cx: Context, node: PropertyFetch): Expr[] {
  return trimmed(
    [boxed(cx, objectForWrite(cx, node.object)), memberName(cx, node.name), scopeOf(cx), boolean(isBacking(cx, node))],
    2,
  );
}

export interface Field {
  property: PropertySymbol;
  js: Expr;
  /** The object, or the class. */
  holder: Expr;
}

/** A property as a field that may be assigned directly, and named more than once. If its object may be null, `action` words the error. */
export function writableField(
  cx: Context,
  steps: Steps,
  node: PropertyFetch | StaticPropertyFetch,
  allowsReadonly = false,
  action?: string,
): Field | undefined {
  const [ownStatic, js] = node.kind === 'staticProperty' ? (staticField(cx, node) ?? []) : [];
  const property = node.kind === 'property' ? knownProperty(cx, node) : ownStatic;
  if (property === undefined || !isFreelyWritable(cx.program, property, action !== undefined)) return undefined;
  if (node.kind === 'staticProperty') return js?.kind === 'member' ? { property, js, holder: js.object } : undefined;
  if (property.isReadonly && !(allowsReadonly && cx.classScope?.isA(property.owner))) return undefined;
  const { bits, of } = cx.typeOf(node.object);
  if (bits & ~(OBJECT | NULL) || (bits & NULL && action === undefined)) return undefined;
  const given = objectForWrite(cx, node.object);
  const checked =
    bits & NULL
      ? cx.rt('present', typed(cx, given, orNull(objectType(of))), text(action as string), text(property.name))
      : typed(cx, given, objectType(of));
  const object = steps.reusable({ js: checked, type: objectType(of) });
  return { property, js: fieldOf(cx, object, property), holder: typed(cx, object) };
}

/** A variable or field whose elements may be written by replacing its content. */
export function arrayHolder(cx: Context, steps: Steps, node: Expression): { js: Expr; isArray: boolean } | undefined {
  const local = plainLocalOf(cx, node);
  const isArray = cx.program.types.get(node)?.bits === ARRAY;
  if (local !== undefined) return { js: id(cx.binding(local)), isArray };
  if (node.kind !== 'property' && node.kind !== 'staticProperty') return undefined;
  const declared = (node.kind === 'property' ? knownProperty(cx, node) : staticField(cx, node)?.[0])?.type;
  const field = declared === null || (declared && declared.mask & ARRAY) ? writableField(cx, steps, node) : undefined;
  return (
    field && {
      js: field.js,
      isArray: isArray && !mayBeMissing(cx.program, field.property) && !mayHoldReference(cx.program, field.property),
    }
  );
}

/** The type that an `arrayHolder` is declared with. */
function holderType(cx: Context, node: Expression): Type {
  const local = plainLocalOf(cx, node);
  const property =
    node.kind === 'property'
      ? knownProperty(cx, node)
      : node.kind === 'staticProperty'
        ? staticField(cx, node)?.[0]
        : undefined;
  const declared = local ? storageType(cx, local) : fieldType(cx.program, property as PropertySymbol);
  return local?.readUnset ? join(declared, unsetType) : declared;
}

export function asArrayHolder(cx: Context, node: Expression, js: Expr): Expr {
  return typed(cx, { js, type: arrayType, seenAs: holderType(cx, node) });
}

/** Puts back what a write has made of an `arrayHolder`, which TypeScript always thinks may be an array. */
export function rewriteHolder(cx: Context, node: Expression, holder: Expr, written: Expr): Expr {
  const type = without(holderType(cx, node), UNSET);
  if (mayBe(type, ARRAY)) return assign(holder, written);
  // Writing to a scalar throws, which TypeScript cannot see.
  return assign(holder, cast(written, mayBe(type, STRING | OBJECT) ? annotation(cx.module, type) : ['never']));
}

/** What holds the elements of `node`, made ready for a write. A compound assignment `warns` of what is missing. */
export function containerOf(cx: Context, node: Expression, warns = false): Expr {
  const steps = new Steps(cx);
  const holder = cx.evaluated.has(node) ? undefined : arrayHolder(cx, steps, node);
  const local = localOf(cx, node);
  if (warns && local && mayBe(cx.program.types.get(node) ?? unsetType, UNSET))
    steps.add(cx.rt('checked', contentOf(cx, local), text(local.name)));
  const js =
    holder &&
    rewriteHolder(
      cx,
      node,
      holder.js,
      holder.isArray ? onArray(asArrayHolder(cx, node, holder.js), 'writable') : cx.rt('writable', holder.js),
    );
  return steps.finish(anyValue(js ?? otherContainer(cx, node, warns))).js;
}

function otherContainer(cx: Context, node: Expression, warns: boolean): Expr {
  const cell = cellOf(cx, node);
  if (cell !== undefined) return cell;
  if (node.kind === 'index')
    return cx.rt('nested', ...trimmed([containerOf(cx, node.base, warns), offsetOf(cx, node), boolean(warns)], 2));
  if (node.kind === 'property') return cx.rt('propertyContainer', ...propertyOperands(cx, node));
  if (node.kind === 'staticProperty')
    return cx.rt('staticContainer', ...trimmed([...staticOperands(cx, node), scopeOf(cx)], 2));
  return cx.rt('temporaryContainer', isCall(node) ? lowerCallForSlot(cx, node) : boxed(cx, lower(cx, node)));
}

function placeReference(cx: Context, node: Expression): Expr {
  const entry = entryOf(cx, node);
  if (entry !== undefined) return invoke(entry, 'share');
  const cell = cellOf(cx, node);
  if (cell !== undefined) return mayBe(cx.program.types.get(node) ?? unsetType, UNSET) ? cx.rt('shared', cell) : cell;
  if (node.kind === 'index') return cx.rt('elementRef', containerOf(cx, node.base), offsetOf(cx, node));
  if (node.kind === 'property') return cx.rt('propertyRef', ...propertyOperands(cx, node));
  if (node.kind === 'staticProperty')
    return cx.rt('staticRef', ...trimmed([...staticOperands(cx, node), scopeOf(cx)], 2));
  return create(cx.helper('Ref'), boxed(cx, lower(cx, node)));
}

/** A reference to `node`. The result of a call that is not one gets the notice `complaint`, if that is given. */
export function referenceTo(cx: Context, node: Expression, complaint?: string): Expr {
  if (isCall(node) || isPipe(node)) {
    const slot = isCall(node) ? lowerCallForSlot(cx, node) : lowerPipe(cx, node, true, true).js;
    return complaint === undefined ? cx.rt('requireRef', slot) : cx.rt('asRef', slot, text(complaint));
  }
  if (!isPlace(node) || isNullsafeChain(node)) return create(cx.helper('Ref'), boxed(cx, lower(cx, node)));
  const steps = new Steps(cx);
  preparePlace(cx, steps, node, []);
  return steps.finish(anyValue(placeReference(cx, node))).js;
}

/** `$place = &$cell` */
export function bindPlace(cx: Context, node: Expression, cell: Expr): Expr {
  const entry = entryOf(cx, node);
  if (entry !== undefined) return invoke(entry, 'bind', cell);
  const local = localOf(cx, node);
  if (local !== undefined) {
    const binding = id(cx.binding(local));
    if (!cx.exact || cx.tryDepth === 0 || !isSimple(cell)) return assign(binding, cx.rt('replace', cell, binding));
    return cx.rt('overwrite', binding, assign(binding, cx.rt('retain', cell)));
  }
  if (node.kind === 'index') return cx.rt('bindElement', containerOf(cx, node.base), offsetOf(cx, node), cell);
  if (node.kind === 'staticProperty')
    return cx.rt('bindStatic', ...trimmed([...staticOperands(cx, node), cell, scopeOf(cx), cx.strict], 3));
  const [object, name] = propertyOperands(cx, node as PropertyFetch);
  return cx.rt('bindProperty', ...trimmed([object, name, cell, scopeOf(cx), cx.strict], 3));
}
