/** What identifies an object, and what its class is made of. */
import { PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import { findClass, traitsOf } from '../../core/classes/registry.js';
import { warn } from '../../core/errors/reporting.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError } from '../../core/errors/throwing.js';
import { objectId, PhpObject } from '../../core/objects/object.js';
import { valueName } from '../../core/values/type-names.js';
import type { Value } from '../../core/values/value.js';

/** @php observer spl_object_id(object $object): int */
export function spl_object_id(object: PhpObject): number {
  return objectId(object);
}

/** @php observer spl_object_hash(object $object): string */
export function spl_object_hash(object: PhpObject): string {
  return `${objectId(object).toString(16).padStart(16, '0')}0000000000000000`;
}

function relatives(
  fn: string,
  subject: Value,
  autoload: boolean,
  select: (info: ClassInfo) => readonly ClassInfo[],
): PhpArray | false {
  if (!(subject instanceof PhpObject) && typeof subject !== 'string') {
    const complaint = `must be of type object|string, ${valueName(subject)} given`;
    throw argumentError(fn, 1, 'object_or_class', complaint, PhpTypeError);
  }
  const type = typeof subject === 'string' ? findClass(subject, autoload) : classOf(subject).type;
  if (type === undefined) {
    warn(`${fn}(): Class ${subject} does not exist${autoload ? ' and could not be loaded' : ''}`);
    return false;
  }
  const names = new PhpArray();
  for (const { name } of select(infoOf(type))) names.set(name, name);
  return names;
}

function ancestors({ parent }: ClassInfo): ClassInfo[] {
  return parent === null ? [] : [parent, ...ancestors(parent)];
}

/** @php class_implements($object_or_class, bool $autoload = true): array|false */
export function class_implements(subject: Value, autoload = true): PhpArray | false {
  return relatives('class_implements', subject, autoload, (info) => info.interfaces);
}

/** @php class_parents($object_or_class, bool $autoload = true): array|false */
export function class_parents(subject: Value, autoload = true): PhpArray | false {
  return relatives('class_parents', subject, autoload, ancestors);
}

/** @php class_uses($object_or_class, bool $autoload = true): array|false */
export function class_uses(subject: Value, autoload = true): PhpArray | false {
  return relatives('class_uses', subject, autoload, traitsOf);
}
