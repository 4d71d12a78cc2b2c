import type { Reader } from '../reader.js';
import type { ArrayItem, Expression } from '../syntax.js';
import { readExpression, startsExpression } from './expressions.js';
import { readVariable } from './variables.js';

/** Reads `[...]`, `array(...)` or `list(...)` as a value; `toPattern` converts it if it turns out to be a target. */
export function readArray(reader: Reader): Expression {
  const opener = reader.advance();
  if (opener.type !== '[') reader.take('(');
  const items = reader.separated(',', () => readItem(reader));
  reader.take(opener.type === '[' ? ']' : ')');
  if (items[items.length - 1] === null) items.pop();
  const array = reader.make('array', opener, { items: items.filter((item) => item !== null) }, items[0]?.line);
  reader.arrays.set(array, { opener, items });
  return array;
}

function readItem(reader: Reader): ArrayItem | null {
  const start = reader.current;
  if (reader.accept('...')) {
    return reader.make('item', start, { key: null, value: readExpression(reader), byRef: false, spread: true });
  }
  if (!reader.at('&') && !startsExpression(reader)) return null;
  let key: Expression | null = null;
  if (!reader.at('&')) {
    const value = readValue(reader);
    if (!reader.accept('=>')) return reader.make('item', start, { key, value, byRef: false, spread: false });
    key = value;
  }
  const byRef = reader.accept('&');
  return reader.make('item', start, {
    key,
    value: byRef ? readVariable(reader) : readValue(reader),
    byRef,
    spread: false,
  });
}

/** Inside another array, `list(...)` needs no `=` after it. */
function readValue(reader: Reader): Expression {
  return readExpression(reader, 0, true);
}

export function toPattern(reader: Reader, array: Expression, outerOpener?: string): Expression {
  const syntax = reader.arrays.get(array);
  if (!syntax) return array;
  reader.arrays.delete(array);
  const opener = syntax.opener.type;
  if (opener === 'array') reader.defer('long-array-target', array);
  else if (outerOpener && outerOpener !== opener) reader.defer('mixed-list-syntax', array);
  const items = syntax.items.map((item) => item && { ...item, value: toPattern(reader, item.value, opener) });
  return { kind: 'list', line: array.line, column: array.column, start: array.start, end: array.end, items };
}

/** Reports what only a target may hold, in the arrays that stayed values. */
export function checkArrayValues(reader: Reader): void {
  for (const [array, { opener, items }] of reader.arrays) {
    const gap = items.indexOf(null);
    if (opener.type === 'list') reader.defer('standalone-list', array);
    else if (gap >= 0) reader.defer('empty-array-element', items[gap - 1] ?? array);
  }
}
