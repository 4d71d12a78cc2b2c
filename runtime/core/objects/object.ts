import type { PhpArray } from '../arrays/array.js';
import type { ClassInfo } from '../classes/class-info.js';
import type { ClassMeta } from '../classes/meta.js';
import { collector } from '../counting/collector.js';
import type { Argument } from '../functions/arguments.js';
import type { Target } from '../functions/target.js';
import type { Cursor } from '../iteration/cursor.js';
import { favorsSpeed } from '../program/features.js';
import type { Ref } from '../values/reference.js';
import { IMMORTAL, type Slot, type Value } from '../values/value.js';

/** Why an object's properties are being listed. */
export type Purpose = 'debug' | 'cast' | 'export' | 'json' | 'serialize' | 'vars';

/** Lets a builtin class answer for properties that it does not store. `undefined` and `false` mean "not mine". */
export interface PropertyOverride {
  get(name: string, quiet: boolean): Value | undefined;
  set(name: string, value: Value): boolean;
  /** Whether it is set and not null. */
  has?(name: string): boolean | undefined;
  /** Whether it is there, even as null, where `get` cannot tell. */
  exists?(name: string): boolean;
  unset?(name: string): boolean;
  ref?(name: string): Ref | undefined;
  /** Runs before a compound assignment, `++` or `--` reads the property. */
  beforeUpdate?(name: string): void;
  /** The error for a call of a method that the class does not have. */
  missingMethod?(): Error;
}

/**
 * The base of every PHP class. Declared properties are fields.
 * Whatever else an object carries has a name that starts with `$`, which no PHP member's key does.
 */
export class PhpObject {
  declare static readonly $meta: ClassMeta;
  declare static $info: ClassInfo | undefined;

  // These three exist only under exact counting; use `objectId`.
  declare $count: number;
  declare $id: number;
  declare $root: number;
  /** On the prototype of a class that has been linked, if no other can inherit it unlinked. Use `classOf`. */
  declare $class: ClassInfo | undefined;
  /** Undeclared properties. Its keys are always strings, even `"7"`. */
  declare $dynamic: PhpArray | undefined;
  /** Keys of typed properties that were unset, which opens them to magic methods. */
  declare $unset: Set<string> | undefined;

  /** On the prototype, for optimized scripts. */
  declare $isObject: true;

  static {
    if (favorsSpeed) this.prototype.$isObject = true;
  }

  // It has no `return`, so that a bundle can copy it into the constructors of its heirs.
  constructor() {
    if (collector !== null) {
      const id = collector.track(this, new.target);
      this.$count = id === 0 ? IMMORTAL : 0;
      this.$id = id > 0 ? id : 0;
      this.$root = 0;
    }
  }

  /** The counted values that a builtin class holds outside its properties. They are released with the object. */
  $held?(): readonly (Slot | undefined)[];
  /** Runs where a destructor would. */
  $destroy?(): void;
  /** Stands in for the constructor, unless it gives `false`. */
  $construct?(args: Argument[]): boolean;
  /** Copies builtin state into this fresh clone. */
  $cloneFrom?(original: this): void;
  /** Copies the declared properties, unless one is a reference. Use `ClassInfo.copyFields`. */
  $copyFields?(original: this): boolean;
  /** Frees its properties likewise, putting off what is thrown. It gives its number, or -1 if it has others or a reference. */
  $dismantle?(): number;
  /** Orders this object against any value; `undefined` leaves it to PHP's usual rules. */
  $compare?(other: Value): number | undefined;
  /** A new array of properties to show instead of the real ones; `undefined` shows those. */
  $properties?(purpose: Purpose): PhpArray | undefined;
  /** What calling the object calls, instead of `__invoke`. */
  $target?(): Target;
  $override?(scope: Scope): PropertyOverride | undefined;
  /** Iterates instead of the `Iterator` methods; `undefined` uses those. */
  $cursor?(byRef: boolean, scope: Scope): Cursor | undefined;
  /** An element as a reference, for nested writes; `undefined` as the offset appends. */
  $elementRef?(offset: Value | undefined): Ref | undefined;
  /** `isset($object[$offset])`, where that differs from `offsetExists`. */
  $hasElement?(offset: Value): boolean | undefined;
  /** `empty($object[$offset])`, where that differs from `offsetExists` and `offsetGet`. */
  $isEmptyElement?(offset: Value): boolean | undefined;
  /** `unset($object[$offset])`, where that differs from `offsetUnset`; `false` uses that. */
  $unsetElement?(offset: Value): boolean;
  /** The object that takes calls to methods that this one lacks. */
  $delegate?(): PhpObject | null;
}

/** A PHP class, interface, trait or enum as a JavaScript value. */
export type PhpClass<T extends PhpObject = PhpObject> = (abstract new () => T) & {
  readonly $meta: ClassMeta;
  $info: ClassInfo | undefined;
};

/** The class whose code is running, which decides what is visible. */
export type Scope = PhpClass | null;

let lastLazyId = 0;

/** An object that is not counted gets its number on demand, apart from those of the counted ones. */
export function objectId(object: PhpObject): number {
  return (object.$id ||= ++lastLazyId + (collector === null ? 0 : 2 ** 30));
}
