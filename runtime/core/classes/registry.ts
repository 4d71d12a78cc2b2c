/** Classes by name, and autoloading. */
import { discard } from '../counting/counts.js';
import { fatal } from '../errors/reporting.js';
import { error, typeError } from '../errors/throwing.js';
import type { Callback } from '../functions/callables.js';
import { PhpObject, type PhpClass, type Scope } from '../objects/object.js';
import { builtins } from '../program/builtins.js';
import { asciiLower } from '../values/text.js';
import { printedName, valueName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import { classOf, infoOf, instanceOf } from './linking.js';
import { usesCallables } from '../program/features.js';

/** The classes that PHP code has declared, by lower-case name, in order. Aliases are here too. */
export const declaredClasses = /* @__PURE__ */ new Map<string, PhpClass>();

/** What `spl_autoload_register` has registered. */
export const autoloaders: Callback[] = [];

/** Loaders that PHP code cannot see, tried first: the class map of a compiled library. */
export const hiddenLoaders: ((name: string, lowerName: string) => void)[] = [];

/** Likewise, tried last: for the classes that the program's autoloaders must get to load. */
export const lastLoaders: typeof hiddenLoaders = [];

const beingLoaded = /* @__PURE__ */ new Set<string>();

export function runAutoloaders(name: string, lowerName: string): void {
  for (let index = 0; index < autoloaders.length;) {
    const loader = autoloaders[index];
    discard(loader(name));
    if (declaredClasses.has(lowerName)) return;
    // A loader may register others. One that unregisters itself makes PHP skip the next.
    index = autoloaders.indexOf(loader) + 1 || index + 1;
  }
  for (const load of lastLoaders) load(name, lowerName);
}

function autoload(name: string, lowerName: string): PhpClass | undefined {
  if (beingLoaded.has(lowerName) || !/^[\w\\\x80-\xff]+$/.test(name)) return undefined;
  beingLoaded.add(lowerName);
  try {
    for (const load of hiddenLoaders) if (!declaredClasses.has(lowerName)) load(name, lowerName);
    if (usesCallables && !declaredClasses.has(lowerName)) runAutoloaders(name, lowerName);
    return declaredClasses.get(lowerName);
  } finally {
    beingLoaded.delete(lowerName);
  }
}

const spellings = /* @__PURE__ */ new Map<string, PhpClass>();

export function findClass(name: string, mayAutoload = true): PhpClass | undefined {
  let type = spellings.get(name);
  if (type !== undefined) return type;
  const bare = name.startsWith('\\') ? name.slice(1) : name;
  const lowerName = asciiLower(bare);
  type = declaredClasses.get(lowerName) ?? builtins.classes.get(lowerName);
  if (type === undefined && mayAutoload) type = autoload(bare, lowerName);
  if (type !== undefined) spellings.set(name, type);
  return type;
}

export function classNamed(name: string): PhpClass {
  const type = findClass(name);
  if (type === undefined) throw error(`Class "${printedName(name)}" not found`);
  return type;
}

export function refuseRedeclaration(name: string): void {
  const existing = findClass(name, false);
  // Code that is compiled again declares its anonymous classes anew.
  if (existing === undefined || name.includes('\0')) return;
  const { form, label, meta } = infoOf(existing);
  const origin = meta.unit && ` (previously declared in ${meta.unit().path}:${meta.line ?? 0})`;
  fatal(`Cannot redeclare ${form} ${label}${origin ?? ''}`);
}

export function registerClass(name: string, type: PhpClass): void {
  refuseRedeclaration(name);
  declaredClasses.set(asciiLower(name), type);
  spellings.delete(name);
}

/** `self` or `static`, where there may be no class. */
export function requireScope(scope: Scope, keyword: string): PhpClass {
  if (scope === null) throw error(`Cannot access "${keyword}" when no class scope is active`);
  return scope;
}

export function parentClass(scope: Scope): PhpClass {
  const { parent } = infoOf(requireScope(scope, 'parent'));
  if (parent === null) throw error('Cannot access "parent" when current class scope has no parent');
  return parent.type;
}

export function typeOf(object: PhpObject): PhpClass {
  return object.constructor as PhpClass;
}

/** The class that an object or a name stands for, as in `new $x` and `$x::y()`. */
export function classFrom(value: Value, scope: Scope = null, called: Scope = scope): PhpClass {
  if (value instanceof PhpObject) return typeOf(value);
  if (typeof value !== 'string') throw error('Class name must be a valid object or a string');
  if (value.length > 6) return classNamed(value);
  const keyword = asciiLower(value);
  if (keyword === 'self' || keyword === 'static') return requireScope(keyword === 'self' ? scope : called, keyword);
  return keyword === 'parent' ? parentClass(scope) : classNamed(value);
}

/** `$value instanceof $class` */
export function instanceOfValue(value: Value, target: Value): boolean {
  const type = typeof target === 'string' ? findClass(target, false) : classFrom(target);
  // Compiled code uses a class without declaring it, if its file does nothing else.
  return type === undefined
    ? instanceOf(value, asciiLower(target as string).replace(/^\\/, ''))
    : isInstance(value, type);
}

export function isInstance(value: Value, type: PhpClass): boolean {
  return value instanceof PhpObject && classOf(value).isA(infoOf(type));
}

export function nameOf(type: PhpClass): string {
  return infoOf(type).name;
}

/** `$value::class` */
export function classNameOf(value: Value): string {
  if (value instanceof PhpObject) return classOf(value).name;
  throw typeError(`Cannot use "::class" on ${valueName(value)}`);
}

/** `__CLASS__`, where the class is only known at run time. */
export function scopeName(scope: Scope): string {
  return scope === null ? '' : nameOf(scope);
}

/** `self::class`, `static::class` or `parent::class`, where there may be no class. */
export function keywordClassName(scope: Scope, keyword: string, isConstant = false): string {
  if (scope === null)
    throw error(`Cannot use "${keyword}" ${isConstant ? 'when no class scope is active' : 'in the global scope'}`);
  const named = keyword === 'parent' ? infoOf(scope).parent : infoOf(scope);
  if (named === null) throw error('Cannot use "parent" when current class scope has no parent');
  return named.name;
}

export function traitNamed(name: string): ClassInfo {
  const type = findClass(name);
  if (type === undefined) throw error(`Trait "${name}" not found`);
  return infoOf(type);
}

/** The traits that a class names itself. */
export function traitsOf({ traits, meta }: ClassInfo): ClassInfo[] {
  return traits.length > 0 ? traits : [...new Set(meta.traits?.map(traitNamed))];
}
