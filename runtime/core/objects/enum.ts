import { list, type PhpArray } from '../arrays/array.js';
import { coerce } from '../classes/coercion.js';
import { INT } from '../classes/declared-type.js';
import { classOf, infoOf } from '../classes/linking.js';
import { evaluateInitializers } from '../classes/static-members.js';
import { typeError, valueError } from '../errors/throwing.js';
import type { Int, Value } from '../values/value.js';
import { PhpObject, type PhpClass } from './object.js';
import { readSlot } from './storage.js';
import { usesEnums } from '../program/features.js';

export function isEnumCase(value: unknown): value is PhpEnum {
  return usesEnums && value instanceof PhpEnum;
}

export function caseName(object: PhpEnum): string {
  return readSlot(object, classOf(object).slots[0]) as string;
}

/** `undefined` for a case of an enum without a backing type. */
export function caseValue(object: PhpEnum): Int | string | undefined {
  const { slots } = classOf(object);
  return slots.length > 1 ? (readSlot(object, slots[1]) as Int | string) : undefined;
}

function casesOf<T extends PhpEnum>(type: PhpClass<T>): T[] {
  if (infoOf(type).backingType !== null) evaluateInitializers(infoOf(type));
  return [...infoOf(type).constants.values()].filter(({ isCase }) => isCase).map(({ value }) => value as T);
}

const casesByValue = /* @__PURE__ */ new Map<PhpClass, Map<Value | undefined, PhpEnum>>();

function caseFor<T extends PhpEnum>(type: PhpClass<T>, value: Value): T | undefined {
  let cases = casesByValue.get(type);
  if (cases === undefined)
    casesByValue.set(type, (cases = new Map(casesOf(type).map((object) => [caseValue(object), object]))));
  return cases.get(value) as T | undefined;
}

function backingValue(type: PhpClass, value: Int | string, method: string): Value {
  const { backingType, label } = infoOf(type);
  if (backingType === 'string') return String(value);
  const converted = typeof value === 'string' ? coerce(value, INT, false) : value;
  if (converted !== undefined) return converted;
  throw typeError(`${label}::${method}(): Argument #1 ($value) must be of type int, string given`);
}

/**
 * The base of every enum. An enum's own members begin with `readonly string $name`, its `$value` if it is backed,
 * and those of the methods below that it has.
 */
export class PhpEnum extends PhpObject {
  static cases<T extends PhpEnum>(this: PhpClass<T>): PhpArray {
    return list(casesOf(this));
  }

  static tryFrom<T extends PhpEnum>(this: PhpClass<T>, value: Int | string): T | null {
    const wanted = backingValue(this, value, 'tryFrom');
    return caseFor(this, wanted) ?? null;
  }

  static from<T extends PhpEnum>(this: PhpClass<T>, value: Int | string): T {
    const wanted = backingValue(this, value, 'from');
    const found = caseFor(this, wanted);
    if (found !== undefined) return found;
    const shown = typeof wanted === 'string' ? `"${wanted}"` : wanted;
    throw valueError(`${shown} is not a valid backing value for enum ${infoOf(this).label}`);
  }

  /** Cases are equal or unordered. */
  override $compare(other: Value): number | undefined {
    return other === null || typeof other === 'boolean' ? undefined : other === this ? 0 : NaN;
  }
}
