/** `foreach` over any subject as `for…of`. As with `iterate`, the loop lasts until the next `dropPins`. */
import type { Scope } from '../objects/object.js';
import type { Value } from '../values/value.js';
import type { Cursor } from './cursor.js';
import { iterate } from './foreach.js';

class Items<T> implements IterableIterator<T> {
  constructor(
    private readonly cursor: Cursor,
    private readonly read: (cursor: Cursor) => T,
  ) {}

  next(): IteratorResult<T> {
    const done = !this.cursor.next();
    return { done, value: done ? undefined : this.read(this.cursor) } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function valueOf(cursor: Cursor): Value {
  return cursor.value();
}

/** PHP asks an iterator for the value first. */
function entryOf(cursor: Cursor): [Value, Value] {
  const value = cursor.value();
  return [cursor.key(), value];
}

export function valuesIn<T = Value>(subject: Value, scope: Scope = null): Iterable<T> {
  return new Items(iterate(subject, scope), valueOf) as Iterable<T>;
}

export function entriesIn<T = Value>(subject: Value, scope: Scope = null): Iterable<[Value, T]> {
  return new Items(iterate(subject, scope), entryOf) as Iterable<[Value, T]>;
}
