import { PhpArray } from '../arrays/array.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { disown, release, retain } from '../counting/counts.js';
import { Ref } from '../values/reference.js';
import { Float, float, type Slot } from '../values/value.js';
import type { PhpClass, PhpObject } from './object.js';
import { usesFastPaths } from '../program/features.js';

/** What has declared properties: an object, or for static ones the declaring class. */
export type Holder = PhpObject | PhpClass;

/**
 * Optimized code takes a field for a value while `arePlain`, unless the compiler saw a reference bound to its name.
 * V8 takes `arePlain` for a constant until it changes.
 */
export const otherFields = { arePlain: true };
let foreseenNames: readonly string[] = [];

export function foreseeReferences(...names: string[]): void {
  foreseenNames = names;
}

function noteReference(property: PropertyInfo, cell: Ref): void {
  if (usesFastPaths && otherFields.arePlain && !property.isStatic && !foreseenNames.includes(property.name))
    otherFields.arePlain = false;
  property.constrain(cell);
}

/** A holder's fields by key. The metadata, not TypeScript, knows which there are. */
export function fieldsOf(holder: Holder): Record<string, Slot | undefined> {
  return holder as unknown as Record<string, Slot | undefined>;
}

/** The content of a declared property, with no checks; `undefined` when uninitialised. */
export function readSlot(holder: Holder, property: PropertyInfo): Slot | undefined {
  const slot = fieldsOf(holder)[property.key];
  return property.unboxed && typeof slot === 'number' ? float(slot) : slot;
}

/** Replaces the content of a declared property, with no checks. A reference that was there is unbound. */
export function writeSlot(holder: Holder, property: PropertyInfo, slot: Slot | undefined): void {
  const fields = fieldsOf(holder);
  const previous = fields[property.key];
  if (previous instanceof Ref) property.unconstrain(previous);
  if (slot instanceof Ref) noteReference(property, slot);
  fields[property.key] = property.unboxed && slot instanceof Float ? slot.value : retain(slot);
  release(previous);
}

/** Makes a declared property a reference. */
export function slotRef(holder: Holder, property: PropertyInfo): Ref {
  const slot = readSlot(holder, property);
  if (slot instanceof Ref) return slot;
  const cell = new Ref(disown(slot ?? null));
  noteReference(property, cell);
  return (fieldsOf(holder)[property.key] = retain(cell));
}

/** The undeclared properties, ready to be changed. */
export function dynamicProperties(object: PhpObject): PhpArray {
  return (object.$dynamic = object.$dynamic?.writable() ?? retain(new PhpArray()));
}
