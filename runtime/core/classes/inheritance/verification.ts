/** Every check that PHP makes as it links a class. */
import { fatal, report } from '../../errors/reporting.js';
import { asThrowable, handled } from '../../errors/throwing.js';
import { toStr } from '../../values/conversions.js';
import { asciiLower } from '../../values/text.js';
import type { ClassInfo } from '../class-info.js';
import { infoOf } from '../linking.js';
import { findClass } from '../registry.js';
import { setAdmission } from './admission.js';
import { checkBuiltinInterface, checkEnum, checkInterfaceList, checkParent } from './ancestor-checks.js';
import { checkAbstractMembers, checkOverrideAttributes } from './completeness.js';
import { checkConstants } from './constant-checks.js';
import { Inspection, type ClassLookup, type Lineage } from './inspection.js';
import { checkFinalAliases, checkMethods, checkOverride } from './method-checks.js';
import { checkHookedProperty, checkProperties } from './property-checks.js';
import { traitDemands } from './traits.js';

function checkMembers(inspection: Inspection, ancestor: ClassInfo): void {
  if (ancestor.form === 'class') checkProperties(inspection, ancestor);
  checkConstants(inspection, ancestor);
  checkMethods(inspection, ancestor);
  if (ancestor.form !== 'class') checkProperties(inspection, ancestor);
}

/** Checks a linked class, and reports nothing. What depends on a class that `lookup` lacks is left undecided. */
export function inspectClass(info: ClassInfo, lookup: ClassLookup): Inspection {
  const inspection = new Inspection(info, lookup);
  const { parent, form } = info;
  return inspection.run(() => {
    if (info.traits.length > 0) checkFinalAliases(inspection);
    if (parent !== null) {
      checkParent(info, parent);
      checkMembers(inspection, parent);
    }
    for (const [method, demanded] of traitDemands.get(info) ?? []) checkOverride(inspection, method, demanded);
    checkInterfaceList(info);
    for (const contract of info.interfaces) {
      if (info.directInterfaces.includes(contract)) checkMembers(inspection, contract);
      if (contract.builtin && form !== 'interface') checkBuiltinInterface(inspection, contract);
    }
    for (const property of info.properties.values())
      if (property.owner === info) checkHookedProperty(inspection, property);
    if (form === 'class' || form === 'enum') checkAbstractMembers(info);
    if (form === 'enum') checkEnum(info);
    if (form !== 'trait') checkOverrideAttributes(inspection);
  });
}

/** Late classes whose ancestors are being loaded, by lower-case name. */
export const awaitingAncestors = /* @__PURE__ */ new Map<string, Lineage>();

/** Declared classes whose checks wait for other classes to load. */
const unfinished = /* @__PURE__ */ new Map<ClassInfo, Inspection>();
const toLoad = /* @__PURE__ */ new Set<string>();

/** A build knows only the builtin classes that it uses, so there a class that cannot be found proves nothing. */
let knowsEveryClass = false;

export function findLineage(name: string): Lineage | undefined {
  const type = findClass(name, false);
  return type === undefined ? awaitingAncestors.get(asciiLower(name)) : infoOf(type);
}

/** PHP cannot undo half a link, so an exception in the middle of one is fatal. */
function loadFor({ label }: ClassInfo, name: string): void {
  try {
    findClass(name);
  } catch (thrown) {
    fatal(`During inheritance of ${label}, while autoloading ${name}: Uncaught ${toStr(handled(asThrowable(thrown)))}`);
  }
}

function reportFindings({ findings }: Inspection): void {
  for (const { level, message, position } of findings.splice(0)) report(level, message, position);
}

function conclude(info: ClassInfo | null): void {
  const inspection = info && unfinished.get(info);
  if (!inspection) return;
  unfinished.delete(info);
  [info.parent, ...info.interfaces].forEach(conclude);
  if (knowsEveryClass || [...inspection.missing].every(findLineage)) reportFindings(inspection.conclude());
}

/**
 * Checks a class and calls `register` for it. An `early` declaration is given up, with the result `false`,
 * if a check needs a class that is not there yet.
 */
export function admitClass(info: ClassInfo, early: boolean, register: () => void): boolean {
  const inspection = inspectClass(info, findLineage);
  if (early && inspection.isUndecided) return false;
  reportFindings(inspection);
  // The classes that are about to be loaded may extend this one.
  register();
  if (!inspection.isUndecided && ![info.parent, ...info.interfaces].some((other) => other && unfinished.has(other))) {
    return true;
  }
  unfinished.set(info, inspection);
  for (const name of inspection.missing) toLoad.add(name);
  for (const name of toLoad) {
    toLoad.delete(name);
    loadFor(info, name);
  }
  conclude(info);
  return true;
}

/** Checks the classes that were put together at compile time as well, as each is declared. */
export function verifyInheritance(): void {
  knowsEveryClass = true;
  setAdmission(admitClass);
}
