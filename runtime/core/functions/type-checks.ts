/**
 * Checks that compiled code makes where it could not prove a type. The label says what is being checked:
 * `strlen#1:string` an argument of a builtin; `add#1` one of a method of `site`, or of `site` itself;
 * `total()` a result; `$price` a property of `site`. A leading `!` means `strict_types`.
 */
import { PhpArray } from '../arrays/array.js';
import { findProperty } from '../classes/access.js';
import { coerce } from '../classes/coercion.js';
import { CALLABLE, declaredType, STATIC, type DeclaredType, NULL, STRING } from '../classes/declared-type.js';
import { classOf, infoOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { discard } from '../counting/counts.js';
import { typeError } from '../errors/throwing.js';
import { PhpObject, type PhpClass, type Scope } from '../objects/object.js';
import type { Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import { clampInt, unbox, type Int, type Numeric, type Value } from '../values/value.js';
import { convertArgument, convertBuiltinArgument } from './arguments.js';
import { callbackArgument, caller, isCallable, type Callback } from './callables.js';
import { FunctionInfo } from './function-info.js';
import { favorsSpeed, usesCallables } from '../program/features.js';

type Site = FunctionInfo | PhpObject | PhpClass | null;

function builtinLabel(label: string): string {
  return label.replace(
    /#(\d+)(?::(.*))?/,
    (_, position, name) => `(): Argument #${position}${name ? ` ($${name})` : ''}`,
  );
}

function resultLabel(label: string, scope: Scope): string {
  return scope === null ? label : `${infoOf(scope).label}::${label}`;
}

function convertResult(
  value: Value,
  type: DeclaredType,
  label: string,
  scope: Scope,
  strict: boolean,
  called?: PhpClass,
): Value {
  if (usesCallables && type.mask & CALLABLE && isCallable(value, scope)) return value;
  const converted = coerce(value, type.mask, strict);
  if (converted !== undefined) return converted;
  const expected = type.describe(scope && infoOf(scope), called && infoOf(called));
  throw typeError(
    `${resultLabel(label, scope)}: Return value must be of type ${expected}, ${valueName(value)} returned`,
  );
}

function convertAt(value: Value, type: DeclaredType, label: string, site: Site, strict: boolean): Value {
  if (label.endsWith(')')) return convertResult(value, type, label, site as Scope, strict);
  if (site === null) return convertBuiltinArgument(value, type, () => builtinLabel(label), strict);
  const [name, position] = label.split('#');
  if (site instanceof FunctionInfo) return convertArgument(value, type, site, Number(position) - 1, strict);
  const info = site instanceof PhpObject ? classOf(site) : infoOf(site);
  if (position === undefined)
    return (findProperty(info, name.slice(1), info.type) as PropertyInfo).check(value, strict);
  return convertArgument(value, type, info.method(name) as FunctionInfo, Number(position) - 1, strict);
}

function convert(value: Value, type: DeclaredType, label: string, site: Site): Value {
  const strict = label.startsWith('!');
  // The commonest cases can raise nothing, so they need no words for their place.
  if (usesCallables && type.mask & CALLABLE && value instanceof PhpObject && value.$target) return value;
  if (favorsSpeed && type.mask & CALLABLE && value instanceof PhpObject && classOf(value).methods.has('__invoke'))
    return value;
  if (!strict && (type.mask & ~NULL) === STRING && Number.isSafeInteger(value)) return `${value as number}`;
  let converted: Value | undefined;
  try {
    return (converted = convertAt(value, type, strict ? label.slice(1) : label, site, strict));
  } finally {
    if (converted !== value) discard(value);
  }
}

export function asString(value: Value, label: string, site: Site = null): string {
  return typeof value === 'string' ? value : (convert(value, declaredType('string'), label, site) as string);
}

export function asInt(value: Value, label: string, site: Site = null): Int {
  return Number.isSafeInteger(value) ? (value as number) : asType<Int>(value, declaredType('int'), label, site);
}

/** An `int` for a builtin that takes it as a plain number. */
export function asSafeInt(value: Value, label: string, site: Site = null): number {
  return Number.isSafeInteger(value) ? (value as number) : clampInt(asInt(value, label, site));
}

export function asFloat(value: Value, label: string, site: Site = null): number {
  if (typeof value === 'number') return value;
  return unbox(asType<Numeric>(value, declaredType('float'), label, site));
}

export function asBool(value: Value, label: string, site: Site = null): boolean {
  return typeof value === 'boolean' ? value : (convert(value, declaredType('bool'), label, site) as boolean);
}

export function asArray(value: Value, label: string, site: Site = null): PhpArray {
  return value instanceof PhpArray ? value : (convert(value, declaredType('array'), label, site) as PhpArray);
}

export function asInstance<T extends PhpObject>(value: Value, type: PhpClass<T>, label: string, site: Site = null): T {
  return value instanceof type ? value : (convert(value, declaredType(infoOf(type).name), label, site) as T);
}

export function asInstanceOrNull<T extends PhpObject>(
  value: Value,
  type: PhpClass<T>,
  label: string,
  site: Site = null,
): T | null {
  if (value === null || value instanceof type) return value;
  return convert(value, declaredType(`?${infoOf(type).name}`), label, site) as T;
}

export function asType<T extends Value = Value>(value: Value, type: DeclaredType, label: string, site: Site = null): T {
  const accepted = type.accepts(value, type.isRelative && typeof site === 'function' ? infoOf(site) : null);
  return (accepted ? value : convert(value, type, label, site)) as T;
}

/** A result whose type has `static` in it. */
export function asStatic<T extends Value = Value>(
  value: Value,
  type: DeclaredType,
  label: string,
  scope: Scope,
  called: Scope,
): T {
  if (type.accepts(value, scope && infoOf(scope)) || (type.mask & STATIC && called !== null && value instanceof called))
    return value as T;
  return convertResult(value, type, label.replace('!', ''), scope, label.startsWith('!'), called ?? undefined) as T;
}

/** The error of a function that ended without the result that it declares. */
export function noResult(type: string, label: string, scope: Scope = null): Error {
  const name = resultLabel(label, scope);
  if (type === 'never')
    return typeError(`${name}: never-returning ${scope ? 'method' : 'function'} must not implicitly return`);
  return typeError(
    `${name}: Return value must be of type ${declaredType(type).describe(scope && infoOf(scope), scope ? infoOf(scope) : undefined)}, none returned`,
  );
}

/** Tells a `scoped` builtin who is calling. `self` is the calling method's `this`. */
export function callingFrom(scope: Scope, self: PhpObject | PhpClass | null): void {
  caller.scope = scope;
  caller.self = self instanceof PhpObject ? self : null;
  caller.called = self instanceof PhpObject ? (self.constructor as PhpClass) : (self ?? scope);
}

export function asCallback(
  value: Value,
  label: string,
  scope: Scope = null,
  self: PhpObject | PhpClass | null = null,
): Callback {
  callingFrom(scope, self);
  return callbackArgument(value, () => builtinLabel(label));
}

export function asCallbackOrNull(
  value: Value,
  label: string,
  scope: Scope = null,
  self: PhpObject | PhpClass | null = null,
): Callback | null {
  callingFrom(scope, self);
  return value === null ? null : callbackArgument(value, () => builtinLabel(label), true);
}

/** Clamps the int of a union for a builtin that takes it as a plain number. */
export function clamped<T extends Value>(value: T): Exclude<T, bigint> {
  return (typeof value === 'bigint' ? clampInt(value) : value) as Exclude<T, bigint>;
}

/** Checks what a reference holds. */
export function asTypedRef(cell: Ref, type: DeclaredType, label: string, site: Site = null): Ref {
  const value = cell.get();
  if (!type.accepts(value, typeof site === 'function' ? infoOf(site) : null))
    cell.set(convert(value, type, label, site));
  return cell;
}
