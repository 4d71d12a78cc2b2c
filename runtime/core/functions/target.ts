import { PhpArray, list } from '../arrays/array.js';
import { deref, Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { NamedArguments, type Argument } from './arguments.js';
import type { FunctionInfo, ParameterInfo } from './function-info.js';
import { invokeForSlot, invokeWith, unwrap, type Receiver } from './invocation.js';
import { usesMagic, usesReferences } from '../program/features.js';

export function isValue(argument: Argument): argument is Value {
  return typeof argument !== 'object' || !(argument instanceof Ref || argument instanceof NamedArguments);
}

/** Something that is ready to be called. It borrows its receiver. */
export class Target {
  declare readonly fn: FunctionInfo;
  declare readonly self: Receiver;
  /** The name asked for, when `fn` is `__call` or `__callStatic`. */
  declare readonly magicName: string | null;

  constructor(fn: FunctionInfo, self: Receiver, magicName: string | null = null) {
    this.fn = fn;
    this.self = self;
    this.magicName = magicName;
  }

  /** The parameter that an argument goes to, by position or name. */
  parameter(which: number | string): ParameterInfo | undefined {
    if (this.magicName !== null) return undefined;
    const { fn } = this;
    return typeof which === 'number'
      ? fn.parameterAt(which)
      : (fn.parameters.find(({ name }) => name === which) ?? fn.variadic);
  }

  takesRef(which: number | string): boolean {
    return this.fn.takesRefs && this.parameter(which)?.byRef === true;
  }

  applyForSlot(args: Argument[], strict = false): Slot {
    if (!usesMagic || this.magicName === null) return invokeForSlot(this.fn, this.self, args, strict);
    if (args.every(isValue)) return invokeWith(this.fn, this.self, this.magicName, list(args.slice()));
    const packed = new PhpArray();
    for (const argument of args) {
      if (argument instanceof NamedArguments) argument.slots.forEach((slot, name) => packed.add(name, deref(slot)));
      else packed.push(deref(argument));
    }
    return invokeForSlot(this.fn, this.self, [this.magicName, packed]);
  }

  apply(args: Argument[], strict = false): Value {
    const result = this.applyForSlot(args, strict);
    return usesReferences && this.fn.returnsRef ? unwrap(result) : (result as Value);
  }
}
