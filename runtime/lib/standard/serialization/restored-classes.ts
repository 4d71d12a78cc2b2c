/** Finds the classes, enum cases and properties that serialized data names. */
import type { ClassInfo } from '../../../core/classes/class-info.js';
import { infoOf } from '../../../core/classes/linking.js';
import type { PropertyInfo } from '../../../core/classes/property-info.js';
import { findClass } from '../../../core/classes/registry.js';
import { discard } from '../../../core/counting/counts.js';
import { deprecate, notice, warn } from '../../../core/errors/reporting.js';
import { error } from '../../../core/errors/throwing.js';
import { resolveCallable } from '../../../core/functions/callables.js';
import type { PhpClass } from '../../../core/objects/object.js';
import { iniValues } from '../../../core/program/settings.js';
import { asciiLower } from '../../../core/values/text.js';
import { printedName } from '../../../core/values/type-names.js';
import { builtins } from '../../../core/program/builtins.js';

export function isClassName(name: string): boolean {
  return /^[\w\\\x80-\xff]*$/.test(name);
}

/** A class by autoloading, or else by `unserialize_callback_func`. */
export function loadClass(name: string, fn: string): PhpClass | undefined {
  const known = findClass(name);
  if (known === undefined && builtins.absent.split(' ').includes(asciiLower(name)))
    throw error(`${fn}(): Class ${name} was not compiled into this program; add it with --keep ${name}`);
  const callback = iniValues.get('unserialize_callback_func');
  if (known !== undefined || !callback) return known;
  const target = resolveCallable(callback, { scope: null, self: null, called: null });
  if (typeof target === 'string') throw error(`Invalid callback ${callback}, ${target}`);
  discard(target.apply([name]));
  const type = findClass(name);
  if (type === undefined) warn(`${fn}(): Function ${callback}() hasn't defined the class it was called for`);
  return type;
}

export function loadEnum(name: string, fn: string): ClassInfo | undefined {
  const type = findClass(name);
  if (type !== undefined && infoOf(type).form === 'enum') return infoOf(type);
  return void warn(`${fn}(): Class '${name}' ${type === undefined ? 'not found' : 'is not an enum'}`);
}

/** A property's class, or `*`, and its name; `undefined` after a notice if the key is mangled wrongly. */
function unmangle(key: string): [owner: string | null, name: string] | undefined {
  if (!key.startsWith('\0')) return [null, key];
  if (key.length < 3 || key[1] === '\0') return void notice('Illegal member variable name');
  const end = key.indexOf('\0', 1);
  if (end < 0 || end === key.length - 1) return void notice('Corrupt member variable name');
  return [key.slice(1, end), key.slice(end + 1)];
}

/**
 * The declared property that a key means, even if its visibility has changed since.
 * `undefined` is an undeclared one, and `false` a key that cannot be used.
 */
export function propertyFor(info: ClassInfo, key: string, fn: string): PropertyInfo | undefined | false {
  if (info.properties.size === 0 && info.slots.length === 0) return undefined;
  let property = key.startsWith('\0') ? info.slots.find(({ mangledName }) => mangledName === key) : undefined;
  if (property === undefined) {
    const parts = unmangle(key);
    if (parts === undefined) return false;
    const [owner, name] = parts;
    if (owner !== null && owner !== '*' && asciiLower(owner) !== asciiLower(info.name)) return undefined;
    property = info.properties.get(name);
  }
  if (!property?.isVirtual) return property?.isStatic ? undefined : property;
  warn(`${fn}(): Cannot unserialize value for virtual property ${property.label}`);
  return false;
}

/** Objects to an undeclared property as far as the class does. */
export function checkDynamicProperty(info: ClassInfo, key: string): void {
  if (info.dynamicProperties || info.properties.get(key)?.isStatic) return;
  const label = `${info.label}::$${printedName(unmangle(key)?.[1] ?? key)}`;
  if (info.dynamicProperties === false) throw error(`Cannot create dynamic property ${label}`);
  deprecate(`Creation of dynamic property ${label} is deprecated`);
}
