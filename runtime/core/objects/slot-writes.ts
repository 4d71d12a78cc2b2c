/** The checks that writes to instance and static properties share. */
import { canAccess } from '../classes/access.js';
import { FLOAT, NULL } from '../classes/declared-type.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { error, typeError } from '../errors/throwing.js';
import { decrement, increment } from '../operators/increment.js';
import { Ref } from '../values/reference.js';
import { INT_MAX, INT_MIN, type Slot, type Value, Float } from '../values/value.js';
import { describeScope } from './methods.js';
import type { Scope } from './object.js';
import { fieldsOf, slotRef, type Holder } from './storage.js';
import { release, retain } from '../counting/counts.js';
import { usesReadonly } from '../program/features.js';

/** What a compound assignment, `++` or `--` applies. */
export type Operator = (left: Value, right: Value) => Value;

export function canSet(property: PropertyInfo, scope: Scope): boolean {
  return property.setVisibility === null || canAccess(property.setVisibility, property.owner, property.origin, scope);
}

export function checkSetVisibility(property: PropertyInfo, scope: Scope, verb: string): void {
  if (!usesReadonly || canSet(property, scope)) return;
  const readonly = property.isReadonly && property.setVisibility === 'protected' ? ' readonly' : '';
  const kind = `${property.setVisibility}(set)${readonly}`;
  throw error(`Cannot ${verb} ${kind} property ${property.label} from ${describeScope(scope)}`);
}

/** Assigns with the property's type check, through a reference if there is one. */
export function assignSlot(holder: Holder, property: PropertyInfo, value: Value, strict: boolean): Value {
  if (property.type !== null) value = property.check(value, strict);
  const slot = fieldsOf(holder)[property.key];
  if (slot instanceof Ref) return slot.set(value, strict);
  fieldsOf(holder)[property.key] = property.unboxed && value instanceof Float ? value.value : retain(value);
  release(slot);
  return value;
}

export function referenceSlot(holder: Holder, property: PropertyInfo): Ref {
  if (fieldsOf(holder)[property.key] === undefined && property.type !== null && !(property.type.mask & NULL)) {
    const kind = property.isStatic ? 'static property' : 'property';
    throw error(`Cannot access uninitialized non-nullable ${kind} ${property.label} by reference`);
  }
  return slotRef(holder, property);
}

/** Applies an operator to what a property or reference holds. An int must not step over into a float that its type forbids. */
export function updatedValue(
  old: Value,
  operator: Operator,
  operand: Value,
  property: PropertyInfo | null,
  slot: Slot | undefined,
): Value {
  if (typeof old === 'bigint' && old === (operator === increment ? INT_MAX : operator === decrement ? INT_MIN : 0n)) {
    const typed = slot instanceof Ref ? (slot.constraints as PropertyInfo[] | null) : property && [property];
    const narrow = typed?.find(({ type }) => type !== null && !(type.mask & FLOAT));
    if (narrow !== undefined) {
      const [verb, limit] = old > 0 ? ['increment', 'maximal'] : ['decrement', 'minimal'];
      const subject = `${slot instanceof Ref ? 'a reference held by ' : ''}property ${narrow.label}`;
      throw typeError(`Cannot ${verb} ${subject} of type ${narrow.typeText} past its ${limit} value`);
    }
  }
  return operator(old, operand);
}
