/** Defaults and arguments as reflection's `__toString` prints them. */
import { PhpArray } from '../../core/arrays/array.js';
import { isLiteralText } from '../../core/classes/declared-defaults.js';
import { classOf } from '../../core/classes/linking.js';
import { describeBriefly } from '../../core/errors/backtrace.js';
import { caseName, isEnumCase } from '../../core/objects/enum.js';
import { PhpObject } from '../../core/objects/object.js';
import type { Value } from '../../core/values/value.js';

export function describeValue(value: Value): string {
  if (typeof value === 'string') return describeBriefly(value, Infinity);
  if (value instanceof PhpObject) {
    const { name } = classOf(value);
    return isEnumCase(value) ? `\\${name}::${caseName(value)}` : `object(${name})`;
  }
  if (!(value instanceof PhpArray)) return describeBriefly(value);
  const isList = value.isList();
  const items = [...value].map(([key, item]) => (isList ? '' : `${describeValue(key)} => `) + describeValue(item));
  return `[${items.join(', ')}]`;
}

/** An expression of literals is shown by its value, which PHP has at compile time, and any other by its text. */
export function describeExpression(text: string, evaluate: () => Value): string {
  return isLiteralText(text) ? describeValue(evaluate()) : text;
}
