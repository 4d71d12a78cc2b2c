/** What PHP does with a JavaScript subclass unasked: `new static`, `clone` and `static::NAME`. */
import type { ClassInfo } from '../core/classes/class-info.js';
import { declaredName } from '../core/classes/declaration.js';
import { classOf } from '../core/classes/linking.js';
import { declaredClasses, findClass, registerClass } from '../core/classes/registry.js';
import { discard } from '../core/counting/counts.js';
import { NamedArguments, type Argument } from '../core/functions/arguments.js';
import { Target } from '../core/functions/target.js';
import type { PhpClass, PhpObject } from '../core/objects/object.js';
import { strictEquals } from '../core/operators/comparison.js';
import {
  usesClone,
  usesLateNew,
  usesLateValues,
  usesNamedArguments,
  usesStaticMethods,
} from '../core/program/features.js';
import { deref } from '../core/values/reference.js';
import { utf8 } from '../core/values/text.js';
import type { Slot } from '../core/values/value.js';
import { callOut } from './boundary.js';
import { phpArguments } from './calls.js';
import type { Face } from './faces.js';
import { overrideStatics } from './foreign-classes.js';
import { attach, findReferent, origins } from './handles.js';

/** An object that PHP has made, and whose JavaScript constructor has not reached `super` yet. */
export let awaited: { type: PhpClass; adopt(handle: object, args: unknown[]): PhpObject } | undefined;

/** Runs the constructor of `heir` for an object that PHP has made. */
function constructAs(heir: Face, object: PhpObject, args: Argument[]): void {
  const { type, constructorMethod } = classOf(object);
  const target = constructorMethod ? new Target(constructorMethod, object) : null;
  const named = usesNamedArguments ? args.filter((argument) => argument instanceof NamedArguments) : [];
  const given = args.slice(0, args.length - named.length) as Slot[];
  const step = (...handed: unknown[]): void => {
    const untouched = phpArguments(target, handed) as Slot[];
    // What comes back as it went is given to PHP as it was, so that `1.0` stays a float and keys keep their order.
    const restored = (value: Argument, position: number): Argument =>
      position in untouched && strictEquals(deref(value as Slot), deref(untouched[position])) ? given[position] : value;
    const adopt = (handle: object, passed: unknown[]): PhpObject => {
      awaited = undefined;
      origins.set(object, attach(handle, object, false));
      discard(target?.apply([...phpArguments(target, passed).map(restored), ...named]));
      return object;
    };
    const outer = awaited;
    awaited = { type, adopt };
    try {
      if (findReferent(new heir(...handed)) !== object)
        throw new TypeError(`The constructor of ${heir.name} must call super() before it makes another ${heir.name}`);
    } finally {
      awaited = outer;
    }
  };
  callOut(given, step, () => null);
}

/** Gives a clone a shallow copy of its original's JavaScript side. */
function copyHandle(copy: PhpObject, original: PhpObject): void {
  const source = origins.get(original);
  const handle = source && Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source));
  if (handle) origins.set(copy, attach(handle, copy, false));
}

/** Compiled code reads these from the PHP class, whatever `static` is. */
function warnOfShadows(heir: Face, { constants, properties }: ClassInfo): void {
  for (const key of Object.keys(heir)) {
    if (constants.has(utf8(key)) || properties.get(utf8(key))?.isStatic)
      console.warn(`php2ts: PHP does not see ${heir.name}.${key}, and reads the value of the PHP class`);
  }
}

/** Lets `new (get_class($this))` find it. A name that is taken gets a hidden suffix, as that of an anonymous class has. */
function register(type: PhpClass): void {
  const { $meta } = type;
  if (findClass(declaredName($meta.declaration), false)) $meta.declaration += `\0${declaredClasses.size}`;
  registerClass(declaredName($meta.declaration), type);
}

/** `type` stands for `heir`, which extends `face`, the face of `base`. */
export function bindLate(type: PhpClass, heir: Face, base: ClassInfo, face: unknown): void {
  const { prototype } = type;
  if (usesStaticMethods) overrideStatics(type, base, heir, face);
  if (usesLateValues) warnOfShadows(heir, base);
  if (usesLateNew) {
    register(type);
    prototype.$construct = function (this: PhpObject, args: Argument[]): boolean {
      return !origins.has(this) && (constructAs(heir, this, args), true);
    };
  }
  if (usesClone) {
    type.$meta.uncloneable = undefined;
    prototype.$cloneFrom = function (this: PhpObject, original: PhpObject): void {
      base.type.prototype.$cloneFrom?.call(this, original);
      copyHandle(this, original);
    };
  }
}
