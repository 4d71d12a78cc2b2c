/** Members that a class does not declare: dynamic properties, `__get`, `__set` and `__call`. */
import type { ClassInfo } from '../core/classes/class-info.js';
import { classOf } from '../core/classes/linking.js';
import { PhpObject } from '../core/objects/object.js';
import { utf8 } from '../core/values/text.js';
import { peekReferent } from './handles.js';
import { callByName, readProperty, writeProperty } from './members.js';

/** Names that JavaScript and its tools probe on any object. */
const PROBED = /^(?:then$|asymmetricMatch$|nodeType$|\$\$|@@)/;

export function isOpen({ methods, dynamicProperties }: ClassInfo): boolean {
  return dynamicProperties === true || ['__get', '__set', '__call'].some((name) => methods.has(name));
}

function openObject(handle: unknown, key: string | symbol): PhpObject | undefined {
  const referent = typeof key === 'string' ? peekReferent(handle) : undefined;
  return referent instanceof PhpObject ? referent : undefined;
}

function readUndeclared(handle: unknown, object: PhpObject, key: string): unknown {
  const { methods } = classOf(object);
  if (object.$dynamic?.has(utf8(key))) return readProperty(handle, utf8(key));
  if (PROBED.test(key)) return undefined;
  if (methods.has('__get')) return readProperty(handle, utf8(key));
  return methods.has('__call') ? (...args: unknown[]) => callByName(handle, key, args) : undefined;
}

/** A link for a prototype chain, which answers for whatever nothing on the chain has. */
export function openPrototype(parent: object): object {
  return new Proxy(Object.create(parent), {
    get(target, key, handle) {
      const object = key in target ? undefined : openObject(handle, key);
      return object ? readUndeclared(handle, object, key as string) : Reflect.get(target, key, handle);
    },
    set(target, key, value, handle) {
      const object = key in target ? undefined : openObject(handle, key);
      const isPhp = object && (classOf(object).methods.has('__set') || classOf(object).dynamicProperties);
      if (!isPhp) return Reflect.set(target, key, value, handle);
      writeProperty(handle, utf8(key as string), value);
      return true;
    },
  });
}
