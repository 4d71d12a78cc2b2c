/** Builds a class's tables from its metadata, the first time they are needed. */
import { FunctionInfo } from '../functions/function-info.js';
import { PhpObject, type PhpClass } from '../objects/object.js';
import { Stringable } from '../objects/standard-classes.js';
import { settings } from '../program/settings.js';
import { asciiLower, interned } from '../values/text.js';
import { ClassInfo } from './class-info.js';
import { ConstantInfo } from './constant-info.js';
import { splitDeclared, type Body, type Declared } from './meta.js';
import { PropertyInfo } from './property-info.js';
import { favorsSpeed, usesConstants, usesHooks, usesFastPaths, usesIterators } from '../program/features.js';
import { tracing } from '../errors/stack.js';

export function infoOf(type: PhpClass): ClassInfo {
  const info = type.$info;
  // A subclass inherits its parent's static field until it is linked itself.
  return info !== undefined && info.type === type ? info : link(type);
}

export function classOf(object: PhpObject): ClassInfo {
  return (usesFastPaths && object.$class) || infoOf(object.constructor as PhpClass);
}

/** `instanceof` by lower-case name. Against a class at hand, JavaScript's `instanceof` does; interfaces need this. */
export function instanceOf<T extends PhpObject = PhpObject>(value: unknown, lowerName: string): value is T {
  return value instanceof PhpObject && classOf(value).isNamed(lowerName);
}

/** `instanceOf` for compiled code. From a guard that fails, TypeScript would conclude that the value is no object at all. */
export const isA: (value: unknown, lowerName: string) => boolean = instanceOf;

export type BodyFinder = (key: string, isStatic: boolean) => Body | undefined;

export function parseMember(
  declared: Declared,
  owner: ClassInfo,
  bodyOf: BodyFinder,
): FunctionInfo | PropertyInfo | ConstantInfo {
  const [declaration, details] = splitDeclared(declared);
  if (/^[a-z ]*\bfunction /.test(declaration)) {
    const method = new FunctionInfo(declaration, details, owner);
    if (!method.isAbstract) method.body = bodyOf(details.key ?? method.name, method.isStatic);
    return method;
  }
  return !usesConstants || declaration.includes('$')
    ? new PropertyInfo(declaration, details, owner, bodyOf)
    : new ConstantInfo(declaration, details, owner);
}

export function addMembers(info: ClassInfo, members: readonly Declared[], bodyOf: BodyFinder): void {
  for (const declared of members) {
    const member = parseMember(declared, info, bodyOf);
    if (member instanceof FunctionInfo) info.methods.set(asciiLower(member.name), member);
    else if (member instanceof PropertyInfo) info.properties.set(member.name, member);
    else info.constants.set(member.name, member);
  }
}

function inheritProperties(info: ClassInfo): void {
  const { parent } = info;
  info.slots = parent?.slots.slice() ?? [];
  for (const property of info.properties.values()) {
    const inherited = parent?.properties.get(property.name);
    property.hidesPrivate = inherited !== undefined && (inherited.visibility === 'private' || inherited.hidesPrivate);
    if (property.isStatic) continue;
    // What the parent only took over from an interface has no slot.
    const position = inherited === undefined || inherited.visibility === 'private' ? -1 : info.slots.indexOf(inherited);
    if (inherited === undefined || position < 0) {
      info.slots.push(property);
      continue;
    }
    info.slots[position] = property;
    property.key = inherited.key;
    property.origin = inherited.origin;
    property.isVirtual &&= inherited.isVirtual;
    if (!usesHooks) continue;
    property.getHook ??= keptHook(inherited.getHook, !property.isVirtual);
    property.setHook ??= keptHook(inherited.setHook, !property.isVirtual && !property.isReadonly);
  }
  info.typedSlots = info.slots.filter((property) => property.type !== null);
}

/** A stored property meets an abstract hook's demand by itself. */
function keptHook(hook: FunctionInfo | undefined, isMet: boolean): FunctionInfo | undefined {
  return hook?.isAbstract && isMet ? undefined : hook;
}

function inheritFrom(info: ClassInfo, ancestor: ClassInfo): void {
  for (const name of ancestor.lineage) info.lineage.add(name);
  for (const [name, constant] of ancestor.constants) {
    if (constant.visibility !== 'private' && !info.constants.has(name)) info.constants.set(name, constant);
  }
  for (const [name, property] of ancestor.properties)
    if (!info.properties.has(name)) info.properties.set(name, property);
  for (const [name, inherited] of ancestor.methods) {
    const method = info.methods.get(name);
    if (method === undefined) info.methods.set(name, inherited);
    else if (method.owner === info) {
      if (inherited.visibility === 'private' || inherited.hidesPrivate) method.hidesPrivate = true;
      const isBinding = name !== '__construct' || (inherited.prototype ?? inherited).isAbstract;
      if (inherited.visibility !== 'private' && isBinding) method.prototype = inherited.prototype ?? inherited;
    }
  }
}

/** Before PHP 8, a method named after its class is the constructor. */
function legacyConstructor(info: ClassInfo): FunctionInfo | undefined {
  return settings.version < 800 && info.form === 'class' ? info.methods.get(asciiLower(info.name)) : undefined;
}

/** In the order that PHP lists them, which is reversed for each list that is taken over whole. */
function allInterfaces(info: ClassInfo, direct: readonly ClassInfo[]): Set<ClassInfo> {
  const takenFrom = (ancestor: ClassInfo | null): ClassInfo[] => ancestor?.interfaces.toReversed() ?? [];
  const printable = info.methods.has('__tostring') && info.form !== 'trait' && info.type !== Stringable;
  const implied = printable ? [infoOf(Stringable)] : [];
  if (info.builtin) {
    return new Set([...implied, ...takenFrom(info.parent), ...direct.flatMap((own) => [own, ...takenFrom(own)])]);
  }
  if (direct.length === 0 && !printable) return new Set(takenFrom(info.parent));
  return new Set([...(info.parent?.interfaces ?? []), ...direct, ...implied, ...direct.flatMap(takenFrom)]);
}

function plainAccessor(info: ClassInfo, lowerName: string, count: number): FunctionInfo | undefined {
  const method = info.hasElements ? info.methods.get(lowerName) : undefined;
  return method && (method.plainCounts >> count) & 1 && !method.returnsUnboxed ? method : undefined;
}

/** Completes a class whose tables hold only its own members. */
export function inherit(info: ClassInfo, interfaces: readonly ClassInfo[]): void {
  const { parent, meta } = info;
  info.constructorMethod = info.methods.get('__construct') ?? legacyConstructor(info) ?? parent?.constructorMethod;
  inheritProperties(info);
  const all = allInterfaces(info, interfaces);
  info.directInterfaces = interfaces;
  info.interfaces.push(...all);
  if (parent !== null) inheritFrom(info, parent);
  for (const contract of all) if (!parent?.interfaces.includes(contract)) inheritFrom(info, contract);
  info.overridesProperties = '$override' in info.type.prototype;
  if (usesFastPaths && !info.overridesProperties)
    for (const [name, property] of info.properties) {
      const isField =
        !property.isStatic && !property.isVirtual && !property.hidesPrivate && !(property.getHook ?? property.setHook);
      if (isField) info.fields.set(interned(name), property);
      property.key = interned(property.key);
    }
  if (usesFastPaths) {
    // Such a trace holds no objects, and is only made when it is asked for.
    info.referableSlots = info.slots.filter(({ key }) => tracing || key !== '$trace');
    info.countedSlots = info.referableSlots.filter(({ type }) => !type?.isScalar);
  }
  info.holdsMore = '$held' in info.type.prototype;
  info.isComplete = true;
  if (usesFastPaths && (meta.leaf || info.isFinal)) info.type.prototype.$class = info;
  const destructor = (info.destructor = info.methods.get('__destruct'));
  const isPlain = destructor?.visibility === 'public' && !destructor.annotated && !destructor.returnsRef;
  if (usesFastPaths && isPlain && !('$destroy' in info.type.prototype)) info.plainDestructor = destructor.body;
  info.hasElements = info.lineage.has('arrayaccess');
  info.getter = info.methods.get('__get');
  info.setter = info.methods.get('__set');
  if (favorsSpeed) info.stringifier = info.methods.get('__tostring');
  info.destructs = info.destructor !== undefined || '$destroy' in info.type.prototype;
  info.dynamicProperties =
    info.isReadonly || info.form === 'enum' ? false : (meta.dynamicProperties ?? parent?.dynamicProperties);
  if (usesFastPaths) {
    info.isBare =
      info.dynamicProperties === true && info.properties.size === 0 && !info.overridesProperties && !info.setter;
    const { prototype } = info.type;
    if (Object.hasOwn(prototype, '$copyFields')) info.copyFields = prototype.$copyFields;
    if (Object.hasOwn(prototype, '$dismantle')) info.dismantle = prototype.$dismantle;
    info.plainOffsetGet = plainAccessor(info, 'offsetget', 1);
    info.plainOffsetSet = plainAccessor(info, 'offsetset', 2);
    if (favorsSpeed) info.plainOffsetExists = plainAccessor(info, 'offsetexists', 1);
    if (usesIterators && info.lineage.has('iteratoraggregate') && !('$cursor' in info.type.prototype)) {
      const method = info.methods.get('getiterator');
      if (method?.modifiers.includes('generator') && method.takesFew(0)) info.generatorBody = method.body;
    }
  }
  info.uncloneable = info.form === 'enum' || (meta.uncloneable ?? parent?.uncloneable ?? false);
  info.unserializable = info.isAnonymous || (meta.unserializable ?? parent?.unserializable ?? false);
  for (const property of info.properties.values()) {
    if (property.owner === info && property.isStatic) property.pending = !Object.hasOwn(info.type, property.key);
  }
}

/** A base class that only shares code has no metadata, and PHP does not see it. */
function parentOf(type: PhpClass): ClassInfo | null {
  const base = Object.getPrototypeOf(type) as PhpClass;
  if (base === PhpObject) return null;
  return Object.hasOwn(base, '$meta') ? infoOf(base) : parentOf(base);
}

function link(type: PhpClass): ClassInfo {
  const info = new ClassInfo(type, type.$meta, parentOf(type));
  type.$info = info;
  addMembers(info, info.meta.members ?? [], (key, isStatic) => Reflect.get(isStatic ? type : type.prototype, key));
  inherit(info, info.meta.interfaces?.().map(infoOf) ?? []);
  return info;
}
