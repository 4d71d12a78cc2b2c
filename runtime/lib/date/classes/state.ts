/** What the date classes share: state that is shown and serialized as if it were properties. */
import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { Declared } from '../../../core/classes/meta.js';
import { findClass } from '../../../core/classes/registry.js';
import { discard } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import type { ThrowableObject } from '../../../core/errors/throwables.js';
import { error, exception } from '../../../core/errors/throwing.js';
import { PhpObject, type Purpose } from '../../../core/objects/object.js';
import { storedProperties } from '../../../core/objects/property-lists.js';
import { setProperty } from '../../../core/objects/property-writes.js';
import { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';
import { DateObjectError } from '../exceptions.js';

export const WAKEUP: Declared = [
  'tentative function __wakeup(): void',
  {
    deprecated:
      ' since 8.5, this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()',
  },
];

/** What to do with bad input: a method throws, and its procedural twin warns and returns false. */
export type Failure<T> = (message: string) => T;

export function throwing(type: new () => ThrowableObject, fn?: string): Failure<never> {
  return (message) => {
    throw exception(type, fn === undefined ? message : `${fn}(): ${message}`);
  };
}

export function warning(fn: string): Failure<false> {
  return (message) => {
    warn(`${fn}(): ${message}`);
    return false;
  };
}

export function uninitialized(name: string, builtinName = name): never {
  const type = name === builtinName ? name : `${name} (inheriting ${builtinName})`;
  throw exception(
    DateObjectError,
    `Object of type ${type} has not been correctly initialized by calling parent::__construct() in its constructor`,
  );
}

export type Fields = Record<string, Value>;

export abstract class StatefulObject extends PhpObject {
  /** The builtin class, whatever the subclass. */
  abstract get $kind(): string;
  /** Every name that `$fields` may give or `$restore` may take. */
  abstract get $fieldNames(): RegExp;
  /** `undefined` while the object is uninitialized. */
  abstract $fields(): Fields | undefined;
  /** Says whether the data was valid. */
  abstract $restore(data: PhpArray): boolean;

  $uninitialized(): never {
    return uninitialized(classOf(this).label, this.$kind);
  }

  $load(data: PhpArray): this {
    if (!this.$restore(data)) throw error(`Invalid serialization data for ${this.$kind} object`);
    return this;
  }

  $shown(): PhpArray {
    const result = storedProperties(this);
    for (const [name, value] of Object.entries(this.$fields() ?? {})) result.setSlot(name, value);
    return result;
  }

  override $properties(purpose: Purpose): PhpArray | undefined {
    return purpose === 'vars' ? undefined : this.$shown();
  }

  __serialize(): PhpArray {
    const result = new PhpArray();
    for (const [name, value] of Object.entries(this.$fields() ?? this.$uninitialized())) result.add(name, value);
    const stored = storedProperties(this);
    stored.forEach((_, name, position) => result.has(name) || result.add(name, stored.slotAt(position)));
    discard(stored);
    return result;
  }

  __unserialize(data: PhpArray): void {
    this.$load(data);
    data.forEach((value, key, position) => {
      if (typeof key !== 'string' || this.$fieldNames.test(key) || data.slotAt(position) instanceof Ref) return;
      const [, owner = '*', name = key] = /^\0([^\0]*)\0([^]*)/.exec(key) ?? [];
      const scope = owner === '*' ? classOf(this).type : findClass(owner);
      if (scope !== undefined) setProperty(this, name, value, scope);
    });
  }

  __wakeup(): void {
    const stored = this.$shown();
    try {
      this.$load(stored);
    } finally {
      discard(stored);
    }
  }
}

/** Fills a new object, which is dropped if that throws. */
export function filled<T extends PhpObject>(object: T, fill: (object: T) => unknown): T {
  try {
    fill(object);
  } catch (thrown) {
    discard(object);
    throw thrown;
  }
  return object;
}
