/** What the calls of one unserialization share: the places of the values so far, and the methods still to be called. */
import { PhpArray } from '../../../core/arrays/array.js';
import type { PropertyInfo } from '../../../core/classes/property-info.js';
import { collector } from '../../../core/counting/collector.js';
import { discard, release, retain } from '../../../core/counting/counts.js';
import { callMethod } from '../../../core/objects/methods.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { readSlot, slotRef } from '../../../core/objects/storage.js';
import { iniValues } from '../../../core/program/settings.js';
import { Ref } from '../../../core/values/reference.js';
import type { Slot } from '../../../core/values/value.js';

/** Where a value is stored. `R:` turns that place into a reference. */
export class Place {
  /** Once the value has moved to a declared property. */
  private home: [PhpObject, PropertyInfo] | null = null;

  constructor(
    private readonly array: PhpArray,
    private readonly position: number,
  ) {}

  get slot(): Slot | undefined {
    return this.home === null ? this.array.values[this.position] : readSlot(...this.home);
  }

  /** Fills the place, which holds null until then. */
  fill(slot: Slot): true {
    const { array, position } = this;
    const isPlain = array.values[position] === null && !(slot instanceof Ref);
    if (isPlain) array.values[position] = retain(slot);
    else array.setSlot(array.keyAt(position), slot);
    return true;
  }

  reference(): Ref {
    return this.home === null ? this.array.refAt(this.position) : slotRef(...this.home);
  }

  isSame(other: Place): boolean {
    return this.array === other.array && this.position === other.position;
  }

  isProperty(object: PhpObject | null, property: PropertyInfo | undefined): boolean {
    return this.home?.[0] === object && this.home[1] === property;
  }

  moveTo(object: PhpObject, property: PropertyInfo): void {
    this.fill(null);
    this.home = [object, property];
  }
}

export class Restoration {
  /** By number, from 1. Those of a call that failed are `null`. */
  readonly places: (Place | null)[] = [null];
  /** Lower-case names; `null` allows all. */
  allowedClasses: Set<string> | null = null;
  maxDepth = parseInt(iniValues.get('unserialize_max_depth') ?? '4096', 10);
  depth = 0;
  /** Owns what has no other owner yet, and what was overwritten, since a later value may point into it. */
  private readonly held = retain(new PhpArray());
  private readonly awakenings: { object: PhpObject; data: PhpArray | null }[] = [];

  hold(slot: Slot): Place {
    return new Place(this.held.push(slot), this.held.size - 1);
  }

  /** Asks for `__unserialize` with `data`, or for `__wakeup`, once everything is read. */
  awakenLater(object: PhpObject, data: PhpArray | null): void {
    this.hold(object);
    this.awakenings.push({ object, data });
  }

  /** An object that was not woken has no destructor run either. */
  finish(awakens: boolean): void {
    let woken = 0;
    try {
      for (; awakens && woken < this.awakenings.length; woken++) {
        const { object, data } = this.awakenings[woken];
        discard(data === null ? callMethod(object, '__wakeup') : callMethod(object, '__unserialize', data));
      }
    } finally {
      for (const { object } of this.awakenings.slice(woken)) collector?.skipDestructor(object);
      // Without exact counts, freeing an array does not release its elements.
      if (collector === null) this.held.values.forEach(release);
      release(this.held);
    }
  }
}

/** While `Serializable::unserialize` runs, the calls that it makes continue the outer one. */
export let lent: Restoration | null = null;

export function lending<T>(restoration: Restoration | null, step: () => T): T {
  const previous = lent;
  lent = restoration;
  try {
    return step();
  } finally {
    lent = previous;
  }
}
