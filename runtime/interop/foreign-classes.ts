/** PHP classes whose methods are written in JavaScript. */
import type { PhpArray } from '../core/arrays/array.js';
import type { ClassInfo } from '../core/classes/class-info.js';
import { coerce } from '../core/classes/coercion.js';
import { CALLABLE, STATIC, VOID } from '../core/classes/declared-type.js';
import { infoOf } from '../core/classes/linking.js';
import type { Body, ClassMeta, Declared } from '../core/classes/meta.js';
import { typeError } from '../core/errors/throwing.js';
import type { FunctionInfo } from '../core/functions/function-info.js';
import type { PhpClass, PhpObject } from '../core/objects/object.js';
import { usesReferences, usesStaticMethods } from '../core/program/features.js';
import type { SourceUnit } from '../core/program/units.js';
import { Ref } from '../core/values/reference.js';
import { decodeUtf8, utf8 } from '../core/values/text.js';
import { valueName } from '../core/values/type-names.js';
import { unbox, type Numeric, type Slot, type Value } from '../core/values/value.js';
import { callOut } from './boundary.js';
import { toPhp } from './to-php.js';

export type Callable = (...args: unknown[]) => unknown;

export const FOREIGN_UNIT: SourceUnit = { path: '[JavaScript]' };

/** Calls `step` with the arguments of a variadic body, after any `leading` values. */
export function callVariadic(step: Callable, rest: PhpArray | undefined, ...leading: Slot[]): Value {
  return callOut(leading, step, toPhp, rest);
}

function checkedResult(fn: FunctionInfo, result: unknown): Value {
  const type = fn.returnType;
  if (type?.mask === VOID) return null;
  const value = toPhp(result, type);
  const isFit = type === null || type.accepts(value, fn.owner) || (type.mask & (CALLABLE | STATIC) && value !== null);
  const checked = isFit ? value : coerce(value, type.mask, false);
  if (checked !== undefined) return checked;
  throw typeError(
    `${fn.label}(): Return value must be of type ${type?.describe(fn.owner)}, ${valueName(value)} returned`,
  );
}

/** A body with the calling convention of `fn`, since compiled code calls it directly. */
function overridingBody(fn: FunctionInfo, step: Callable): Body {
  return function (this: PhpObject, ...args: (Slot | undefined)[]) {
    const rest = fn.variadic && (args.splice(fn.fixedCount)[0] as PhpArray | undefined);
    // A skipped argument stays `undefined`, so that JavaScript's default applies.
    const values = [usesStaticMethods && fn.isStatic ? null : this, ...(args as Slot[])];
    const value = callOut(values, step, (result) => checkedResult(fn, result), rest);
    return usesReferences && fn.returnsRef ? new Ref(value) : fn.returnsUnboxed ? unbox(value as Numeric) : value;
  };
}

/** The names of the methods on a prototype chain, as far as `isEnd`. */
export function methodNames(start: object, isEnd: (holder: object) => boolean = () => false): Set<string> {
  const names = new Set<string>();
  for (let holder = start; !isEnd(holder) && Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (typeof value === 'function' && name !== 'constructor' && /^[\w\x80-\uffff]+$/.test(name)) names.add(name);
    }
  }
  return names;
}

function forward(name: string): Callable {
  return (self, ...args) => {
    const method: unknown = Reflect.get(self as object, name);
    if (typeof method !== 'function') throw new TypeError(`${self?.constructor.name} has no method ${name}()`);
    return method.apply(self, args);
  };
}

function overridingDeclaration({ declaration, visibility, owner }: FunctionInfo): string {
  const signature = declaration.slice(declaration.indexOf('function '));
  return `${visibility} ${signature.replace(/(?<![\w\\$])self\b/g, owner?.name ?? '')}`;
}

/** Lets the static methods that `heir` adds to `face` override those of `base` in `type`, which `foreignClass` has just made. */
export function overrideStatics(type: PhpClass, base: ClassInfo, heir: object, face: unknown): void {
  for (const name of methodNames(heir, (holder) => holder === face)) {
    const fn = base.method(utf8(name));
    if (!fn?.isStatic || fn.visibility === 'private' || fn.modifiers.includes('final')) continue;
    const key = fn.details.key ?? fn.name;
    (type.$meta.members as Declared[]).push([`static ${overridingDeclaration(fn)}`, { key }]);
    Object.defineProperty(type, key, { value: overridingBody(fn, (_, ...args) => forward(name)(heir, ...args)) });
  }
}

/** Makes a class that has the JavaScript methods `names`, and whatever its ancestors leave abstract. */
export function foreignClass(
  name: string,
  base: PhpClass,
  interfaces: readonly PhpClass[],
  names: ReadonlySet<string>,
  members: Declared[] = [],
): PhpClass {
  const ancestors: ClassInfo[] = [...(Object.hasOwn(base, '$meta') ? [base] : []), ...interfaces].map(infoOf);
  const meta: ClassMeta = {
    declaration: `class ${utf8(name)}`,
    unit: () => FOREIGN_UNIT,
    interfaces: () => [...interfaces],
    members,
    uncloneable: true,
    unserializable: true,
  };
  const type = class extends (base as typeof PhpObject) {
    static override readonly $meta = meta;
  };
  type.prototype.$class = undefined;
  const inherited = ancestors.flatMap(({ methods }) => [...methods.values()]);
  const required = inherited.filter((fn) => fn.isAbstract && !fn.isStatic).map((fn) => decodeUtf8(fn.name));
  const own = new Set([...names, ...required].map((each) => (each === '__toString' ? 'toString' : each)));
  for (const ownName of own) {
    const find = (phpName: string): FunctionInfo | undefined =>
      ancestors.map((info) => info.method(phpName)).find((fn) => fn && fn.visibility !== 'private' && !fn.isStatic);
    const phpName = ownName === 'toString' && !find(ownName) ? '__toString' : utf8(ownName);
    const fn = find(phpName);
    const step = forward(ownName);
    if (fn?.modifiers.includes('final')) throw new TypeError(`Cannot override final method ${decodeUtf8(fn.label)}()`);
    // No compiled key has a space, so a new method cannot take the place of a private one.
    const key = fn === undefined ? `js ${ownName}` : (fn.details.key ?? fn.name);
    members.push([fn === undefined ? `function ${phpName}(...$args)` : overridingDeclaration(fn), { key }]);
    const freeBody = function (this: PhpObject, rest?: PhpArray): Value {
      return callVariadic(step, rest, this);
    };
    Object.defineProperty(type.prototype, key, { value: fn === undefined ? freeBody : overridingBody(fn, step) });
  }
  return type;
}
