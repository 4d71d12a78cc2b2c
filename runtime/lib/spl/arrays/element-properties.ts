import { findProperty } from '../../../core/classes/access.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard } from '../../../core/counting/counts.js';
import { callMethod } from '../../../core/objects/methods.js';
import type { PhpObject, PropertyOverride, Scope } from '../../../core/objects/object.js';
import { readSlot } from '../../../core/objects/storage.js';
import { toBool } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';

/** `ARRAY_AS_PROPS`: a property that the object does not really have is an element. */
export class ElementProperties implements PropertyOverride {
  constructor(
    private readonly container: PhpObject,
    private readonly scope: Scope,
  ) {}

  private isReal(name: string): boolean {
    const { container } = this;
    const property = findProperty(classOf(container), name, this.scope);
    if (property === undefined) return container.$dynamic?.has(name) ?? false;
    return property !== false && (property.getHook !== undefined || readSlot(container, property) !== undefined);
  }

  get(name: string, quiet: boolean): Value | undefined {
    if (this.isReal(name)) return undefined;
    return quiet && !this.has(name) ? null : callMethod(this.container, 'offsetGet', name);
  }

  set(name: string, value: Value): boolean {
    if (this.isReal(name)) return false;
    discard(callMethod(this.container, 'offsetSet', name, value));
    return true;
  }

  has(name: string): boolean | undefined {
    if (this.isReal(name)) return undefined;
    return this.container.$hasElement?.(name) ?? toBool(callMethod(this.container, 'offsetExists', name));
  }

  exists(name: string): boolean {
    return toBool(callMethod(this.container, 'offsetExists', name));
  }

  unset(name: string): boolean {
    if (this.isReal(name)) return false;
    discard(callMethod(this.container, 'offsetUnset', name));
    return true;
  }

  ref(name: string): Ref | undefined {
    return this.isReal(name) ? undefined : this.container.$elementRef?.(name);
  }
}
