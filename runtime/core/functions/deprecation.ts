import type { PhpArray } from '../arrays/array.js';
import { infoOf } from '../classes/linking.js';
import { findAttribute, type AttributeMeta, type Details } from '../classes/meta.js';
import { E_DEPRECATED, E_USER_DEPRECATED } from '../errors/levels.js';
import { report } from '../errors/reporting.js';
import type { PhpObject, Scope } from '../objects/object.js';
import { builtins } from '../program/builtins.js';
import { toStr } from '../values/conversions.js';
import type { Slot } from '../values/value.js';
import { argumentsFrom } from './arguments.js';
import type { FunctionInfo } from './function-info.js';
import { invoke } from './invocation.js';

/** The attributes whose arguments are being evaluated. A message may name the very constant that it deprecates. */
const beingRead = /* @__PURE__ */ new Set<AttributeMeta>();

/** The arguments of `#[Deprecated]` or `#[NoDiscard]`, checked by its constructor if the program has the class. */
export function attributeArguments(attribute: AttributeMeta, scope: Scope, strict = false): PhpArray | undefined {
  beingRead.add(attribute);
  try {
    const args = attribute.args?.(scope);
    const type = builtins.classes.get(attribute.name.toLowerCase()) as typeof PhpObject | undefined;
    if (args && type) invoke(infoOf(type).constructorMethod as FunctionInfo, new type(), argumentsFrom(args), strict);
    return args;
  } finally {
    beingRead.delete(attribute);
  }
}

/** Reports the use of `subject` if it is a deprecated builtin or has `#[Deprecated]`. */
export function reportDeprecatedUse(subject: string, details: Details, scope: Scope, strict = false): void {
  if (details.deprecated !== undefined) return report(E_DEPRECATED, `${subject} is deprecated${details.deprecated}`);
  const attribute = findAttribute(details, 'deprecated');
  if (attribute === undefined || beingRead.has(attribute)) return;
  const args = attributeArguments(attribute, scope, strict);
  const message = toStr(args?.get('message') ?? args?.get(0) ?? null);
  const since = toStr(args?.get('since') ?? args?.get(1) ?? null);
  report(E_USER_DEPRECATED, `${subject} is deprecated${since && ` since ${since}`}${message && `, ${message}`}`);
}

/** `__call` and `__callStatic` go by the name that was asked for, their `first` argument. */
export function reportDeprecatedCall({ owner, name, details, unit }: FunctionInfo, first?: Slot): void {
  const subject = owner
    ? `Method ${owner.label}::${/^__call(?:static)?$/i.test(name) ? first : name}`
    : `Function ${name}`;
  reportDeprecatedUse(`${subject}()`, details, owner?.type ?? null, unit?.strict);
}
