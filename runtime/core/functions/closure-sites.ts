import type { Body, Declared } from '../classes/meta.js';
import { collector, disown, release, retain } from '../counting/counts.js';
import type { PhpClass, PhpObject, Scope } from '../objects/object.js';
import type { SourceUnit } from '../program/units.js';
import type { Slot, Value } from '../values/value.js';
import { callable, callFrom } from './call-sites.js';
import { Closure, closure } from './closure.js';
import type { FunctionInfo } from './function-info.js';
import { resultOf } from './invocation.js';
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
    if (self === callee && fn.takesAsIs(args)) {
      const body = fn.body as (this: Closure, ...args: Value[]) => unknown;
      if (collector === null) return resultOf(fn, body.call(callee, ...args)) as Value;
      let result: Value | undefined;
      retain(callee);
      try {
        result = retain(resultOf(fn, body.call(callee, ...args)) as Value);
      } finally {
        release(callee);
      }
      return disown(result);
    }
  }
  return callFrom(scope, null, strict, callable(callee, scope), ...args);
}
