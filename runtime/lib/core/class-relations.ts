/** The class of an object, and how classes are related. */
import { classAliases, type ClassInfo } from '../../core/classes/class-info.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import { findClass, nameOf, typeOf } from '../../core/classes/registry.js';
import { deprecate } from '../../core/errors/reporting.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError, error } from '../../core/errors/throwing.js';
import { caller } from '../../core/functions/callables.js';
import { PhpObject } from '../../core/objects/object.js';
import { asciiLower } from '../../core/values/text.js';
import { valueName } from '../../core/values/type-names.js';
import type { Value } from '../../core/values/value.js';

/** Resolves an `object|string` argument that must name a class. */
export function classArgument(fn: string, subject: Value): ClassInfo {
  if (subject instanceof PhpObject) return classOf(subject);
  const type = typeof subject === 'string' ? findClass(subject) : undefined;
  if (type !== undefined) return infoOf(type);
  const complaint = `must be an object or a valid class name, ${valueName(subject)} given`;
  throw argumentError(fn, 1, 'object_or_class', complaint, PhpTypeError);
}

/** @php scoped get_class(object $object = UNKNOWN): string */
export function get_class(object?: PhpObject): string {
  if (object !== undefined) return classOf(object).name;
  const { scope } = caller;
  if (scope === null) throw error('get_class() without arguments must be called from within a class');
  deprecate('Calling get_class() without arguments is deprecated');
  return nameOf(scope);
}

/** @php scoped get_called_class(): string */
export function get_called_class(): string {
  if (caller.called === null) throw error('get_called_class() must be called from within a class');
  return nameOf(caller.called);
}

/** @php scoped get_parent_class($object_or_class = UNKNOWN): string|false */
export function get_parent_class(subject?: Value): string | false {
  if (subject !== undefined) return classArgument('get_parent_class', subject).parent?.name ?? false;
  const { scope } = caller;
  deprecate('Calling get_parent_class() without arguments is deprecated');
  return scope === null ? false : (infoOf(scope).parent?.name ?? false);
}

function descendsFrom(subject: Value, name: string, allowString: boolean, orSame: boolean): boolean {
  const type =
    subject instanceof PhpObject
      ? typeOf(subject)
      : allowString && typeof subject === 'string'
        ? findClass(subject)
        : undefined;
  if (type === undefined) return false;
  // By name, since a build may not have registered a builtin ancestor.
  const info = infoOf(type);
  const lowerName = asciiLower(name.startsWith('\\') ? name.slice(1) : name);
  if (!info.isNamed(lowerName)) return false;
  return orSame || (lowerName !== asciiLower(info.name) && classAliases.get(lowerName) !== info);
}

/** @php is_a(mixed $object_or_class, string $class, bool $allow_string = false): bool */
export function is_a(subject: Value, name: string, allowString = false): boolean {
  return descendsFrom(subject, name, allowString, true);
}

/** @php is_subclass_of(mixed $object_or_class, string $class, bool $allow_string = true): bool */
export function is_subclass_of(subject: Value, name: string, allowString = true): boolean {
  return descendsFrom(subject, name, allowString, false);
}
