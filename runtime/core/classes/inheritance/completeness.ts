/** What is left abstract, and what claims to override. */
import { findAttribute } from '../meta.js';
import type { FunctionInfo } from '../../functions/function-info.js';
import type { ClassInfo } from '../class-info.js';
import type { PropertyInfo } from '../property-info.js';
import { refuse, titleOf, type Inspection } from './inspection.js';
import { HOOK_KINDS, supports } from './property-checks.js';
import { traitDemands } from './traits.js';

/** The methods and hooks that have no body. */
export function abstractMembers(info: ClassInfo): FunctionInfo[] {
  const members = [...info.methods.values()].filter(({ isAbstract }) => isAbstract);
  for (const [name, property] of info.properties) {
    for (const kind of HOOK_KINDS) {
      const hook = supports(property, kind)
        ? property[kind]
        : info.interfaces.map(({ properties }) => properties.get(name)?.[kind]).find(Boolean);
      if (hook?.isAbstract) members.push(hook);
    }
  }
  return members;
}

export function checkAbstractMembers(info: ClassInfo): void {
  // A private method cannot be left to a subclass.
  const left = abstractMembers(info).filter(({ visibility }) => !info.isAbstract || visibility === 'private');
  if (left.length === 0) return;
  const plural = left.length === 1 ? '' : 's';
  const names = left.map(({ label }, position) => (position < 3 ? label : '...')).slice(0, 4);
  const counted = `${left.length} abstract method${plural}`;
  const complaint =
    info.isAbstract || info.isAnonymous || info.form === 'enum'
      ? `must implement ${counted}`
      : `contains ${counted} and must therefore be declared abstract or implement the remaining method${plural}`;
  refuse(info, `${titleOf(info)} ${complaint} (${names.join(', ')})`);
}

function claimsOverride({ details, owner }: FunctionInfo | PropertyInfo, info: ClassInfo): boolean {
  return owner === info && findAttribute(details, 'override') !== undefined;
}

export function checkOverrideAttributes(inspection: Inspection): void {
  const { info } = inspection;
  const complaint = 'has #[\\Override] attribute, but no matching parent';
  const refuseMethod = (method: FunctionInfo): never =>
    refuse(info, `${method.label}() ${complaint} method exists`, inspection.positionOf(method));
  for (const method of info.methods.values()) {
    if (!claimsOverride(method, info) || method.prototype !== undefined) continue;
    if (!traitDemands.get(info)?.some(([implementation]) => implementation === method)) refuseMethod(method);
  }
  for (const property of info.properties.values()) {
    if (property.details.attributes === undefined && property.details.hooks === undefined) continue;
    const inherited = [info.parent, ...info.interfaces]
      .flatMap((ancestor) => ancestor?.properties.get(property.name) ?? [])
      .filter(({ visibility }) => visibility !== 'private');
    if (claimsOverride(property, info) && inherited.length === 0) {
      refuse(info, `${property.label} ${complaint} property exists`);
    }
    for (const kind of HOOK_KINDS) {
      const hook = property[kind];
      if (hook && claimsOverride(hook, info) && !inherited.some((other) => supports(other, kind))) refuseMethod(hook);
    }
  }
}
