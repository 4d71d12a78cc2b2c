import { PhpArray } from '../arrays/array.js';
import { classOf, infoOf } from '../classes/linking.js';
import type { ClassMeta } from '../classes/meta.js';
import { findClass, typeOf } from '../classes/registry.js';
import { discarding, retain } from '../counting/counts.js';
import { warn } from '../errors/reporting.js';
import { error, typeError } from '../errors/throwing.js';
import { PhpObject, type PhpClass, type Purpose, type Scope } from '../objects/object.js';
import { noteUse } from '../program/surprises.js';
import { copiedSlot, Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import type { Argument } from './arguments.js';
import { resolveCallable } from './callables.js';
import type { FunctionInfo } from './function-info.js';
import { Target } from './target.js';
import { activeFrames } from '../errors/stack.js';

const NOTHING: readonly (Slot | undefined)[] = [];

export class Closure extends PhpObject {
  /** What it calls. The body of a closure literal gets the closure as its `this`. */
  $callee!: Target;
  /** The body of a literal. */
  $entry: ((...args: Value[]) => Value) | null = null;
  /** For how many arguments `$entry` needs no checks, as bits. */
  $plainCounts = 0;
  $this: PhpObject | null = null;
  $scope: Scope = null;
  $called: Scope = null;
  /** The captured variables, in the order of `details.uses`. */
  $captured = NOTHING;
  $statics: Map<string, Ref> | null = null;

  /** Whether it was made from a function or method, and not written as a literal. */
  get $isWrapper(): boolean {
    return this.$callee.self !== this;
  }

  static bind(
    closure: Closure,
    newThis: PhpObject | null,
    newScope: PhpObject | string | null = 'static',
  ): Closure | null {
    return closure.bindTo(newThis, newScope);
  }

  static fromCallable(callback: Value): Closure {
    const target = resolveCallable(callback);
    if (typeof target === 'string') throw typeError(`Failed to create closure from callable: ${target}`);
    return closureOf(target);
  }

  static getCurrent(): Closure {
    const self = activeFrames().at(-2)?.self;
    if (self instanceof Closure) return self;
    throw error('Current function is not a closure');
  }

  bindTo(newThis: PhpObject | null, newScope: PhpObject | string | null = 'static'): Closure | null {
    let scope = newScope instanceof PhpObject ? typeOf(newScope) : newScope === null ? null : this.$scope;
    if (typeof newScope === 'string' && newScope !== 'static' && (scope = findClass(newScope) ?? null) === null) {
      warn(`Class "${newScope}" not found`);
      return null;
    }
    const objection = objectionToBinding(this, newThis, scope);
    if (objection === undefined) return rebind(this, newThis, scope);
    warn(`${objection}, this will be an error in PHP 9`);
    return null;
  }

  call(newThis: PhpObject, ...args: Argument[]): Value {
    const bound = this.bindTo(newThis, newThis);
    return bound && discarding(bound, bound.$callee.apply(args));
  }

  __construct(): never {
    throw error('Instantiation of class Closure is not allowed');
  }

  override $target(): Target {
    return this.$callee;
  }

  override $held(): readonly (Slot | undefined)[] {
    if (this.$statics === null && this.$this === null) return this.$captured;
    return [...this.$captured, ...(this.$statics?.values() ?? []), this.$this];
  }

  override $cloneFrom(original: Closure): void {
    adopt(this, original, original.$this, original.$scope, original.$called);
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof Closure) || other === this) return undefined;
    const [left, right] = [this.$callee, other.$callee];
    const isSame = left.fn.body === right.fn.body && left.self === right.self && left.magicName === right.magicName;
    return isSame ? 0 : NaN;
  }

  override $properties(purpose: Purpose): PhpArray | undefined {
    return purpose === 'debug' ? describeClosure(this) : undefined;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Closure',
    dynamicProperties: false,
    unserializable: true,
    uninstantiable: 'Instantiation of class Closure is not allowed',
    members: [
      'private function __construct()',
      "static function bind(Closure $closure, ?object $newThis, object|string|null $newScope = 'static'): ?Closure",
      "function bindTo(?object $newThis, object|string|null $newScope = 'static'): ?Closure",
      'named function call(object $newThis, ...$args): mixed',
      'scoped static function fromCallable($callback): Closure',
      'static function getCurrent(): Closure',
    ],
  };
}

function objectionToBinding(closure: Closure, newThis: PhpObject | null, scope: Scope): string | undefined {
  const { fn } = closure.$callee;
  const owner = closure.$isWrapper ? fn.owner : null;
  if (newThis !== null) {
    if (fn.isStatic) return 'Cannot bind an instance to a static closure';
    if (owner && !classOf(newThis).isA(owner))
      return `Cannot bind method ${fn.label}() to object of class ${classOf(newThis).label}`;
  } else if (owner && !fn.isStatic) return 'Cannot unbind $this of method';
  else if (closure.$this !== null && fn.modifiers.includes('bound'))
    return 'Cannot unbind $this of closure using $this';
  if (scope === closure.$scope) return undefined;
  if (scope !== null && infoOf(scope).builtin)
    return `Cannot bind closure to scope of internal class ${infoOf(scope).label}`;
  return closure.$isWrapper
    ? `Cannot rebind scope of closure created from ${owner ? 'method' : 'function'}`
    : undefined;
}

function adopt(copy: Closure, original: Closure, self: PhpObject | null, scope: Scope, called: Scope): Closure {
  const { fn, self: receiver, magicName } = original.$callee;
  copy.$callee = new Target(fn, original.$isWrapper ? (self ?? receiver) : copy, magicName);
  copy.$entry = original.$entry;
  copy.$plainCounts = original.$plainCounts;
  copy.$this = retain(self);
  copy.$scope = scope ?? (self && Closure);
  copy.$called = called;
  copy.$captured = original.$captured.map((slot) =>
    retain(slot instanceof Ref && slot.$count <= 1 ? new Ref(slot.value) : slot),
  );
  if (original.$statics !== null) {
    copy.$statics = new Map([...original.$statics].map(([name, cell]) => [name, retain(new Ref(cell.value))]));
  }
  return copy;
}

function rebind(original: Closure, self: PhpObject | null, scope: Scope): Closure {
  if (!original.$isWrapper) noteUse('rebinding', 'bindTo');
  return adopt(new Closure(), original, self, scope, self === null ? scope : typeOf(self));
}

/** The captured and static variables of a closure, by name. */
export function closureVariables(closure: Closure): PhpArray {
  const variables = new PhpArray();
  const { details } = closure.$callee.fn;
  for (const name of Object.keys(details.statics ?? {})) {
    const cell = closure.$statics?.get(name);
    variables.setSlot(name, cell ? copiedSlot(cell) : (details.statics?.[name]?.(closure.$scope) ?? null));
  }
  details.uses?.forEach((name, position) => {
    const slot = closure.$captured[position];
    if (slot !== undefined) variables.setSlot(name.replace('&', ''), copiedSlot(slot));
  });
  return variables;
}

function describeClosure(closure: Closure): PhpArray {
  const { fn, magicName } = closure.$callee;
  const shown = new PhpArray();
  if (closure.$isWrapper) shown.add('function', magicName === null ? fn.label : `${fn.owner?.label}::${magicName}`);
  else
    shown
      .add('name', fn.name)
      .add('file', fn.unit?.path ?? '')
      .add('line', fn.details.line ?? 0);
  const variables = closureVariables(closure);
  if (variables.size > 0) shown.add('static', variables);
  if (closure.$this !== null) shown.add('this', closure.$this);
  const parameters = new PhpArray();
  if (magicName === null) {
    fn.parameters.forEach(({ name, byRef }, position) => {
      parameters.set(`${byRef ? '&' : ''}$${name}`, position < fn.requiredCount ? '<required>' : '<optional>');
    });
  }
  return parameters.size > 0 ? shown.add('parameter', parameters) : shown;
}

/** Evaluates a closure literal. `self` is the enclosing method's `this`: its object, or its called class. */
export function closure(
  fn: FunctionInfo,
  captured: (Slot | undefined)[] | null = null,
  scope: Scope = null,
  self: PhpObject | PhpClass | null = null,
): Closure {
  const result = new Closure();
  result.$callee = new Target(fn, result);
  result.$entry = fn.body as Closure['$entry'];
  result.$plainCounts = fn.plainCounts;
  if (captured !== null) {
    for (let position = 0; position < captured.length; position++) retain(captured[position]);
    result.$captured = captured;
  }
  result.$scope = scope;
  if (self instanceof PhpObject) {
    result.$called = typeOf(self);
    if (!fn.isStatic) result.$this = retain(self);
  } else result.$called = self ?? scope;
  return result;
}

/** `f(...)` */
export function closureOf(target: Target): Closure {
  const { fn, self } = target;
  if (self instanceof Closure && self.$callee === target) return self;
  const result = new Closure();
  result.$callee = target;
  result.$scope = fn.owner?.type ?? null;
  result.$this = self instanceof PhpObject ? retain(self) : null;
  result.$called = self instanceof PhpObject ? typeOf(self) : (self ?? null);
  return result;
}
