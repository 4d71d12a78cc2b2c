import type { AttributeMeta, Details } from '../classes/meta.js';
import { E_DEPRECATED, E_USER_DEPRECATED } from '../errors/levels.js';
import { report } from '../errors/reporting.js';
import type { Scope } from '../objects/object.js';
import { toStr } from '../values/conversions.js';
import type { FunctionInfo } from './function-info.js';

export function findAttribute(details: Details, lowerName: string): AttributeMeta | undefined {
  return details.attributes?.find(({ name }) => name.toLowerCase() === lowerName);
}

/** Reports the use of `subject` if it is a deprecated builtin or has `#[Deprecated]`. */
export function reportDeprecatedUse(subject: string, details: Details, scope: Scope): void {
  if (details.deprecated !== undefined) return report(E_DEPRECATED, `${subject} is deprecated${details.deprecated}`);
  const attribute = findAttribute(details, 'deprecated');
  if (attribute === undefined) return;
  const args = attribute.args?.(scope);
  const message = toStr(args?.get('message') ?? args?.get(0) ?? null);
  const since = toStr(args?.get('since') ?? args?.get(1) ?? null);
  report(E_USER_DEPRECATED, `${subject} is deprecated${since && ` since ${since}`}${message && `, ${message}`}`);
}

export function reportDeprecatedCall(fn: FunctionInfo): void {
  reportDeprecatedUse(`${fn.owner ? 'Method' : 'Function'} ${fn.label}()`, fn.details, fn.owner?.type ?? null);
}
