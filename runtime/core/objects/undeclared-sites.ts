/**
 * A property's name in one module. It is quick for objects that declare none, as those of `stdClass`, and for those that
 * leave it to their magic methods.
 */
import type { PhpArray } from '../arrays/array.js';
import type { ClassInfo } from '../classes/class-info.js';
import { classOf } from '../classes/linking.js';
import { collector } from '../counting/collector.js';
import { discard } from '../counting/counts.js';
import { NameSite } from '../elements/name-sites.js';
import { unwrap } from '../functions/invocation.js';
import { usesMagic } from '../program/features.js';
import type { Value } from '../values/value.js';
import { callMagic, unlessRunning } from './magic.js';
import { PhpObject, type Scope } from './object.js';
import { getProperty, isLeftToMagic, issetProperty, magicIsset, peekProperty } from './property-reads.js';
import { setProperty, updateProperty } from './property-writes.js';
import type { Operator } from './slot-writes.js';

/** The properties of an object that has only undeclared ones. */
function bareProperties(object: Value): PhpArray | undefined {
  if (!(object instanceof PhpObject)) return undefined;
  const properties = object.$dynamic;
  return properties !== undefined && classOf(object).isBare ? properties : undefined;
}

/** The same, if they may be changed in place. */
function ownProperties(object: Value): PhpArray | undefined {
  const properties = bareProperties(object);
  return properties !== undefined && properties.$count <= 1 ? properties : undefined;
}

/** The name does not begin with a NUL. Each method is as the function of its name. */
export class UndeclaredSite extends NameSite {
  /** The last class that was seen to say nothing of the name. */
  private silent: ClassInfo | null = null;

  /** The object's class, if magic methods are all that could answer for the name. */
  private magicClass(object: Value): ClassInfo | undefined {
    if (!usesMagic || !(object instanceof PhpObject) || object.$dynamic !== undefined) return undefined;
    const info = classOf(object);
    if (info === this.silent) return info;
    const isMagic = (info.getter ?? info.setter) !== undefined && isLeftToMagic(object, info, this.name);
    return isMagic ? (this.silent = info) : undefined;
  }

  private stored(object: Value): Value | undefined {
    const properties = bareProperties(object);
    const position = properties === undefined ? -1 : this.locate(properties);
    return position < 0 ? undefined : (properties?.values[position] as Value);
  }

  getProperty(object: Value, scope?: Scope): Value {
    const getter = unlessRunning(object, this.magicClass(object)?.getter, this.name);
    if (getter !== undefined) return unwrap(callMagic(object as PhpObject, getter, this.name));
    const value = this.stored(object);
    return value !== undefined ? value : getProperty(object, this.name, scope);
  }

  peekProperty(object: Value, scope?: Scope): Value {
    const value = this.stored(object);
    return value !== undefined ? value : peekProperty(object, this.name, scope);
  }

  issetProperty(object: Value, scope?: Scope, truthy = false): boolean {
    if (truthy) return issetProperty(object, this.name, scope, true);
    const info = this.magicClass(object);
    if (info !== undefined) return magicIsset(object as PhpObject, info, this.name) === true;
    const value = this.stored(object);
    return value !== undefined ? value !== null : issetProperty(object, this.name, scope);
  }

  setProperty(object: Value, value: Value, scope?: Scope, strict?: boolean): Value {
    const properties = ownProperties(object);
    if (properties !== undefined) return (this.write(properties, value), value);
    const setter = unlessRunning(object, this.magicClass(object)?.setter, this.name);
    if (setter === undefined) return setProperty(object, this.name, value, scope, strict);
    discard(callMagic(object as PhpObject, setter, this.name, value));
    return value;
  }

  updateProperty(
    object: Value,
    operator: Operator,
    operand: Value,
    scope?: Scope,
    strict?: boolean,
    givesOld?: boolean,
  ): Value {
    // Under exact counting the old value must be freed, which the general way does.
    const getter = collector === null ? unlessRunning(object, this.magicClass(object)?.getter, this.name) : undefined;
    if (getter === undefined) {
      return (
        this.updateNumber(ownProperties(object), operator, operand, givesOld) ??
        updateProperty(object, this.name, operator, operand, scope, strict, givesOld)
      );
    }
    const old = unwrap(callMagic(object as PhpObject, getter, this.name));
    const stored = this.setProperty(object, operator(old, operand), scope, strict);
    return givesOld ? old : stored;
  }
}
