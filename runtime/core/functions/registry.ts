/** Functions by name. */
import { splitDeclared, type Body, type Declared } from '../classes/meta.js';
import { fatal } from '../errors/reporting.js';
import { atDeclaration } from '../errors/stack.js';
import { builtins } from '../program/builtins.js';
import { settings } from '../program/settings.js';
import type { SourceUnit } from '../program/units.js';
import { asciiLower } from '../values/text.js';
import { FunctionInfo } from './function-info.js';

/** The functions that PHP code has declared, by lower-case name, in order. */
export const declaredFunctions = /* @__PURE__ */ new Map<string, FunctionInfo>();

const spellings = /* @__PURE__ */ new Map<string, FunctionInfo>();

/** Describes a body. Without a unit it is a builtin. */
export function describeFunction(body: Body, declared: Declared, unit?: SourceUnit): FunctionInfo {
  const fn = new FunctionInfo(...splitDeclared(declared), null, unit);
  fn.body = body;
  return fn;
}

export function findFunction(name: string): FunctionInfo | undefined {
  let fn = spellings.get(name);
  if (fn !== undefined) return fn;
  const lowerName = asciiLower(name.startsWith('\\') ? name.slice(1) : name);
  const builtin = builtins.functions.get(lowerName);
  fn = declaredFunctions.get(lowerName) ?? (builtin && describeFunction(...builtin));
  if (fn?.modifiers.includes('legacy') && settings.version >= 800) return undefined;
  if (fn !== undefined) spellings.set(name, fn);
  return fn;
}

export function declareFunction(fn: FunctionInfo): void {
  const existing = findFunction(fn.name);
  if (existing !== undefined) {
    const origin = existing.unit && ` (previously declared in ${existing.unit.path}:${existing.details.line ?? 0})`;
    atDeclaration(fn, () => fatal(`Cannot redeclare function ${fn.name}()${origin ?? ''}`));
  }
  declaredFunctions.set(asciiLower(fn.name), fn);
  fallbacks.clear();
}

const fallbacks = /* @__PURE__ */ new Map<string, FunctionInfo>();

/** A function of the current namespace, or else the global one. */
export function findUnqualifiedFunction(name: string, globalName: string): FunctionInfo | undefined {
  let fn = fallbacks.get(name);
  if (fn === undefined && (fn = findFunction(name) ?? findFunction(globalName))) fallbacks.set(name, fn);
  return fn;
}
