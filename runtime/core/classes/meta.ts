/**
 * What a class or function says about itself, for compiled and builtin code alike.
 * Declarations are PHP's own syntax, with names in full, and are parsed when first needed.
 */
import type { PhpArray } from '../arrays/array.js';
import type { PhpClass, Scope } from '../objects/object.js';
import type { SourceUnit } from '../program/units.js';
import type { Value } from '../values/value.js';

export type Visibility = 'public' | 'protected' | 'private';

/** A constant expression, evaluated on demand. */
export type Initializer<T = Value> = (scope: Scope) => T;

/** A compiled function or method. Its real parameters are in its declaration. */
export type Body = (...args: never[]) => unknown;

export interface AttributeMeta {
  name: string;
  line?: number;
  /** Positional arguments, then named ones under string keys. */
  args?: Initializer<PhpArray>;
  /** The source text of each argument, for reflection's `__toString`. */
  texts?: string[];
  /** Beside `texts`, if any argument is named. */
  names?: (string | null)[];
}

/** What does not fit in a declaration. Compiled code carries most of it only if the program can ask for it. */
export interface Details {
  /** The JavaScript name, when it is not the PHP name. */
  key?: string;
  /** The file of a method that is copied from a trait. */
  unit?: () => SourceUnit;
  line?: number;
  endLine?: number;
  doc?: string;
  attributes?: AttributeMeta[];
  /** A constant's or case's value, or a property's default. */
  value?: Initializer;
  /** The source text of a property's default. */
  text?: string;
  /** By position. `value` is the parameter's default. */
  parameters?: (Details | undefined)[];
  /** A property's hooks, declared as functions named `get` and `set`. */
  hooks?: Declared[];
  /** For a builtin: the rest of the message after "is deprecated", such as ` since 8.1`. */
  deprecated?: string;
  /** A closure's captured variables, with `&` before those taken by reference. */
  uses?: string[];
  /** Names and initial values of a function's static variables. */
  statics?: Record<string, Initializer | null>;
}

/**
 * `'private static ?int $count'`, `'final const int LIMIT'`, `'case Euro'`, `'function &add(int $n = 1, ...$rest): static'`.
 * A member is public unless it says otherwise. Beside PHP's modifiers there are:
 * - `promoted`, `virtual`: of a property; `unboxed`: of one without a type that only ever holds floats;
 * - `generator`: of a function; `bound`: of a closure that uses `$this`;
 * - `builtin`: a method that the runtime gives to a compiled class, such as `cases` to an enum;
 * - `tentative`: a builtin method's return type, which an override may ignore at the price of a deprecation;
 * - `legacy`: a builtin function that PHP 8 removed, which only code for an older version sees;
 * - `scoped`: a builtin that reads `caller`;
 * - `named`: a variadic builtin that takes unknown named arguments, as a last `NamedArguments`;
 * - `observer`: a builtin through which a program can see object numbers or lifetimes;
 * - `reflective`: a builtin that reaches members by a computed name, or makes objects without their constructor.
 */
export type Declared = string | readonly [declaration: string, details: Details];

export interface TraitRuleMeta {
  trait: string | null;
  method: string;
  excluded?: string[];
  alias?: string;
  visibility?: Visibility;
  final?: boolean;
}

export interface ClassMeta extends Details {
  /** `'abstract class Shop\\Tax'`, `'interface Countable'`, `'enum Currency: string'`. */
  declaration: string;
  /** Absent for a builtin class. */
  unit?: () => SourceUnit;
  interfaces?: () => PhpClass[];
  /** A compiled class has copies of their members among its own. */
  traits?: string[];
  traitRules?: TraitRuleMeta[];
  members?: readonly Declared[];
  /** Undeclared properties may be made without a deprecation (`true`), or not at all (`false`). Inherited. */
  dynamicProperties?: boolean;
  /** These two are inherited. */
  uncloneable?: boolean;
  unserializable?: boolean;
  /** The message of the Error that `new` throws. */
  uninstantiable?: string;
  /** No instance can lead to a destructor, so none is counted. */
  inert?: boolean;
  /** No compiled class extends it, but for late ones. */
  leaf?: boolean;
}

/** A class that is put together when its declaration runs, because its ancestors are not known before. */
export interface LateClassMeta extends ClassMeta {
  extends?: string;
  implements?: string[];
  /** Bodies by key, for the class `self`. A trait's are made anew for each class and each `alias`. */
  methods?: (self: PhpClass, alias?: string) => Record<string, Body>;
}

export function splitDeclared(declared: Declared): readonly [string, Details] {
  return typeof declared === 'string' ? [declared, {}] : declared;
}

/** The words of a declaration that are modifiers, then its visibility. */
export function findAttribute(details: Details, lowerName: string): AttributeMeta | undefined {
  return details.attributes?.find(({ name }) => name.toLowerCase() === lowerName);
}

export function visibilityIn(modifiers: readonly string[]): Visibility {
  return modifiers.includes('private') ? 'private' : modifiers.includes('protected') ? 'protected' : 'public';
}
