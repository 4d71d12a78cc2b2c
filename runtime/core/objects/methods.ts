/** Finds what a method call means. */
import { canAccessMethod, findMethod } from '../classes/access.js';
import type { ClassInfo } from '../classes/class-info.js';
import { classOf, infoOf } from '../classes/linking.js';
import { typeOf } from '../classes/registry.js';
import { deprecate } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invoke, invokeWith, unwrap } from '../functions/invocation.js';
import { Target } from '../functions/target.js';
import { settings } from '../program/settings.js';
import { asciiLower } from '../values/text.js';
import { valueName } from '../values/type-names.js';
import type { Slot, Value } from '../values/value.js';
import { PhpObject, type PhpClass, type Scope } from './object.js';
import { favorsSpeed, usesMagic, usesTraits } from '../program/features.js';

export function describeScope(scope: Scope): string {
  return scope === null ? 'global scope' : `scope ${infoOf(scope).label}`;
}

function unreachable(info: ClassInfo, method: FunctionInfo | undefined, name: string, scope: Scope): Error {
  if (method === undefined) return error(`Call to undefined method ${info.label}::${name}()`);
  return error(`Call to ${method.visibility} method ${method.owner?.label}::${name}() from ${describeScope(scope)}`);
}

/** `$object->name`, or `undefined` if it cannot be called. */
export function findMethodTarget(object: PhpObject, name: string, scope: Scope): Target | undefined {
  const info = classOf(object);
  const method = findMethod(info, name, scope);
  if (method !== undefined && (method.visibility === 'public' || canAccessMethod(method, scope))) {
    return new Target(method, method.isStatic ? info.type : object);
  }
  const magic = info.methods.get('__call');
  if (magic !== undefined) return new Target(magic, object, name);
  if (!usesMagic) return undefined;
  const delegate = method === undefined && object.$delegate?.();
  if (delegate) return findMethodTarget(delegate, name, scope);
  return asciiLower(name) === '__invoke' ? object.$target?.() : undefined;
}

export function methodTarget(object: Value, name: Value, scope: Scope): Target {
  if (typeof name !== 'string') throw error('Method name must be a string');
  if (!(object instanceof PhpObject)) throw error(`Call to a member function ${name}() on ${valueName(object)}`);
  const target = findMethodTarget(object, name, scope);
  if (target !== undefined) return target;
  const info = classOf(object);
  const refusal = usesMagic ? object.$override?.(scope)?.missingMethod?.() : undefined;
  throw refusal ?? unreachable(info, findMethod(info, name, scope), name, scope);
}

/** `__call` on the caller's own object if that is of the class, else `__callStatic`. */
export function magicStaticTarget(
  info: ClassInfo,
  name: string,
  self: PhpObject | null,
  called: PhpClass,
): Target | undefined {
  if (!usesMagic) return undefined;
  if (self !== null && info.methods.has('__call') && classOf(self).isA(info)) {
    return new Target(classOf(self).methods.get('__call') as FunctionInfo, self, name);
  }
  const magic = info.methods.get('__callstatic');
  return magic && new Target(magic, called, name);
}

function constructorOf(info: ClassInfo, self: PhpObject | null): FunctionInfo {
  const method = info.constructorMethod;
  if (method === undefined) throw error('Cannot call constructor');
  if (self !== null && method.visibility === 'private' && typeOf(self) !== method.owner?.type) {
    throw error(`Cannot call private ${info.label}::__construct()`);
  }
  return method;
}

function deprecateTraitCall(label: string): void {
  deprecate(`Calling static trait method ${label} is deprecated, it should only be called on a class using the trait`);
}

/** `Type::name`, from code whose `$this` is `self`. `self::` and `parent::` pass on the `called` class. */
export function staticTarget(type: PhpClass, name: Value, scope: Scope, self: PhpObject | null, called = type): Target {
  if (typeof name !== 'string') throw error('Method name must be a string');
  const info = infoOf(type);
  const isConstructor = name.length === 11 && asciiLower(name) === '__construct';
  const method = isConstructor ? constructorOf(info, self) : info.method(name);
  if (method === undefined || !(isConstructor || canAccessMethod(method, scope))) {
    const magic = magicStaticTarget(info, name, self, called);
    if (magic === undefined) throw unreachable(info, method, name, scope);
    if (usesTraits && info.form === 'trait') deprecateTraitCall(`${info.label}::${name}`);
    return magic;
  }
  if (method.isAbstract) throw error(`Cannot call abstract method ${method.label}()`);
  if (usesTraits && info.form === 'trait' && method.isStatic) deprecateTraitCall(method.label);
  if (method.isStatic) return new Target(method, called);
  if (self !== null && classOf(self).isA(info)) return new Target(method, self);
  if (settings.version >= 800 || method.builtin)
    throw error(`Non-static method ${method.label}() cannot be called statically`);
  return new Target(method, self !== null && settings.version < 700 ? self : called);
}

/** Calls a method from a builtin, whatever its visibility, as overridden by the object's class. */
export function callMethod(object: PhpObject, name: string, ...args: Slot[]): Value {
  const info = classOf(object);
  const method = info.method(name);
  if (method === undefined) return methodTarget(object, name, null).apply(args);
  const self = method.isStatic ? info.type : object;
  return favorsSpeed && args.length === 0 ? unwrap(invokeWith(method, self)) : invoke(method, self, args);
}
