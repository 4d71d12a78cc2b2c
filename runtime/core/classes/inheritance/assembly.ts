/** Puts together a class whose ancestors are known only at run time. */
import { constantArray, PhpArray } from '../../arrays/array.js';
import { retain } from '../../counting/counts.js';
import { PhpEnum } from '../../objects/enum.js';
import { PhpObject, type PhpClass } from '../../objects/object.js';
import { fieldsOf } from '../../objects/storage.js';
import { Float, type Value } from '../../values/value.js';
import { ClassInfo } from '../class-info.js';
import { addMembers, infoOf, inherit } from '../linking.js';
import type { LateClassMeta } from '../meta.js';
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

function newType(base: PhpClass, meta: LateClassMeta): PhpClass {
  let fields: Fields | undefined;
  const type = class extends (base as typeof PhpObject) {
    static override readonly $meta = meta;

    constructor() {
      const { keys, values } = (fields ??= startingFields(infoOf(type)));
      super();
      for (let index = 0; index < keys.length; index++) fieldsOf(this)[keys[index]] = retain(values[index]);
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
  addMembers(info, meta.members ?? [], (key) => (Object.hasOwn(bodies, key) ? bodies[key] : Reflect.get(type, key)));
  info.traits.push(...new Set(traits));
  if (traits.length > 0) composeTraits(info, meta.traitRules ?? [], lookup);
  let depth = 0;
  for (let level = parent; level !== null; level = level.parent) depth++;
  // No compiled key has a space, so these cannot meet an ancestor's.
  for (const property of info.properties.values()) property.key = `${property.name} ${depth}`;
  inherit(info, interfaces);
  return info;
}
