/** Strings, arrays and objects as things to call. */
import { PhpArray } from '../arrays/array.js';
import { canAccessMethod, findMethod } from '../classes/access.js';
import { classOf, infoOf } from '../classes/linking.js';
import { findClass, typeOf } from '../classes/registry.js';
import { deprecate } from '../errors/reporting.js';
import { typeError } from '../errors/throwing.js';
import { magicStaticTarget } from '../objects/methods.js';
import { PhpObject, type PhpClass, type Scope } from '../objects/object.js';
import { settings } from '../program/settings.js';
import { asciiLower } from '../values/text.js';
import type { Slot, Value } from '../values/value.js';
import type { Argument } from './arguments.js';
import { findFunction } from './registry.js';
import { Target } from './target.js';
import { areBuiltinsBare, resultOf, unwrap, callBody, callWithFew, isUnwatched, type Receiver } from './invocation.js';
import { tracing } from '../errors/stack.js';
import { favorsSpeed, usesFastPaths } from '../program/features.js';
import { deref } from '../values/reference.js';

export interface Caller {
  scope: Scope;
  /** Its `$this`. */
  self: PhpObject | null;
  /** What `static` means to it. */
  called: Scope;
}

/** The code that called the running builtin. It is kept up for those that are `scoped` or take a callable. */
export const caller: Caller = { scope: null, self: null, called: null };

/** A `callable` argument of a builtin. Results are not counted: store them or `discard` them. */
export interface Callback {
  (...args: Argument[]): Value;
  /** The value as it was given. `retain` it to keep the callback past the call. */
  readonly value: Value;
  readonly target: Target;
}

/** What calling an object calls. */
export function objectTarget(object: PhpObject): Target | undefined {
  if (object.$target !== undefined) return object.$target();
  const method = classOf(object).methods.get('__invoke');
  return method && new Target(method, object);
}

interface Subject {
  type: PhpClass;
  object: PhpObject | null;
  called: PhpClass;
}

/** Resolves the class part of a callable, or says why not. */
function namedSubject(name: string, from: Caller, quiet: boolean): Subject | string {
  const keyword = asciiLower(name);
  const { scope, self, called } = from;
  if (keyword === 'self' || keyword === 'parent' || keyword === 'static') {
    if (scope === null) return `cannot access "${keyword}" when no class scope is active`;
    const type = keyword === 'self' ? scope : keyword === 'static' ? (called ?? scope) : infoOf(scope).parent?.type;
    if (type === undefined) return 'cannot access "parent" when current class scope has no parent';
    if (!quiet) deprecate(`Use of "${keyword}" in callables is deprecated`);
    return { type, object: self, called: called ?? type };
  }
  const type = findClass(name);
  if (type === undefined) return `class "${name}" not found`;
  const object = self !== null && scope !== null && infoOf(scope).isA(infoOf(type)) ? self : null;
  return { type, object, called: object === null ? type : typeOf(object) };
}

function memberTarget({ type, object, called }: Subject, name: string, { scope, self }: Caller): Target | string {
  const info = infoOf(type);
  const method = object !== null && typeOf(object) === type ? findMethod(info, name, scope) : info.method(name);
  if (method === undefined || !canAccessMethod(method, scope)) {
    const magic = magicStaticTarget(info, name, object ?? self, called);
    if (magic !== undefined && (object === null || magic.self === object || typeOf(object) !== type)) return magic;
    if (method !== undefined) return `cannot access ${method.visibility} method ${info.label}::${name}()`;
    const invoked = asciiLower(name) === '__invoke' ? object?.$target?.() : undefined;
    return invoked ?? `class ${info.label} does not have a method "${name}"`;
  }
  if (method.isAbstract) return `cannot call abstract method ${info.label}::${method.name}()`;
  if (method.isStatic) return new Target(method, called);
  if (object !== null || settings.version < 800) return new Target(method, object ?? called);
  return `non-static method ${info.label}::${method.name}() cannot be called statically`;
}

/** The commonest pair: an object, and the name of a public method of it. */
function publicTarget({ $dense: members }: PhpArray): Target | undefined {
  if (members.length !== 2) return undefined;
  const holder = members[0];
  const name = members[1];
  const method = holder instanceof PhpObject && typeof name === 'string' ? classOf(holder).method(name) : undefined;
  const isPlain = method?.visibility === 'public' && !method.isStatic && !method.hidesPrivate;
  return isPlain ? new Target(method, holder as PhpObject) : undefined;
}

function pairTarget(pair: PhpArray, from: Caller): Target | string {
  if (pair.size !== 2) return 'array callback must have exactly two members';
  const [holder, name] = [pair.get(0), pair.get(1)];
  if (holder === undefined || name === undefined) return 'array callback has to contain indices 0 and 1';
  if (typeof holder !== 'string' && !(holder instanceof PhpObject))
    return 'first array member is not a valid class name or object';
  if (typeof name !== 'string') return 'second array member is not a valid method';
  const subject =
    typeof holder === 'string'
      ? namedSubject(holder, from, false)
      : { type: typeOf(holder), object: holder, called: typeOf(holder) };
  if (typeof subject === 'string') return subject;
  if (!name.includes('::')) return memberTarget(subject, name, from);
  const separator = name.lastIndexOf('::');
  const inner = namedSubject(
    name.slice(0, separator),
    { scope: subject.type, self: subject.object, called: subject.called },
    true,
  );
  if (typeof inner === 'string') return inner;
  const [outerInfo, innerInfo] = [infoOf(subject.type), infoOf(inner.type)];
  if (!outerInfo.isA(innerInfo)) return `class ${outerInfo.label} is not a subclass of ${innerInfo.label}`;
  deprecate(`Callables of the form ["${outerInfo.label}", "${name}"] are deprecated`);
  return memberTarget(inner, name.slice(separator + 2), from);
}

/** What a callable calls, or PHP's words for why it is not one. */
export function resolveCallable(value: Value, from: Caller = caller): Target | string {
  if (value instanceof PhpObject) return objectTarget(value) ?? 'no array or string given';
  if (value instanceof PhpArray) return (favorsSpeed && publicTarget(value)) || pairTarget(value, from);
  if (typeof value !== 'string') return 'no array or string given';
  const fn = findFunction(value);
  if (fn !== undefined) return new Target(fn, undefined);
  const separator = value.lastIndexOf('::');
  if (separator < 0) return `function "${value}" not found or invalid function name`;
  if (separator === 0) return 'invalid function name';
  const subject = namedSubject(value.slice(0, separator), from, false);
  return typeof subject === 'string' ? subject : memberTarget(subject, value.slice(separator + 2), from);
}

export function isCallable(value: Value, scope: Scope): boolean {
  return typeof resolveCallable(value, { scope, self: null, called: scope }) !== 'string';
}

export function toCallback(value: Value, target: Target): Callback {
  const { fn, self } = target;
  const isDirect = usesFastPaths && isUnwatched() && !fn.returnsRef && target.magicName === null;
  const callback = (...args: Argument[]): Value => {
    const count = args.length;
    const first = count > 0 ? args[0] : null;
    const second = count > 1 ? args[1] : null;
    if (isDirect && fn.takesFew(count, first, second)) return callWithFew(fn, self, count, first, second);
    return isDirect && !fn.builtin && fn.takesAsIs(args) ? (callBody(fn, self, args) as Value) : target.apply(args);
  };
  callback.value = value;
  callback.target = target;
  return callback;
}

export type Visitor = (first: Slot, second?: Slot) => Value;

/**
 * For calls with `count` arguments that come from an array, by a builtin that holds both it and the callback. Those that
 * need no conversion go straight to the body.
 */
export function visitorOf(callback: Callback, count: 1 | 2, { hasRefs }: PhpArray): Visitor {
  const { fn, self, magicName } = callback.target;
  const checked = callback as Visitor;
  if (favorsSpeed && fn.builtin && count === 1 && self === undefined && areBuiltinsBare()) {
    const builtin = fn.body as (argument: unknown) => unknown;
    return (first) => (fn.takesScalar(first) ? unwrap(resultOf(fn, builtin(first))) : checked(first));
  }
  if (!usesFastPaths || tracing || magicName !== null || fn.builtin || fn.returnsUnboxed) return checked;
  if (hasRefs || !((fn.plainCounts >> count) & 1)) {
    const derefs = favorsSpeed && hasRefs && !fn.takesRefs;
    return (first, second) => {
      if (derefs) [first, second] = [deref(first), deref(second)];
      if (fn.takesFew(count, first, second)) return callWithFew(fn, self, count, first, second);
      return count === 1 ? checked(first) : checked(first, second);
    };
  }
  const body = fn.body as (this: Receiver, ...args: unknown[]) => Value | undefined;
  return count === 1
    ? (first) => body.call(self, first) ?? null
    : (first, second) => body.call(self, first, second) ?? null;
}

export function invalidCallback(label: string, reason: string, nullable = false): Error {
  return typeError(`${label} must be a valid callback${nullable ? ' or null' : ''}, ${reason}`);
}

export function callbackOf(closure: PhpObject): Callback {
  return toCallback(closure, objectTarget(closure) as Target);
}

/** Resolves an argument of a builtin. `label` is as from `argumentLabel`. */
export function callbackArgument(value: Value, label: string | (() => string), nullable = false): Callback {
  const target = resolveCallable(value);
  if (typeof target !== 'string') return toCallback(value, target);
  throw invalidCallback(typeof label === 'string' ? label : label(), target, nullable);
}
