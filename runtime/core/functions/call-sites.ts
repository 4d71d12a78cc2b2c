/**
 * Calls whose callee is found at run time: `call(method(object, 'name'), argument)`.
 * Finding a target pins its receiver, and the call unpins it.
 */
import { list, PhpArray } from '../arrays/array.js';
import { valuesOf } from '../arrays/storage.js';
import { classOf } from '../classes/linking.js';
import { classNamed } from '../classes/registry.js';
import { collector } from '../counting/collector.js';
import { discard, disown, release, retain } from '../counting/counts.js';
import { Cleanup } from '../counting/cleanup.js';
import { pin, pinCleanup, temporaries, unpin } from '../counting/temporaries.js';
import { E_USER_WARNING } from '../errors/levels.js';
import { report } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { constructorTarget, initialize } from '../objects/construction.js';
import { methodTarget, staticTarget } from '../objects/methods.js';
import { PhpObject, type PhpClass, type Scope } from '../objects/object.js';
import { hookTarget } from '../objects/parent-hooks.js';
import { asRef } from '../values/cells.js';
import { toStr } from '../values/conversions.js';
import { Ref } from '../values/reference.js';
import { typeName } from '../values/type-names.js';
import type { Slot, Value } from '../values/value.js';
import { unpacked } from './argument-list.js';
import { argumentLabel, type Argument } from './arguments.js';
import { objectTarget } from './callables.js';
import { closureOf, type Closure } from './closure.js';
import { attributeArguments } from './deprecation.js';
import type { FunctionInfo } from './function-info.js';
import { unwrap, invoke, invokeHeld, invokeWith, callWithFew, callWithSurplus } from './invocation.js';
import { findFunction, describeFunction, findUnqualifiedFunction } from './registry.js';
import { isValue, Target } from './target.js';
import { callingFrom } from './type-checks.js';
import { favorsSpeed } from '../program/features.js';
import type { Variables } from '../program/variables.js';
import { findAttribute, type Body } from '../classes/meta.js';

function begin(target: Target): Target {
  if (collector !== null) pin(typeof target.self === 'object' ? target.self : null);
  return target;
}

/** Unpins the target of a call that has given `result`. */
export function endCall<T extends Slot>(result: T): T {
  if (collector === null) return result;
  // Most targets have no receiver.
  if (temporaries[temporaries.length - 1] !== null) return unpin(result);
  temporaries.pop();
  return result;
}

function callHeld(target: Target, args: Argument[], strict: boolean): Slot {
  return target.magicName === null ? invokeHeld(target.fn, target.self, args, strict) : target.applyForSlot(args);
}

/** Calls a target that `begin` has pinned, and unpins it. */
function finish(target: Target, args: Argument[], strict: boolean): Slot {
  return endCall(callHeld(target, args, strict));
}

function valueOf(target: Target, result: Slot): Value {
  return target.fn.returnsRef ? unwrap(result) : (result as Value);
}

export function known(fn: FunctionInfo): Target {
  return begin(new Target(fn, undefined));
}

function functionTarget(name: string, fallback?: string): Target {
  const fn = fallback === undefined ? findFunction(name) : findUnqualifiedFunction(name, fallback);
  if (fn === undefined) throw error(`Call to undefined function ${name}()`);
  return new Target(fn, undefined);
}

/** A function by its name, or else by the global name that an unqualified one falls back to. */
export function functionNamed(name: string, fallback?: string): Target {
  return begin(functionTarget(name, fallback));
}

export function method(object: Value, name: Value, scope: Scope = null): Target {
  // The object may be a temporary, which a static method or a failed look-up must let go.
  if (collector === null) return methodTarget(object, name, scope);
  const target = methodTarget(pin(object), name, scope);
  return typeof target.self === 'object' ? target : (unpin(null), begin(target));
}

export function staticMethod(
  type: PhpClass,
  name: Value,
  scope: Scope = null,
  self: PhpObject | null = null,
  called: Scope = null,
): Target {
  return begin(staticTarget(type, name, scope, self, called ?? type));
}

/** `parent::$name::get()` */
export function parentHook(type: PhpClass, name: string, kind: 'get' | 'set', self: PhpObject): Target {
  return begin(hookTarget(type, name, kind, self));
}

function pairTarget(pair: PhpArray, scope: Scope): Target {
  if (pair.size !== 2) throw error('Array callback must have exactly two elements');
  const [holder, name] = [pair.get(0), pair.get(1)];
  if (holder === undefined || name === undefined) throw error('Array callback has to contain indices 0 and 1');
  if (typeof holder !== 'string' && !(holder instanceof PhpObject))
    throw error('First array member is not a valid class name or object');
  if (typeof name !== 'string') throw error('Second array member is not a valid method');
  return typeof holder === 'string'
    ? staticTarget(classNamed(holder), name, scope, null)
    : methodTarget(holder, name, scope);
}

export function valueTarget(value: Value, scope: Scope): Target {
  if (value instanceof PhpObject) {
    const target = objectTarget(value);
    if (target === undefined) throw error(`Object of type ${classOf(value).label} is not callable`);
    return target;
  }
  if (value instanceof PhpArray) return pairTarget(value, scope);
  if (typeof value !== 'string') throw error(`Value of type ${typeName(value)} is not callable`);
  if (!value.includes('::')) return functionTarget(value);
  const separator = value.lastIndexOf('::');
  return staticTarget(classNamed(value.slice(0, separator)), value.slice(separator + 2), scope, null);
}

/** `$value(...)` */
export function callable(value: Value, scope: Scope = null): Target {
  return valueTarget(collector === null ? value : pin(value), scope);
}

export function call(target: Target, ...args: Argument[]): Value {
  return valueOf(target, finish(target, args, false));
}

export function callStrictly(target: Target, ...args: Argument[]): Value {
  return valueOf(target, finish(target, args, true));
}

/** A call that may reach a builtin which needs to know its caller, or whose result may be wanted as a reference. */
export function callForSlot(
  scope: Scope,
  self: PhpObject | PhpClass | null,
  strict: boolean,
  target: Target,
  ...args: Argument[]
): Slot {
  if (target.fn.builtin) callingFrom(scope, self);
  return finish(target, args, strict);
}

export function callFrom(
  scope: Scope,
  self: PhpObject | PhpClass | null,
  strict: boolean,
  target: Target,
  ...args: Argument[]
): Value {
  if (target.fn.builtin) callingFrom(scope, self);
  return valueOf(target, finish(target, args, strict));
}

/**
 * As `callFrom`, for untraced code with `count` arguments, two at most. It leaves any pin to `endCall`.
 * A `scope` that is not given is left as it is.
 */
export function callFewHeld(
  target: Target,
  count: number,
  first: Argument,
  second: Argument,
  strict: boolean,
  scope?: Scope,
  self: PhpObject | PhpClass | null = null,
): Value {
  const { fn } = target;
  if (target.magicName === null && fn.takesFew(count, first, second))
    return callWithFew(fn, target.self, count, first, second);
  if (favorsSpeed && target.magicName !== null && isValue(first) && isValue(second)) {
    const args = count === 0 ? PhpArray.empty : list(count === 1 ? valuesOf(first) : valuesOf(first, second));
    return valueOf(target, invokeWith(fn, target.self, target.magicName, args));
  }
  const hasSurplus = favorsSpeed && count === 2 && fn.fixedCount === 1 && fn.variadic === undefined;
  if (hasSurplus && target.magicName === null && isValue(second) && fn.takesFew(1, first))
    return callWithSurplus(fn, target.self, first, second);
  if (fn.builtin && scope !== undefined) callingFrom(scope, self);
  return valueOf(target, callHeld(target, count === 0 ? [] : count === 1 ? [first] : [first, second], strict));
}

/** `target(...$source)`, otherwise as `callFewHeld`. */
export function callUnpackedHeld(
  target: Target,
  source: Value,
  strict: boolean,
  scope?: Scope,
  self: PhpObject | PhpClass | null = null,
): Value {
  const args = unpacked(source);
  const count = args.length;
  if (count <= 2)
    return callFewHeld(target, count, count > 0 ? args[0] : null, count > 1 ? args[1] : null, strict, scope, self);
  if (target.fn.builtin && scope !== undefined) callingFrom(scope, self);
  return valueOf(target, callHeld(target, args.slice(), strict));
}

/** `target(...)` */
export function firstClass(target: Target): Closure {
  return endCall(closureOf(target));
}

/** Warns if the result of a call that is a statement must not be ignored. */
export function unused(target: Target): Target {
  const { fn } = target;
  const attribute = fn.annotated ? findAttribute(fn.details, 'nodiscard') : undefined;
  if (attribute === undefined) return target;
  const args = attributeArguments(attribute, fn.owner?.type ?? null, fn.unit?.strict);
  const reason = toStr(args?.get('message') ?? args?.get(0) ?? null);
  const subject = `The return value of ${fn.owner ? 'method' : 'function'} ${fn.owner && target.magicName ? `${fn.owner.label}::${target.magicName}` : fn.label}()`;
  report(
    E_USER_WARNING,
    `${subject} should either be used or intentionally ignored by casting it as (void)${reason && `, ${reason}`}`,
  );
  return target;
}

/** What decides how an argument is passed. */
export interface Callee {
  readonly fn: FunctionInfo | undefined;
  takesRef(which: number | string): boolean;
  parameter(which: number | string): { prefersRef: boolean } | undefined;
}

/** An argument that is not a variable. */
export function passValue(callee: Callee, which: number | string, value: Value): Value {
  if (!callee.takesRef(which) || callee.parameter(which)?.prefersRef) return value;
  const fn = callee.fn as FunctionInfo;
  const position = typeof which === 'number' ? which : fn.parameters.findIndex(({ name }) => name === which);
  discard(value);
  throw error(`${argumentLabel(fn, position < 0 ? fn.fixedCount : position)} could not be passed by reference`);
}

/** An argument that is the result of a call. */
export function passResult(callee: Callee, which: number | string, result: Slot): Slot {
  if (!callee.takesRef(which)) return unwrap(result);
  return callee.parameter(which)?.prefersRef ? result : asRef(result, 'Only variables should be passed by reference');
}

/** A `new` whose arguments are being evaluated. If they fail, the object goes without its destructor. */
export class Construction extends Cleanup implements Callee {
  readonly object: PhpObject;
  private readonly target: Target | null;

  constructor(type: PhpClass, scope: Scope) {
    super();
    ({ object: this.object, target: this.target } = constructorTarget(type, scope));
    retain(this.object);
  }

  get fn(): FunctionInfo | undefined {
    return this.target?.fn;
  }

  takesRef(which: number | string): boolean {
    return this.target?.takesRef(which) ?? false;
  }

  parameter(which: number | string): { prefersRef: boolean } | undefined {
    return this.target?.parameter(which);
  }

  override held(): Slot[] {
    return [this.object];
  }

  close(): void {
    collector?.skipDestructor(this.object);
    release(this.object);
  }
}

export function allocate(type: PhpClass, scope: Scope = null): Construction {
  return pinCleanup(new Construction(type, scope));
}

/** `new`, with every check: `callConstructor(allocate(Type), false, argument)`. */
export function callConstructor(construction: Construction, strict: boolean, ...args: Argument[]): PhpObject {
  temporaries.pop();
  return initialize(disown(construction.object), args, strict);
}

export function requireRef(result: Slot): Ref {
  return result instanceof Ref ? result : new Ref(result);
}

export function takesAnyRef({ fn }: Callee): boolean {
  return fn?.takesRefs === true;
}

/** A twin of each builtin that works on variables, whose body is exchanged for every call. */
const twins = /* @__PURE__ */ new Map<FunctionInfo, FunctionInfo>();

/** Calls a builtin that works on the caller's variables, which it gets as its `this`. */
export function callWithVariables(variables: Variables, strict: boolean, target: Target, ...args: Argument[]): Value {
  const { fn } = target;
  let twin = twins.get(fn);
  if (twin === undefined) twins.set(fn, (twin = describeFunction(fn.body as Body, fn.declaration)));
  const outer = twin.body;
  twin.body = (fn.body as Body).bind(variables);
  try {
    return endCall(invoke(twin, undefined, args, strict));
  } finally {
    twin.body = outer;
  }
}
