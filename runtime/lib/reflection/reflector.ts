/** What all reflection classes share. */
import type { ClassInfo } from '../../core/classes/class-info.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import { findAttribute, type ClassMeta, type Declared, type Details } from '../../core/classes/meta.js';
import { findClass } from '../../core/classes/registry.js';
import { replace } from '../../core/counting/counts.js';
import { Exception } from '../../core/errors/throwables.js';
import { error, exception } from '../../core/errors/throwing.js';
import { PhpObject, type PropertyOverride } from '../../core/objects/object.js';
import { Stringable } from '../../core/objects/standard-classes.js';
import { writeSlot } from '../../core/objects/storage.js';
import { printedName } from '../../core/values/type-names.js';
import type { Slot, Value } from '../../core/values/value.js';

export class ReflectionException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class ReflectionException' };
}

export abstract class Reflector extends PhpObject {
  static override readonly $meta: ClassMeta = { declaration: 'interface Reflector', interfaces: () => [Stringable] };
}

export function reflectionError(message: string, code = 0): Error {
  return exception(ReflectionException, message, code);
}

export function unsupportedLazyObjects(): never {
  throw error('php2ts does not support lazy objects');
}

/** An object that describes a `Subject`. A PHP subclass may never call the constructor that gives it one. */
export abstract class Mirror<Subject> extends PhpObject {
  #subject: Subject | undefined;
  #held: Value = null;

  get $subject(): Subject {
    if (this.#subject === undefined) throw error('Internal error: Failed to retrieve the reflection object');
    return this.#subject;
  }

  /** `names` are the values of `$name` and `$class`, as far as the class has them. `held` is kept alive. */
  $reflect(subject: Subject, names: string[], held: Value = null): this {
    const { slots } = classOf(this);
    this.#subject = subject;
    names.forEach((name, position) => writeSlot(this, slots[position], name));
    this.#held = replace(held, this.#held);
    return this;
  }

  __clone(): never {
    throw reflectionError('Cannot clone object using __clone()');
  }

  override $held(): Slot[] {
    return [this.#held];
  }

  override $override(): PropertyOverride {
    return {
      get: () => undefined,
      set: (name) => {
        const { properties, label } = classOf(this);
        if ((name !== 'name' && name !== 'class') || !properties.has(name)) return false;
        throw reflectionError(`Cannot set read-only property ${label}::$${name}`);
      },
    };
  }
}

/** The metadata of a class that extends `Mirror` directly. */
export function mirrorMeta(declaration: string, members: readonly Declared[]): ClassMeta {
  return { declaration, interfaces: () => [Reflector], uncloneable: true, unserializable: true, members };
}

export function classToReflect(subject: PhpObject | string, code = 0): ClassInfo {
  if (subject instanceof PhpObject) return classOf(subject);
  const type = findClass(subject);
  if (type === undefined) throw reflectionError(`Class "${printedName(subject)}" does not exist`, code);
  return infoOf(type);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('\\'), 0));
}

export function shortNameOf(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function isDeprecated(details: Details): boolean {
  return details.deprecated !== undefined || findAttribute(details, 'deprecated') !== undefined;
}
