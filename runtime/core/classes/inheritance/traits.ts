/** Copies the members of traits into a class whose tables hold only its own. */
import { FunctionInfo } from '../../functions/function-info.js';
import { strictEquals } from '../../operators/comparison.js';
import { asciiLower } from '../../values/text.js';
import type { ClassInfo } from '../class-info.js';
import { ConstantInfo } from '../constant-info.js';
import type { DeclaredType } from '../declared-type.js';
import type { Body, LateClassMeta, TraitRuleMeta } from '../meta.js';
import { PropertyInfo } from '../property-info.js';
import { Inspection, refuse, type ClassLookup } from './inspection.js';
import { methodImports, type MethodImport } from './trait-rules.js';
import { allOf, isSubtype } from './variance.js';

/** By class: each method that answers an abstract method of a trait, and that method. */
export const traitDemands = /* @__PURE__ */ new WeakMap<ClassInfo, [FunctionInfo, FunctionInfo][]>();

type Member = FunctionInfo | PropertyInfo | ConstantInfo;

/** For a copied member: the member as it was first written, however many traits it has come through. */
const originals = /* @__PURE__ */ new WeakMap<Member, Member>();

export function originalOf<T extends Member>(member: T): T {
  return (originals.get(member) as T | undefined) ?? member;
}

type Bodies = Record<string, Body | undefined>;

/** Gives the bodies of a trait as they are for one class. A method under an `alias` has its own static variables. */
type BodySource = (member: Member, alias?: string) => Bodies;

function bodySource(info: ClassInfo): BodySource {
  const made = new Map<ClassInfo, Bodies>();
  return (member, alias) => {
    const trait = originalOf(member).owner as ClassInfo;
    const make = (): Bodies => (trait.meta as LateClassMeta).methods?.(info.type, alias) ?? {};
    if (alias !== undefined) return make();
    if (!made.has(trait)) made.set(trait, make());
    return made.get(trait) as Bodies;
  };
}

function copyMethod(
  info: ClassInfo,
  { method, name, visibility, final }: MethodImport,
  source: BodySource,
): FunctionInfo {
  const original = originalOf(method);
  const kept = method.modifiers.filter((word) => !/^(?:public|protected|private|)$/.test(word));
  const head = [visibility, ...kept, ...(final ? ['final'] : []), 'function'].join(' ');
  const signature = method.declaration.slice(method.declaration.indexOf('('));
  const copy = new FunctionInfo(
    `${head} ${method.returnsRef ? '&' : ''}${name}${signature}`,
    method.details,
    info,
    method.unit,
  );
  if (!copy.isAbstract)
    copy.body = source(method, name === original.name ? undefined : asciiLower(name))[
      original.details.key ?? original.name
    ];
  originals.set(copy, original);
  return copy;
}

function addMethods(info: ClassInfo, imports: MethodImport[], source: BodySource): void {
  const added = new Map<string, MethodImport>();
  const demands: [FunctionInfo, FunctionInfo][] = [];
  const isAbstract = ({ method }: MethodImport): number => Number(method.isAbstract);
  for (const entry of imports.sort((left, right) => isAbstract(left) - isAbstract(right))) {
    const { method, name } = entry;
    const key = asciiLower(name);
    const earlier = added.get(key);
    if (earlier && originalOf(earlier.method) === originalOf(method) && earlier.visibility === entry.visibility)
      continue;
    const existing = info.methods.get(key) ?? (method.isAbstract ? info.parent?.methods.get(key) : undefined);
    if (existing === undefined) {
      info.methods.set(key, copyMethod(info, entry, source));
      added.set(key, entry);
    } else if (method.isAbstract) demands.push([existing, method]);
    else if (earlier !== undefined) {
      const reason = `because of collision with ${earlier.trait.label}::${earlier.name}`;
      refuse(info, `Trait method ${method.label} has not been applied as ${info.label}::${name}, ${reason}`);
    }
  }
  traitDemands.set(info, demands);
}

function refuseConflict(info: ClassInfo, existing: Member, trait: ClassInfo, what: string, reason?: string): never {
  const table = existing instanceof ConstantInfo ? 'constants' : 'properties';
  const first = originals.has(existing) ? info.traits.find((used) => used[table].has(existing.name)) : info;
  refuse(
    info,
    `${first?.label} and ${trait.label} define the same ${what} in the composition of ${info.label}. ` +
      `${reason ?? 'However, the definition differs and is considered incompatible'}. Class was composed`,
  );
}

function haveSameType(
  info: ClassInfo,
  left: DeclaredType | null,
  right: DeclaredType | null,
  lookup: ClassLookup,
): boolean {
  if (left === right || left === null || right === null) return left === right;
  const inspection = new Inspection(info, lookup);
  const [one, other] = [left, right].map((type) => ({ type, scope: info }));
  return allOf([isSubtype(inspection, one, other), isSubtype(inspection, other, one)]) === true;
}

function haveSameValue(info: ClassInfo, ...members: (PropertyInfo | ConstantInfo)[]): boolean {
  const [left, right] = members.map(({ details, type }) =>
    details.value ? details.value(info.type) : type === null ? null : undefined,
  );
  return left === undefined || right === undefined ? left === right : strictEquals(left, right);
}

function addConstants(info: ClassInfo, trait: ClassInfo, lookup: ClassLookup): void {
  for (const [name, constant] of trait.constants) {
    const existing = info.constants.get(name);
    if (existing === undefined) {
      const copy = new ConstantInfo(constant.declaration, constant.details, info);
      originals.set(copy, originalOf(constant));
      info.constants.set(name, copy);
      continue;
    }
    const isAlike = existing.visibility === constant.visibility && existing.isFinal === constant.isFinal;
    if (isAlike && haveSameType(info, existing.type, constant.type, lookup) && haveSameValue(info, existing, constant))
      continue;
    refuseConflict(info, existing, trait, `constant (${name})`);
  }
}

function addProperties(info: ClassInfo, trait: ClassInfo, source: BodySource, lookup: ClassLookup): void {
  for (const [name, property] of trait.properties) {
    const existing = info.properties.get(name);
    if (existing === undefined) {
      if (info.isReadonly && !property.isReadonly) {
        refuse(info, `Readonly class ${info.label} cannot use trait with a non-readonly property ${property.label}`);
      }
      const original = originalOf(property);
      const copy = new PropertyInfo(property.declaration, property.details, info, (key) => source(property)[key]);
      for (const hook of [copy.getHook, copy.setHook]) if (hook) hook.unit = original.owner.meta.unit?.();
      originals.set(copy, original);
      info.properties.set(name, copy);
      continue;
    }
    if (existing.details.hooks?.length || property.details.hooks?.length) {
      const reason = 'Conflict resolution between hooked properties is currently not supported';
      refuseConflict(info, existing, trait, `hooked property ($${name})`, reason);
    }
    const isAlike = (['visibility', 'isStatic', 'isReadonly'] as const).every((key) => existing[key] === property[key]);
    if (isAlike && haveSameType(info, existing.type, property.type, lookup) && haveSameValue(info, existing, property))
      continue;
    refuseConflict(info, existing, trait, `property ($${name})`);
  }
}

/** Throws an `InheritanceFault` if the traits cannot be combined. */
export function composeTraits(info: ClassInfo, rules: TraitRuleMeta[], lookup: ClassLookup): void {
  const source = bodySource(info);
  addMethods(info, methodImports(info, rules, lookup), source);
  for (const trait of info.traits) addConstants(info, trait, lookup);
  for (const trait of info.traits) addProperties(info, trait, source, lookup);
}
