/** What a program asks of the runtime before any of its code runs. */
import { splitDeclared } from '../../runtime/core/classes/meta.js';
import type { Use } from '../../runtime/core/program/surprises.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Program } from '../analyze/program.js';
import { builtinData } from '../builtins/table.js';
import { versionNumber } from '../builtins/version.js';
import type { SourceFile } from '../parse/syntax.js';
import { array, call, id, number, object, perform, text } from './build.js';
import { hasSlotMethods } from './declarations/slot-methods.js';
import { declaredBuiltin, type Entries } from './declarations/details.js';
import { UNIT_EXPORT } from './linker.js';
import type { ModuleContext } from './module-context.js';
import type { Expr, Stmt } from './tree.js';
import { watchesReferences } from '../analyze/properties.js';

function run(module: ModuleContext, helper: string, ...args: Expr[]): Stmt[] {
  return perform(call(id(module.helper(helper)), ...args));
}

/** Only `run` has builtin functions that the program does not name. */
function expectedUses({ facts, options }: Program): Use[] {
  const uses: Use[] = facts.rebindsClosures ? ['rebinding'] : [];
  if (!options.compilesLate) return uses;
  if (facts.seesLifetimes && facts.countsEveryObject) uses.push('observer');
  if (facts.bindsAnyProperty) uses.push('reflective');
  if (facts.walksPlainly) uses.push('walk');
  return uses;
}

/** The part that `run` needs too. */
export function runtimeSwitches(module: ModuleContext): Stmt[] {
  const { program, linker } = module;
  const statements = program.facts.countsExactly
    ? run(module, program.facts.seesLifetimes ? 'countLifetimes' : 'countReferences')
    : [];
  if ([...program.classOf.values()].some(({ isInert }) => isInert))
    statements.push(...run(module, 'spareInertClasses'));
  if (program.facts.readsLastError) statements.push(...run(module, 'locateAllReports'));
  const uses = expectedUses(program);
  if (uses.length > 0) statements.push(...run(module, 'expectUses', ...uses.map(text)));
  if (linker.forwardedMethods.size > 0)
    statements.push(...run(module, 'forwardMethods', ...[...linker.forwardedMethods].sort().map(text)));
  if ((watchesReferences(program) || hasSlotMethods(program)) && program.facts.referencedProperties.size > 0)
    statements.push(...run(module, 'foreseeReferences', ...[...program.facts.referencedProperties].sort().map(text)));
  const { isOpen, computedUnsetScopes, computedReferenceScopes } = program.facts;
  const exposesAll = isOpen || computedUnsetScopes.has(undefined);
  if (exposesAll || (computedUnsetScopes.has(null) && computedReferenceScopes.has(null))) {
    const expect = id(module.import({ runtime: 'lib/spl/arrays/expected-changes' }, 'expectChanges'));
    statements.push(...perform(call(expect, text(exposesAll ? 'all' : 'public'))));
  }
  if (program.isLegacy) {
    const behaveAs = id(module.import({ runtime: 'lib/legacy/set-up' }, 'behaveAs'));
    statements.push(...perform(call(behaveAs, number(versionNumber(program.options.phpVersion)))));
  }
  return statements;
}

/** The builtins that the program names in a string, or reaches by name. */
function namedBuiltins(module: ModuleContext): Stmt[] {
  const data = builtinData(module.program.options.phpVersion);
  const tables = {
    functions: new Map<string, Expr>(),
    classes: new Map<string, Expr>(),
    constants: new Map<string, Expr>(),
    deprecations: new Map<string, Expr>(),
  };
  const classNames = [...module.program.reachableBuiltins]
    .map(({ name }) => name)
    .filter(() => module.program.facts.looksUpClasses);
  const names = [...module.program.facts.names, ...module.linker.namedBuiltins, ...classNames].sort();
  for (const name of names) {
    const [fn, type] = [data.functions[asciiLower(name)], data.classes[asciiLower(name)]];
    if (fn !== undefined) {
      const declared = declaredBuiltin(...splitDeclared(fn.declared));
      tables.functions.set(asciiLower(name), array([id(module.builtin(fn)), declared]));
    }
    if (type !== undefined && (type.name === name || module.linker.namedBuiltins.has(name)))
      tables.classes.set(type.name, id(module.builtin(type)));
  }
  const prefixes = [...module.program.facts.constantPrefixes];
  const lookedUp = Object.keys(data.constants).filter((name) => prefixes.some((prefix) => name.startsWith(prefix)));
  for (const name of [...lookedUp, ...names]) {
    const constant = data.constants[name];
    if (constant !== undefined) tables.constants.set(name, id(module.builtin(constant)));
    if (constant?.deprecated !== undefined) tables.deprecations.set(name, text(constant.deprecated));
  }
  const entries: Entries = Object.entries(tables).flatMap(([name, table]) =>
    table.size === 0 ? [] : [[name, object([...table], true)]],
  );
  const absent = Object.entries(data.classes).filter(([, { name }]) => !tables.classes.has(name));
  if (module.program.facts.unserializes) entries.push(['absent', text(absent.map(([key]) => key).join(' '))]);
  return entries.length === 0 ? [] : run(module, 'provideBuiltins', object(entries, true));
}

export function lowerSetUp(module: ModuleContext): Stmt[] {
  const { program, linker } = module;
  const unitOf = (file: SourceFile): Expr => id(module.exportOf(file, UNIT_EXPORT));
  const autoloaded = new Set(program.options.autoloaded);
  const isLibrary = (file: SourceFile): boolean => program.isExported(file) || autoloaded.has(file.path);
  const statements = [...runtimeSwitches(module), ...namedBuiltins(module)];
  if (linker.needsPatternFallback || [...program.facts.names].some((name) => name.startsWith('preg_'))) {
    statements.push(...perform(call(id(module.import({ runtime: 'lib/pcre/fallback' }, 'enablePatternFallback')))));
  }
  if ([...program.facts.names].some((name) => /^snefru(?:256)?$/i.test(name))) {
    statements.push(...perform(call(id(module.import({ runtime: 'lib/hash/algorithms/snefru' }, 'enableSnefru')))));
  }
  if (program.facts.hasIncludes) statements.push(...run(module, 'provideUnits', ...program.files.map(unitOf)));
  const classMap = (helper: string, covers: (file: SourceFile) => boolean): Stmt[] => {
    const units = new Map(
      [...program.classOf.values()].flatMap(({ node, file }) =>
        node?.name && file && isLibrary(file) && covers(file) ? [[asciiLower(node.name), unitOf(file)]] : [],
      ),
    );
    return units.size > 0 ? run(module, helper, object([...units], true)) : [];
  };
  const leftToProgram = new Set(program.facts.hasEventfulAutoloader ? program.options.autoloadable : []);
  return [
    ...statements,
    ...classMap('provideClassMap', ({ path }) => !leftToProgram.has(path)),
    ...classMap('provideLastClassMap', ({ path }) => leftToProgram.has(path)),
  ];
}

export function carriedFiles(module: ModuleContext, files: ReadonlyMap<string, { content: string }>): Stmt[] {
  const carry = id(module.import({ runtime: 'lib/standard/streams/carried-files' }, 'carryFiles'));
  const entries: Entries = [...files].map(([path, { content }]) => [path, text(content)]);
  return perform(call(carry, object(entries, true)));
}
