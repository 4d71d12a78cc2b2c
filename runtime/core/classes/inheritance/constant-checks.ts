import type { ClassInfo } from '../class-info.js';
import { accessComplaint, isNarrower, refuse, titleOf, type Inspection } from './inspection.js';
import { isSubtype } from './variance.js';

export function checkConstants(inspection: Inspection, ancestor: ClassInfo): void {
  const { info } = inspection;
  for (const [name, parent] of ancestor.constants) {
    const child = info.constants.get(name);
    if (child === undefined || child === parent || parent.visibility === 'private') continue;
    if (parent.isFinal) refuse(info, `${child.label} cannot override final constant ${parent.label}`);
    if (child.owner !== info) {
      refuse(info, `${titleOf(info)} inherits both ${child.label} and ${parent.label}, which is ambiguous`);
    }
    if (isNarrower(child.visibility, parent.visibility)) {
      refuse(info, accessComplaint(child.label, parent.visibility, parent.owner));
    }
    const { type, owner } = parent;
    if (type === null) continue;
    inspection.demand(
      () => child.type !== null && isSubtype(inspection, { type: child.type, scope: info }, { type, scope: owner }),
      () =>
        refuse(info, `Type of ${child.label} must be compatible with ${parent.label} of type ${type.describe(null)}`),
    );
  }
}
