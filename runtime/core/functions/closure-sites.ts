import type { Body, Declared } from '../classes/meta.js';
import type { PhpClass, PhpObject, Scope } from '../objects/object.js';
import type { SourceUnit } from '../program/units.js';
import type { Slot, Value } from '../values/value.js';
import { valueTarget } from './call-sites.js';
import { Closure, closure } from './closure.js';
import type { FunctionInfo } from './function-info.js';
import type { Target } from './target.js';
import { callingFrom } from './type-checks.js';
import { describeFunction } from './registry.js';
import { callBody, callWithFew } from './invocation.js';

/** A closure literal. Its body captures nothing of JavaScript's, so the first one made serves every closure. */
export class ClosureSite {
  private fn: FunctionInfo | undefined;

  constructor(
    /** A trait's module may be evaluated after that of a class which uses it. */
    private readonly unit: SourceUnit | (() => SourceUnit),
    private readonly declared: Declared,
  ) {}

  create(
    body: Body,
    captured: (Slot | undefined)[] | null = null,
    scope: Scope = null,
    self: PhpObject | PhpClass | null = null,
  ): Closure {
    this.fn ??= describeFunction(body, this.declared, typeof this.unit === 'function' ? this.unit() : this.unit);
    return closure(this.fn, captured, scope, self);
  }
}

/** Something whose `$entry` can be called with a number of arguments, none of which is wanted by reference. */
export interface Entry {
  $entry(...args: Value[]): Value;
}

class CheckedEntry implements Entry {
  declare private readonly target: Target;
  declare private readonly scope: Scope;
  declare private readonly strict: boolean;

  constructor(target: Target, scope: Scope, strict: boolean) {
    this.target = target;
    this.scope = scope;
    this.strict = strict;
  }

  $entry(...args: Value[]): Value {
    const { fn, self, magicName } = this.target;
    const count = args.length;
    const first = count > 0 ? args[0] : null;
    const second = count > 1 ? args[1] : null;
    if (magicName === null && fn.takesFew(count, first, second)) return callWithFew(fn, self, count, first, second);
    if (fn.builtin) callingFrom(this.scope, null);
    else if (magicName === null && !fn.returnsRef && fn.takesAsIs(args)) return callBody(fn, self, args) as Value;
    return this.target.apply(args, this.strict);
  }
}

/** `entryOf($callee, 2).$entry($a, $b)`. A closure that has nothing to check is its own entry. */
export function entryOf(callee: Value, count: number, scope: Scope = null, strict = false): Entry {
  if (!(callee instanceof Closure)) return new CheckedEntry(valueTarget(callee, scope), scope, strict);
  return count < 30 && (callee.$plainCounts >> count) & 1
    ? (callee as Entry)
    : new CheckedEntry(callee.$callee, scope, strict);
}

/** `asFunction($callee)($a, $b)`, which reads better than an entry. What cannot be called fails before its arguments run. */
export function asFunction(callee: Value, scope: Scope = null, strict = false): (...args: Value[]) => Value {
  if (callee instanceof Closure) return (...args) => entryOf(callee, args.length, scope, strict).$entry(...args);
  const entry = entryOf(callee, 0, scope, strict);
  return (...args) => entry.$entry(...args);
}

/** Whether it is a closure without a parameter that is a reference. */
export function takesOnlyValues(callee: Value): boolean {
  return callee instanceof Closure && !callee.$callee.fn.takesRefs;
}

/** As `entryOf`, given the arguments too, two at most. A closure whose types they have is its own entry. */
export function entryFor(
  callee: Value,
  first: Value,
  second: Value,
  count: number,
  scope?: Scope,
  strict?: boolean,
): Entry {
  const isOwn = callee instanceof Closure && callee.$entry !== null && callee.$callee.fn.takesFew(count, first, second);
  return isOwn ? (callee as Entry) : entryOf(callee, count, scope, strict);
}
