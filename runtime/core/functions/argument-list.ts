import { PhpArray } from '../arrays/array.js';
import { stringKey } from '../arrays/keys.js';
import { instanceOf } from '../classes/linking.js';
import { discard, discarding, disown, retain } from '../counting/counts.js';
import { Cleanup } from '../counting/cleanup.js';
import { dropAll, pinCleanup, temporaries } from '../counting/temporaries.js';
import { warn } from '../errors/reporting.js';
import { argumentError, error, typeError } from '../errors/throwing.js';
import { forEachItem } from '../iteration/foreach.js';
import { PhpObject } from '../objects/object.js';
import { deref, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import { isInt, type Slot, type Value } from '../values/value.js';
import { NamedArguments, type Argument } from './arguments.js';
import type { Callee } from './call-sites.js';

/** Collects the arguments of a call that has names or `...`, and holds them meanwhile. */
export class ArgumentList extends Cleanup {
  private readonly positional: Slot[] = [];
  private readonly names = new Map<string, Slot>();

  constructor(private readonly callee: Callee) {
    super();
  }

  add(slot: Slot): this {
    this.positional.push(retain(slot));
    return this;
  }

  named(name: string, slot: Slot): this {
    if (this.names.has(name)) throw error(`Named parameter $${name} overwrites previous argument`);
    this.names.set(name, retain(slot));
    return this;
  }

  private unpacked(key: Value, slotFor: (byRef: boolean, which: number | string) => Slot): void {
    if (typeof key === 'string') return void this.named(key, slotFor(this.callee.takesRef(key), key));
    if (this.names.size > 0) throw error('Cannot use positional argument after named argument during unpacking');
    const position = this.positional.length;
    this.add(slotFor(this.callee.takesRef(position), position));
  }

  /** `source` is a cell when it is a variable whose elements may be wanted by reference. */
  spread(source: Slot): this {
    const value = retain(deref(source));
    try {
      if (value instanceof PhpArray) this.spreadArray(value, source instanceof Ref ? source : null);
      else if (instanceOf(value, 'traversable')) this.spreadIterator(value);
      else throw typeError(`Only arrays and Traversables can be unpacked, ${valueName(value)} given`);
    } finally {
      dropAll([value]);
    }
    return this;
  }

  private spreadArray(array: PhpArray, variable: Ref | null): void {
    array.forEach((value, key) => {
      this.unpacked(key, (byRef) => {
        if (!byRef) return value;
        return variable === null ? new Ref(value) : (variable.value = (variable.value as PhpArray).writable()).ref(key);
      });
    });
  }

  private spreadIterator(iterator: PhpObject): void {
    forEachItem(iterator, (cursor) => {
      const value = cursor.value();
      const key = cursor.key();
      if (typeof key !== 'string' && !isInt(key))
        throw error('Keys must be of type int|string during argument unpacking');
      this.unpacked(typeof key === 'string' ? stringKey(key) : key, (byRef, which) => {
        if (!byRef) return value;
        const number = typeof which === 'number' ? which + 1 : 0;
        warn(
          `Cannot pass by-reference argument ${number} of ${this.callee.fn?.label}() by unpacking a Traversable, passing by-value instead`,
        );
        return new Ref(value);
      });
    });
  }

  /** Hands the arguments over to the call. */
  finish(): Argument[] {
    temporaries.pop();
    this.positional.forEach(disown);
    this.names.forEach(disown);
    return this.names.size === 0 ? this.positional : [...this.positional, new NamedArguments(this.names)];
  }

  override held(): Slot[] {
    return [...this.positional, ...this.names.values()];
  }

  close(): void {
    dropAll(this.held());
  }
}

export function argumentList(callee: Callee): ArgumentList {
  return pinCleanup(new ArgumentList(callee));
}

const BY_VALUE: Callee = { fn: undefined, takesRef: () => false, parameter: () => undefined };

/** `...$source` as the last argument of a call that takes nothing by reference. */
export function unpacked(source: Value): readonly Argument[] {
  return source instanceof PhpArray && source.layout === null
    ? source.toList()
    : argumentList(BY_VALUE).spread(source).finish();
}

/** `func_get_args()`: the current values of the parameters that were passed, then the extra arguments. */
export function passedArguments(
  given: ArrayLike<unknown>,
  parameters: (Value | undefined)[],
  isVariadic = false,
): PhpArray {
  const array = new PhpArray();
  const count = isVariadic ? passedCount(given, parameters.length) : given.length;
  for (let position = 0; position < given.length && array.size < count; position++) {
    if (position < parameters.length) array.push(parameters[position] ?? null);
    else if (!isVariadic) array.push(given[position] as Value);
    else (given[position] as PhpArray).forEach((value, key) => typeof key === 'string' || array.push(value));
  }
  return array;
}

/** `func_get_arg()` */
export function passedArgument(args: PhpArray, position: number): Value {
  if (position < 0) throw argumentError('func_get_arg', 1, 'position', 'must be greater than or equal to 0');
  const value = args.get(position);
  if (value !== undefined) return discarding(args, value);
  discard(args);
  throw error(
    'func_get_arg(): Argument #1 ($position) must be less than the number of the arguments passed to the currently executed function',
  );
}

/** `func_num_args()`. A variadic function has its rest as one array, at `restAt`. */
export function passedCount(given: ArrayLike<unknown>, restAt = -1): number {
  if (restAt < 0 || given.length <= restAt) return given.length;
  const extra = (given[restAt] as PhpArray).keys().filter((key) => typeof key !== 'string').length;
  return extra > 0
    ? restAt + extra
    : Array.from(given)
        .slice(0, restAt)
        .findLastIndex((each) => each !== undefined) + 1;
}
