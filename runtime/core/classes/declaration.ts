/** What a class declaration does when it runs. */
import { fatal } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { PhpEnum } from '../objects/enum.js';
import { PhpObject, type PhpClass } from '../objects/object.js';
import { writeSlot } from '../objects/storage.js';
import { ClassInfo } from './class-info.js';
import { addMembers, infoOf, inherit } from './linking.js';
import type { LateClassMeta } from './meta.js';
import type { PropertyInfo } from './property-info.js';
import { findClass, refuseRedeclaration, registerClass } from './registry.js';
import { defaultOf } from './static-members.js';
import { retain } from '../counting/counts.js';
import type { Value } from '../values/value.js';

export function declaredName(declaration: string): string {
  return /\b(?:class|interface|trait|enum) (.*?)(?:: \w+)?$/s.exec(declaration)?.[1] ?? '';
}

/** Makes a compiled class known by its name. */
export function declareClass(type: PhpClass): void {
  registerClass(declaredName(type.$meta.declaration), type);
}

function ancestor(name: string, noun: string): ClassInfo {
  const type = findClass(name);
  if (type !== undefined) return infoOf(type);
  if (noun === 'Trait') fatal(`Trait "${name}" not found`);
  throw error(`${noun} "${name}" not found`);
}

function newType(base: PhpClass, meta: LateClassMeta): PhpClass {
  let defaults: [PropertyInfo, Value | undefined][] | undefined;
  const type = class extends (base as typeof PhpObject) {
    static override readonly $meta = meta;

    constructor() {
      const info = infoOf(type);
      defaults ??= info.slots.filter((slot) => slot.owner === info).map((slot) => [slot, retain(defaultOf(slot))]);
      super();
      for (const [property, value] of defaults) writeSlot(this, property, property.isVirtual ? undefined : value);
    }
  };
  return type;
}

/** Puts together a class whose ancestors are found by name. */
export function buildClass(meta: LateClassMeta): PhpClass {
  const parent = meta.extends === undefined ? null : ancestor(meta.extends, 'Class');
  const traits = meta.traits?.map((name) => ancestor(name, 'Trait')) ?? [];
  const interfaces = meta.implements?.map((name) => ancestor(name, 'Interface')) ?? [];
  const type = newType(parent?.type ?? (meta.declaration.startsWith('enum ') ? PhpEnum : PhpObject), meta);
  const info = new ClassInfo(type, meta, parent);
  type.$info = info;
  const bodies = meta.methods?.(type) ?? {};
  addMembers(info, meta.members ?? [], (key) => (Object.hasOwn(bodies, key) ? bodies[key] : Reflect.get(type, key)));
  info.traits.push(...traits);
  let depth = 0;
  for (let level = parent; level !== null; level = level.parent) depth++;
  // No compiled key has a space, so these cannot meet an ancestor's.
  for (const property of info.properties.values()) property.key = `${property.name} ${depth}`;
  inherit(info, [...interfaces, ...(meta.interfaces?.().map(infoOf) ?? [])]);
  return type;
}

export function declareLateClass(meta: LateClassMeta): void {
  const name = declaredName(meta.declaration);
  refuseRedeclaration(name);
  registerClass(name, buildClass(meta));
}

const hoisted = /* @__PURE__ */ new WeakSet<LateClassMeta>();

/** Declares a top-level class before its file runs, as PHP does when it needs nothing that is still missing. */
export function hoistClass(meta: LateClassMeta): void {
  if (meta.extends !== undefined && findClass(meta.extends, false) === undefined) return;
  declareLateClass(meta);
  hoisted.add(meta);
}

/** Reaches the declaration of a class that `hoistClass` was tried on. */
export function declareUnlessHoisted(meta: LateClassMeta): void {
  if (!hoisted.delete(meta)) declareLateClass(meta);
}

const anonymousClasses = /* @__PURE__ */ new WeakMap<LateClassMeta, PhpClass>();

export function anonymousClass(meta: LateClassMeta): PhpClass {
  let type = anonymousClasses.get(meta);
  if (type === undefined) {
    anonymousClasses.set(meta, (type = buildClass(meta)));
    declareClass(type);
  }
  return type;
}
