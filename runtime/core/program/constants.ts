import type { Details } from '../classes/meta.js';
import { retain } from '../counting/counts.js';
import { warn } from '../errors/reporting.js';
import { currentPosition } from '../errors/stack.js';
import { error } from '../errors/throwing.js';
import { reportDeprecatedUse } from '../functions/deprecation.js';
import { asciiLower } from '../values/text.js';
import type { Value } from '../values/value.js';
import { builtins } from './builtins.js';
import { settings } from './settings.js';

export interface DefinedConstant {
  name: string;
  value: Value;
  details?: Details;
  /** Where it was defined. */
  file?: string;
}

/** The constants that PHP code has defined, in order, by `constantKey`. */
export const definedConstants = /* @__PURE__ */ new Map<string, DefinedConstant>();

/** A constant's namespace ignores case, and its own name does not. */
export function constantKey(name: string): string {
  const separator = name.lastIndexOf('\\');
  return separator < 0 ? name : asciiLower(name.slice(0, separator)) + name.slice(separator);
}

export function findConstant(name: string): Value | undefined {
  const defined = definedConstants.get(constantKey(name));
  if (defined !== undefined) return defined.value;
  const builtin = builtins.constants.get(name);
  if (builtin !== undefined) return typeof builtin === 'function' ? builtin() : builtin;
  const keyword = asciiLower(name);
  return keyword === 'null' ? null : keyword === 'true' ? true : keyword === 'false' ? false : undefined;
}

/** Reads a constant by its name, or else by the global name that an unqualified one falls back to. */
export function constant(name: string, fallback?: string): Value {
  const defined =
    definedConstants.get(constantKey(name)) ?? (fallback === undefined ? undefined : definedConstants.get(fallback));
  if (defined?.details !== undefined) reportDeprecatedUse(`Constant ${defined.name}`, defined.details, null);
  const deprecated = defined === undefined ? builtins.deprecations.get(fallback ?? name) : undefined;
  if (deprecated !== undefined) reportDeprecatedUse(`Constant ${fallback ?? name}`, { deprecated }, null);
  const value = defined !== undefined ? defined.value : findConstant(fallback ?? name);
  if (value !== undefined) return value;
  const bare = fallback ?? name;
  if (settings.version >= 800 || bare.includes('\\')) throw error(`Undefined constant "${name}"`);
  warn(`Use of undefined constant ${bare} - assumed '${bare}' (this will throw an Error in a future version of PHP)`);
  return bare;
}

export function defineConstant(name: string, value: Value, details?: Details): boolean {
  if (name === '__COMPILER_HALT_OFFSET__' || findConstant(name) !== undefined) {
    warn(`Constant ${constantKey(name)} already defined, this will be an error in PHP 9`);
    return false;
  }
  definedConstants.set(constantKey(name), { name, value: retain(value), details, file: currentPosition(false).file });
  return true;
}
