import { release, retain } from '../counting/counts.js';
import type { Slot, Value } from './value.js';
import { usesCycles, usesFastPaths, usesTypedProperties } from '../program/features.js';

/** The type of a property that a reference is bound to. */
export interface Constraint {
  /** Returns `value` as all the properties that share `cell` accept it, or throws. */
  admit(value: Value, cell: Ref, strict: boolean): Value;
}

/** The cell behind a PHP reference. It owns its value, and is counted like one. */
export class Ref {
  declare $count: number;
  /** For the cycle collector. */
  declare $root: number;
  /** `undefined` while the variable is not set. */
  declare value: Value | undefined;
  declare constraints: Constraint[] | null;

  constructor(value?: Value) {
    this.$count = 0;
    if (usesCycles) this.$root = 0;
    this.value = retain(value);
    this.constraints = null;
  }

  get(): Value {
    return this.value ?? null;
  }

  /** Assigns as PHP does, and returns what was stored. */
  set(value: Value, strict = false): Value {
    const isPlain = usesFastPaths && typeof value !== 'object' && typeof this.value !== 'object';
    return isPlain && this.constraints === null ? (this.value = value) : this.setAny(value, strict);
  }

  private setAny(value: Value, strict: boolean): Value {
    if (usesTypedProperties && this.constraints !== null) value = this.constraints[0].admit(value, this, strict);
    const previous = this.value;
    this.value = retain(value);
    release(previous);
    return value;
  }
}

export function deref(slot: Slot): Value;
export function deref(slot: Slot | undefined): Value | undefined;
export function deref(slot: Slot | undefined): Value | undefined {
  return slot instanceof Ref ? slot.get() : slot;
}

/** What a copy of a container holds: a reference that nothing else shares has decayed to its value. */
export function copiedSlot(slot: Slot): Slot {
  return slot instanceof Ref && slot.$count <= 1 ? slot.get() : slot;
}
