/** `new` from JavaScript, of a PHP class or of a JavaScript class that extends one. */
import type { ClassInfo } from '../core/classes/class-info.js';
import { classOf } from '../core/classes/linking.js';
import { collector } from '../core/counting/collector.js';
import { pin } from '../core/counting/temporaries.js';
import { constructorTarget, initialize } from '../core/objects/construction.js';
import { PhpObject, type PhpClass } from '../core/objects/object.js';
import { usesLateNew } from '../core/program/features.js';
import { decodeUtf8 } from '../core/values/text.js';
import { impliedInterfaces } from './adapters.js';
import { phpArguments } from './calls.js';
import type { Face } from './faces.js';
import { foreignClass, methodNames } from './foreign-classes.js';
import { attach, dispose, origins } from './handles.js';
import { awaited, bindLate } from './late-binding.js';

const subclasses = /* @__PURE__ */ new WeakMap<object, PhpClass>();
/** The PHP class or interface that each JavaScript subclass extends. */
const bases = /* @__PURE__ */ new WeakMap<PhpClass, ClassInfo>();

/** The class whose methods a handle calls. For a JavaScript subclass, that is what `super` means. */
export function implementingClass(object: PhpObject): ClassInfo {
  const info = classOf(object);
  return bases.get(info.type) ?? info;
}

export function subclassFor(prototype: object, base: ClassInfo, basePrototype: object): PhpClass {
  let type = subclasses.get(prototype);
  if (type !== undefined) return type;
  if (base.isFinal) throw new TypeError(`Cannot extend final class ${decodeUtf8(base.label)}`);
  const above: object = Object.getPrototypeOf(prototype);
  const [root, interfaces] = base.form === 'interface' ? [PhpObject, [base.type]] : [base.type, []];
  const parent = {}.isPrototypeOf.call(basePrototype, above) ? subclassFor(above, base, basePrototype) : root;
  const names = methodNames(prototype, (holder) => holder === basePrototype);
  const name = `${prototype.constructor.name}@javascript`;
  type = foreignClass(name, parent, [...interfaces, ...impliedInterfaces(prototype)], names);
  subclasses.set(prototype, type);
  bases.set(type, base);
  bindLate(type, prototype.constructor as Face, base, basePrototype.constructor);
  return type;
}

/** Gives a new handle its object. `prototype` is that of the PHP class `info`, which the handle's may extend. */
export function construct(handle: object, info: ClassInfo, prototype: object, args: unknown[]): PhpObject {
  const actual: object = Object.getPrototypeOf(handle);
  const type = actual === prototype ? info.type : subclassFor(actual, info, prototype);
  if (usesLateNew && awaited?.type === type) return awaited.adopt(handle, args);
  const { object, target } = constructorTarget(type, actual === prototype ? null : type);
  if (actual !== prototype) origins.set(object, handle);
  // The constructor may pass `$this` to JavaScript, which must see this same handle.
  attach(handle, pin(object), true);
  try {
    return initialize(object, phpArguments(target, args));
  } catch (thrown) {
    collector?.skipDestructor(object);
    dispose.call(handle);
    throw thrown;
  }
}
