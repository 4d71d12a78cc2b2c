/** Functions, classes and constants that a JavaScript module supplies to PHP code. */
import type { PhpArray } from '../core/arrays/array.js';
import type { Declared } from '../core/classes/meta.js';
import { registerClass } from '../core/classes/registry.js';
import { replace } from '../core/counting/counts.js';
import { declareFunction, describeFunction } from '../core/functions/registry.js';
import type { PhpClass, PhpObject } from '../core/objects/object.js';
import { defineConstant } from '../core/program/constants.js';
import { utf8 } from '../core/values/text.js';
import type { Value } from '../core/values/value.js';
import { Adapter, adapterClasses, adopt } from './adapters.js';
import { callOut, enter } from './boundary.js';
import type { Face } from './faces.js';
import { callVariadic, FOREIGN_UNIT, foreignClass, methodNames, type Callable } from './foreign-classes.js';
import { DISPOSE, origins } from './handles.js';
import { defineValue } from './members.js';
import { toPhp } from './to-php.js';

const NAME = /^(?!\d)[\w\\\x80-\uffff]+$/;

function isClass(value: unknown): value is Face {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

function constructorBody(source: Face): (this: Adapter, rest?: PhpArray) => Value {
  return function (rest) {
    this.$arguments = replace(rest, this.$arguments);
    const take = (instance: unknown): null => (adopt(this, instance as object), null);
    return callOut([], (...args) => new source(...args), take, rest);
  };
}

function destructorBody(this: PhpObject): Value {
  const origin = origins.get(this) as Disposable | undefined;
  return callOut(
    [],
    () => origin?.[DISPOSE](),
    () => null,
  );
}

function addStatics(type: PhpClass, source: Face, members: Declared[]): void {
  for (const name of Object.getOwnPropertyNames(source)) {
    const value: unknown = Reflect.get(source, name);
    if (!NAME.test(name) || ['name', 'length', 'prototype'].includes(name)) continue;
    const key = `js ${name}`;
    if (typeof value === 'function') {
      members.push([`static function ${utf8(name)}(...$args)`, { key }]);
      defineValue(type, key, (rest?: PhpArray) => callVariadic(value.bind(source), rest));
    } else members.push([`const ${utf8(name)}`, { value: () => callOut([], () => value, toPhp) }]);
  }
}

function extensionClass(name: string, source: Face): PhpClass {
  const members: Declared[] = ['function __construct(...$args)'];
  const base = adapterClasses.get(Object.getPrototypeOf(source.prototype)) ?? Adapter;
  const type = foreignClass(name, base, [], methodNames(source.prototype), members);
  defineValue(type.prototype, '__construct', constructorBody(source));
  if (DISPOSE in source.prototype) {
    members.push('function __destruct()');
    defineValue(type.prototype, '__destruct', destructorBody);
  }
  addStatics(type, source, members);
  adapterClasses.set(source.prototype, type);
  return type;
}

function depthOf(value: unknown): number {
  return isClass(value) ? 1 + depthOf(Object.getPrototypeOf(value)) : 0;
}

/** Declares each export of a module under its own name, which may hold a namespace. */
export function installExtension(module: object): void {
  const entries = Object.entries(module).filter(([name]) => name !== 'default' && NAME.test(name));
  // A parent class must come before its children.
  for (const [name, value] of entries.sort(([, a], [, b]) => depthOf(a) - depthOf(b))) {
    if (isClass(value)) registerClass(utf8(name), extensionClass(name, value));
    else if (typeof value === 'function') {
      const body = (rest?: PhpArray): Value => callVariadic(value as Callable, rest);
      declareFunction(describeFunction(body, `function ${utf8(name)}(...$args)`, FOREIGN_UNIT));
    } else enter(() => defineConstant(utf8(name), toPhp(value)));
  }
}
