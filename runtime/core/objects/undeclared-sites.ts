/** A property's name in one module. It is quick for objects that declare none, as those of `stdClass`. */
import type { PhpArray } from '../arrays/array.js';
import { classOf } from '../classes/linking.js';
import { NameSite } from '../elements/name-sites.js';
import type { Value } from '../values/value.js';
import { PhpObject, type Scope } from './object.js';
import { getProperty, issetProperty, peekProperty } from './property-reads.js';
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
  private stored(object: Value): Value | undefined {
    const properties = bareProperties(object);
    const position = properties === undefined ? -1 : this.locate(properties);
    return position < 0 ? undefined : (properties?.values[position] as Value);
  }

  getProperty(object: Value, scope?: Scope): Value {
    const value = this.stored(object);
    return value !== undefined ? value : getProperty(object, this.name, scope);
  }

  peekProperty(object: Value, scope?: Scope): Value {
    const value = this.stored(object);
    return value !== undefined ? value : peekProperty(object, this.name, scope);
  }

  issetProperty(object: Value, scope?: Scope, truthy = false): boolean {
    const value = truthy ? undefined : this.stored(object);
    return value !== undefined ? value !== null : issetProperty(object, this.name, scope, truthy);
  }

  setProperty(object: Value, value: Value, scope?: Scope, strict?: boolean): Value {
    const properties = ownProperties(object);
    if (properties === undefined) return setProperty(object, this.name, value, scope, strict);
    this.write(properties, value);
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
    return (
      this.updateNumber(ownProperties(object), operator, operand, givesOld) ??
      updateProperty(object, this.name, operator, operand, scope, strict, givesOld)
    );
  }
}
