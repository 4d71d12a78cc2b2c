/** Which values need counts. */
import { typeOfDeclared } from './declared-types.js';
import type { Program } from './program.js';
import { withCallers, type CodeScope, type Local } from './scopes.js';
import type { ClassSymbol } from './symbols.js';
import { ARRAY, mayBe, OBJECT, RESOURCE, type Type, without } from './types.js';
import { isUsedEarly } from './early-use.js';

/** Whether a value of the type needs `retain` and `release`. */
export function isCounted(program: Program, type: Type): boolean {
  if (mayBe(type, ARRAY)) return true;
  if (!program.facts.countsExactly) return false;
  const { of } = type;
  return (
    mayBe(type, RESOURCE) ||
    (mayBe(type, OBJECT) &&
      (of === null || of.hasLateHeirs || program.isExtensible(of) || !of.family.every(({ isInert }) => isInert)))
  );
}

/** Whether freeing a value of the type could be seen. An array of scalars needs a count only for copy on write. */
export function mustBeFreed(program: Program, type: Type): boolean {
  if (program.options.refcount === 'always' || isCounted(program, without(type, ARRAY))) return true;
  return mayBe(type, ARRAY) && (type.content === undefined || mustBeFreed(program, type.content.value));
}

/** Whether every caller keeps the value of a parameter in a variable of its own until the call is over. */
function isAlwaysLent({ options }: Program, { symbol, node }: CodeScope, local: Local): boolean {
  if (!local.isParameter || local.assigned || !symbol || symbol.escaped || !node || node.isGenerator) return false;
  const parameter = node.parameters[local.index];
  const isOwn = parameter.variadic || parameter.byRef || parameter.default !== null;
  return !isOwn && !symbol.looseArguments.has(local.index) && options.refcount !== 'always' && !options.traced;
}

/**
 * Whether a plain variable holds a count. Without exact counting it needs one only to keep an array from being
 * changed in place while the variable can still look inside it.
 */
export function holdsCount(program: Program, scope: CodeScope, local: Local): boolean {
  if (!isCounted(program, local.type) || isAlwaysLent(program, scope, local)) return false;
  if (program.facts.countsExactly || local.mutated) return true;
  return scope.mutatesArrays && (local.usedAsData || scope.usesArguments) && !isUsedEarly(program, scope, local);
}

/** Marks the classes whose instances cannot lead to a destructor. */
export function findInertClasses(program: Program, natives: ClassSymbol[]): void {
  if (!program.facts.countsExactly || program.facts.countsEveryObject) return;
  const isBare = ({ builtin, form, methods, node }: ClassSymbol): boolean =>
    builtin ? form === 'interface' : !methods.has('__destruct') && node?.attributes.length === 0;
  for (const type of natives) type.isInert = [...type.lineage].every(isBare);
  const holdsCounted = (type: ClassSymbol): boolean =>
    [...type.properties.values()].some(
      (each) => !each.isStatic && isCounted(program, typeOfDeclared(program, each.type, type)),
    );
  for (let changed = true; changed;) {
    const wrong = natives.filter((type) => type.isInert && type.ancestry().some(holdsCounted));
    for (const type of wrong) type.isInert = false;
    changed = wrong.length > 0;
  }
}

const IMPLICIT_METHODS =
  /^(?:__(?!construct)|offset|current$|key$|next$|valid$|rewind$|getiterator$|count$|jsonserialize$)/;

/** Spreads `mutatesArrays` from each scope to those that may call it. */
export function spreadMutation(program: Program): void {
  const isImplicit = ({ kind, symbol }: CodeScope): boolean =>
    kind === 'hook' || (kind === 'method' && IMPLICIT_METHODS.test(symbol?.info.name.toLowerCase() ?? ''));
  const objectUsers = new Set(program.scopes.filter(({ touchesObjects }) => touchesObjects));
  const mutators = withCallers(
    program.scopes.filter(({ mutatesArrays }) => mutatesArrays),
    // PHP calls these by itself, from almost any operation on an object.
    (scope) => (isImplicit(scope) ? [...scope.callers, objectUsers] : scope.callers),
  );
  program.facts.hasMutatingHandler = mutators.some(({ isHandler }) => isHandler);
  for (const scope of program.facts.hasMutatingHandler ? program.scopes : mutators) scope.mutatesArrays = true;
}
