/** PHP objects that stand for JavaScript functions and instances. */
import type { PhpArray } from '../core/arrays/array.js';
import type { DeclaredType } from '../core/classes/declared-type.js';
import { classOf, infoOf } from '../core/classes/linking.js';
import { findClass } from '../core/classes/registry.js';
import { pin, unpin } from '../core/counting/temporaries.js';
import { closure, type Closure } from '../core/functions/closure.js';
import type { FunctionInfo } from '../core/functions/function-info.js';
import { describeFunction } from '../core/functions/registry.js';
import { ArrayCursor, type Cursor } from '../core/iteration/cursor.js';
import { PhpObject, type PhpClass, type PropertyOverride } from '../core/objects/object.js';
import { noticeLostWrite } from '../core/objects/property-writes.js';
import { Traversable } from '../core/objects/standard-classes.js';
import { compare } from '../core/operators/comparison.js';
import { Ref } from '../core/values/reference.js';
import { decodeUtf8 } from '../core/values/text.js';
import type { Value } from '../core/values/value.js';
import { callOut } from './boundary.js';
import { callVariadic, FOREIGN_UNIT, foreignClass, methodNames, type Callable } from './foreign-classes.js';
import { isFreed, origins } from './handles.js';
import { toPhp } from './to-php.js';
import { usesInterfaces, usesIterators } from '../core/program/features.js';

/** The names of the interfaces that a JavaScript object implements by having their methods, as in TypeScript. */
export const structuralInterfaces: string[] = [];

/** The PHP class of the instances that have a prototype. */
export const adapterClasses = /* @__PURE__ */ new WeakMap<object, PhpClass>();

const adapters = /* @__PURE__ */ new WeakMap<object, PhpObject>();

function arrayOf(read: () => object): PhpArray {
  return callOut([], read, toPhp) as PhpArray;
}

/** Its properties are those of the JavaScript object. */
export class Adapter extends PhpObject {
  /** What its constructor was given, which the JavaScript object is likely to keep. */
  $arguments: PhpArray | undefined;

  override $held(): (PhpArray | undefined)[] {
    return [this.$arguments];
  }

  override $override(): PropertyOverride | undefined {
    const origin = origins.get(this) as Record<string, unknown> | undefined;
    const isOwn = (name: string): boolean => !(name in Object.prototype) && !classOf(this).properties.has(name);
    const get = (name: string): Value | undefined =>
      isOwn(name) && decodeUtf8(name) in (origin as object)
        ? callOut([name], (key) => origin?.[key as string], toPhp)
        : undefined;
    const set = (name: string, value: Value): boolean =>
      isOwn(name) &&
      callOut([name, value], (key, item) => Reflect.set(origin as object, key as string, item), Boolean) === true;
    const unset = (name: string): boolean => isOwn(name) && Reflect.deleteProperty(origin as object, decodeUtf8(name));
    const ref = (name: string): Ref | undefined => {
      const value = get(name);
      if (value === undefined) return undefined;
      if (!(value instanceof PhpObject)) noticeLostWrite(this, name);
      return new Ref(value);
    };
    return origin && { get, set, unset, ref };
  }

  /** A PHP class that extends an extension's class and has properties shows those instead. */
  override $properties(): PhpArray | undefined {
    return classOf(this).slots.length > 0 ? undefined : arrayOf(() => ({ ...origins.get(this) }));
  }

  override $compare(other: Value): number | undefined {
    const isAlike = other instanceof Adapter && other !== this && classOf(other) === classOf(this);
    return isAlike
      ? unpin(compare(pin(this.$properties() ?? null), pin(other.$properties() ?? null)), 2) || undefined
      : undefined;
  }

  override $cursor(): Cursor | undefined {
    const origin = origins.get(this) ?? {};
    if (classOf(this).isNamed('iterator') || classOf(this).isNamed('iteratoraggregate')) return undefined;
    const items = Symbol.iterator in origin ? arrayOf(() => [...(origin as Iterable<unknown>)]) : this.$properties();
    return items && new ArrayCursor(items);
  }
}

export function adopt<T extends PhpObject>(adapter: T, origin: object): T {
  origins.set(adapter, origin);
  adapters.set(origin, adapter);
  return adapter;
}

function livingAdapter(origin: object): PhpObject | undefined {
  const adapter = adapters.get(origin);
  return adapter && !isFreed(adapter) ? adapter : undefined;
}

function callCaptured(this: Closure, rest?: PhpArray): Value {
  return callVariadic(origins.get(this.$captured[0] as PhpObject) as Callable, rest);
}

/** Holds a function among a closure's captured values, where it survives `bindTo` and `clone`. */
class Captured extends PhpObject {
  static override readonly $meta = { declaration: 'class JavaScriptFunction', inert: true };
}

let forwarder: FunctionInfo | undefined;

export function adaptFunction(fn: Callable): PhpObject {
  const living = livingAdapter(fn);
  if (living !== undefined) return living;
  const captured = new Captured();
  origins.set(captured, fn);
  forwarder ??= describeFunction(callCaptured, 'function {closure}(...$args)', FOREIGN_UNIT);
  return adopt(closure(forwarder, [captured]), fn);
}

function findInterface(name: string): PhpClass[] {
  const type = findClass(name);
  return type && infoOf(type).form === 'interface' ? [type] : [];
}

export function interfacesIn(type: DeclaredType | null): PhpClass[] {
  return type?.classes.flat().flatMap(findInterface) ?? [];
}

function hasMethodsOf(origin: object, type: PhpClass): boolean {
  const { methods, lineage } = infoOf(type);
  // PHP allows these two only through its own classes and subinterfaces.
  if (lineage.has('throwable') || (lineage.has('traversable') && methods.size === 0)) return false;
  const has = (name: string): boolean => typeof Reflect.get(origin, decodeUtf8(name)) === 'function';
  return [...methods.values()].every((fn) => fn.isStatic || fn.name === '__toString' || has(fn.name));
}

/** The interfaces of the library that have methods, all of which `origin` has too. */
export function impliedInterfaces(origin: object): PhpClass[] {
  if (!usesInterfaces) return [];
  return structuralInterfaces
    .flatMap(findInterface)
    .filter((type) => infoOf(type).methods.size > 0 && hasMethodsOf(origin, type));
}

/** `wanted` are the interfaces that PHP would accept here. */
export function adaptObject(origin: object, wanted: readonly PhpClass[]): PhpObject {
  const fitting = usesInterfaces ? wanted.filter((type) => hasMethodsOf(origin, type)) : [];
  const suffices = (type: PhpClass): boolean => fitting.every((each) => infoOf(type).isA(infoOf(each)));
  const living = livingAdapter(origin);
  if (living !== undefined && suffices(classOf(living).type)) return living;
  const prototype: object | null = Object.getPrototypeOf(origin);
  // The methods of an object literal are its own.
  const holder = prototype === null || Object.getPrototypeOf(prototype) === null ? origin : prototype;
  let type = adapterClasses.get(holder);
  if (type === undefined || !suffices(type)) {
    const name = `${origin.constructor?.name ?? 'Object'}@javascript`;
    // A function comes here in a bundle that has no closures, and its `toString` must not make it a string.
    const names = typeof origin === 'function' ? new Set<string>() : methodNames(holder);
    const iterable = usesIterators && Symbol.iterator in origin ? [Traversable] : [];
    type = foreignClass(name, type ?? Adapter, [...fitting, ...impliedInterfaces(origin), ...iterable], names);
    adapterClasses.set(holder, type);
  }
  return adopt(new (type as typeof PhpObject)(), origin);
}
