/** `$container[$offset]` as a value. */
import { isArray, type PhpArray } from '../arrays/array.js';
import { stringKey, toKey, warnOfMissingKey, type OffsetUse } from '../arrays/keys.js';
import { discarding } from '../counting/counts.js';
import { warn } from '../errors/reporting.js';
import { PhpObject } from '../objects/object.js';
import { favorsSpeed } from '../program/features.js';
import { settings } from '../program/settings.js';
import { toBool } from '../values/conversions.js';
import { typeName, valueName } from '../values/type-names.js';
import type { Int, Key, Value } from '../values/value.js';
import { getChar, peekChar, probeChar } from './string-offsets.js';
import { deref, type Ref } from '../values/reference.js';
import { offsetExists, offsetGet } from './array-access.js';

/** An element of an array by a normalised key, with the warning for a missing one. */
export function entry(array: PhpArray, key: Key): Value {
  const value = array.get(key);
  return value !== undefined ? value : warnOfMissingKey(key);
}

// The short ways are kept tiny, since V8 inlines only so much into one function.

/** As `entry`, for an int. A negative one would teach V8 to expect named properties. */
export function item(array: PhpArray, index: Int): Value {
  return (typeof index === 'number' && index >= 0 ? array.$dense[index] : null) ?? entry(array, index);
}

/** The element at `offset`, if it is there in a dense array. */
export function denseElement(container: unknown, offset: unknown): Value | undefined {
  return typeof offset === 'number' && offset >>> 0 === offset && isArray(container)
    ? container.$dense[offset]
    : undefined;
}

/** A string that is among the keys spells no int, so it is read for digits only if it is missing. */
function elementAt(array: PhpArray, offset: Value, use?: OffsetUse): Value | undefined {
  const { layout } = array;
  if (favorsSpeed && typeof offset === 'number' && (offset | 0) === offset) {
    const position = layout === null ? array.find(offset) : layout.findNumber(offset);
    return position < 0 ? undefined : array.valueAt(position);
  }
  if (!favorsSpeed || typeof offset !== 'string' || layout === null) return array.get(toKey(offset, use));
  const position = layout.find(offset);
  if (position >= 0) return array.valueAt(position);
  const key = stringKey(offset);
  return typeof key === 'string' ? undefined : array.get(key);
}

export function element(container: Value, offset: Value): Value {
  if (isArray(container)) {
    const value = favorsSpeed && typeof offset === 'string' ? elementAt(container, offset) : undefined;
    return value !== undefined ? value : entry(container, toKey(offset));
  }
  if (typeof container === 'string') return getChar(container, offset);
  if (container instanceof PhpObject) return offsetGet(container, offset);
  warn(`Trying to access array offset on ${valueName(container)}`);
  return null;
}

/** An element that is known to be there and a string, of the array in a cell: a group of `$matches`. */
export function textAt(cell: Ref, index: number): string {
  return element(cell.get(), index) as string;
}

// `name` is a string literal that does not spell an int.

function namedItem({ layout, values, hasRefs }: PhpArray, name: string): Value | undefined {
  const position = layout === null ? -1 : layout.findName(name);
  if (position < 0) return undefined;
  return hasRefs ? deref(values[position]) : (values[position] as Value);
}

export function named(container: Value, name: string): Value {
  const value = isArray(container) ? namedItem(container, name) : undefined;
  return value !== undefined ? value : element(container, name);
}

export function peekNamed(container: Value, name: string): Value {
  return isArray(container) ? (namedItem(container, name) ?? null) : peekElement(container, name);
}

export function issetNamed(container: Value, name: string): boolean {
  return isArray(container) ? (namedItem(container, name) ?? null) !== null : issetElement(container, name);
}

/** An element for `list()`, which does not index strings. */
export function listElement(container: Value, offset: Value): Value {
  if (isArray(container) || container instanceof PhpObject) return element(container, offset);
  if (container !== null && settings.version >= 805) warn(`Cannot use ${typeName(container)} as array`);
  return null;
}

function objectHas(object: PhpObject, offset: Value): boolean {
  const answer = object.$hasElement?.(offset) ?? offsetExists(object, offset);
  return discarding(answer, toBool(answer));
}

/** `$container[$offset] ?? null` */
export function peekElement(container: Value, offset: Value): Value {
  if (isArray(container)) return elementAt(container, offset) ?? null;
  if (typeof container === 'string') return peekChar(container, offset);
  return container instanceof PhpObject && objectHas(container, offset) ? offsetGet(container, offset) : null;
}

export function issetElement(container: Value, offset: Value): boolean {
  if (isArray(container)) return (elementAt(container, offset, 'isset') ?? null) !== null;
  if (typeof container === 'string') return probeChar(container, offset) !== null;
  return container instanceof PhpObject && objectHas(container, offset);
}

export function emptyElement(container: Value, offset: Value): boolean {
  if (container === null) return true;
  if (isArray(container)) return !toBool(elementAt(container, offset, 'isset') ?? null);
  if (typeof container === 'string') return !toBool(probeChar(container, offset));
  const own = container instanceof PhpObject ? container.$isEmptyElement?.(offset) : undefined;
  if (own !== undefined) return own;
  const value = peekElement(container, offset);
  return discarding(value, !toBool(value));
}
