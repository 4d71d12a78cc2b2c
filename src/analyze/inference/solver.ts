/** Infers types across the program: each scope is gone over until nothing that it relied on grows. */
import type { Visibility } from '../../../runtime/core/classes/meta.js';
import { asciiLower } from '../../../runtime/core/values/text.js';
import { typeOfDeclared } from '../declared-types.js';
import { fold, typed } from '../folding.js';
import type { Program } from '../program.js';
import { defaultOf, isSetByConstructor, mayBeUnset, mayHoldReference } from '../properties.js';
import type { CodeScope } from '../scopes.js';
import { isAccessible, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from '../symbols.js';
import { mixedType, nullType, sameType, typeOfValue, widen, type Type, unbounded } from '../types.js';
import { inferScope } from './statements.js';
import { Summary } from './summary.js';
import { CallGroup } from './call-group.js';

/** A class, `null` for code outside any, or `undefined` for code that may be in any. */
type Viewer = ClassSymbol | null | undefined;

function sees(viewer: Viewer, visibility: Visibility, owner: ClassSymbol | null): boolean {
  return viewer === undefined || !owner?.isNative || isAccessible(visibility, owner, viewer);
}

/** Notes the viewer, unless all that it sees has been dealt with. */
function isNewViewer(known: Set<Viewer>, viewer: Viewer): boolean {
  return !known.has(undefined) && known.size < known.add(viewer).size;
}

/** The classes whose members an object of the type may have. A builtin one may pass a call or a write on to any other. */
function classesOf({ of }: Type): Set<ClassSymbol | null> | undefined {
  if (of === null || !of.isNative || of.hasLateHeirs) return undefined;
  const classes = new Set(of.family.flatMap((heir) => heir.ancestry()));
  return [...classes].some(({ builtin }) => builtin) ? undefined : classes;
}

export class Solver {
  private readonly queue = new Set<CodeScope>();
  private hasEscapedFunctions = false;
  private readonly methodViewers = new Set<Viewer>();
  private readonly escapedGroups = new Map<Viewer, Set<string>>();
  private readonly propertyViewers = new Set<Viewer>();
  /** What each closure's variables hold when it is made. */
  private readonly captured = new Map<object, Summary>();
  private readonly groups = new Map<FunctionSymbol[] | FunctionSymbol | undefined, CallGroup>();

  constructor(readonly program: Program) {}

  read(summary: Summary, reader: CodeScope): Type {
    summary.readers.add(reader);
    return summary.type;
  }

  add(summary: Summary, type: Type): void {
    const grown = widen(summary.type, unbounded(type));
    if (sameType(grown, summary.type)) return;
    summary.type = grown;
    for (const reader of summary.readers) this.queue.add(reader);
  }

  private spoil(content: Summary): void {
    content.isReassigned = true;
    this.add(content, mixedType);
  }

  revisit(scope: CodeScope): void {
    this.queue.add(scope);
  }

  capture(local: object): Summary {
    if (!this.captured.has(local)) this.captured.set(local, new Summary());
    return this.captured.get(local) as Summary;
  }

  /** Lists are told apart by identity, since the long ones are memoized. */
  groupOf(candidates: FunctionSymbol[]): CallGroup {
    const key = candidates.length > 1 ? candidates : candidates[0];
    if (!this.groups.has(key)) this.groups.set(key, new CallGroup(this, candidates));
    return this.groups.get(key) as CallGroup;
  }

  escape(fn: FunctionSymbol): void {
    fn.escaped = true;
    for (const summary of fn.argumentTypes) this.add(summary, mixedType);
  }

  /** For a function that has become a value. If it is a builtin, it may be given any callback. */
  escapeAsValue(fn: FunctionSymbol): void {
    this.escape(fn);
    if (!fn.builtin || !/callable|callback/.test(fn.info.declaration)) return;
    this.escapeFunctions();
    this.escapeMethods();
  }

  /** A call whose callee is computed may reach any function. */
  escapeFunctions(): void {
    if (this.hasEscapedFunctions) return;
    this.hasEscapedFunctions = true;
    for (const all of this.program.functions.values()) all.forEach((fn) => this.escape(fn));
  }

  /** It may also reach any method that the code in `scope` sees. Without a scope, that is every one. */
  escapeMethods(scope?: CodeScope): void {
    const viewer = scope && this.program.classScope(scope);
    if (!isNewViewer(this.methodViewers, viewer)) return;
    for (const [name, all] of this.program.methodsNamed) {
      // An heir may narrow no method but its constructor, so an override is seen if its parent's version is.
      const isSeen = name === '__construct' || all.some(({ info, owner }) => sees(viewer, info.visibility, owner));
      if (isSeen) all.forEach((fn) => this.escape(fn));
    }
  }

  /** As `escapeMethods`, for a call on `receiver` of a name that begins with `prefix`. */
  escapeMethodsOf(scope: CodeScope, receiver: Type, prefix: string): void {
    const classes = classesOf(receiver);
    if (classes === undefined && prefix === '') return this.escapeMethods(scope);
    const key = `${classes && receiver.of?.name} ${prefix}`;
    if (!this.isNewGroup(scope, key)) return;
    const viewer = this.program.classScope(scope);
    for (const [name, all] of this.program.methodsNamed) {
      const reached = name.startsWith(prefix) ? all.filter(({ owner }) => classes?.has(owner) ?? true) : [];
      const isSeen = name === '__construct' || reached.some(({ info, owner }) => sees(viewer, info.visibility, owner));
      if (isSeen) reached.forEach((fn) => this.escape(fn));
    }
  }

  private isNewGroup(scope: CodeScope, key: string): boolean {
    const viewer = this.program.classScope(scope);
    const keys = this.escapedGroups.get(viewer) ?? new Set<string>();
    this.escapedGroups.set(viewer, keys);
    return keys.size < keys.add(key).size;
  }

  /** As `spoilProperties`, for a write to `receiver`. */
  spoilPropertiesOf(scope: CodeScope, receiver: Type): void {
    const classes = classesOf(receiver);
    if (classes === undefined) return this.spoilProperties(scope);
    const viewer = this.program.classScope(scope);
    for (const type of classes) {
      for (const { content, visibility, owner } of type?.properties.values() ?? [])
        if (sees(viewer, visibility, owner)) this.spoil(content);
    }
  }

  /** A write whose name is computed may reach any property that the code in `scope` sees. */
  spoilProperties(scope?: CodeScope): void {
    this.spoilPropertiesSeenBy(scope && this.program.classScope(scope));
  }

  spoilPropertiesSeenBy(viewer: Viewer): void {
    if (!isNewViewer(this.propertyViewers, viewer)) return;
    for (const all of this.program.propertiesNamed.values())
      for (const { content, visibility, owner } of all) if (sees(viewer, visibility, owner)) this.spoil(content);
  }

  private isCalledFromOutside({ kind, symbol, lexicalClass, file }: CodeScope): boolean {
    const { program } = this;
    const { facts } = program;
    if (
      symbol === null ||
      facts.isOpen ||
      facts.isReflective ||
      program.isLegacy ||
      kind === 'closure' ||
      kind === 'hook'
    )
      return true;
    const lowerName = asciiLower(symbol.info.name);
    if (this.lowerNames.has(lowerName)) return true;
    if (lexicalClass === null) return program.isExported(file) || !symbol.isNative;
    if (
      !lexicalClass.isNative ||
      lexicalClass.hasLateHeirs ||
      (lowerName.startsWith('__') && lowerName !== '__construct')
    )
      return true;
    const isVisible = (heir: ClassSymbol): boolean => heir.file !== null && program.isExported(heir.file);
    if (symbol.info.visibility !== 'private' && lexicalClass.family.some(isVisible)) return true;
    return lexicalClass.family.some((heir) =>
      [...heir.lineage].some((type) => type.builtin && type.methods.has(lowerName)),
    );
  }

  private lowerNames = new Set<string>();

  private seedProperty(property: PropertySymbol): void {
    const { program } = this;
    const { owner, content, type } = property;
    const isVisible =
      property.visibility !== 'private' && owner.family.some(({ file }) => file !== null && program.isExported(file));
    const isReachedByName = program.facts.isReflective;
    if (
      !owner.isNative ||
      owner.hasLateHeirs ||
      isVisible ||
      isReachedByName ||
      property.node === null ||
      mayHoldReference(program, property) ||
      mayBeUnset(program, property)
    ) {
      return this.spoil(content);
    }
    const initial = defaultOf(property);
    if (initial === null)
      return type === null && !isSetByConstructor(program, property) ? this.add(content, nullType) : undefined;
    const value = typed(fold(program, owner.initializers as CodeScope, initial), type);
    this.add(content, value === undefined ? typeOfDeclared(program, type, owner) : typeOfValue(value));
  }

  private drain(): void {
    for (const scope of this.queue) {
      this.queue.delete(scope);
      inferScope(this, scope);
    }
  }

  solve(): void {
    const { program } = this;
    this.lowerNames = new Set([...program.facts.names].map(asciiLower));
    for (const all of program.propertiesNamed.values()) all.forEach((property) => this.seedProperty(property));
    for (const name of program.facts.names) {
      const builtin = program.builtinFunction(name);
      if (builtin !== undefined) this.escapeAsValue(builtin);
    }
    for (const scope of program.scopes) {
      if (scope.symbol !== null && this.isCalledFromOutside(scope)) this.escape(scope.symbol);
      scope.node?.parameters.forEach(({ byRef }, position) => {
        if (byRef && scope.symbol !== null) this.add(scope.symbol.argumentTypes[position], mixedType);
      });
      this.queue.add(scope);
    }
    this.drain();
    // What nothing calls or sets still has to be lowered, for any value that it could be given.
    for (const { symbol } of program.scopes)
      if (symbol?.argumentTypes.some(({ type }) => type.bits === 0)) this.escape(symbol);
    this.drain();
    for (const all of program.propertiesNamed.values())
      for (const { content } of all) if (content.type.bits === 0) this.add(content, mixedType);
    this.drain();
  }
}

export function inferTypes(program: Program): void {
  new Solver(program).solve();
}
