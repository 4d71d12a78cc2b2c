import { PhpArray } from '../arrays/array.js';
import { isDenseList } from '../arrays/density.js';
import { classOf } from '../classes/linking.js';
import { notice } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { PhpObject } from '../objects/object.js';
import { readSlot } from '../objects/storage.js';
import { favorsSpeed } from '../program/features.js';
import { settings } from '../program/settings.js';
import { objectToString, toBool } from '../values/conversions.js';
import { formatFloat } from '../values/float-format.js';
import { parseNumeric, parseNumericPrefix } from '../values/numeric-strings.js';
import { deref } from '../values/reference.js';
import { Resource } from '../values/resource.js';
import { Float, isInt, isNumber, unbox, type Numeric, type Value } from '../values/value.js';

// Inside this file NaN means "unordered", which `<=>` reports as 1.

function order<T extends number | bigint>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN;
}

export function orderBytes(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}

function orderNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'bigint' && typeof right === 'bigint') return order(left, right);
  if (isInt(left) && isInt(right)) return order(left as number | bigint, right as number | bigint);
  return order(unbox(left), unbox(right));
}

function overflowed(text: string, number: Numeric): boolean {
  return !isInt(number) && /^\s*[+-]?\d+\s*$/.test(text);
}

/** Orders two strings as numbers if both are numeric, else by their bytes. */
export function compareStrings(left: string, right: string): number {
  const first = parseNumeric(left);
  const second = first === undefined ? undefined : parseNumeric(right);
  if (first === undefined || second === undefined) return orderBytes(left, right);
  const result = orderNumbers(first, second);
  if (result !== 0 || Math.abs(unbox(first)) < 2 ** 63) return result;
  // Integers too long for an int may differ though their floats do not.
  if (overflowed(left, first) && overflowed(right, second)) return orderBytes(left, right);
  if (overflowed(left, first) && isInt(second)) return Math.sign(unbox(first));
  if (overflowed(right, second) && isInt(first)) return -Math.sign(unbox(second));
  return Number.isFinite(unbox(first)) ? 0 : orderBytes(left, right);
}

function orderNumberAndString(number: Numeric, text: string): number {
  const parsed = settings.version < 800 ? (parseNumericPrefix(text) ?? 0) : parseNumeric(text);
  if (parsed !== undefined || number !== number) return orderNumbers(number, parsed ?? 0);
  return orderBytes(isInt(number) ? `${number}` : formatFloat(unbox(number), settings.precision), text);
}

const beingCompared: object[] = [];

function guarded<Container extends object, T>(
  step: (left: Container, right: Container) => T,
  left: Container,
  right: Container,
): T {
  if (beingCompared.includes(left)) throw error('Nesting level too deep - recursive dependency?');
  beingCompared.push(left);
  try {
    return step(left, right);
  } finally {
    beingCompared.pop();
  }
}

function orderElements(left: PhpArray, right: PhpArray): number {
  for (let at = left.seek(0); at >= 0; at = left.seek(at + 1)) {
    const other = right.get(left.keyAt(at));
    const result = other === undefined ? NaN : orderValues(left.valueAt(at), other);
    if (result !== 0) return result;
  }
  return 0;
}

/** For two lists of one length, as the priorities of a heap often are. */
function orderInTurn(left: (Value | undefined)[], right: (Value | undefined)[]): number {
  for (let at = 0; at < left.length; at++) {
    const result = orderValues(left[at] as Value, right[at] as Value);
    if (result !== 0) return result;
  }
  return 0;
}

function orderArrays(left: PhpArray, right: PhpArray): number {
  if (left === right) return 0;
  if (left.size !== right.size) return order(left.size, right.size);
  if (favorsSpeed && isDenseList(left) && isDenseList(right)) return orderInTurn(left.$dense, right.$dense);
  return left.hasRefs ? guarded(orderElements, left, right) : orderElements(left, right);
}

function orderSlots(left: PhpObject, right: PhpObject): number {
  const [leftExtra, rightExtra] = [left.$dynamic ?? PhpArray.empty, right.$dynamic ?? PhpArray.empty];
  if (leftExtra.size !== rightExtra.size) return order(leftExtra.size, rightExtra.size);
  for (const property of classOf(left).slots) {
    const [first, second] = [deref(readSlot(left, property)), deref(readSlot(right, property))];
    const result =
      first === undefined || second === undefined ? (first === second ? 0 : NaN) : orderValues(first, second);
    if (result !== 0) return result;
  }
  return orderArrays(leftExtra, rightExtra);
}

/** Orders two objects by their properties, as PHP does unless their class has its own way. */
export function compareProperties(left: PhpObject, right: PhpObject): number {
  if (left === right) return 0;
  return classOf(left) === classOf(right) ? guarded(orderSlots, left, right) : NaN;
}

function orderObjectAndOther(object: PhpObject, other: Value): number {
  const own = object.$compare?.(other);
  if (own !== undefined) return own;
  if (other instanceof PhpObject) return compareProperties(object, other);
  if (other === null || typeof other === 'boolean') return other ? 0 : 1;
  if (isNumber(other)) {
    notice(`Object of class ${classOf(object).label} could not be converted to ${isInt(other) ? 'int' : 'float'}`);
    return orderNumbers(1, other);
  }
  const text = typeof other === 'string' ? objectToString(object) : undefined;
  return text === undefined ? 1 : orderValues(text, other);
}

function truth(value: Value): number {
  return value !== value || toBool(value) ? 1 : 0;
}

function orderValues(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return order(left, right);
  if (typeof left === 'string') {
    if (typeof right === 'string') return compareStrings(left, right);
    if (isNumber(right)) return 0 - orderNumberAndString(right, left);
    if (right === null) return left === '' ? 0 : 1;
  } else if (isNumber(left)) {
    if (isNumber(right)) return orderNumbers(left, right);
    if (typeof right === 'string') return orderNumberAndString(left, right);
  } else if (left === null && typeof right === 'string') return right === '' ? 0 : -1;
  if (left instanceof PhpObject) return orderObjectAndOther(left, right);
  if (right instanceof PhpObject) return 0 - orderObjectAndOther(right, left);
  if (left === null || right === null || typeof left === 'boolean' || typeof right === 'boolean')
    return truth(left) - truth(right);
  if (left instanceof PhpArray) return right instanceof PhpArray ? orderArrays(left, right) : 1;
  if (right instanceof PhpArray) return -1;
  const numeric = (value: Numeric | string | Resource): Numeric =>
    value instanceof Resource ? value.id : typeof value === 'string' ? (parseNumericPrefix(value) ?? 0) : value;
  return orderNumbers(numeric(left), numeric(right));
}

/** `<=>` */
export function compare(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : left === right ? 0 : 1;
  const result = orderValues(left, right);
  return result === result ? result : 1;
}

export function less(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left < right : orderValues(left, right) < 0;
}

export function lessOrEqual(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left <= right : orderValues(left, right) <= 0;
}

export function greater(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left > right : orderValues(right, left) < 0;
}

export function greaterOrEqual(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left >= right : orderValues(right, left) <= 0;
}

/** `==` */
export function looseEquals(left: Value, right: Value): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left === right;
  if (typeof left !== 'string' || typeof right !== 'string') return orderValues(left, right) === 0;
  return left === right || (parseNumeric(right) !== undefined && compareStrings(left, right) === 0);
}

/** `==` with a case of an enum. */
export function equalsCase(value: Value, object: Value): boolean {
  return value === object || value === true;
}

function identicalElements(left: PhpArray, right: PhpArray): boolean {
  for (let at = left.seek(0), other = right.seek(0); at >= 0; at = left.seek(at + 1), other = right.seek(other + 1)) {
    if (left.keyAt(at) !== right.keyAt(other) || !strictEquals(left.valueAt(at), right.valueAt(other))) return false;
  }
  return true;
}

function identicalArrays(left: PhpArray, right: PhpArray): boolean {
  if (left.size !== right.size) return false;
  return left.hasRefs ? guarded(identicalElements, left, right) : identicalElements(left, right);
}

/** `===` */
export function strictEquals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  if (left instanceof PhpArray) return right instanceof PhpArray && identicalArrays(left, right);
  return left instanceof Float && right instanceof Float && left.value === right.value;
}
