import type { ClassInfo } from '../class-info.js';
import type { Visibility } from '../meta.js';
import type { PropertyInfo } from '../property-info.js';
import { accessComplaint, isNarrower, refuse, type Inspection } from './inspection.js';
import { checkSignature } from './signatures.js';
import { isSubtype, typesAgree } from './variance.js';

export type HookKind = 'getHook' | 'setHook';
export const HOOK_KINDS: readonly HookKind[] = ['getHook', 'setHook'];

/** Whether the property can be read, or written, by a hook or through its storage. */
export function supports(property: PropertyInfo, kind: HookKind): boolean {
  return property[kind] !== undefined || (!property.isVirtual && (kind === 'getHook' || !property.isReadonly));
}

function writeVisibility({ setVisibility, visibility }: PropertyInfo): Visibility {
  return setVisibility ?? visibility;
}

function checkModifiers(info: ClassInfo, child: PropertyInfo, parent: PropertyInfo): void {
  const subject = `${info.label}::$${child.name}`;
  if (child.isStatic !== parent.isStatic) {
    const [was, is] = [parent, child].map(({ isStatic }) => (isStatic ? 'static' : 'non static'));
    refuse(info, `Cannot redeclare ${was} ${parent.label} as ${is} ${subject}`);
  }
  if (child.isReadonly !== parent.isReadonly && !parent.isAbstract) {
    const [was, is] = [parent, child].map(({ isReadonly }) => (isReadonly ? 'readonly' : 'non-readonly'));
    refuse(info, `Cannot redeclare ${was} property ${parent.label} as ${is} ${subject}`);
  }
  const isWritable = !parent.isVirtual || parent.setHook !== undefined;
  if (child.setVisibility !== null && isWritable && isNarrower(child.setVisibility, writeVisibility(parent))) {
    const [level, weaker] = parent.setVisibility ? [`${parent.setVisibility}(set)`, ' or weaker'] : ['omitted', ''];
    refuse(info, `Set access level of ${subject} must be ${level} (as in class ${parent.owner.label})${weaker}`);
  }
  if (isNarrower(child.visibility, parent.visibility)) {
    refuse(info, accessComplaint(subject, parent.visibility, parent.owner));
  }
}

function checkType(inspection: Inspection, child: PropertyInfo, parent: PropertyInfo): void {
  const { info } = inspection;
  const { type, owner, setHook } = parent;
  if (type === null) {
    if (child.type === null) return;
    refuse(info, `Type of ${child.label} must be omitted to match the parent definition in class ${owner.label}`);
  }
  const only = !parent.isVirtual ? undefined : !setHook ? 'subtype' : !parent.getHook ? 'supertype' : undefined;
  const wanted = (): string => `${only ? `${only} of ` : ''}${type.describe(owner)}`;
  inspection.demand(
    () => typesAgree(inspection, child, parent, only),
    () => refuse(info, `Type of ${child.label} must be ${wanted()} (as in class ${owner.label})`),
  );
  const accepted = setHook?.parameters[0].type;
  const stored = child.type;
  if (!accepted || stored === null || child.setHook !== undefined) return;
  inspection.demand(
    () => isSubtype(inspection, { type: accepted, scope: owner }, { type: stored, scope: child.owner }),
    () => {
      const origin = `(as in ${owner.form} ${owner.label})`;
      refuse(info, `Set type of ${child.label} must be supertype of ${accepted.describe(owner)} ${origin}`);
    },
  );
}

export function checkProperties(inspection: Inspection, ancestor: ClassInfo): void {
  const { info } = inspection;
  for (const [name, parent] of ancestor.properties) {
    const child = info.properties.get(name);
    if (child === undefined || child === parent || parent.visibility === 'private') continue;
    if (parent.isFinal) refuse(info, `Cannot override final property ${parent.label}`);
    checkModifiers(info, child, parent);
    for (const kind of HOOK_KINDS) {
      const [own, inherited] = [child[kind], parent[kind]];
      if (own === undefined || inherited === undefined || own === inherited) continue;
      if (inherited.modifiers.includes('final'))
        refuse(info, `Cannot override final property hook ${inherited.label}()`);
      checkSignature(inspection, own, inherited);
    }
    checkType(inspection, child, parent);
  }
}

/** What can be said of a hooked property only once it is known whether an ancestor gives it storage. */
export function checkHookedProperty(inspection: Inspection, property: PropertyInfo): void {
  const { info } = inspection;
  const { getHook, setHook, type, label } = property;
  if (getHook === undefined && setHook === undefined) return;
  if (property.isVirtual && property.details.value !== undefined) {
    refuse(info, `Cannot specify default value for virtual hooked property ${label}`);
  }
  if (!property.isVirtual && getHook?.returnsRef && setHook !== undefined) {
    refuse(info, `Get hook of backed property ${label.replace('$', '')} with set hook may not return by reference`);
  }
  if (property.isAbstract && !getHook?.isAbstract && !setHook?.isAbstract) {
    refuse(info, `Abstract property ${label} must specify at least one abstract hook`);
  }
  const parameter = setHook?.owner === info ? setHook.parameters[0] : undefined;
  const accepted = parameter?.type;
  if (!accepted || type === null) return;
  inspection.demand(
    () => isSubtype(inspection, { type, scope: info }, { type: accepted, scope: info }),
    () =>
      refuse(info, `Type of parameter $${parameter.name} of hook ${label}::set must be compatible with property type`),
  );
}
