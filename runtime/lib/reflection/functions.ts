/** `ReflectionFunctionAbstract` and its two subclasses. They share a module because they refer to each other. */
import { list, PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { deprecate } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { argumentsFrom, type Argument } from '../../core/functions/arguments.js';
import { Closure, closureOf } from '../../core/functions/closure.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { findFunction } from '../../core/functions/registry.js';
import { Target } from '../../core/functions/target.js';
import { instantiate } from '../../core/objects/construction.js';
import type { PhpClass, PhpObject } from '../../core/objects/object.js';
import { asciiLower } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { reflectClass, type ReflectionClass } from './classes.js';
import { reflectExtension, type ReflectionExtension } from './extension.js';
import {
  findRoutine,
  FunctionFacts,
  isClosureLiteral,
  isInvoker,
  prototypeOf,
  routineOfClosure,
  type Routine,
} from './function-facts.js';
import { FUNCTION_MEMBERS, METHOD_MEMBERS } from './function-signatures.js';
import { describeRoutine } from './function-text.js';
import { methodModifiers } from './modifiers.js';
import { reflectParameter } from './parameter.js';
import { classToReflect, mirrorMeta, reflectionError, ReflectionException } from './reflector.js';

export abstract class ReflectionFunctionAbstract extends FunctionFacts {
  getClosureScopeClass(): ReflectionClass | null {
    const scope = this.$subject.closure?.$scope;
    return scope ? reflectClass(infoOf(scope)) : null;
  }

  getClosureCalledClass(): ReflectionClass | null {
    const { closure } = this.$subject;
    const called = closure?.$called ?? closure?.$scope;
    return called ? reflectClass(infoOf(called)) : null;
  }

  getExtension(): ReflectionExtension | null {
    return reflectExtension(this.getExtensionName());
  }

  getParameters(): PhpArray {
    const routine = this.$subject;
    return list(routine.fn.parameters.map((_, position) => reflectParameter(routine, position)));
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta(
    'abstract class ReflectionFunctionAbstract',
    FUNCTION_MEMBERS,
  );
}

export class ReflectionFunction extends ReflectionFunctionAbstract {
  static readonly IS_DEPRECATED = 2048;

  __construct(subject: Closure | string): void {
    const routine = functionToReflect(subject);
    this.$reflect(routine, [routine.fn.name], routine.closure);
  }

  __toString(): string {
    return describeRoutine(this.$subject, '');
  }

  isAnonymous(): boolean {
    return isClosureLiteral(this.$subject.fn);
  }

  isDisabled(): boolean {
    return false;
  }

  #target(): Target {
    return this.$subject.closure?.$callee ?? new Target(this.$subject.fn, undefined);
  }

  invoke(...args: Argument[]): Value {
    return this.#target().apply(args);
  }

  invokeArgs(args: PhpArray): Value {
    return this.#target().apply(argumentsFrom(args));
  }

  getClosure(): Closure {
    return this.$subject.closure ?? closureOf(this.#target());
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionFunction',
    members: [
      'const int IS_DEPRECATED',
      'function __construct(Closure|string $function)',
      'function __toString(): string',
      'function isAnonymous(): bool',
      [
        'tentative function isDisabled(): bool',
        { deprecated: ' since 8.0, as ReflectionFunction can no longer be constructed for disabled functions' },
      ],
      'tentative named reflective function invoke(mixed ...$args): mixed',
      'tentative reflective function invokeArgs(array $args): mixed',
      'tentative reflective function getClosure(): Closure',
    ],
  };
}

export function functionToReflect(subject: Closure | string): Routine {
  if (subject instanceof Closure) return routineOfClosure(subject);
  const fn = findFunction(subject);
  if (fn === undefined) throw reflectionError(`Function ${subject}() does not exist`);
  return { fn, closure: null, via: null };
}

export function methodToReflect(holder: PhpObject | string, name: string): Routine {
  const info = classToReflect(holder);
  const routine = findRoutine(info, name, holder);
  if (routine === undefined) throw reflectionError(`Method ${info.label}::${name}() does not exist`);
  return routine;
}

function methodNamed(fullName: string, fn: string, parameter: string): Routine {
  const separator = fullName.indexOf('::');
  if (separator < 0)
    throw argumentError(`ReflectionMethod::${fn}`, 1, parameter, 'must be a valid method name', ReflectionException);
  return methodToReflect(fullName.slice(0, separator), fullName.slice(separator + 2));
}

function asMethod(mirror: ReflectionMethod, routine: Routine): ReflectionMethod {
  return mirror.$reflect(routine, [routine.fn.name, routine.fn.owner?.name ?? ''], routine.closure);
}

const NOT_AN_INSTANCE = 'Given object is not an instance of the class this method was declared in';

export class ReflectionMethod extends ReflectionFunctionAbstract {
  static readonly IS_STATIC = 16;
  static readonly IS_PUBLIC = 1;
  static readonly IS_PROTECTED = 2;
  static readonly IS_PRIVATE = 4;
  static readonly IS_ABSTRACT = 64;
  static readonly IS_FINAL = 32;

  class: string | undefined = undefined;

  static createFromMethodName(this: PhpClass<ReflectionMethod>, fullName: string): ReflectionMethod {
    const routine = methodNamed(fullName, 'createFromMethodName', 'method');
    return asMethod(instantiate(this), routine);
  }

  get #owner(): ClassInfo {
    return this.$subject.fn.owner as ClassInfo;
  }

  __construct(holder: PhpObject | string, name?: string | null): void {
    if (name === undefined) {
      deprecate(
        'Calling ReflectionMethod::__construct() with 1 argument is deprecated, use ReflectionMethod::createFromMethodName() instead',
      );
    }
    if (typeof name === 'string') asMethod(this, methodToReflect(holder, name));
    else if (typeof holder === 'string') asMethod(this, methodNamed(holder, '__construct', 'objectOrMethod'));
    else {
      const complaint = 'cannot be null when argument #1 ($objectOrMethod) is an object';
      throw argumentError('ReflectionMethod::__construct', 2, 'method', complaint);
    }
  }

  __toString(): string {
    return describeRoutine(this.$subject, '');
  }

  isPublic(): boolean {
    return this.$subject.fn.visibility === 'public';
  }

  isPrivate(): boolean {
    return this.$subject.fn.visibility === 'private';
  }

  isProtected(): boolean {
    return this.$subject.fn.visibility === 'protected';
  }

  isAbstract(): boolean {
    return this.$subject.fn.isAbstract;
  }

  isFinal(): boolean {
    return this.$subject.fn.modifiers.includes('final');
  }

  isConstructor(): boolean {
    return this.$subject.fn === this.$subject.via?.constructorMethod;
  }

  isDestructor(): boolean {
    return asciiLower(this.$subject.fn.name) === '__destruct';
  }

  getModifiers(): number {
    return methodModifiers(this.$subject.fn);
  }

  #target(object: PhpObject | null): Target {
    const { fn, via } = this.$subject;
    if (fn.isStatic) return new Target(fn, (via ?? this.#owner).type);
    if (object === null) throw reflectionError(`Trying to invoke non static method ${fn.label}() without an object`);
    if (!classOf(object).isA(this.#owner)) throw reflectionError(NOT_AN_INSTANCE);
    return isInvoker(this.$subject) ? (object as Closure).$callee : new Target(fn, object);
  }

  getClosure(object: PhpObject | null = null): Closure {
    const { fn } = this.$subject;
    if (fn.isStatic) return closureOf(new Target(fn, this.#owner.type));
    if (object === null)
      throw argumentError('ReflectionMethod::getClosure', 1, 'object', 'cannot be null for non-static methods');
    const target = this.#target(object);
    return isInvoker(this.$subject) ? (object as Closure) : closureOf(target);
  }

  #apply(object: PhpObject | null, args: Argument[]): Value {
    const { fn } = this.$subject;
    if (fn.isAbstract) throw reflectionError(`Trying to invoke abstract method ${fn.label}()`);
    return this.#target(object).apply(args);
  }

  invoke(object: PhpObject | null, ...args: Argument[]): Value {
    return this.#apply(object, args);
  }

  invokeArgs(object: PhpObject | null, args: PhpArray): Value {
    return this.#apply(object, argumentsFrom(args));
  }

  getDeclaringClass(): ReflectionClass {
    return reflectClass(this.#owner);
  }

  getPrototype(): ReflectionMethod {
    const { fn, via } = this.$subject;
    const prototype = prototypeOf(this.$subject);
    if (prototype !== undefined) return reflectMethod(prototype);
    throw reflectionError(`Method ${via?.label}::${fn.name} does not have a prototype`);
  }

  hasPrototype(): boolean {
    return prototypeOf(this.$subject) !== undefined;
  }

  setAccessible(_accessible: boolean): void {}

  static override readonly $meta: ClassMeta = { declaration: 'class ReflectionMethod', members: METHOD_MEMBERS };
}

export function reflectMethod(fn: FunctionInfo, via = fn.owner, closure: Closure | null = null): ReflectionMethod {
  return asMethod(new ReflectionMethod(), { fn, closure, via });
}

export function reflectFunction(routine: Routine): ReflectionFunctionAbstract {
  const { fn, closure } = routine;
  if (fn.owner !== null) return reflectMethod(fn, fn.owner, routine.via === null ? null : closure);
  return new ReflectionFunction().$reflect(routine, [fn.name], closure);
}
