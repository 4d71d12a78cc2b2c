import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey, toKey, warnOfMissingKey } from '../../../core/arrays/keys.js';
import { declaredType } from '../../../core/classes/declared-type.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, replace, retain } from '../../../core/counting/counts.js';
import { mark } from '../../../core/counting/temporaries.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, caught, exception, handled } from '../../../core/errors/throwing.js';
import { convertBuiltinArgument } from '../../../core/functions/arguments.js';
import { create } from '../../../core/objects/construction.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { ArrayAccess, Countable } from '../../../core/objects/standard-classes.js';
import { toStr } from '../../../core/values/conversions.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Key, Slot, Value } from '../../../core/values/value.js';
import { BadMethodCallException, InvalidArgumentException } from '../exceptions.js';
import { RecursiveIterator } from '../interfaces.js';
import { ask, askWhether, tell } from '../overrides.js';
import { IteratorIterator } from './iterator-iterator.js';

const CALL_TOSTRING = 1;
const TOSTRING_USE_KEY = 2;
const TOSTRING_USE_CURRENT = 4;
const TOSTRING_USE_INNER = 8;
const STRING_SOURCES = 15;
export const CATCH_GET_CHILD = 16;
const FULL_CACHE = 256;
const PUBLIC_FLAGS = 0xffff;

function checkFlags(fn: string, position: number, flags: number): number {
  const sources = flags & STRING_SOURCES;
  if (!(sources & (sources - 1))) return flags & PUBLIC_FLAGS;
  const names =
    'CachingIterator::CALL_TOSTRING, CachingIterator::TOSTRING_USE_KEY, CachingIterator::TOSTRING_USE_CURRENT';
  throw argumentError(
    fn,
    position,
    'flags',
    `must contain only one of ${names}, or CachingIterator::TOSTRING_USE_INNER`,
  );
}

/** Runs a step towards an item's children. Returns `undefined` if it threw and the flags say to go on. */
export function guardingChildren<T>(flags: number, step: () => T): T | undefined {
  if (!(flags & CATCH_GET_CHILD)) return step();
  const height = mark();
  try {
    return step();
  } catch (thrown) {
    return void discard(handled(caught(thrown, height)));
  }
}

/** Stays one item ahead of what it shows. */
export class CachingIterator extends IteratorIterator {
  static readonly CALL_TOSTRING = 1;
  static readonly CATCH_GET_CHILD = 16;
  static readonly TOSTRING_USE_KEY = 2;
  static readonly TOSTRING_USE_CURRENT = 4;
  static readonly TOSTRING_USE_INNER = 8;
  static readonly FULL_CACHE = 256;

  $flags = 0;
  #isValid = false;
  #text = '';
  #cache = PhpArray.empty;

  override $held(): (Slot | undefined)[] {
    return [...super.$held(), this.#cache];
  }

  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject, flags?: number): void;
  override __construct(iterator: PhpObject, flags = CALL_TOSTRING): void {
    this.$cacheFrom('CachingIterator', iterator, flags);
  }

  $cacheFrom(owner: string, iterator: PhpObject, flags: number): void {
    this.$begin(owner);
    this.$flags = checkFlags(`${owner}::__construct`, 2, flags);
    this.$wrap(owner, iterator);
  }

  $fetchChildren?(): void;

  #step(): void {
    const inner = this.$source;
    this.#text = '';
    this.#isValid = false;
    if (!this.$fetch()) return;
    this.#isValid = true;
    const current = this.$current ?? null;
    if (this.$flags & FULL_CACHE) this.#cache = this.#cache.with(toKey(this.$key ?? null), current);
    this.$fetchChildren?.();
    if (this.$flags & (TOSTRING_USE_INNER | CALL_TOSTRING))
      this.#text = toStr(this.$flags & CALL_TOSTRING ? current : inner);
    tell(inner, 'next');
  }

  #misuse(complaint: string): Error {
    return exception(
      BadMethodCallException,
      `${classOf(this).label} does not ${complaint} (see CachingIterator::__construct)`,
    );
  }

  #fullCache(): PhpArray {
    if (!(this.getFlags() & FULL_CACHE)) throw this.#misuse('use a full cache');
    return this.#cache;
  }

  #cacheKey(method: string, key: Value): Key {
    const label = `CachingIterator::${method}(): Argument #1 ($key)`;
    const text =
      typeof key === 'string' ? key : convertBuiltinArgument(key, declaredType('string'), () => label, false);
    this.#fullCache();
    return stringKey(text as string);
  }

  override rewind(): void {
    this.$restart();
    this.#cache = replace(PhpArray.empty, this.#cache);
    this.#step();
  }

  override valid(): boolean {
    this.$check();
    return this.#isValid;
  }

  override next(): void {
    this.#step();
  }

  hasNext(): boolean {
    return askWhether(this.$source, 'valid');
  }

  __toString(): string {
    const flags = this.getFlags();
    if (!(flags & STRING_SOURCES)) throw this.#misuse('fetch string value');
    if (flags & TOSTRING_USE_KEY) return toStr(this.$key ?? null);
    return flags & TOSTRING_USE_CURRENT ? toStr(this.$current ?? null) : this.#text;
  }

  getFlags(): number {
    this.$check();
    return this.$flags;
  }

  setFlags(flags: number): void {
    const dropped = this.getFlags() & ~checkFlags('CachingIterator::setFlags', 1, flags);
    if (dropped & (CALL_TOSTRING | TOSTRING_USE_INNER)) {
      const name = dropped & CALL_TOSTRING ? 'CALL_TO_STRING' : 'TOSTRING_USE_INNER';
      throw exception(InvalidArgumentException, `Unsetting flag ${name} is not possible`);
    }
    if (flags & ~this.$flags & FULL_CACHE) this.#cache = replace(PhpArray.empty, this.#cache);
    this.$flags = flags & PUBLIC_FLAGS;
  }

  offsetGet(offset: Value): Value {
    const key = this.#cacheKey('offsetGet', offset);
    return this.#cache.has(key) ? (this.#cache.get(key) as Value) : warnOfMissingKey(String(key));
  }

  offsetSet(offset: Value, value: Value): void {
    this.#cache = this.#cache.with(this.#cacheKey('offsetSet', offset), value);
  }

  offsetUnset(offset: Value): void {
    this.#cache = this.#cache.without(this.#cacheKey('offsetUnset', offset));
  }

  offsetExists(offset: Value): boolean {
    return (this.#cache.get(this.#cacheKey('offsetExists', offset)) ?? null) !== null;
  }

  getCache(): PhpArray {
    return this.#fullCache();
  }

  count(): number {
    return this.#fullCache().size;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class CachingIterator',
    interfaces: () => [ArrayAccess, Countable],
    members: [
      'const int CALL_TOSTRING',
      'const int CATCH_GET_CHILD',
      'const int TOSTRING_USE_KEY',
      'const int TOSTRING_USE_CURRENT',
      'const int TOSTRING_USE_INNER',
      'const int FULL_CACHE',
      'function __construct(Iterator $iterator, int $flags = CachingIterator::CALL_TOSTRING)',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function next(): void',
      'tentative function hasNext(): bool',
      'function __toString(): string',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
      'tentative function offsetGet($key): mixed',
      'tentative function offsetSet($key, mixed $value): void',
      'tentative function offsetUnset($key): void',
      'tentative function offsetExists($key): bool',
      'tentative function getCache(): array',
      'tentative function count(): int',
    ],
  };
}

export class RecursiveCachingIterator extends CachingIterator {
  #children: PhpObject | null = null;

  override $held(): (Slot | undefined)[] {
    return [...super.$held(), this.#children];
  }

  override __construct(...args: never[]): void;
  override __construct(iterator: PhpObject, flags?: number): void;
  override __construct(iterator: PhpObject, flags = CALL_TOSTRING): void {
    if (!classOf(iterator).lineage.has('recursiveiterator')) {
      const complaint = `must be of type RecursiveIterator, ${valueName(iterator)} given`;
      throw argumentError('RecursiveCachingIterator::__construct', 1, 'iterator', complaint, PhpTypeError);
    }
    this.$cacheFrom('RecursiveCachingIterator', iterator, flags);
  }

  override $forget(): void {
    super.$forget();
    this.#children = replace(null, this.#children);
  }

  override $fetchChildren(): void {
    guardingChildren(this.$flags, () => {
      if (!askWhether(this.$source, 'hasChildren')) return;
      this.#children = retain(create(RecursiveCachingIterator, ask(this.$source, 'getChildren'), this.$flags));
    });
  }

  hasChildren(): boolean {
    return this.getChildren() !== null;
  }

  getChildren(): PhpObject | null {
    this.$check();
    return this.#children;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveCachingIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'function __construct(Iterator $iterator, int $flags = RecursiveCachingIterator::CALL_TOSTRING)',
      'tentative function hasChildren(): bool',
      'tentative function getChildren(): ?RecursiveCachingIterator',
    ],
  };
}
