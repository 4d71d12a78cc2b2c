import { stringKey } from '../../../runtime/core/arrays/keys.js';
import { isReadLate } from '../../analyze/effects.js';
import { ARRAY, arrayType, mayBe, OBJECT } from '../../analyze/types.js';
import type { ArrayItem, ArrayLiteral } from '../../parse/syntax.js';
import { array, assign, create, invoke, sequence } from '../build.js';
import { boxed, code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { RECORD_LIMIT, shapeOf } from '../literals.js';
import { consume } from '../operands.js';
import type { Expr } from '../tree.js';
import { protectArguments } from './arguments.js';
import { arrayKey } from './element.js';
import { lower } from './index.js';
import { referenceTo } from './places.js';

/** The keys of a literal, if they are distinct strings that are written out. */
function recordKeys(cx: Context, items: ArrayItem[]): string[] | undefined {
  const keys = items.flatMap(({ key }) => {
    const value = key && cx.fold(key);
    return typeof value === 'string' && stringKey(value) === value ? value : [];
  });
  return new Set(keys).size === items.length && keys.length <= RECORD_LIMIT ? keys : undefined;
}

function addItem(cx: Context, built: Expr, item: ArrayItem, value: Code | null): Expr {
  if (item.spread) {
    const spreadable = (source: Code): Expr =>
      cx.isConstant && source.type.bits !== ARRAY ? cx.rt('constantSpread', boxed(cx, source)) : boxed(cx, source);
    return consume(cx, [item.value], ([source]) => code(cx.rt('spread', built, spreadable(source)), arrayType)).js;
  }
  const slot = value === null ? referenceTo(cx, item.value) : boxed(cx, value);
  if (item.key === null) return invoke(built, 'push', slot);
  const key = arrayKey(cx, lower(cx, item.key));
  if (!isReadLate(cx.scope, item.key, item.value)) return invoke(built, 'setSlot', key, slot);
  const early = cx.temporary();
  return invoke(built, 'setSlot', sequence(assign(early, slot), key), early);
}

/** Each value that is protected is compared with all the later ones. */
const MOST_PROTECTED = 64;

/** The values as one list, unless they must be stored one by one. */
function contentsOf(cx: Context, items: ArrayItem[], values: (Code | null)[], lastEffect: number): Expr | undefined {
  if (!values.every((value) => value !== null)) return undefined;
  const nodes = items.map(({ value }) => value);
  if (items.length <= MOST_PROTECTED) return array(protectArguments(cx, nodes, values, (value) => boxed(cx, value)));
  const isExposed = values.some((value, at) => at < lastEffect && value.hold !== 'needless');
  return isExposed ? undefined : array(values.map((value) => boxed(cx, value)));
}

export function lowerArray(cx: Context, { items }: ArrayLiteral): Code {
  const values = items.map((item) => (item.byRef || item.spread ? null : lower(cx, item.value)));
  const lastEffect = items.findLastIndex(
    ({ key, value }) => cx.hasEffects(value) || (key !== null && cx.hasEffects(key)),
  );
  const isList = items.every(({ key }, at) => key === null || (key.kind === 'int' && cx.fold(key) === at));
  const keys = isList ? [] : recordKeys(cx, items);
  const contents = keys && contentsOf(cx, items, values, lastEffect);
  if (keys && contents)
    return code(keys.length === 0 ? cx.rt('list', contents) : cx.rt('record', shapeOf(cx, keys), contents), arrayType);
  // An exception on the way must release what has been stored so far.
  const isPinned =
    cx.exact && (lastEffect > 0 || items.some((item) => item.spread && mayBe(cx.typeOf(item.value), OBJECT)));
  const empty = create(cx.helper('PhpArray'));
  const built = items.reduce(
    (all, item, at) => addItem(cx, all, item, values[at]),
    isPinned ? cx.rt('pin', empty) : empty,
  );
  return code(isPinned ? cx.rt('settle', built) : built, arrayType);
}
