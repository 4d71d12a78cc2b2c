/** Which properties can be reached as plain fields. */
import type { Expression, PropertyFetch, Statement, StaticPropertyFetch } from '../parse/syntax.js';
import { someNode } from '../parse/walk.js';
import { foldInitializer, fold } from './folding.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';
import { isAccessible, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from './symbols.js';
import { objectType, type Type, FLOAT, is, SAFE_WIDTH, NULL, NUMBER } from './types.js';
import { memoized } from './memo.js';

/** The declared property that `name` means on an object of a known class. */
export function instanceProperty(
  program: Program,
  scope: CodeScope,
  name: string,
  receiver: Type,
): PropertySymbol | undefined {
  const from = program.classScope(scope);
  const type = receiver.of;
  if (type === null) return undefined;
  const own = from?.properties.get(name);
  const isOwn = own?.visibility === 'private' && type.isA(from as ClassSymbol);
  const property = isOwn ? own : type.property(name);
  if (property === undefined || property.isStatic || property.owner.builtin) return undefined;
  // An heir of the receiver's class may be this scope, with a private property of the name.
  if (!isOwn && (own?.visibility === 'private' || (from === undefined && namedProperties(program, name).length > 1)))
    return undefined;
  const isRedeclaredLate =
    type.hasLateHeirs && !isOwn && namedProperties(program, name).some(({ owner }) => !owner.isNative);
  const isBuiltinSlot = property.owner.ancestry().some((each) => each.builtin && each.properties.has(name));
  if (isRedeclaredLate || isBuiltinSlot || program.facts.hookedProperties.has(name)) return undefined;
  return isAccessible(property.visibility, property.owner, from ?? null) ? property : undefined;
}

export function namedProperties(program: Program, name: string): PropertySymbol[] {
  return program.propertiesNamed.get(name) ?? [];
}

function mayFail(program: Program, owner: ClassSymbol, initial: Expression | null): boolean {
  return someNode(
    initial === null ? [] : [initial],
    (node) => node.kind === 'constant' && fold(program, owner.initializers as CodeScope, node) === undefined,
  );
}

/** PHP evaluates all of a class's constant expressions at its first use, and one that names an unknown constant throws. */
export const hasOpenInitializers = memoized((program: Program, type: ClassSymbol): boolean =>
  type
    .ancestry()
    .some(
      (each) =>
        [...each.constants.values()].some(({ node }) => mayFail(program, each, node?.value ?? null)) ||
        [...each.properties.values()].some(
          (property) => property.isStatic && mayFail(program, each, defaultOf(property)),
        ),
    ),
);

/** The static property that a fetch certainly means, if its field is there from the start. */
export function staticProperty(
  program: Program,
  scope: CodeScope,
  node: StaticPropertyFetch,
): PropertySymbol | undefined {
  if (node.class.kind !== 'name' || typeof node.name !== 'string') return undefined;
  const type = program.resolveClass(node.class, scope);
  const property = type?.property(node.name);
  if (!type || !property?.isStatic || property.owner.builtin || !hasEagerDefault(program, property)) return undefined;
  if (hasOpenInitializers(program, type)) return undefined;
  if (node.class.name === 'static' && namedProperties(program, node.name).length > 1) return undefined;
  return isAccessible(property.visibility, property.owner, program.classScope(scope) ?? null) ? property : undefined;
}

export function defaultOf({ node }: PropertySymbol): Expression | null {
  return node?.kind === 'propertyDeclaration' ? node.default : null;
}

export function hasEagerDefault(program: Program, property: PropertySymbol): boolean {
  const initial = defaultOf(property);
  return initial === null || foldInitializer(program, property.owner, initial, property.type) !== undefined;
}

/** Whether the field holds a plain number: it is declared `float`, or nothing else is ever stored in it. */
export function isUnboxedField({ type, content }: PropertySymbol): boolean {
  return type === null ? content.type.bits === FLOAT : type.text === 'float';
}

/** Whether optimized code stores the field as a number and its kind. */
export function isSplitField({ options, facts }: Program, { name, type, content, isStatic }: PropertySymbol): boolean {
  if (facts.hookedProperties.has(name)) return false;
  const { bits, width } = content.type;
  const isMixed = is(content.type, NUMBER | NULL) && bits !== FLOAT && (bits & FLOAT) !== 0 && width <= SAFE_WIDTH;
  return options.optimizes === true && type === null && !isStatic && isMixed;
}

/** Whether every declaration of a name is a public field of that name, so that any object can be asked for it. */
export const isUniformField = memoized((program: Program, name: string): boolean => {
  const all = namedProperties(program, name);
  const isPlain = (each: PropertySymbol): boolean =>
    each.isStatic ||
    (each.owner.isNative &&
      each.visibility === 'public' &&
      each.key === name &&
      isUnboxedField(each) === isUnboxedField(all[0]));
  const isOther = (type: ClassSymbol): boolean => type.properties.has(name) || type.methods.has(name.toLowerCase());
  if (program.facts.isOpen || program.facts.hookedProperties.has(name) || program.methodsNamed.has(name.toLowerCase()))
    return false;
  return all.length > 0 && all.every(isPlain) && ![...program.reachableBuiltins].some(isOther);
});

function isReachedByComputedName(property: PropertySymbol, scopes: Set<ClassSymbol | null | undefined>): boolean {
  return [...scopes].some((scope) => scope === undefined || isAccessible(property.visibility, property.owner, scope));
}

export function mayHoldReference({ facts }: Program, property: PropertySymbol): boolean {
  if (property.isReadonly && !facts.bindsAnyProperty) return false;
  if (facts.referencedProperties.has(property.name)) return true;
  if (property.isStatic) return facts.bindsComputedStatics;
  return facts.bindsAnyProperty || isReachedByComputedName(property, facts.computedReferenceScopes);
}

/** Whether the runtime is told which names the program binds to references, so that it can report any other. */
export function watchesReferences({ facts, options }: Program): boolean {
  const mayBindOthers = facts.bindsAnyProperty || facts.computedReferenceScopes.size > 0;
  return mayBindOthers && options.optimizes === true && !facts.isOpen;
}

/** A reference is `unforeseen` if only a computed name or a builtin could bind it, which the runtime then reports. */
export function referenceOdds(program: Program, property: PropertySymbol): 'never' | 'unforeseen' | 'foreseen' {
  if (!mayHoldReference(program, property)) return 'never';
  return watchesReferences(program) && !program.facts.referencedProperties.has(property.name)
    ? 'unforeseen'
    : 'foreseen';
}

export function mayBeUnset({ facts }: Program, property: PropertySymbol): boolean {
  return (
    !property.isStatic &&
    (facts.unsetProperties.has(property.name) || isReachedByComputedName(property, facts.computedUnsetScopes))
  );
}

function mentionsThis(node: Expression): boolean {
  return someNode(
    [node],
    (child) =>
      (child.kind === 'variable' && child.name === 'this') || child.kind === 'closure' || child.kind === 'staticCall',
  );
}

function assignedProperty(statement: Statement): string | undefined {
  const node = statement.kind === 'expression' ? statement.expression : null;
  if (node?.kind !== 'assign' || node.target.kind !== 'property' || mentionsThis(node.value)) return undefined;
  const { object, name } = node.target;
  return object.kind === 'variable' && object.name === 'this' && typeof name === 'string' ? name : undefined;
}

function callsParentConstructor(statement: Statement): boolean {
  const node = statement.kind === 'expression' ? statement.expression : null;
  if (node?.kind !== 'staticCall' || node.class.kind !== 'name' || node.class.name !== 'parent') return false;
  return node.name === '__construct' && node.args?.every(({ value }) => !mentionsThis(value)) === true;
}

/** Whether a constructor sets a property before anything else can see the object. */
function setsFirst(constructor: FunctionSymbol | undefined, property: PropertySymbol): boolean {
  const { node, owner } = constructor ?? {};
  if (!node?.body || !owner) return false;
  const meansIt = property.visibility !== 'private' || owner === property.owner;
  if (meansIt && node.parameters.some(({ name, promotion }) => promotion && name === property.name)) return true;
  for (const statement of node.body) {
    if (callsParentConstructor(statement)) return setsFirst(owner.parent?.method('__construct'), property);
    const name = assignedProperty(statement);
    if (name === undefined || (name === property.name && meansIt)) return name !== undefined;
  }
  return false;
}

/** Whether every object that has the property gets a value for it from its constructor. */
export const isSetByConstructor = memoized((program: Program, property: PropertySymbol): boolean => {
  const { owner } = property;
  if (property.node === null) return true;
  if (program.facts.isReflective || property.isStatic || owner.hasLateHeirs || program.facts.hookedProperties.size > 0)
    return false;
  // Builtin classes make objects of their heirs without the constructor, as `DateTime::createFromFormat` does.
  const isThrowable = owner.isA(program.builtinClass('Throwable') as ClassSymbol);
  if (!isThrowable && owner.ancestry().some(({ builtin }) => builtin)) return false;
  return owner.family.every((heir) => heir.isAbstract || setsFirst(heir.method('__construct'), property));
});

/** Whether the field may hold nothing. */
export function mayBeMissing(program: Program, property: PropertySymbol): boolean {
  if (mayBeUnset(program, property)) return true;
  if (property.type === null) return false;
  const versions = property.owner.family.map((heir) => heir.properties.get(property.name) ?? property);
  return versions.some((each) => defaultOf(each) === null) && !isSetByConstructor(program, property);
}

function mayHaveMagic(program: Program, { owner }: PropertySymbol): boolean {
  if (program.facts.isOpen || owner.hasLateHeirs || program.isExtensible(owner)) return true;
  // A builtin class may answer for an unset property, as `ArrayObject` does.
  if (owner.ancestry().some(({ builtin }) => builtin)) return true;
  return owner.family.some((heir) => heir.method('__set') ?? heir.method('__get'));
}

/** Whether code may assign the field itself, readonly aside. One that `isReplaced` whole may have been unset. */
export function isFreelyWritable(program: Program, property: PropertySymbol, isReplaced = false): boolean {
  return (
    !property.isAsymmetric &&
    (!mayBeUnset(program, property) || (isReplaced && !property.isReadonly && !mayHaveMagic(program, property))) &&
    property.owner.family.every((heir) => !heir.properties.get(property.name)?.isAsymmetric)
  );
}

/** Whether a builtin that takes the property by reference can be lent its value instead. */
export function isLendable(program: Program, scope: CodeScope, node: PropertyFetch | StaticPropertyFetch): boolean {
  const isOwn =
    node.kind === 'property' &&
    node.object.kind === 'variable' &&
    node.object.name === 'this' &&
    scope.kind === 'method' &&
    !scope.isStatic;
  const own = objectType(program.classScope(scope) ?? null);
  const property =
    node.kind === 'staticProperty'
      ? staticProperty(program, scope, node)
      : isOwn && typeof node.name === 'string'
        ? instanceProperty(program, scope, node.name, own)
        : undefined;
  if (
    property === undefined ||
    property.isReadonly ||
    !isFreelyWritable(program, property) ||
    mayBeMissing(program, property)
  )
    return false;
  return property.type === null || property.type.text === 'array';
}
