/** Who may reach which member. */
import type { FunctionInfo } from '../functions/function-info.js';
import type { Scope } from '../objects/object.js';
import type { ClassInfo } from './class-info.js';
import { infoOf } from './linking.js';
import type { Visibility } from './meta.js';
import type { PropertyInfo } from './property-info.js';

export function canAccess(visibility: Visibility, owner: ClassInfo, origin: ClassInfo, scope: Scope): boolean {
  if (visibility === 'public' || scope === owner.type) return true;
  if (visibility === 'private' || scope === null) return false;
  const info = infoOf(scope);
  return info.isA(origin) || origin.isA(info);
}

export function canAccessMethod(method: FunctionInfo, scope: Scope): boolean {
  const { owner } = method;
  return owner === null || canAccess(method.visibility, owner, method.prototype?.owner ?? owner, scope);
}

export function canAccessProperty(property: PropertyInfo, scope: Scope): boolean {
  return canAccess(property.visibility, property.owner, property.origin, scope);
}

/**
 * The declared property that `name` means to code in `scope`.
 * `undefined` is an undeclared one, and `false` one that is declared but out of reach.
 */
export function findProperty(info: ClassInfo, name: string, scope: Scope): PropertyInfo | undefined | false {
  const property = info.properties.get(name);
  if (property === undefined || property.owner.type === scope) return property;
  if (property.hidesPrivate && scope !== null) {
    const own = infoOf(scope).properties.get(name);
    if (
      own?.visibility === 'private' &&
      (property.isStatic || !own.isStatic) &&
      own.owner.type === scope &&
      info.isA(own.owner)
    )
      return own;
  }
  if (property.visibility === 'private') return property.owner === info ? false : undefined;
  return canAccessProperty(property, scope) && property;
}

/** The method that `name` means to code in `scope`, which may still be out of its reach. */
export function findMethod(info: ClassInfo, name: string, scope: Scope): FunctionInfo | undefined {
  const method = info.method(name);
  if (method?.hidesPrivate && scope !== null && method.owner?.type !== scope) {
    const own = infoOf(scope).method(name);
    if (own?.visibility === 'private' && own.owner?.type === scope && info.isA(own.owner)) return own;
  }
  return method;
}

/** The property, if it is a plain field that `scope` may read. */
export function reachableField(info: ClassInfo, name: string, scope: Scope): PropertyInfo | undefined {
  const property = info.fields.get(name);
  if (property === undefined || property.visibility === 'public' || property.lastReader === scope) return property;
  if (!canAccessProperty(property, scope)) return undefined;
  property.lastReader = scope;
  return property;
}

/** Whether a private property of `scope` hides the undeclared one of this name. */
export function isShadowed(info: ClassInfo, name: string, scope: Scope): boolean {
  const property = info.properties.get(name);
  return property?.visibility === 'private' && !property.isStatic && property.owner.type === scope;
}
