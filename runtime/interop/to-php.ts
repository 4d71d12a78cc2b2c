import { PhpArray } from '../core/arrays/array.js';
import { stringKey } from '../core/arrays/keys.js';
import { ARRAY, OBJECT, type DeclaredType } from '../core/classes/declared-type.js';
import { pin } from '../core/counting/temporaries.js';
import { toObject } from '../core/objects/property-lists.js';
import { fromBytes, utf8 } from '../core/values/text.js';
import { Float, int, isInt, type Key, type Value } from '../core/values/value.js';
import { adaptFunction, adaptObject, interfacesIn } from './adapters.js';
import { findReferent } from './handles.js';
import { usesCallables, usesInterfaces, usesIterators, usesMagic } from '../core/program/features.js';

const DEPTH_LIMIT = 512;

/** Unlike `instanceof`, it also knows values from another realm, such as a test runner's. */
export function tagOf(value: unknown): string {
  return value instanceof Map ? 'Map' : value instanceof Set ? 'Set' : {}.toString.call(value).slice(8, -1);
}

function keyOf(key: unknown): Key {
  if (typeof key === 'string') return stringKey(utf8(key));
  if (isInt(key)) return toPhp(key === 0 ? 0 : key) as Key;
  throw new TypeError('A key of a PHP array must be a string or an integer');
}

function toArray(source: object, path: object[]): PhpArray {
  if (path.includes(source)) throw new TypeError('A cyclic value cannot be converted to a PHP array');
  if (path.push(source) > DEPTH_LIMIT) throw new TypeError(`A value may be nested at most ${DEPTH_LIMIT} deep`);
  // Pinned, so that the elements are released if a later one is refused.
  const array = path.length === 1 ? pin(new PhpArray()) : new PhpArray();
  const tag = Array.isArray(source) ? undefined : tagOf(source);
  if (Array.isArray(source) || tag === 'Set')
    for (const item of source as Iterable<unknown>) array.push(toPhp(item, null, path));
  else {
    const entries = tag === 'Map' ? (source as Map<unknown, unknown>) : Object.entries(source);
    for (const [key, item] of entries) if (item !== undefined) array.set(keyOf(key), toPhp(item, null, path));
  }
  path.pop();
  return array;
}

function fromObject(value: object, type: DeclaredType | null, path: object[]): Value {
  if (Array.isArray(value) || /^(?:Map|Set)$/.test(tagOf(value))) return toArray(value, path);
  if (ArrayBuffer.isView(value)) return fromBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (usesIterators && type?.text.includes('iterable') && Symbol.iterator in value) {
    return toArray([...(value as Iterable<unknown>)], path);
  }
  const wanted = usesInterfaces ? interfacesIn(type) : [];
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return adaptObject(value, wanted);
  if (type === null || type.mask & ARRAY) return toArray(value, path);
  if (wanted.length > 0) return adaptObject(value, wanted);
  const array = toArray(value, path);
  return usesMagic && (type.mask & OBJECT || type.classes.some(([name]) => /^stdclass$/i.test(name)))
    ? toObject(array)
    : array;
}

/** `type` is what PHP expects, if that is known. Call it inside `enter` or `callOut`, since it may pin. */
export function toPhp(value: unknown, type: DeclaredType | null = null, path: object[] = []): Value {
  switch (typeof value) {
    case 'string':
      return utf8(value);
    case 'number':
      return Object.is(value, -0) ? new Float(value) : value;
    case 'boolean':
      return value;
    case 'bigint':
      if (BigInt.asIntN(64, value) !== value) throw new RangeError(`${value} does not fit a PHP int`);
      return int(value);
    case 'symbol':
      throw new TypeError('A symbol cannot be converted to a PHP value');
    case 'function':
      return (
        findReferent(value) ??
        (usesCallables ? adaptFunction(value as (...args: unknown[]) => unknown) : adaptObject(value, []))
      );
    default:
      return value === null || value === undefined ? null : (findReferent(value) ?? fromObject(value, type, path));
  }
}
