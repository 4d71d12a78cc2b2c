/** What the lowering of each file rests on, and which files two such records disagree about. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { append, type Program } from '../analyze/program.js';
import { isSetByConstructor } from '../analyze/properties.js';
import type { CodeScope } from '../analyze/scopes.js';
import type { ClassSymbol, FunctionSymbol } from '../analyze/symbols.js';
import { builtinData } from '../builtins/table.js';
import type { Linker } from '../lower/linker.js';
import type { SourceFile, SyntaxNode } from '../parse/syntax.js';
import { Describer, isAlike } from './describer.js';
import { headerOf, isSyntaxNode, outlineOf, syntaxText, wordsOf } from './outline.js';

/** Something that matters only to the files that have one of `words`, and to those at `paths`. */
interface Member {
  description: string;
  words: string[];
  paths: string[];
}

export interface Snapshot {
  /** What any module may depend on. */
  common: string[];
  members: Map<string, Member>;
  /** What only its own module depends on. */
  own: Map<SourceFile, unknown[]>;
}

/** The fields of a program that are described piece by piece, or that only remember answers. */
const PROGRAM_PARTS = new Set(
  `facts scopes scopeOf classOf functions methodsNamed propertiesNamed
  reachableBuiltins folded builtinClasses builtinFunctions`.split(/\s+/),
);
const CLASS_PARTS = new Set(['methods', 'properties', 'copies']);
const SCOPE_PARTS = new Set(['locals']);
const PROPERTY_FACTS = ['referencedProperties', 'unsetProperties', 'propertiesReadByOffset'] as const;
const FACT_PARTS = new Set(['names', ...PROPERTY_FACTS]);

function relativesOf(type: ClassSymbol): ClassSymbol[] {
  return [...new Set(type.family.flatMap(({ lineage }) => [...lineage]))];
}

function pathsOf(types: ClassSymbol[]): string[] {
  return types.flatMap(({ file }) => file?.path ?? []);
}

/** It has no member that its parent does not, so its being in use changes no call. */
function isBareException(type: ClassSymbol): boolean {
  const isException = [...type.lineage].some(({ name }) => name === 'Throwable');
  return isException && type.methods.size + type.properties.size === 0;
}

class Recorder {
  readonly snapshot: Snapshot = { common: [], members: new Map(), own: new Map() };
  readonly #describer: Describer;

  constructor(private readonly program: Program) {
    this.#describer = new Describer(program);
  }

  #addMember(key: string, member: Member): void {
    // A function may be declared more than once.
    member.description += this.snapshot.members.get(key)?.description ?? '';
    this.snapshot.members.set(key, member);
  }

  #describeFunction(fn: FunctionSymbol): string {
    const { node, scope } = fn;
    const parameters = [...(scope?.locals.values() ?? [])].filter(({ isParameter }) => isParameter);
    const flags = scope && this.#describer.fields(scope, SCOPE_PARTS);
    return [node && headerOf(node), this.#describer.fields(fn), flags, this.#describer.value(parameters)].join();
  }

  addFunction(fn: FunctionSymbol, linker: Linker): void {
    const description = linker.exportName(fn) + this.#describeFunction(fn);
    if (fn.info.takesRefs) this.snapshot.common.push(description);
    else this.#addMember(fn.info.name, { description, words: wordsOf(fn.info.name).slice(-1), paths: [] });
  }

  addClass(type: ClassSymbol): void {
    const { program, snapshot } = this;
    const name = this.#describer.value(type);
    const relatives = relativesOf(type);
    const paths = pathsOf(relatives);
    // An anonymous class is in no outline.
    if (type.node?.name === null) snapshot.common.push(syntaxText(type.node));
    snapshot.common.push(this.#describer.fields(type, CLASS_PARTS));
    for (const [lowerName, fn] of type.methods) {
      const description = this.#describeFunction(fn);
      const isCreator = lowerName === '__construct' && !program.facts.recallsConstructors;
      const isCalledUnnamed =
        (lowerName.startsWith('__') && !isCreator) ||
        (!isCreator && relatives.some(({ builtin, methods }) => builtin && methods.has(lowerName))) ||
        (program.isLegacy && relatives.some((each) => wordsOf(each.name).at(-1) === lowerName));
      const words = isCreator ? type.family.flatMap((heir) => wordsOf(heir.name).slice(-1)) : [lowerName];
      // What takes a reference matters to every call whose callee is computed.
      if (isCalledUnnamed || fn.info.takesRefs) snapshot.common.push(description);
      else this.#addMember(`${name}::${lowerName}()`, { description, words, paths });
    }
    for (const property of type.properties.values()) {
      const description = this.#describer.fields(property) + isSetByConstructor(program, property);
      this.#addMember(`${name}::$${property.name}`, { description, words: wordsOf(property.name), paths });
    }
  }

  addFacts(): void {
    const { facts, propertiesNamed, reachableBuiltins } = this.program;
    const { common } = this.snapshot;
    common.push(this.#describer.fields(facts, FACT_PARTS));
    // Other strings matter to the analysis alone, and to the `program` module.
    common.push(
      [...facts.names]
        .filter((name) => asciiLower(name) in builtinData().functions)
        .sort()
        .join(),
    );
    common.push(this.#describer.value([...reachableBuiltins].filter((type) => !isBareException(type))));
    for (const fact of PROPERTY_FACTS) {
      common.push(`${facts[fact].size > 0}`);
      for (const name of facts[fact]) {
        const paths = (propertiesNamed.get(name) ?? []).flatMap(({ owner }) => pathsOf(relativesOf(owner)));
        this.#addMember(`${fact} ${name}`, { description: fact, words: wordsOf(name), paths });
      }
    }
  }

  addRest(): void {
    const { program, snapshot } = this;
    const describer = this.#describer;
    const tables = new Map<string, Map<SyntaxNode, unknown> | Set<SyntaxNode>>();
    for (const [field, value] of Object.entries(program)) {
      if (PROGRAM_PARTS.has(field)) continue;
      const isTable = value instanceof Map || value instanceof Set;
      if (isTable && isSyntaxNode(value.keys().next().value)) tables.set(field, value);
      else snapshot.common.push(describer.value(value));
    }
    const scopes = new Map<SourceFile, CodeScope[]>();
    for (const scope of program.scopes) append(scopes, scope.file, scope);
    for (const file of program.files) {
      const { declarations, nodes, includes } = outlineOf(file);
      const own: unknown[] = [syntaxText(includes)];
      for (const scope of scopes.get(file) ?? []) {
        // A function or method is a member, of which its own file is a user.
        if (scope.kind === 'method' || scope.kind === 'function') own.push(describer.value(scope.locals));
        else own.push(describer.fields(scope), scope.symbol === null ? '' : describer.fields(scope.symbol));
      }
      for (const table of tables.values()) {
        // There are too many of these to describe, and they do not change once they are made.
        for (const node of nodes) own.push(table instanceof Map ? table.get(node) : table.has(node));
      }
      snapshot.common.push(declarations);
      // What a class has copied from a trait is in no outline, so its file is always lowered.
      if (!scopes.get(file)?.some(({ lexicalClass }) => lexicalClass?.copies.length)) snapshot.own.set(file, own);
    }
  }
}

/** It must be taken before lowering, which adds to the program. */
export function takeSnapshot(linker: Linker): Snapshot {
  const { program } = linker;
  const recorder = new Recorder(program);
  for (const type of program.classOf.values()) recorder.addClass(type);
  for (const fn of [...program.functions.values()].flat()) recorder.addFunction(fn, linker);
  recorder.addFacts();
  recorder.addRest();
  recorder.snapshot.common.push(...program.files.map(linker.modulePath));
  return recorder.snapshot;
}

function isSame(before: readonly unknown[] | undefined, after: readonly unknown[]): boolean {
  return before?.length === after.length && after.every((part, index) => isAlike(before[index], part));
}

/** The files of `after` that would be lowered just as they were for `before`. */
export function unaffectedFiles(before: Snapshot, after: Snapshot): Set<SourceFile> {
  if (!isSame(before.common, after.common)) return new Set();
  const changedIn = (one: Snapshot, other: Snapshot): Member[] =>
    [...one.members].flatMap(([key, member]) =>
      other.members.get(key)?.description === member.description ? [] : member,
    );
  const changed = [...changedIn(before, after), ...changedIn(after, before)];
  const words = [...new Set(changed.flatMap((member) => member.words))];
  const paths = new Set(changed.flatMap((member) => member.paths));
  const unaffected = new Set<SourceFile>();
  for (const [file, own] of after.own) {
    const mentioned = outlineOf(file).words;
    if (paths.has(file.path) || words.some((word) => mentioned.has(word))) continue;
    if (isSame(before.own.get(file), own)) unaffected.add(file);
  }
  return unaffected;
}
