import { canAccessMethod } from '../classes/access.js';
import { classOf, infoOf } from '../classes/linking.js';
import { evaluateInitializers } from '../classes/static-members.js';
import { collector } from '../counting/collector.js';
import { discard, disown, release, retain } from '../counting/counts.js';
import { located, type ThrowableObject } from '../errors/throwables.js';
import { error, raise } from '../errors/throwing.js';
import type { SourceUnit } from '../program/units.js';
import { NamedArguments, type Argument } from '../functions/arguments.js';
import { invoke } from '../functions/invocation.js';
import { Target } from '../functions/target.js';
import type { Slot } from '../values/value.js';
import { describeScope } from './methods.js';
import type { PhpClass, PhpObject, Scope } from './object.js';
import { pin, takeTemporary } from '../counting/temporaries.js';
import { usesConstants, usesLateNew, usesNamedArguments, usesStatics } from '../program/features.js';

/** A new object whose constructor has not run. */
export function instantiate<T extends PhpObject>(type: PhpClass<T>): T {
  const info = infoOf(type);
  if (info.form !== 'class') throw error(`Cannot instantiate ${info.form} ${info.label}`);
  if (info.isAbstract) throw error(`Cannot instantiate abstract class ${info.label}`);
  if ((usesStatics || usesConstants) && !info.initialized) evaluateInitializers(info);
  return new (type as unknown as new () => T)();
}

/** Drops an object whose constructor failed. Its destructor does not run. */
export function abandon(object: PhpObject): void {
  collector?.skipDestructor(object);
  release(object);
}

/** Runs a constructor whose arguments are known to fit: `construct(new Cart(), owner)`. */
export function construct<T extends PhpObject & { __construct(...args: never[]): unknown }>(
  object: T,
  ...args: Parameters<T['__construct']>
): T {
  if (collector === null) {
    object.__construct(...args);
    return object;
  }
  retain(object);
  try {
    object.__construct(...args);
  } catch (thrown) {
    abandon(object);
    throw thrown;
  }
  return disown(object);
}

/** `throw raised(Type, $unit, line, ...args)` is `throw new Type(...args)` on that line of PHP. */
export function raised<T extends ThrowableObject & { __construct(...args: never[]): unknown }>(
  type: new () => T,
  unit: SourceUnit,
  line: number,
  ...args: Parameters<T['__construct']>
): Error {
  return raise(construct(located(type, unit, line), ...args));
}

/** Makes the object of a `new`, and finds its constructor if it has one. */
export function constructorTarget(type: PhpClass, scope: Scope): { object: PhpObject; target: Target | null } {
  const info = infoOf(type);
  if (info.meta.uninstantiable !== undefined) throw error(info.meta.uninstantiable);
  const object = instantiate(type);
  const method = info.constructorMethod;
  if (method !== undefined && !canAccessMethod(method, scope)) {
    abandon(retain(object));
    throw error(`Call to ${method.visibility} ${method.label}() from ${describeScope(scope)}`);
  }
  return { object, target: method === undefined ? null : new Target(method, object) };
}

/** Runs the constructor of a new object, with every check. */
export function initialize<T extends PhpObject>(object: T, args: Argument[], strict = false): T {
  const method = classOf(object).constructorMethod;
  retain(object);
  try {
    if (usesLateNew && object.$construct?.(args)) return disown(object);
    if (method !== undefined) discard(invoke(method, object, args, strict));
    else {
      for (const argument of args) {
        if (usesNamedArguments) if (argument instanceof NamedArguments) argument.refuse();
        discard(argument as Slot);
      }
    }
  } catch (thrown) {
    abandon(object);
    throw thrown;
  }
  return disown(object);
}

/** `new Type(...args)`, for builtins. */
export function create<T extends PhpObject>(type: PhpClass<T>, ...args: Argument[]): T {
  return initialize(constructorTarget(type, null).object as T, args);
}

/** Holds a new object until it is `built`. If an exception comes first, it goes without its destructor. */
export function reserve<T extends PhpObject>(object: T): T {
  collector?.skipDestructor(object);
  return pin(object);
}

function built<T extends PhpObject>(object: T): T {
  takeTemporary(object);
  collector?.skipDestructor(object, false);
  return disown(object);
}

export function constructReserved<T extends PhpObject & { __construct(...args: never[]): unknown }>(
  object: T,
  ...args: Parameters<T['__construct']>
): T {
  object.__construct(...args);
  return built(object);
}
