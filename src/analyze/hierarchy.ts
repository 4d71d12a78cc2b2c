/** Decides which classes can be JavaScript classes, links them, and gives their members JavaScript names. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Name, SourceFile } from '../parse/syntax.js';
import { landmarksOfFunction } from './landmarks.js';
import type { Program } from './program.js';
import type { ClassSymbol, FunctionSymbol } from './symbols.js';
import { copyTraits, dropCopiedTraits } from './traits.js';

const INSTANCE_RESERVED = new Set(['constructor', '__proto__']);
const STATIC_RESERVED = new Set([
  ...INSTANCE_RESERVED,
  'name',
  'length',
  'prototype',
  'arguments',
  'caller',
  'call',
  'apply',
  'bind',
  'toString',
]);

/** A module is evaluated after those of its classes' parents, so two files cannot extend each other's classes. */
function closesCycleOfFiles({ parentFiles }: Program, { file }: ClassSymbol, parent: ClassSymbol | null): boolean {
  if (!file || !parent?.file || parent.file === file) return false;
  const before = new Set([parent.file]);
  for (const each of before) parentFiles.get(each)?.forEach((earlier) => before.add(earlier));
  if (!before.has(file)) parentFiles.set(file, (parentFiles.get(file) ?? new Set<SourceFile>()).add(parent.file));
  return before.has(file);
}

function linkClass(program: Program, type: ClassSymbol, linked: Map<ClassSymbol, boolean>): boolean {
  const known = linked.get(type);
  if (known !== undefined || type.node === null) return known ?? true;
  linked.set(type, false);
  const { node } = type;
  const ancestor = ({ name }: Name): ClassSymbol | undefined => {
    const found = program.nativeClass(name);
    return found && linkClass(program, found, linked) ? found : undefined;
  };
  const parent = node.parent && ancestor(node.parent);
  const implied = node.form === 'enum' ? ['UnitEnum', ...(node.backingType ? ['BackedEnum'] : [])] : [];
  const interfaces = [...node.interfaces.map(ancestor), ...implied.map((name) => program.builtinClass(name))];
  type.isNative &&=
    !program.facts.isOpen &&
    !program.isLegacy &&
    program.nativeClass(type.name) === type &&
    node.form !== 'trait' &&
    (parent === null || (parent?.form === 'class' && !parent.isFinal)) &&
    interfaces.every((contract) => contract?.form === 'interface') &&
    !closesCycleOfFiles(program, type, parent ?? null) &&
    copyTraits(program, type, parent ?? null);
  if (type.methods.has('__tostring') && !node.interfaces.some(({ name }) => asciiLower(name) === 'stringable'))
    interfaces.push(program.builtinClass('Stringable'));
  if (type.isNative) program.adopt(type, parent ?? null, interfaces as ClassSymbol[]);
  else for (const direct of [parent, ...interfaces]) direct?.lineage.forEach((each) => (each.hasLateHeirs = true));
  linked.set(type, type.isNative);
  return type.isNative;
}

/** A class that extends or implements an alias is a late heir of the original. */
function markAliasedAncestors(program: Program): void {
  const { classAliases } = program.facts;
  if (classAliases.length === 0) return;
  const directs = [...program.classOf.keys()].flatMap(({ parent, interfaces }) => [parent ?? [], interfaces].flat());
  const lateNames = directs.map(({ name }) => name).filter((name) => !program.nativeClass(name)?.isNative);
  const extended = new Set<string | null>(lateNames.map(asciiLower));
  // The set grows as it is read, since an alias may have an alias.
  for (const name of extended)
    for (const { original, alias } of classAliases) if (alias === name || alias === null) extended.add(original);
  const originals = extended.has(null)
    ? [...program.classOf.values()]
    : [...extended].flatMap((name) => program.nativeClass(name as string) ?? []);
  for (const { lineage, isFinal } of originals) if (!isFinal) for (const each of lineage) each.hasLateHeirs = true;
}

function keyMethod(type: ClassSymbol, lowerName: string, method: FunctionSymbol): void {
  const { name, isStatic } = method.info;
  const inherited = [type.parent, ...type.interfaces]
    .map((direct) => direct?.method(lowerName))
    .filter((found) => found !== undefined);
  const overridden = inherited.find(({ info }) => info.visibility !== 'private');
  const isField = type.ancestry().some((each) => each.builtin && each.properties.has(name));
  if (overridden !== undefined) method.key = overridden.key;
  else if (inherited.length > 0 && lowerName !== '__construct') method.key = `${name}$${type.ancestry().length}`;
  else if (lowerName === '__construct') method.key = lowerName;
  else method.key = isField || (isStatic ? STATIC_RESERVED : INSTANCE_RESERVED).has(name) ? `${name}$method` : name;
  if (inherited[0]?.info.visibility === 'private' && lowerName !== '__construct')
    method.key = `${name}$${type.ancestry().length}`;
}

/** Whether a class that shares a prototype chain with `type` passes `test`. */
function anyRelative(type: ClassSymbol, test: (relative: ClassSymbol) => boolean): boolean {
  return type.family.some((heir) => [...heir.lineage].some(test));
}

function keyFields(type: ClassSymbol): void {
  const isMethod = (name: string, isStatic: boolean): boolean =>
    anyRelative(type, (relative) => {
      const method = relative.methods.get(asciiLower(name));
      return method?.key === name && method.info.isStatic === isStatic;
    });
  const depth = type.ancestry().length;
  for (const property of type.properties.values()) {
    const { name, isStatic } = property;
    const inherited = type.parent?.property(name);
    const isTaken = isStatic
      ? STATIC_RESERVED.has(name) || anyRelative(type, ({ constants }) => constants.has(name))
      : name in Object.prototype;
    if (inherited?.visibility === 'private') property.key = `${name}$${depth}`;
    else if (inherited !== undefined) {
      property.key = inherited.key;
      property.content = inherited.content;
    } else if (isTaken || isMethod(name, isStatic)) property.key = `${name}$`;
  }
  for (const constant of type.constants.values()) {
    const { name } = constant;
    if (type.parent?.constant(name)?.visibility === 'private') constant.key = `${name}$constant${depth}`;
    else if (STATIC_RESERVED.has(name) || isMethod(name, true)) constant.key = `${name}$constant`;
  }
}

function returnsValue({ node }: FunctionSymbol): boolean {
  const nodes = node?.body ? landmarksOfFunction(node.body).nodes : [];
  return node?.isGenerator === true || nodes.some((each) => each.kind === 'return' && each.value !== null);
}

/** An untyped function that returns nothing is `void`, unless a method of its name is not. */
function markVoid(program: Program): void {
  const isSilent = (fn: FunctionSymbol): boolean =>
    fn.returnsNothing || (fn.info.returnType === null && fn.node?.body != null && !returnsValue(fn));
  for (const { symbol, kind, lexicalClass } of program.scopes) {
    // A closure is called without knowing which it is, so it always gives a value.
    if (symbol !== null && kind === 'closure') symbol.returnsNothing = false;
    if (symbol === null || kind === 'closure' || !isSilent(symbol)) continue;
    const lowerName = asciiLower(symbol.info.name);
    const disagrees = (relative: ClassSymbol): boolean => {
      const other = relative.methods.get(lowerName);
      return other !== undefined && !isSilent(other);
    };
    if (kind !== 'method' || lowerName === '__construct' || !lexicalClass || !anyRelative(lexicalClass, disagrees))
      symbol.returnsNothing = true;
  }
}

/** Returns the native classes, each after its ancestors. */
export function linkHierarchy(program: Program): ClassSymbol[] {
  const linked = new Map<ClassSymbol, boolean>();
  for (const type of program.classOf.values()) linkClass(program, type, linked);
  markAliasedAncestors(program);
  dropCopiedTraits(program);
  const natives = [...program.classOf.values()]
    .filter(({ isNative }) => isNative)
    .sort((a, b) => a.lineage.size - b.lineage.size);
  for (const type of natives)
    for (const [lowerName, method] of type.methods) if (method.node) keyMethod(type, lowerName, method);
  natives.forEach(keyFields);
  for (const [lowerName, declarations] of program.functions) {
    for (const fn of declarations)
      fn.isNative &&= declarations.length === 1 && program.builtinFunction(lowerName) === undefined;
  }
  markVoid(program);
  return natives;
}
