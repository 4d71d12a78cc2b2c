/** What a class declaration does when it runs. */
import { report } from '../errors/reporting.js';
import { moveTo } from '../errors/stack.js';
import { error } from '../errors/throwing.js';
import { reportDeprecatedUse } from '../functions/deprecation.js';
import type { PhpClass } from '../objects/object.js';
import { asciiLower } from '../values/text.js';
import { printedName } from '../values/type-names.js';
import type { ClassInfo } from './class-info.js';
import { admission } from './inheritance/admission.js';
import { assembleClass, type Ancestors } from './inheritance/assembly.js';
import { InheritanceFault, positionOfClass, type Lineage } from './inheritance/inspection.js';
import { admitClass, awaitingAncestors, findLineage } from './inheritance/verification.js';
import { infoOf } from './linking.js';
import type { LateClassMeta } from './meta.js';
import { findClass, refuseRedeclaration, registerClass } from './registry.js';

export function declaredName(declaration: string): string {
  return /\b(?:class|interface|trait|enum) (.*?)(?:: \w+)?$/s.exec(declaration)?.[1] ?? '';
}

function admitCompiled(type: PhpClass, early: boolean): boolean {
  const name = declaredName(type.$meta.declaration);
  if (admission === null) {
    registerClass(name, type);
    return true;
  }
  moveTo(positionOfClass({ meta: type.$meta }));
  refuseRedeclaration(name);
  return admission(infoOf(type), early, () => registerClass(name, type));
}

/** Makes a compiled class known by its name. */
export function declareClass(type: PhpClass): void {
  admitCompiled(type, false);
}

function ancestor(name: string, noun: string): ClassInfo {
  const type = findClass(name);
  if (type !== undefined) return infoOf(type);
  throw error(`${noun} "${name}" not found`);
}

function usedTrait(name: string, user: string): ClassInfo {
  const trait = ancestor(name, 'Trait');
  if (trait.form !== 'trait') throw error(`${user} cannot use ${trait.label} - it is not a trait`);
  reportDeprecatedUse(`Trait ${trait.label} used by ${user}`, trait.meta, trait.type);
  return trait;
}

function loadAncestors(meta: LateClassMeta, name: string): Ancestors {
  const lowerName = asciiLower(name);
  const named = [...(meta.extends === undefined ? [] : [meta.extends]), ...(meta.implements ?? [])];
  // An ancestor's signatures may mention this class.
  const lineage: Lineage = {
    name,
    isNamed: (wanted) =>
      wanted === lowerName ||
      named.some(
        (other) =>
          asciiLower(other) === wanted || (findLineage(other) !== lineage && findLineage(other)?.isNamed(wanted)),
      ),
  };
  awaitingAncestors.set(lowerName, lineage);
  try {
    return {
      parent: meta.extends === undefined ? null : ancestor(meta.extends, 'Class'),
      traits: meta.traits?.map((trait) => usedTrait(trait, printedName(name))) ?? [],
      interfaces: [
        ...(meta.implements?.map((contract) => ancestor(contract, 'Interface')) ?? []),
        ...(meta.interfaces?.().map(infoOf) ?? []),
      ],
    };
  } finally {
    awaitingAncestors.delete(lowerName);
  }
}

/** Puts together, checks and registers a class. `undefined` if it is too `early` for that. */
function buildClass(meta: LateClassMeta, early: boolean): PhpClass | undefined {
  const name = declaredName(meta.declaration);
  moveTo(positionOfClass({ meta }));
  refuseRedeclaration(name);
  try {
    const info = assembleClass(meta, loadAncestors(meta, name), findLineage);
    return admitClass(info, early, () => registerClass(name, info.type)) ? info.type : undefined;
  } catch (thrown) {
    if (thrown instanceof InheritanceFault) report(thrown.level, thrown.message, thrown.position);
    throw thrown;
  }
}

export function declareLateClass(meta: LateClassMeta): void {
  buildClass(meta, false);
}

const hoisted = /* @__PURE__ */ new WeakSet<LateClassMeta | PhpClass>();

/** Declares a top-level class before its file runs, as PHP does when it needs nothing that is still missing. */
export function hoistClass(meta: LateClassMeta): void {
  if (findClass(declaredName(meta.declaration), false) !== undefined) return;
  if (meta.extends !== undefined && findClass(meta.extends, false) === undefined) return;
  if (buildClass(meta, true) !== undefined) hoisted.add(meta);
}

/** Reaches the declaration of a class that `hoistClass` was tried on. */
export function declareUnlessHoisted(meta: LateClassMeta): void {
  if (!hoisted.delete(meta)) declareLateClass(meta);
}

/** As `hoistClass`, for a compiled class. */
export function hoistCompiledClass(type: PhpClass): void {
  if (findClass(declaredName(type.$meta.declaration), false) !== undefined) return;
  const { parent } = infoOf(type);
  if (parent !== null && findClass(parent.name, false) === undefined) return;
  if (admitCompiled(type, true)) hoisted.add(type);
}

export function declareCompiledUnlessHoisted(type: PhpClass): void {
  if (!hoisted.delete(type)) declareClass(type);
}

const anonymousClasses = /* @__PURE__ */ new WeakMap<LateClassMeta, PhpClass>();

export function anonymousClass(meta: LateClassMeta): PhpClass {
  let type = anonymousClasses.get(meta);
  if (type === undefined) anonymousClasses.set(meta, (type = buildClass(meta, false) as PhpClass));
  return type;
}
