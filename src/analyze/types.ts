/** What is known of a value at compile time. */
import { PhpArray } from '../../runtime/core/arrays/array.js';
import * as declared from '../../runtime/core/classes/declared-type.js';
import type { Value } from '../../runtime/core/values/value.js';
import type { ClassSymbol } from './symbols.js';

export const { NULL, FALSE, TRUE, BOOL, INT, FLOAT, STRING, ARRAY, OBJECT, RESOURCE, MIXED } = declared;
export const NUMBER = INT | FLOAT;
/** Of a variable: it may not be set. */
export const UNSET = 512;

/** Ints of up to this many bits are plain JavaScript numbers. */
export const SAFE_WIDTH = 53;
/** The width of a counter: no program runs long enough to step one from here to `SAFE_WIDTH`. */
export const COUNTER_WIDTH = 48;

export interface Type {
  readonly bits: number;
  /** An int's magnitude is below 2^width. */
  readonly width: number;
  /** Whether an int may be negative. */
  readonly signed: boolean;
  /** What an object is an instance of. */
  readonly of: ClassSymbol | null;
  /** What an array holds, if that is known. Then none of its elements is a reference. */
  readonly content?: ArrayContent;
  /** How an int stands to the size of a list. It holds only inside one function. */
  readonly bound?: Bound;
}

/** The int is at most the list's size, and less than that if it `isIndex`. */
export interface Bound {
  readonly list: string;
  readonly isIndex: boolean;
}

export interface ArrayContent {
  readonly key: Type;
  readonly value: Type;
  /** Whether every key from 0 up to the size is there. */
  readonly isList: boolean;
  /** Every key from 0 up to this one is there. */
  readonly filled: number;
}

/** Every type has all the fields, so that V8 sees one shape. */
function makeType(
  bits: number,
  width: number,
  signed: boolean,
  of: ClassSymbol | null,
  content?: ArrayContent,
  bound?: Bound,
): Type {
  return { bits, width, signed, of, content, bound };
}

export function typeOfBits(bits: number, of: ClassSymbol | null = null): Type {
  return makeType(bits, bits & INT ? 64 : 0, (bits & INT) !== 0, bits & OBJECT ? of : null);
}

export function intType(width: number, signed: boolean): Type {
  return makeType(INT, width > SAFE_WIDTH ? 64 : width, signed, null);
}

export const neverType = typeOfBits(0);
export const nullType = typeOfBits(NULL);
export const boolType = typeOfBits(BOOL);
export const anyIntType = typeOfBits(INT);
export const floatType = typeOfBits(FLOAT);
export const numberType = typeOfBits(NUMBER);
export const stringType = typeOfBits(STRING);
export const arrayType = typeOfBits(ARRAY);
export const mixedType = typeOfBits(MIXED);
export const unsetType = typeOfBits(UNSET);

export function objectType(of: ClassSymbol | null): Type {
  return typeOfBits(OBJECT, of);
}

/** How many levels of nested arrays have their content known. */
const CONTENT_DEPTH = 3;

function shallow(type: Type, depth: number): Type {
  if (type.content === undefined) return type;
  const value = depth > 0 ? shallow(type.content.value, depth - 1) : undefined;
  return value === type.content.value ? type : { ...type, content: value && { ...type.content, value } };
}

export function unbounded(type: Type): Type {
  return type.bound === undefined ? type : { ...type, bound: undefined };
}

/** Longer arrays are not tuples, and are not read by offsets that are written out. */
const MOST_FILLED = 16;

export function arrayOf(key: Type, value: Type, isList = false, filled = 0): Type {
  const content = {
    key: unbounded(key),
    value: shallow(unbounded(value), CONTENT_DEPTH - 1),
    isList,
    filled: Math.min(filled, MOST_FILLED),
  };
  return makeType(ARRAY, 0, false, null, content);
}

/** The keys of an array that has only been appended to. */
export const listKeyType = intType(32, false);
export const keyType = typeOfBits(INT | STRING);

/** What the type's arrays hold. */
export function contentOf(type: Type): ArrayContent {
  if (!(type.bits & ARRAY)) return { key: neverType, value: neverType, isList: true, filled: 0 };
  return type.content ?? { key: keyType, value: mixedType, isList: false, filled: 0 };
}

/** The type of `$base[...]`, which is null where the element is missing. */
export function elementOf(base: Type): Type {
  if (base.bits & OBJECT) return mixedType;
  return base.bits === 0 ? base : join(orNull(contentOf(base).value), only(base, STRING));
}

/** Whether the value is an array that certainly has the key. */
export function hasKey({ bits, content }: Type, key: Value | undefined): boolean {
  return bits === ARRAY && typeof key === 'number' && Number.isInteger(key) && key >= 0 && key < (content?.filled ?? 0);
}

const arrayTypes = new WeakMap<PhpArray, Type>();

function typeOfArray(array: PhpArray): Type {
  let type = arrayTypes.get(array);
  if (type === undefined) {
    const [keys, values] = [array.keys(), array.toList()].map((all) => all.map(typeOfValue).reduce(join, neverType));
    const isList = array.isList();
    arrayTypes.set(array, (type = arrayOf(keys, values, isList, isList ? array.size : 0)));
  }
  return type;
}

export function typeOfValue(value: Value): Type {
  if (value instanceof PhpArray) return typeOfArray(value);
  const bit = declared.typeBit(value);
  if (bit !== INT || typeof value !== 'number') return typeOfBits(bit);
  return intType(value === 0 ? 0 : Math.abs(value).toString(2).length, value < 0);
}

/** Whether every value of the type is among `bits`, and there is one. */
export function is(type: Type, bits: number): boolean {
  return type.bits !== 0 && (type.bits & ~bits) === 0;
}

export function mayBe(type: Type, bits: number): boolean {
  return (type.bits & bits) !== 0;
}

/** Whether it may be an object, or have one among its elements at any depth. */
export function mayHoldObject(type: Type): boolean {
  return mayBe(type, OBJECT) || (mayBe(type, ARRAY) && (!type.content || mayHoldObject(type.content.value)));
}

/** An int that is a JavaScript number. */
export function isSafeInt(type: Type, width = SAFE_WIDTH): boolean {
  return type.bits === INT && type.width <= width;
}

export function only(type: Type, bits: number): Type {
  const kept = type.bits & bits;
  if (kept === type.bits) return type;
  return makeType(
    kept,
    kept & INT ? type.width : 0,
    kept & INT ? type.signed : false,
    kept & OBJECT ? type.of : null,
    kept & ARRAY ? type.content : undefined,
  );
}

export function without(type: Type, bits: number): Type {
  return only(type, ~bits);
}

function commonClass(left: ClassSymbol | null, right: ClassSymbol | null): ClassSymbol | null {
  if (left === null || right === null) return null;
  if (left.isA(right)) return right;
  for (let ancestor: ClassSymbol | null = left; ancestor; ancestor = ancestor.parent)
    if (right.isA(ancestor)) return ancestor;
  return null;
}

export function sameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.bits !== right.bits || left.width !== right.width || left.signed !== right.signed || left.of !== right.of)
    return false;
  if (left.bound?.list !== right.bound?.list || left.bound?.isIndex !== right.bound?.isIndex) return false;
  const [a, b] = [left.content, right.content];
  return (
    a === b ||
    (a !== undefined &&
      b !== undefined &&
      a.isList === b.isList &&
      a.filled === b.filled &&
      sameType(a.key, b.key) &&
      sameType(a.value, b.value))
  );
}

function combine(left: Type, right: Type, inner: (left: Type, right: Type) => Type, width: number): Type {
  if (left === right || right.bits === 0) return left;
  if (left.bits === 0) return right;
  const of = !(left.bits & OBJECT) ? right.of : !(right.bits & OBJECT) ? left.of : commonClass(left.of, right.of);
  const [a, b] = [left.content, right.content];
  const content = !(left.bits & ARRAY)
    ? b
    : !(right.bits & ARRAY)
      ? a
      : a &&
        b && {
          key: inner(a.key, b.key),
          value: inner(a.value, b.value),
          isList: a.isList && b.isList,
          filled: Math.min(a.filled, b.filled),
        };
  const bound = left.bound?.list === right.bound?.list ? (left.bound?.isIndex ? right.bound : left.bound) : undefined;
  const joined = makeType(left.bits | right.bits, width, left.signed || right.signed, of, content, bound);
  return sameType(joined, left) ? left : joined;
}

export function join(left: Type, right: Type): Type {
  return combine(left, right, join, Math.max(left.width, right.width));
}

const WIDTH_STEPS = [16, 24, 31, 32, COUNTER_WIDTH];

/** As `join`, but a growing int jumps ahead, so that repeating it ends soon. */
export function widen(known: Type, added: Type): Type {
  const grows = (known.bits & INT) !== 0 && added.width > known.width;
  return combine(
    known,
    added,
    widen,
    grows ? (WIDTH_STEPS.find((step) => step >= added.width) ?? 64) : Math.max(known.width, added.width),
  );
}

/** What is in both. Of two unrelated classes, the first is kept. */
export function meet(left: Type, right: Type): Type {
  const common = only(left, right.bits);
  const of = common.bits & OBJECT && right.of && (!left.of || right.of.isA(left.of)) ? right.of : common.of;
  const content = common.bits & ARRAY ? (common.content ?? right.content) : undefined;
  return makeType(common.bits, Math.min(common.width, right.width), common.signed && right.signed, of, content);
}

/** Reading a variable that is not set gives null. */
export function asValue(type: Type): Type {
  return type.bits & UNSET ? join(without(type, UNSET), nullType) : type;
}

export function orNull(type: Type): Type {
  return join(type, nullType);
}
