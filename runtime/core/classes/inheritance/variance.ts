/** Whether one declared type is a subtype of another. */
import { asciiLower } from '../../values/text.js';
import type { ClassInfo } from '../class-info.js';
import { CALLABLE, MIXED, NEVER, OBJECT, STATIC, VOID, type DeclaredType } from '../declared-type.js';
import type { PropertyInfo } from '../property-info.js';
import type { Inspection, Verdict } from './inspection.js';

/** A type, with the class that gives `self` and `parent` their meaning. */
export interface ScopedType {
  type: DeclaredType;
  scope: ClassInfo;
}

function some<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  const verdicts = items.map(test);
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

function every<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  const verdicts = items.map(test);
  return !verdicts.includes(false) && (verdicts.includes(undefined) ? undefined : true);
}

function classNames({ type, scope }: ScopedType): string[][] {
  const resolve = (name: string): string =>
    name === 'self' ? scope.name : name === 'parent' ? (scope.parent?.name ?? name) : name;
  return type.classes.map((names) => names.map(resolve));
}

function isSubclass(inspection: Inspection, name: string, ancestorName: string): Verdict {
  if (asciiLower(name) === asciiLower(ancestorName)) return true;
  const [lineage, ancestor] = [inspection.find(name), inspection.find(ancestorName)];
  if (lineage?.isNamed(asciiLower(ancestor?.name ?? ancestorName))) return true;
  return lineage && ancestor && false;
}

/** Whether an intersection of classes, or one class, fits the type `wide`. */
function fits(inspection: Inspection, names: string[], narrow: ScopedType, wide: ScopedType): Verdict {
  const { mask } = wide.type;
  const fitsKeyword = some(names, (name) => {
    if (!(mask & (OBJECT | CALLABLE | STATIC))) return false;
    const lineage = inspection.find(name);
    if (lineage === undefined) return undefined;
    if (mask & OBJECT || (mask & CALLABLE && lineage.name === 'Closure')) return true;
    return (mask & STATIC) !== 0 && narrow.scope.isFinal && lineage.name === narrow.scope.name;
  });
  const fitsClass = some(classNames(wide), (required) =>
    every(required, (ancestor) => some(names, (name) => isSubclass(inspection, name, ancestor))),
  );
  return some([fitsKeyword, fitsClass], (verdict) => verdict);
}

export function isSubtype(inspection: Inspection, narrow: ScopedType, wide: ScopedType): Verdict {
  const { mask } = wide.type;
  if (mask === MIXED) return !(narrow.type.mask & VOID);
  let added = narrow.type.mask & ~mask;
  if (added & STATIC) {
    const admitsSelf = classNames(wide).some((names) => names.every((name) => narrow.scope.isNamed(asciiLower(name))));
    if (mask & OBJECT || admitsSelf) added &= ~STATIC;
  }
  if (added !== 0) return added === NEVER;
  const verdict = every(classNames(narrow), (names) => fits(inspection, names, narrow, wide));
  if (verdict === undefined) {
    for (const name of [...classNames(narrow), ...classNames(wide)].flat()) {
      if (inspection.find(name) === undefined) inspection.missing.add(name);
    }
  }
  return verdict;
}

export function allOf(verdicts: Verdict[]): Verdict {
  return every(verdicts, (verdict) => verdict);
}

/** Whether two properties' types are the same, or related in the one direction that is asked for. */
export function typesAgree(
  inspection: Inspection,
  child: PropertyInfo,
  parent: PropertyInfo,
  only?: 'subtype' | 'supertype',
): Verdict {
  if (child.type === parent.type) return true;
  if (child.type === null || parent.type === null) return false;
  const own = { type: child.type, scope: child.owner };
  const inherited = { type: parent.type, scope: parent.owner };
  return allOf([
    only === 'supertype' || isSubtype(inspection, own, inherited),
    only === 'subtype' || isSubtype(inspection, inherited, own),
  ]);
}
