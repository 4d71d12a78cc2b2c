/** What members a class or object has. */
import { list, PhpArray } from '../../core/arrays/array.js';
import { stringKey } from '../../core/arrays/keys.js';
import { canAccessMethod, canAccessProperty, findProperty } from '../../core/classes/access.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { declaredDefault } from '../../core/classes/declared-defaults.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import { findClass } from '../../core/classes/registry.js';
import { evaluateInitializers } from '../../core/classes/static-members.js';
import { discarding } from '../../core/counting/counts.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError } from '../../core/errors/throwing.js';
import { caller } from '../../core/functions/callables.js';
import { PhpObject } from '../../core/objects/object.js';
import { storedProperties, visibleProperties } from '../../core/objects/property-lists.js';
import { readSlot } from '../../core/objects/storage.js';
import { asciiLower } from '../../core/values/text.js';
import { valueName } from '../../core/values/type-names.js';
import type { Slot, Value } from '../../core/values/value.js';
import { classArgument } from './class-relations.js';

/** @php scoped get_object_vars(object $object): array */
export function get_object_vars(object: PhpObject): PhpArray {
  const { scope } = caller;
  const visible = visibleProperties(object, scope);
  const shown = object.$properties?.('vars');
  shown?.forEach((_, name, at) => String(name)[0] === '\0' || visible.setSlot(name, shown.slotAt(at)));
  return shown === undefined ? visible : discarding(shown, visible);
}

/** @php get_mangled_object_vars(object $object): array */
export function get_mangled_object_vars(object: PhpObject): PhpArray {
  const stored = storedProperties(object);
  const result = new PhpArray();
  stored.forEach((_, name, position) => result.setSlot(stringKey(String(name)), stored.values[position] as Slot));
  return discarding(stored, result);
}

/** @php scoped get_class_vars(string $class): array */
export function get_class_vars(name: string): PhpArray {
  const { scope } = caller;
  const type = findClass(name);
  if (type === undefined) {
    throw argumentError('get_class_vars', 1, 'class', `must be a valid class name, ${name} given`, PhpTypeError);
  }
  const info = infoOf(type);
  evaluateInitializers(info);
  const result = new PhpArray();
  for (const isStatic of [false, true]) {
    for (const property of info.properties.values()) {
      if (property.isStatic !== isStatic || property.isVirtual || !canAccessProperty(property, scope)) continue;
      result.set(property.name, declaredDefault(property) ?? null);
    }
  }
  return result;
}

/** @php scoped get_class_methods($object_or_class): array */
export function get_class_methods(subject: Value): PhpArray {
  const { scope } = caller;
  const methods = [...classArgument('get_class_methods', subject).methods.values()];
  return list(methods.filter((method) => canAccessMethod(method, scope)).map(({ name }) => name));
}

function classToSearch(fn: string, subject: Value): ClassInfo | undefined {
  if (subject instanceof PhpObject) return classOf(subject);
  if (typeof subject !== 'string') {
    const complaint = `must be of type object|string, ${valueName(subject)} given`;
    throw argumentError(fn, 1, 'object_or_class', complaint, PhpTypeError);
  }
  const type = findClass(subject);
  return type && infoOf(type);
}

/** @php method_exists($object_or_class, string $method): bool */
export function method_exists(subject: Value, name: string): boolean {
  const info = classToSearch('method_exists', subject);
  const method = info?.method(name);
  if (method === undefined) return info?.name === 'Closure' && asciiLower(name) === '__invoke';
  return typeof subject !== 'string' || method.visibility !== 'private' || method.owner === info;
}

/** @php scoped property_exists($object_or_class, string $property): bool */
export function property_exists(subject: Value, name: string): boolean {
  const { scope } = caller;
  const info = classToSearch('property_exists', subject);
  const property = info?.properties.get(name);
  if (property !== undefined && (property.visibility !== 'private' || property.owner === info)) return true;
  if (!(subject instanceof PhpObject)) return false;
  const override = subject.$override?.(scope);
  const reached = findProperty(classOf(subject), name, scope);
  if (reached && !reached.isStatic) return readSlot(subject, reached) !== undefined;
  return subject.$dynamic?.has(name) === true || (override?.exists?.(name) ?? override?.get(name, true) !== undefined);
}
