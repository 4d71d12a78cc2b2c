/**
 * Writes through `[]`. Each step of `$a[1][2] = $v` yields a `Container` for the next.
 * An `undefined` offset is `[]`, which appends.
 */
import { PhpArray, isArray } from '../arrays/array.js';
import { toKey, warnOfMissingKey } from '../arrays/keys.js';
import { ARRAY } from '../classes/declared-type.js';
import { classOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { discard, retain } from '../counting/counts.js';
import { deprecate, notice } from '../errors/reporting.js';
import { error, typeError } from '../errors/throwing.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invokeForSlot, unwrap } from '../functions/invocation.js';
import { PhpObject } from '../objects/object.js';
import { updatedValue, type Operator } from '../objects/slot-writes.js';
import { decrement, increment } from '../operators/increment.js';
import { favorsSpeed } from '../program/features.js';
import { settings } from '../program/settings.js';
import { Ref } from '../values/reference.js';
import { Float, type Slot, type Value } from '../values/value.js';
import { denseElement } from './reads.js';
import { lastChar, setChar, stringOffset } from './string-offsets.js';
import { arrayAccess, offsetGet, offsetSet } from './array-access.js';

/** A string that is being written to, and the way to put the result back. */
export class StringPlace {
  constructor(
    readonly text: string,
    readonly store: (text: string) => void,
  ) {}
}

// A function that makes a closure anywhere allocates for it on every call, so the hot ones leave that to these.

function placeInCell(cell: Ref, text: string): StringPlace {
  return new StringPlace(text, (changed) => (cell.value = changed));
}

function placeInArray(array: PhpArray, position: number, text: string): StringPlace {
  return new StringPlace(text, (changed) => (array.values[position] = changed));
}

/** An array that may be changed in place, an object, a cell that holds either, or a string. */
export type Container = PhpArray | PhpObject | Ref | StringPlace | string;
type Offset = Value | undefined;

function vivify(value: Slot | undefined): PhpArray | PhpObject | Ref | string {
  if (value === '' && settings.version < 701) return retain(new PhpArray());
  if (value instanceof PhpObject || value instanceof Ref || typeof value === 'string') return value;
  if (value === false) deprecate('Automatic conversion of false to array is deprecated');
  else if (value !== null && value !== undefined) throw error('Cannot use a scalar value as an array');
  return retain(new PhpArray());
}

/** What a variable or field must hold for its elements to be written: `a = writable(a)`. */
export function writable<T extends Slot | undefined>(value: T): PhpArray | Extract<T, PhpObject | Ref | string> {
  return (isArray(value) ? value.writable() : vivify(value)) as PhpArray;
}

export function refuseArray(property: PropertyInfo, place: string): void {
  if (property.type === null || property.type.mask & ARRAY) return;
  throw typeError(`Cannot auto-initialize an array inside ${place} ${property.label} of type ${property.typeText}`);
}

function opened(container: Container): PhpArray | PhpObject | StringPlace | string {
  if (!(container instanceof Ref)) return container;
  const { value, constraints } = container;
  if (isArray(value) && value.$count <= 1) return value;
  if (constraints !== null && (value ?? false) === false) {
    for (const property of constraints) refuseArray(property as PropertyInfo, 'a reference held by property');
  }
  const content = (container.value = writable(value));
  return typeof content === 'string' ? placeInCell(container, content) : content;
}

function refuseString(offset: Offset, message: string): Error {
  if (offset === undefined) return error('[] operator not supported for strings');
  stringOffset(offset);
  return error(message);
}

/** What `offsetGet` gives for writing: its reference, or a cell around a copy. */
function objectElement(object: PhpObject, offset: Offset): Ref {
  const own = object.$elementRef?.(offset);
  if (own !== undefined) return own;
  const info = classOf(arrayAccess(object));
  const slot =
    favorsSpeed && info.plainOffsetGet !== undefined
      ? offsetGet(object, offset ?? null)
      : invokeForSlot(info.method('offsetGet') as FunctionInfo, object, [offset ?? null]);
  if (slot instanceof Ref) return slot;
  if (!(slot instanceof PhpObject))
    notice(`Indirect modification of overloaded element of ${info.label} has no effect`);
  return new Ref(slot);
}

/** The position of an element, which is added as null if it is missing. */
function positionFor(array: PhpArray, offset: Offset, warns = false): number {
  if (offset === undefined) return array.push(null).values.length - 1;
  const key = toKey(offset);
  const position = favorsSpeed ? array.findAgain(key) : array.find(key);
  if (position >= 0) return position;
  if (warns) warnOfMissingKey(key);
  return array.set(key, null).find(key);
}

/** The container that an element holds. A compound assignment `warns` of a missing one. */
export function nested(container: Container, offset: Offset, warns = false): Container {
  const inner = denseElement(container, offset);
  return isArray(inner) && inner.$count === 1 ? inner : anyNested(container, offset, warns);
}

function anyNested(container: Container, offset: Offset, warns: boolean): Container {
  const outer = isArray(container) ? container : opened(container);
  if (isArray(outer)) {
    const position = positionFor(outer, offset, warns);
    const slot = outer.values[position];
    // A plain assignment needs the cell, to see that the array is being stored in itself.
    if (slot instanceof Ref) return warns && isArray(slot.value) && slot.value.$count <= 1 ? slot.value : slot;
    const inner = (outer.values[position] = writable(slot));
    return typeof inner === 'string' ? placeInArray(outer, position, inner) : inner;
  }
  if (!(outer instanceof PhpObject)) throw refuseString(offset, 'Cannot use string offset as an array');
  const cell = objectElement(outer, offset);
  return cell.value instanceof PhpObject ? (unwrap(cell) as PhpObject) : cell;
}

/** The value of an element whose property is about to be written. */
export function elementForWrite(container: Container, offset: Offset): Value {
  const outer = opened(container);
  if (isArray(outer)) return outer.valueAt(positionFor(outer, offset));
  if (outer instanceof PhpObject) return unwrap(objectElement(outer, offset));
  throw refuseString(offset, 'Cannot use string offset as an object');
}

/** Returns the value of the assignment. */
export function setElement(container: Container, offset: Offset, value: Value): Value {
  if (typeof value === 'object' || typeof denseElement(container, offset) !== 'number')
    return setAnyElement(container, offset, value);
  return ((container as PhpArray).$dense[offset as number] = value);
}

/** `$container[] = $value` */
export function appendElement(container: Container, value: Value): Value {
  const array = container instanceof Ref ? container.value : container;
  if (!isArray(array) || array.$count > 1 || array === value) return setAnyElement(container, undefined, value);
  array.push(value);
  return value;
}

function setAnyElement(container: Container, offset: Offset, value: Value): Value {
  if (container instanceof Ref && container.value === value && value instanceof PhpArray) value = value.copy();
  const outer = isArray(container) ? container : opened(container);
  if (isArray(outer)) {
    if (offset === undefined) outer.push(value);
    else outer.set(toKey(offset), value);
  } else if (outer instanceof PhpObject) {
    offsetSet(outer, offset ?? null, value);
  } else if (outer instanceof StringPlace) {
    outer.store(setChar(outer.text, offset, value));
    return lastChar;
  }
  return value;
}

/** `a = withElement(a, offset, value)`, for a variable or field. */
export function withElement<T extends Slot | undefined>(
  base: T,
  offset: Offset,
  value: Value,
): PhpArray | Extract<T, PhpObject | Ref | string> {
  if (isArray(base) && offset !== undefined) return base.with(toKey(offset), value);
  const container = writable(base);
  if (typeof container === 'string') return setChar(container, offset, value) as typeof container;
  if (container instanceof PhpObject) offsetSet(container, offset ?? null, value);
  else setElement(container, offset, value);
  return container;
}

/** `a = withAppended(a, value)` */
export function withAppended<T extends Slot | undefined>(
  base: T,
  value: Value,
): PhpArray | Extract<T, PhpObject | Ref | string> {
  return isArray(base) ? base.plus(value) : withElement(base, undefined, value);
}

/** The value of an assignment that `withElement` made to `base`. */
export function assignedElement(base: Slot, value: Value): Value {
  return typeof (base instanceof Ref ? base.value : base) === 'string' ? lastChar : value;
}

export function updateElement(
  container: Container,
  offset: Offset,
  operator: Operator,
  operand: Value,
  giveOld = false,
): Value {
  const old = denseElement(container, offset);
  if ((typeof old !== 'number' && !(old instanceof Float)) || typeof operand === 'string')
    return updateAnyElement(container, offset, operator, operand, giveOld);
  const result = ((container as PhpArray).$dense[offset as number] = operator(old, operand));
  return giveOld ? old : result;
}

function updateAnyElement(
  container: Container,
  offset: Offset,
  operator: Operator,
  operand: Value,
  giveOld: boolean,
): Value {
  const outer = isArray(container) ? container : opened(container);
  if (isArray(outer)) {
    const position = positionFor(outer, offset, true);
    const slot = outer.values[position];
    if (outer.hasRefs && slot instanceof Ref) return updateRef(slot, operator, operand, false, giveOld);
    const result = operator(slot as Value, operand);
    if (typeof slot === 'object' || typeof result === 'object') outer.set(outer.keyAt(position), result);
    else if (position < outer.values.length) outer.values[position] = result;
    return giveOld ? (slot as Value) : result;
  }
  const steps = operator === increment || operator === decrement;
  if (!(outer instanceof PhpObject)) {
    throw refuseString(
      offset,
      steps ? 'Cannot increment/decrement string offsets' : 'Cannot use assign-op operators with string offsets',
    );
  }
  if (steps) return updateRef(objectElement(outer, offset), operator, operand, false, giveOld);
  const result = operator(offsetGet(outer, offset ?? null), operand);
  return setElement(outer, offset, result);
}

/** A compound assignment, `++` or `--` on a cell that is set. */
export function updateRef(cell: Ref, operator: Operator, operand: Value, strict = false, giveOld = false): Value {
  const old = cell.get();
  const stored = cell.set(updatedValue(old, operator, operand, null, cell), strict);
  return giveOld ? old : stored;
}

/** `&$container[$offset]` */
export function elementRef(container: Container, offset: Offset): Ref {
  const outer = opened(container);
  if (isArray(outer)) return outer.refAt(positionFor(outer, offset));
  if (outer instanceof PhpObject) return objectElement(outer, offset);
  throw refuseString(offset, 'Cannot create references to/from string offsets');
}

/** `$container[$offset] = &$cell` */
export function bindElement(container: Container, offset: Offset, cell: Ref): Ref {
  const outer = opened(container);
  if (isArray(outer)) {
    if (offset === undefined) outer.push(cell);
    else outer.setSlot(toKey(offset), cell);
    return cell;
  }
  discard(elementRef(outer, offset));
  throw error('Cannot assign by reference to an array dimension of an object');
}

/** The result of a call, whose elements are being written. */
export function temporaryContainer(result: Slot): Container {
  return result instanceof Ref || result instanceof PhpObject ? result : new Ref(result);
}
