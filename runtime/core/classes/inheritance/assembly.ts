/** Puts together a class whose ancestors are known only at run time. */
import { constantArray, PhpArray } from '../../arrays/array.js';
import { retain } from '../../counting/counts.js';
import { PhpEnum } from '../../objects/enum.js';
import { PhpObject, type PhpClass } from '../../objects/object.js';
import { fieldsOf } from '../../objects/storage.js';
import { Float, type Value } from '../../values/value.js';
import { ClassInfo } from '../class-info.js';
import { addMembers, infoOf, inherit } from '../linking.js';
import type { Body, LateClassMeta } from '../meta.js';
import { defaultOf } from '../static-members.js';
import type { ClassLookup } from './inspection.js';
import { composeTraits } from './traits.js';

export interface Ancestors {
  parent: ClassInfo | null;
  traits: ClassInfo[];
  interfaces: ClassInfo[];
}

/** The fields that one class adds or redeclares, and what they start as. */
interface Fields {
  keys: string[];
  values: (Value | undefined)[];
}

function startingFields(info: ClassInfo): Fields {
  const own = info.slots.filter((slot) => slot.owner === info && !slot.isVirtual);
  const values = own.map((property) => {
    const value = defaultOf(property);
    if (value instanceof PhpArray) return constantArray(value);
    return property.unboxed && value instanceof Float ? value.value : retain(value);
  });
  return { keys: own.map(({ key }) => key), values };
}

type Filler = (object: PhpObject) => void;

let fillerOf = ({ keys, values }: Fields): Filler => {
  return (object) => keys.forEach((key, index) => (fieldsOf(object)[key] = retain(values[index])));
};

/** Where code may be generated, gives each class its own stores, which the engine can then specialise. */
export function specializeFields(compile: (parameters: string[], body: string) => Body): void {
  fillerOf = ({ keys, values }) => {
    const stores = keys.map((key, index) => {
      const value = values[index] instanceof PhpObject ? `retain(values[${index}])` : `values[${index}]`;
      return `object[${JSON.stringify(key)}] = ${value};`;
    });
    const make = compile(['values', 'retain'], `return (object) => { ${stores.join(' ')} };`);
    return Reflect.apply(make, undefined, [values, retain]) as Filler;
  };
}

function newType(base: PhpClass, meta: LateClassMeta): PhpClass {
  let fill: Filler | undefined;
  const type = class extends (base as typeof PhpObject) {
    static override readonly $meta = meta;

    constructor() {
      fill ??= fillerOf(startingFields(infoOf(type)));
      super();
      fill(this);
    }
  };
  return type;
}

/** Throws an `InheritanceFault` if its traits cannot be combined. Nothing else is checked. */
export function assembleClass(
  meta: LateClassMeta,
  { parent, traits, interfaces }: Ancestors,
  lookup: ClassLookup,
): ClassInfo {
  const type = newType(parent?.type ?? (meta.declaration.startsWith('enum ') ? PhpEnum : PhpObject), meta);
  const info = new ClassInfo(type, meta, parent);
  type.$info = info;
  const bodies = meta.methods?.(type) ?? {};
  // An enum's own functions, such as `cases`, are the only ones that come without a body.
  addMembers(info, meta.members ?? [], (key) =>
    Object.hasOwn(bodies, key) ? bodies[key] : Object.getOwnPropertyDescriptor(PhpEnum, key)?.value,
  );
  info.traits.push(...new Set(traits));
  if (traits.length > 0) composeTraits(info, meta.traitRules ?? [], lookup);
  let depth = 0;
  for (let level = parent; level !== null; level = level.parent) depth++;
  // No compiled key has a space, so these cannot meet an ancestor's.
  for (const property of info.properties.values()) property.key = `${property.name} ${depth}`;
  inherit(info, interfaces);
  // Its heirs are late too, so each gets its own before it has an object.
  type.prototype.$class = info;
  return info;
}
