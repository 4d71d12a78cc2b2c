/** The internal pointer. These take an object too, but their type error names arrays alone, so they check for themselves. */
import { PhpArray, writableArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { deprecate, warn } from '../../../core/errors/reporting.js';
import { PhpObject } from '../../../core/objects/object.js';
import { readSlot } from '../../../core/objects/storage.js';
import { deref, type Ref } from '../../../core/values/reference.js';
import type { Key, Slot, Value } from '../../../core/values/value.js';
import { notAnArray } from './arguments.js';

/** What a pointer moves over: an array, or the properties of an object. */
interface Sequence {
  readonly values: readonly (Slot | undefined)[];
  pointer: number;
  keyAt(position: number): Key;
}

let objectPointers: WeakMap<PhpObject, number> | undefined;

function propertySequence(fn: string, object: Value): Sequence {
  if (!(object instanceof PhpObject)) throw notAnArray(fn, object);
  deprecate(`${fn}(): Calling ${fn}() on an object is deprecated`);
  const pointers = (objectPointers ??= new WeakMap());
  const { slots } = classOf(object);
  const extra = object.$dynamic ?? PhpArray.empty;
  const values = [...slots.map((property) => readSlot(object, property)), ...extra.values];
  // Looking at an uninitialised property moves the pointer past it for good.
  pointers.set(object, seekForward(values, pointers.get(object) ?? 0));
  return {
    values,
    get pointer() {
      return pointers.get(object) ?? 0;
    },
    set pointer(position) {
      pointers.set(object, position);
    },
    keyAt: (position) => slots[position]?.mangledName ?? extra.keyAt(position - slots.length),
  };
}

/** The first occupied position from here on, or the end. */
function seekForward(values: Sequence['values'], position: number): number {
  while (position < values.length && values[position] === undefined) position++;
  return position;
}

/** The last occupied position up to here, or the end. */
function seekBackward(values: Sequence['values'], position: number): number {
  while (position >= 0 && values[position] === undefined) position--;
  return position < 0 ? values.length : position;
}

function sequenceOf(fn: string, value: Value): Sequence {
  return value instanceof PhpArray ? value : propertySequence(fn, value);
}

function valueAt({ values }: Sequence, position: number): Value {
  return position < values.length ? deref(values[position] as Slot) : false;
}

/** A shared array is copied only if its pointer really moves. */
function moveTo(cell: Ref, sequence: Sequence, position: number): Value {
  if (sequence.pointer !== position) (sequence instanceof PhpArray ? writableArray(cell) : sequence).pointer = position;
  return valueAt(sequence, position);
}

function currentValue(sequence: Sequence): Value {
  return valueAt(sequence, seekForward(sequence.values, sequence.pointer));
}

/** @php current($array): mixed */
export function current(array: Value): Value {
  return currentValue(sequenceOf('current', array));
}

/** @php pos($array): mixed */
export function pos(array: Value): Value {
  return currentValue(sequenceOf('pos', array));
}

/** @php key($array): string|int64|null */
export function key(array: Value): Key | null {
  const sequence = sequenceOf('key', array);
  const position = seekForward(sequence.values, sequence.pointer);
  return position < sequence.values.length ? sequence.keyAt(position) : null;
}

/** @php reset(&$array): mixed */
export function reset(cell: Ref): Value {
  const sequence = sequenceOf('reset', cell.get());
  return moveTo(cell, sequence, seekForward(sequence.values, 0));
}

/** @php end(&$array): mixed */
export function end(cell: Ref): Value {
  const sequence = sequenceOf('end', cell.get());
  return moveTo(cell, sequence, seekBackward(sequence.values, sequence.values.length - 1));
}

/** @php next(&$array): mixed */
export function next(cell: Ref): Value {
  const sequence = sequenceOf('next', cell.get());
  const { values } = sequence;
  const position = seekForward(values, sequence.pointer);
  return position < values.length && moveTo(cell, sequence, seekForward(values, position + 1));
}

/** @php prev(&$array): mixed */
export function prev(cell: Ref): Value {
  const sequence = sequenceOf('prev', cell.get());
  const { values } = sequence;
  const position = seekForward(values, sequence.pointer);
  return position < values.length && moveTo(cell, sequence, seekBackward(values, position - 1));
}

/** @php legacy each(&$array): array|false|null */
export function each(cell: Ref): PhpArray | false | null {
  const subject = cell.get();
  if (!(subject instanceof PhpArray || subject instanceof PhpObject)) {
    warn('Variable passed to each() is not an array or object');
    return null;
  }
  const sequence = sequenceOf('each', subject);
  const position = seekForward(sequence.values, sequence.pointer);
  if (position >= sequence.values.length) return false;
  const name = sequence.keyAt(position);
  const value = valueAt(sequence, position);
  moveTo(cell, sequence, position + 1);
  return new PhpArray().add(1, value).add('value', value).add(0, name).add('key', name);
}
