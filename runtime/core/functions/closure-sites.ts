import type { Body, Declared } from '../classes/meta.js';
import type { PhpClass, PhpObject, Scope } from '../objects/object.js';
import type { SourceUnit } from '../program/units.js';
import type { Slot, Value } from '../values/value.js';
import { callable, callFrom } from './call-sites.js';
import { Closure, closure } from './closure.js';
import type { FunctionInfo } from './function-info.js';
import { invokeForSlot } from './invocation.js';
import { describeFunction } from './registry.js';

/** A closure literal. Its body captures nothing of JavaScript's, so the first one made serves every closure. */
export class ClosureSite {
  private fn: FunctionInfo | undefined;

  constructor(
    private readonly unit: SourceUnit,
    private readonly declared: Declared,
  ) {}

  create(
    body: Body,
    captured: (Slot | undefined)[] | null = null,
    scope: Scope = null,
    self: PhpObject | PhpClass | null = null,
  ): Closure {
    return closure((this.fn ??= describeFunction(body, this.declared, this.unit)), captured, scope, self);
  }
}

/** `$callee($a, $b)` where no argument is wanted by reference. */
export function callValue(callee: Value, scope: Scope, strict: boolean, ...args: Value[]): Value {
  if (callee instanceof Closure) {
    const { fn, self } = callee.$callee;
    if (self === callee && !fn.returnsRef) return invokeForSlot(fn, callee, args, strict) as Value;
  }
  return callFrom(scope, null, strict, callable(callee, scope), ...args);
}
