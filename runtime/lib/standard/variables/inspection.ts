/** What the functions that print a value have in common. */
import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { PropertyInfo } from '../../../core/classes/property-info.js';
import { disown, release, retain } from '../../../core/counting/counts.js';
import { deprecate, fatal, notice } from '../../../core/errors/reporting.js';
import { invoke } from '../../../core/functions/invocation.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { readSlot } from '../../../core/objects/storage.js';
import { printedName } from '../../../core/values/type-names.js';
import type { Key, Slot } from '../../../core/values/value.js';

export type Container = PhpArray | PhpObject;

/** Runs `step` with a container marked as open, and counted so that PHP code cannot change it in place meanwhile. */
export function inside<T>(open: Set<Container>, container: Container, step: () => T): T {
  open.add(retain(container));
  try {
    return step();
  } finally {
    open.delete(disown(container));
  }
}

export interface PropertyName {
  name: string;
  /** The class of a private property, `*` for a protected one. */
  owner: string | null;
}

export function unmangle(key: string): PropertyName {
  if (!key.startsWith('\0')) return { name: key, owner: null };
  // The name of an anonymous class has a NUL of its own.
  const [, owner, name] = /^\0([^\0]+(?:\0[^\0]*)?)\0(.+)$/s.exec(key) ?? [];
  if (name !== undefined) return { name, owner: printedName(owner) };
  notice(key.length < 3 || key[1] === '\0' ? 'Illegal member variable name' : 'Corrupt member variable name');
  return { name: key, owner: null };
}

/** `name`, `name:protected` or `name:Owner:private`, with `quote` around the names. */
export function propertyLabel(key: Key, quote: string): string {
  if (typeof key !== 'string') return `${key}`;
  const { name, owner } = unmangle(key);
  const visibility = owner === null ? '' : owner === '*' ? ':protected' : `:${quote}${owner}${quote}:private`;
  return quote + name + quote + visibility;
}

/** A property to print: its mangled name, and its content or else the declaration of one that is uninitialised. */
export type DebugProperty = { key: Key; slot: Slot } | { key: Key; slot: undefined; declared: PropertyInfo };

function substituteProperties(object: PhpObject): PhpArray | undefined {
  const info = classOf(object);
  const method = info.methods.get('__debuginfo');
  if (method === undefined) return object.$properties?.('debug');
  const result = invoke(method, object, []);
  if (result instanceof PhpArray) return result;
  if (result !== null) fatal('__debuginfo() must return an array');
  deprecate(`Returning null from ${info.label}::__debugInfo() is deprecated, return an empty array instead`);
  return PhpArray.empty;
}

function declaredProperties(object: PhpObject): DebugProperty[] {
  return classOf(object).slots.flatMap((declared): DebugProperty[] => {
    if (declared.isVirtual) return [];
    const slot = readSlot(object, declared);
    if (slot !== undefined) return [{ key: declared.mangledName, slot }];
    return declared.type === null ? [] : [{ key: declared.mangledName, slot, declared }];
  });
}

/** Lends `use` the properties that an object shows to a debugger. */
export function withDebugProperties<T>(object: PhpObject, use: (properties: DebugProperty[]) => T): T {
  const substitute = substituteProperties(object);
  const table = retain(substitute ?? object.$dynamic);
  try {
    const properties = substitute === undefined ? declaredProperties(object) : [];
    table?.forEach((_, key, position) => properties.push({ key, slot: table.values[position] as Slot }));
    return use(properties);
  } finally {
    release(table);
  }
}
