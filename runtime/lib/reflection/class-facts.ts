import { list, PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { declaredDefault } from '../../core/classes/declared-defaults.js';
import { classOf } from '../../core/classes/linking.js';
import type { PropertyInfo } from '../../core/classes/property-info.js';
import { evaluateInitializers, prepareStatic } from '../../core/classes/static-members.js';
import { discard } from '../../core/counting/counts.js';
import { deprecate } from '../../core/errors/reporting.js';
import { argumentsFrom, type Argument } from '../../core/functions/arguments.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { constructorTarget, initialize, instantiate } from '../../core/objects/construction.js';
import type { PhpObject } from '../../core/objects/object.js';
import { uninitialized } from '../../core/objects/property-reads.js';
import { assignSlot } from '../../core/objects/slot-writes.js';
import { readSlot } from '../../core/objects/storage.js';
import { deref } from '../../core/values/reference.js';
import { asciiLower } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { reflectAttributes } from './attributes.js';
import { describeClass, extensionOfClass, hasDefault, isEffectivelyAbstract } from './class-text.js';
import { classModifiers, constantModifiers } from './modifiers.js';
import { Mirror, namespaceOf, reflectionError, shortNameOf, unsupportedLazyObjects } from './reflector.js';
import { traitsOf } from '../../core/classes/registry.js';

/** A class, and for `ReflectionObject` the object that was given. */
export interface ClassSubject {
  info: ClassInfo;
  object: PhpObject | null;
}

/** An ancestor's private member is in a class's table, but reflection does not show it. */
export function isOwnOrShared({ visibility, owner }: PropertyInfo, info: ClassInfo): boolean {
  return visibility !== 'private' || owner === info;
}

/** The part of `ReflectionClass` that needs no other reflector. */
export abstract class ClassFacts extends Mirror<ClassSubject> {
  name: string | undefined = undefined;

  get #info(): ClassInfo {
    return this.$subject.info;
  }

  __toString(): string {
    return describeClass(this.#info, this.$subject.object);
  }

  getName(): string {
    return this.#info.name;
  }

  inNamespace(): boolean {
    return this.getNamespaceName() !== '';
  }

  getNamespaceName(): string {
    return namespaceOf(this.#info.name);
  }

  getShortName(): string {
    return shortNameOf(this.#info.name);
  }

  isInternal(): boolean {
    return this.#info.builtin;
  }

  isUserDefined(): boolean {
    return !this.#info.builtin;
  }

  isAnonymous(): boolean {
    return this.#info.isAnonymous;
  }

  #allows(method: FunctionInfo | undefined): boolean {
    return this.#info.form === 'class' && !this.#info.isAbstract && (method?.visibility ?? 'public') === 'public';
  }

  isInstantiable(): boolean {
    return this.#allows(this.#info.constructorMethod);
  }

  isCloneable(): boolean {
    return this.#allows(this.#info.methods.get('__clone')) && !this.#info.uncloneable;
  }

  isInterface(): boolean {
    return this.#info.form === 'interface';
  }

  isTrait(): boolean {
    return this.#info.form === 'trait';
  }

  isEnum(): boolean {
    return this.#info.form === 'enum';
  }

  isAbstract(): boolean {
    return isEffectivelyAbstract(this.#info);
  }

  isFinal(): boolean {
    return this.#info.isFinal;
  }

  isReadOnly(): boolean {
    return this.#info.isReadonly;
  }

  isIterable(): boolean {
    const { form, isAbstract, lineage, slots } = this.#info;
    if (form === 'interface' || form === 'trait' || isAbstract) return false;
    return lineage.has('traversable') || slots.some((slot) => slot.getHook ?? slot.setHook);
  }

  isIterateable(): boolean {
    return this.isIterable();
  }

  isInstance(object: PhpObject): boolean {
    return classOf(object).isA(this.#info);
  }

  getModifiers(): number {
    return classModifiers(this.#info);
  }

  getFileName(): string | false {
    return this.#info.meta.unit?.().path ?? false;
  }

  getStartLine(): number | false {
    return this.#info.meta.line ?? false;
  }

  getEndLine(): number | false {
    return this.#info.meta.endLine ?? false;
  }

  getDocComment(): string | false {
    return this.#info.meta.doc ?? false;
  }

  getExtensionName(): string | false {
    return extensionOfClass(this.#info);
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const { meta } = this.#info;
    return reflectAttributes(
      'ReflectionClass',
      { details: meta, target: 'class', scope: this.#info, unit: meta.unit?.() },
      name,
      flags,
    );
  }

  getInterfaceNames(): PhpArray {
    return list(this.#info.interfaces.map(({ name }) => name));
  }

  getTraitNames(): PhpArray {
    return list(traitsOf(this.#info).map(({ name }) => name));
  }

  getTraitAliases(): PhpArray {
    const aliases = new PhpArray();
    for (const rule of this.#info.meta.traitRules ?? []) {
      const trait = rule.trait ?? traitsOf(this.#info).find((used) => used.method(rule.method))?.name;
      if (rule.alias) aliases.set(rule.alias, `${trait}::${rule.method}`);
    }
    return aliases;
  }

  hasMethod(name: string): boolean {
    return this.#info.method(name) !== undefined || (this.#info.name === 'Closure' && asciiLower(name) === '__invoke');
  }

  hasProperty(name: string): boolean {
    const { info, object } = this.$subject;
    const property = info.properties.get(name);
    return property === undefined ? object?.$dynamic?.has(name) === true : isOwnOrShared(property, info);
  }

  hasConstant(name: string): boolean {
    return this.#info.constants.has(name);
  }

  getConstants(filter: number | null = null): PhpArray {
    const values = new PhpArray();
    for (const constant of this.#info.constants.values()) {
      const { name, value } = constant;
      if (constantModifiers(constant) & (filter ?? -1)) values.add(name, value);
    }
    return values;
  }

  getConstant(name: string): Value {
    const { constants } = this.#info;
    for (const constant of constants.values()) void constant.value;
    const constant = constants.get(name);
    if (constant !== undefined) return constant.value;
    deprecate(
      'ReflectionClass::getConstant() for a non-existent constant is deprecated, use ReflectionClass::hasConstant() to check if the constant exists',
    );
    return false;
  }

  #properties(isStatic: boolean): PropertyInfo[] {
    const info = this.#info;
    evaluateInitializers(info);
    return [...info.properties.values()].filter((each) => each.isStatic === isStatic && isOwnOrShared(each, info));
  }

  getDefaultProperties(): PhpArray {
    const defaults = new PhpArray();
    for (const property of [...this.#properties(true), ...this.#properties(false)]) {
      const value = hasDefault(property) ? declaredDefault(property) : undefined;
      if (value !== undefined) defaults.add(property.name, value);
    }
    return defaults;
  }

  getStaticProperties(): PhpArray {
    const values = new PhpArray();
    for (const property of this.#properties(true)) {
      const slot = readSlot(property.owner.type, prepareStatic(property));
      if (slot !== undefined) values.add(property.name, deref(slot));
    }
    return values;
  }

  getStaticPropertyValue(name: string, fallback?: Value): Value {
    const property = this.#properties(true).find((each) => each.name === name);
    const slot = property && readSlot(property.owner.type, prepareStatic(property));
    if (slot !== undefined) return deref(slot);
    if (fallback !== undefined) return fallback;
    if (property !== undefined) throw uninitialized(property);
    throw reflectionError(`Property ${this.#info.label}::$${name} does not exist`);
  }

  setStaticPropertyValue(name: string, value: Value): void {
    const property = this.#properties(true).find((each) => each.name === name);
    if (property === undefined)
      throw reflectionError(`Class ${this.#info.label} does not have a property named ${name}`);
    assignSlot(property.owner.type, prepareStatic(property), value, false);
  }

  newInstance(...args: Argument[]): PhpObject {
    const info = this.#info;
    const method = info.constructorMethod;
    const { object } = constructorTarget(info.type, method?.owner?.type ?? null);
    if (method === undefined ? args.length === 0 : method.visibility === 'public') return initialize(object, args);
    discard(object);
    throw reflectionError(
      method === undefined
        ? `Class ${info.label} does not have a constructor, so you cannot pass any constructor arguments`
        : `Access to non-public constructor of class ${info.label}`,
    );
  }

  newInstanceArgs(args: PhpArray = PhpArray.empty): PhpObject {
    return ClassFacts.prototype.newInstance.apply(this, argumentsFrom(args));
  }

  newInstanceWithoutConstructor(): PhpObject {
    const { builtin, isFinal, form, label, type } = this.#info;
    if (!builtin || !isFinal || form === 'enum') return instantiate(type);
    throw reflectionError(
      `Class ${label} is an internal class marked as final that cannot be instantiated without invoking its constructor`,
    );
  }

  /** No object is ever lazy, so these three have true answers. */
  isUninitializedLazyObject(_object: PhpObject): boolean {
    return false;
  }

  getLazyInitializer(_object: PhpObject): null {
    return null;
  }

  initializeLazyObject(object: PhpObject): PhpObject {
    return object;
  }

  $refuseLaziness(): never {
    return unsupportedLazyObjects();
  }
}
