/** `foreach` over any subject as `for…of`. */
import type { PhpArray } from '../arrays/array.js';
import { replace } from '../counting/counts.js';
import type { Scope } from '../objects/object.js';
import type { Key, Value } from '../values/value.js';
import type { Cursor } from './cursor.js';
import { cursorOf, iterate } from './foreach.js';

class Items<T> implements IterableIterator<T> {
  constructor(
    protected readonly cursor: Cursor,
    private readonly hasKeys: boolean,
  ) {}

  next(): IteratorResult<T> {
    if (!this.cursor.next()) return this.end();
    // PHP asks an iterator for the value first.
    const value = this.lendValue(this.cursor.value());
    return { done: false, value: (this.hasKeys ? [this.lendKey(this.cursor.key()), value] : value) as T };
  }

  protected lendValue(value: Value): Value {
    return value;
  }

  protected lendKey(key: Value): Value {
    return key;
  }

  protected end(): IteratorResult<T> {
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Holds its subject and the current item until the loop ends, in whichever way. */
class HeldItems<T> extends Items<T> {
  private value: Value = null;
  private key: Value = null;

  protected override lendValue(value: Value): Value {
    return (this.value = replace(value, this.value));
  }

  protected override lendKey(key: Value): Value {
    return (this.key = replace(key, this.key));
  }

  protected override end(): IteratorResult<T> {
    this.lendValue(null);
    this.lendKey(null);
    this.cursor.close();
    return super.end();
  }

  return(): IteratorResult<T> {
    return this.end();
  }
}

// For a program that cannot tell when anything is freed.

export function valuesIn<T = Value>(subject: Value, scope: Scope = null): Iterable<T> {
  return new HeldItems(cursorOf(subject, scope), false);
}

export function entriesIn<T = Value>(subject: PhpArray): Iterable<[Key, T]>;
export function entriesIn<T = Value>(subject: Value, scope?: Scope): Iterable<[Value, T]>;
export function entriesIn<T = Value>(subject: Value, scope: Scope = null): Iterable<[Value, T]> {
  return new HeldItems(cursorOf(subject, scope), true);
}

// As with `iterate`, these loops last until the next `dropPins`.

export function pinValues<T = Value>(subject: Value, scope: Scope = null): Iterable<T> {
  return new Items(iterate(subject, scope), false);
}

export function pinEntries<T = Value>(subject: Value, scope: Scope = null): Iterable<[Value, T]> {
  return new Items(iterate(subject, scope), true);
}
