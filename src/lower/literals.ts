/** Values that are known at compile time. */
import { PhpArray } from '../../runtime/core/arrays/array.js';
import { Float, type Key, type Value } from '../../runtime/core/values/value.js';
import { typeOfValue } from '../analyze/types.js';
import { array, boolean, member, NULL_JS, number, text } from './build.js';
import type { Code } from './code.js';
import type { Context } from './context.js';
import { constantName } from './names.js';
import type { Expr } from './tree.js';

export function shapeOf(cx: Context, keys: string[]): Expr {
  return cx.module.hoist(`shape ${JSON.stringify(keys)}`, constantName(keys, 'shape'), () =>
    cx.rt('shape', ...keys.map(text)),
  );
}

/** Arrays with more keys than this do not share their layout. */
export const RECORD_LIMIT = 16;

const LONGEST_WORD = 16;

function arrayExpression(cx: Context, value: PhpArray): Expr {
  if (value.size === 0) return member(cx.helper('PhpArray'), 'empty');
  const items = value.toList().map((item) => valueExpression(cx, item));
  if (value.isList()) return cx.rt('list', array(items));
  const keys: Key[] = value.keys();
  if (keys.length <= RECORD_LIMIT && keys.every((key) => typeof key === 'string'))
    return cx.rt('record', shapeOf(cx, keys), array(items));
  return cx.rt('keyed', array(keys.flatMap((key, position) => [valueExpression(cx, key), items[position]])));
}

/** A value as it is stored, floats boxed. */
function valueExpression(cx: Context, value: Value): Expr {
  if (value instanceof PhpArray) return arrayExpression(cx, value);
  if (value instanceof Float) return cx.rt('float', number(value.value));
  if (typeof value === 'string') return text(value);
  if (typeof value === 'number' || typeof value === 'bigint') return number(value);
  return value === null ? NULL_JS : boolean(value === true);
}

/** An expression for a value that is evaluated only once, as in a static field. */
export function storedValue(cx: Context, value: Value): Expr {
  return value instanceof PhpArray && value.size > 0
    ? cx.rt('constantArray', arrayExpression(cx, value))
    : valueExpression(cx, value);
}

/** A name from the first words in an array: its keys, or the items of a list. */
function arrayName(value: PhpArray): string {
  const words = (value.isList() ? value.toList() : value.keys()).slice(0, 3).filter((each) => typeof each === 'string');
  return constantName(
    words.filter(({ length }) => length <= LONGEST_WORD),
    value.isList() ? 'list' : 'table',
  );
}

export function literal(cx: Context, value: Value, name?: string): Code {
  const js =
    value instanceof PhpArray && value.size > 0
      ? cx.module.hoist(value, name ?? arrayName(value), () => storedValue(cx, value))
      : value instanceof Float
        ? number(value.value)
        : valueExpression(cx, value);
  return { js, type: typeOfValue(value), hold: 'needless', value };
}
