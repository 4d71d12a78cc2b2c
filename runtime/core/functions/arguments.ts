/** Turns the arguments of a call into those of a body. */
import { PhpArray } from '../arrays/array.js';
import { coerce } from '../classes/coercion.js';
import {
  ARRAY,
  BOOL,
  CALLABLE,
  FLOAT,
  INT,
  NULL,
  OBJECT,
  STRING,
  type DeclaredType,
} from '../classes/declared-type.js';
import { deprecate, warn } from '../errors/reporting.js';
import { atDeclaration, callPosition } from '../errors/stack.js';
import { argumentCountError, error, typeError } from '../errors/throwing.js';
import { settings } from '../program/settings.js';
import { deref, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import { clampInt, unbox, type Numeric, type Slot, type Value } from '../values/value.js';
import { callbackArgument, isCallable, type Callback } from './callables.js';
import type { FunctionInfo, ParameterInfo } from './function-info.js';
import { usesCallables, usesNamedArguments, usesReferences } from '../program/features.js';

/** The named arguments of a call. They travel as its last argument. */
export class NamedArguments {
  constructor(readonly slots: Map<string, Slot>) {}

  refuse(): void {
    for (const name of this.slots.keys()) throw error(`Unknown named parameter $${name}`);
  }
}

export type Argument = Slot | NamedArguments;

/** `strlen(): Argument #1 ($string)` */
export function argumentLabel(fn: FunctionInfo, position: number): string {
  const name = position < fn.fixedCount ? ` ($${fn.parameters[position].name})` : '';
  return `${fn.label}(): Argument #${position + 1}${name}`;
}

/** Moves named arguments to their positions. Those that a variadic parameter collects are returned. */
export function placeNamed(fn: FunctionInfo, args: (Argument | undefined)[]): Map<string, Slot> | undefined {
  let extra: Map<string, Slot> | undefined;
  for (const [name, slot] of (args.pop() as NamedArguments).slots) {
    const position = fn.parameters.findIndex((parameter) => parameter.name === name && !parameter.variadic);
    if (position < 0) {
      if (fn.variadic === undefined) throw error(`Unknown named parameter $${name}`);
      (extra ??= new Map()).set(name, slot);
    } else if (args[position] !== undefined) throw error(`Named parameter $${name} overwrites previous argument`);
    else args[position] = slot;
  }
  return extra;
}

function countError(fn: FunctionInfo, given: number): Error {
  const { requiredCount, fixedCount } = fn;
  if (fn.builtin) {
    const exact = requiredCount === fixedCount && !fn.variadic;
    const expected = given < requiredCount ? requiredCount : fixedCount;
    const bound = exact ? 'exactly' : given < requiredCount ? 'at least' : 'at most';
    return argumentCountError(
      `${fn.label}() expects ${bound} ${expected} argument${expected === 1 ? '' : 's'}, ${given} given`,
    );
  }
  const site = callPosition();
  const passed = `${given} passed${site ? ` in ${site.file} on line ${site.line}` : ''}`;
  const expected = `${requiredCount === fixedCount ? 'exactly' : 'at least'} ${requiredCount} expected`;
  return atDeclaration(fn, () =>
    argumentCountError(`Too few arguments to function ${fn.label}(), ${passed} and ${expected}`),
  );
}

/** The value that a builtin's scalar parameter gets for null. */
function nullAs(mask: number): Value | undefined {
  return mask & (INT | FLOAT)
    ? coerce(false, mask, false)
    : mask & STRING
      ? ''
      : (mask & BOOL) === BOOL
        ? false
        : undefined;
}

/**
 * Converts an argument that does not have its parameter's type, or throws. `label` is as from `argumentLabel`. Only a
 * complaint asks for it, since making it takes longer than converting.
 */
export function convertBuiltinArgument(value: Value, type: DeclaredType, label: () => string, strict: boolean): Value {
  const converted = value === null && !strict ? nullAs(type.mask) : coerce(value, type.mask, strict);
  if (converted === undefined) {
    const wanted = type.mask === (ARRAY | OBJECT) ? 'array' : type.describe(null);
    throw typeError(`${label()} must be of type ${wanted}, ${valueName(value)} given`);
  }
  if (value === null)
    deprecate(`${label().replace('Argument', 'Passing null to parameter')} of type ${type.text} is deprecated`);
  return converted;
}

export function convertArgument(
  value: Value,
  type: DeclaredType,
  fn: FunctionInfo,
  position: number,
  strict: boolean,
): Value {
  if (fn.builtin) return convertBuiltinArgument(value, type, () => argumentLabel(fn, position), strict);
  if (usesCallables && type.mask & CALLABLE && isCallable(value, fn.typeScope?.type ?? null)) return value;
  return atDeclaration(fn, () => {
    const converted = coerce(value, type.mask, strict);
    if (converted !== undefined) return converted;
    const site = callPosition();
    const given = `${valueName(value)} given${site ? `, called in ${site.file} on line ${site.line}` : ''}`;
    // PHP's message ends the name at the NUL in that of an anonymous class.
    const label = fn.owner?.isAnonymous
      ? argumentLabel(fn, position).replace(/::[^(]*/, '')
      : argumentLabel(fn, position);
    throw typeError(`${label} must be of type ${type.describe(fn.typeScope)}, ${given}`);
  });
}

function referenceArgument(
  slot: Slot,
  parameter: ParameterInfo,
  fn: FunctionInfo,
  position: number,
  strict: boolean,
): Ref {
  if (!(slot instanceof Ref) && !parameter.prefersRef) {
    warn(`${argumentLabel(fn, position)} must be passed by reference, value given`);
  }
  const cell = slot instanceof Ref ? slot : new Ref(slot);
  cell.value ??= null;
  const { type } = parameter;
  if (type !== null && !type.accepts(cell.value, fn.typeScope)) {
    cell.set(convertArgument(cell.value, type, fn, position, strict || cell.constraints !== null));
  }
  return cell;
}

function checkArgument(
  slot: Slot,
  parameter: ParameterInfo,
  fn: FunctionInfo,
  position: number,
  strict: boolean,
): Slot | Callback {
  if (usesReferences && parameter.byRef) return referenceArgument(slot, parameter, fn, position, strict);
  const { type } = parameter;
  if (type === null) return fn.builtin && parameter.variadic && fn.modifiers.includes('named') ? slot : deref(slot);
  let value = deref(slot);
  if (usesCallables && fn.builtin && type.mask & CALLABLE && (type.mask & ~NULL) === CALLABLE) {
    return value === null && type.mask & NULL
      ? null
      : callbackArgument(value, () => argumentLabel(fn, position), type.mask !== CALLABLE);
  }
  if (!type.accepts(value, fn.typeScope)) value = convertArgument(value, type, fn, position, strict);
  return fn.builtin && typeof value === 'bigint' && !type.wide ? clampInt(value) : value;
}

function skippedArgument(fn: FunctionInfo, position: number): undefined {
  if (!usesNamedArguments) return;
  const label = argumentLabel(fn, position);
  if (position < fn.requiredCount) throw atDeclaration(fn, () => argumentCountError(`${label} not passed`));
  if (fn.builtin && fn.parameters[position].defaultText === 'UNKNOWN') {
    throw argumentCountError(`${label} must be passed explicitly, because the default value is not known`);
  }
}

/** Checks and converts positional arguments, and the `extra` named ones that go to a variadic parameter. */
export function bindArguments(
  fn: FunctionInfo,
  args: readonly (Slot | undefined)[],
  extra: Map<string, Slot> | undefined,
  strict: boolean,
): readonly unknown[] {
  const { fixedCount, variadic, builtin } = fn;
  if (builtin && (args.length < fn.requiredCount || (args.length > fixedCount && !variadic)))
    throw countError(fn, args.length);
  const bound: unknown[] = [];
  const rest = variadic && !builtin ? new PhpArray() : undefined;
  for (let position = 0; position < args.length; position++) {
    const slot = args[position];
    const parameter = fn.parameterAt(position);
    if (slot === undefined) bound.push(skippedArgument(fn, position));
    else if (parameter === undefined) bound.push(deref(slot));
    else {
      const checked = checkArgument(slot, parameter, fn, position, strict);
      if (rest !== undefined && position >= fixedCount) rest.push(checked as Slot);
      else bound.push(parameter.unboxed ? unbox(checked as Numeric) : checked);
    }
  }
  for (let position = args.length; position < fn.requiredCount; position++) {
    const { type, byRef } = fn.parameters[position];
    if (settings.version >= 700 || type !== null) throw countError(fn, args.length);
    warn(`Missing argument ${position + 1} for ${fn.label}()`);
    bound.push(byRef ? new Ref(null) : null);
  }
  if (rest !== undefined && variadic !== undefined) {
    if (usesNamedArguments)
      extra?.forEach((slot, name) =>
        rest.add(name, checkArgument(slot, variadic, fn, fixedCount + rest.size, strict) as Slot),
      );
    if (rest.size > 0) bound[fixedCount] = rest;
  } else if (usesNamedArguments && extra !== undefined) {
    if (!fn.modifiers.includes('named'))
      throw argumentCountError(`${fn.label}() does not accept unknown named parameters`);
    bound[Math.max(bound.length, fixedCount)] = new NamedArguments(extra);
  }
  return bound;
}

/** The arguments that an array stands for, as in `call_user_func_array`: string keys are names. */
export function argumentsFrom(array: PhpArray): Argument[] {
  if (array.layout === null && array.size === array.values.length) return array.values.slice() as Slot[];
  const args: Argument[] = [];
  let named: Map<string, Slot> | undefined;
  array.forEach((_, key, position) => {
    const slot = array.values[position] as Slot;
    if (typeof key === 'string') (named ??= new Map()).set(key, slot);
    else if (named !== undefined) throw error('Cannot use positional argument after named argument');
    else args.push(slot);
  });
  return named === undefined ? args : [...args, new NamedArguments(named)];
}
