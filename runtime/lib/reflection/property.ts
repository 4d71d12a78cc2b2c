import { PhpArray } from '../../core/arrays/array.js';
import { findProperty } from '../../core/classes/access.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { declaredDefault } from '../../core/classes/declared-defaults.js';
import { declaredType } from '../../core/classes/declared-type.js';
import { classOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import type { PropertyInfo } from '../../core/classes/property-info.js';
import { evaluateInitializers, getStatic, prepareStatic } from '../../core/classes/static-members.js';
import { deprecate } from '../../core/errors/reporting.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentCountError, argumentError, error } from '../../core/errors/throwing.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { PhpObject } from '../../core/objects/object.js';
import { getProperty } from '../../core/objects/property-reads.js';
import { setProperty } from '../../core/objects/property-writes.js';
import { assignSlot } from '../../core/objects/slot-writes.js';
import { readSlot } from '../../core/objects/storage.js';
import { valueName } from '../../core/values/type-names.js';
import type { Value } from '../../core/values/value.js';
import { reflectAttributes, type AttributeSite } from './attributes.js';
import { isOwnOrShared } from './class-facts.js';
import { PROPERTY_MEMBERS } from './class-signatures.js';
import { describeDynamicProperty, describeProperty, hasDefault } from './class-text.js';
import { reflectClass, type ReflectionClass } from './classes.js';
import { namingScope } from './function-facts.js';
import { reflectMethod, type ReflectionMethod } from './functions.js';
import type { PropertyHookType } from './hook-type.js';
import { propertyModifiers } from './modifiers.js';
import { classToReflect, Mirror, mirrorMeta, reflectionError } from './reflector.js';
import { reflectType, type ReflectionType } from './types.js';

/** A property of the class `info`. An undeclared one has only its name. */
interface PropertySubject {
  info: ClassInfo;
  name: string;
  property: PropertyInfo | null;
}

export function propertyToReflect(info: ClassInfo, name: string, object: PhpObject | null): PropertySubject {
  const property = info.properties.get(name) ?? null;
  if (property === null ? object?.$dynamic?.has(name) : isOwnOrShared(property, info)) return { info, name, property };
  throw reflectionError(`Property ${info.label}::$${name} does not exist`);
}

export function reflectProperty(subject: PropertySubject, mirror = new ReflectionProperty()): ReflectionProperty {
  return mirror.$reflect(subject, [subject.name, (subject.property?.owner ?? subject.info).name]);
}

export class ReflectionProperty extends Mirror<PropertySubject> {
  static readonly IS_STATIC = 16;
  static readonly IS_READONLY = 128;
  static readonly IS_PUBLIC = 1;
  static readonly IS_PROTECTED = 2;
  static readonly IS_PRIVATE = 4;
  static readonly IS_ABSTRACT = 64;
  static readonly IS_PROTECTED_SET = 2048;
  static readonly IS_PRIVATE_SET = 4096;
  static readonly IS_VIRTUAL = 512;
  static readonly IS_FINAL = 32;

  name: string | undefined = undefined;
  class: string | undefined = undefined;

  get #property(): PropertyInfo | null {
    return this.$subject.property;
  }

  get #owner(): ClassInfo {
    return this.#property?.owner ?? this.$subject.info;
  }

  __construct(holder: PhpObject | string, name: string): void {
    reflectProperty(propertyToReflect(classToReflect(holder), name, holder instanceof PhpObject ? holder : null), this);
  }

  __toString(): string {
    return this.#property ? describeProperty(this.#property, '') : describeDynamicProperty(this.$subject.name, '');
  }

  getName(): string {
    return this.$subject.name;
  }

  getMangledName(): string {
    return this.#property?.mangledName ?? this.$subject.name;
  }

  #instance(method: string, object: PhpObject | null): PhpObject {
    if (object === null) {
      throw argumentError(
        `ReflectionProperty::${method}`,
        1,
        'object',
        'must be provided for instance properties',
        PhpTypeError,
      );
    }
    if (classOf(object).isA(this.#owner)) return object;
    throw reflectionError('Given object is not an instance of the class this property was declared in');
  }

  getValue(object: PhpObject | null = null): Value {
    const { info, name, property } = this.$subject;
    if (property?.isStatic) return getStatic(info.type, name, info.type);
    return getProperty(this.#instance('getValue', object), name, info.type);
  }

  setValue(first: Value, second?: Value): void {
    const { info, name, property } = this.$subject;
    const fn = 'ReflectionProperty::setValue';
    if (second === undefined && !property?.isStatic) {
      throw argumentCountError(`${fn}() expects exactly 2 arguments, 1 given`);
    }
    const value = second === undefined ? first : second;
    if (property?.isStatic) {
      if (second === undefined) deprecate(`Calling ${fn}() with a single argument is deprecated`);
      else if (first !== null && !(first instanceof PhpObject)) {
        deprecate(`Calling ${fn}() with a 1st argument which is not null or an object is deprecated`);
      }
      evaluateInitializers(info);
      assignSlot(property.owner.type, prepareStatic(property), value, false);
    } else if (first instanceof PhpObject) setProperty(first, name, value, info.type);
    else throw argumentError(fn, 1, 'objectOrValue', `must be of type object, ${valueName(first)} given`, PhpTypeError);
  }

  /** The declared property that this one is in `object`, whose class may have redeclared it. */
  #actual(method: string, object: PhpObject): PropertyInfo | undefined {
    const { name, property } = this.$subject;
    const info = classOf(this.#instance(method, object));
    return property?.visibility === 'private' ? property : info.properties.get(name);
  }

  #checkRaw(method: string, object: PhpObject, verb: string): void {
    const actual = this.#actual(method, object);
    if (actual?.isStatic) throw reflectionError(`May not use ${method} on static properties`);
    if (actual?.isVirtual) throw error(`Must not ${verb} virtual property ${classOf(object).label}::$${actual.name}`);
  }

  getRawValue(object: PhpObject): Value {
    this.#checkRaw('getRawValue', object, 'read from');
    return getProperty(object, this.$subject.name, this.$subject.info.type, true);
  }

  setRawValue(object: PhpObject, value: Value): void {
    this.#checkRaw('setRawValue', object, 'write to');
    setProperty(object, this.$subject.name, value, this.$subject.info.type, false, true);
  }

  #checkStored(method: string, object: PhpObject): void {
    const actual = this.#actual(method, object);
    const kind = actual === undefined ? 'dynamic' : actual.isStatic ? 'static' : actual.isVirtual ? 'virtual' : null;
    if (kind === null) return;
    throw reflectionError(
      `Can not use ${method} on ${kind} property ${(actual?.owner ?? this.#owner).label}::$${this.$subject.name}`,
    );
  }

  // No object is ever lazy, so nothing is left to initialise or to skip.
  setRawValueWithoutLazyInitialization(object: PhpObject, value: Value): void {
    this.#checkStored('setRawValueWithoutLazyInitialization', object);
    setProperty(object, this.$subject.name, value, this.#owner.type, false, true);
  }

  skipLazyInitialization(object: PhpObject): void {
    this.#checkStored('skipLazyInitialization', object);
  }

  isLazy(_object: PhpObject): boolean {
    return false;
  }

  isInitialized(object: PhpObject | null = null): boolean {
    const { info, name, property } = this.$subject;
    if (property?.isStatic) return readSlot(property.owner.type, prepareStatic(property)) !== undefined;
    const instance = this.#instance('isInitialized', object);
    const actual = findProperty(classOf(instance), name, info.type);
    if (!actual) return instance.$dynamic?.has(name) === true;
    return actual.isVirtual || readSlot(instance, actual) !== undefined;
  }

  getModifiers(): number {
    return this.#property ? propertyModifiers(this.#property) : ReflectionProperty.IS_PUBLIC;
  }

  isPublic(): boolean {
    return (this.#property?.visibility ?? 'public') === 'public';
  }

  isPrivate(): boolean {
    return this.#property?.visibility === 'private';
  }

  isProtected(): boolean {
    return this.#property?.visibility === 'protected';
  }

  isPrivateSet(): boolean {
    return this.#property?.setVisibility === 'private';
  }

  isProtectedSet(): boolean {
    return this.#property?.setVisibility === 'protected';
  }

  isStatic(): boolean {
    return this.#property?.isStatic === true;
  }

  isReadOnly(): boolean {
    return this.#property?.isReadonly === true;
  }

  isDefault(): boolean {
    return this.#property !== null;
  }

  isDynamic(): boolean {
    return this.#property === null;
  }

  isAbstract(): boolean {
    return this.#property?.isAbstract === true;
  }

  isFinal(): boolean {
    return this.#property?.isFinal === true;
  }

  isVirtual(): boolean {
    return this.#property?.isVirtual === true;
  }

  isPromoted(): boolean {
    return this.#property?.modifiers.includes('promoted') === true;
  }

  getDeclaringClass(): ReflectionClass {
    return reflectClass(this.#owner);
  }

  getDocComment(): string | false {
    return this.#property?.details.doc ?? false;
  }

  setAccessible(_accessible: boolean): void {}

  getType(): ReflectionType | null {
    return this.#property && reflectType(this.#property.type, namingScope(this.#property));
  }

  getSettableType(): ReflectionType | null {
    const property = this.#property;
    if (property === null) return null;
    if (property.isVirtual && property.setHook === undefined) return reflectType(declaredType('never'));
    return reflectType(property.setHook?.parameters[0].type ?? property.type, namingScope(property));
  }

  hasType(): boolean {
    return Boolean(this.#property?.type);
  }

  hasDefaultValue(): boolean {
    return this.#property !== null && hasDefault(this.#property);
  }

  getDefaultValue(): Value {
    const property = this.#property;
    if (property !== null && hasDefault(property)) return declaredDefault(property) ?? null;
    deprecate(
      'ReflectionProperty::getDefaultValue() for a property without a default value is deprecated, ' +
        'use ReflectionProperty::hasDefaultValue() to check if the default value exists',
    );
    return null;
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const scope = this.#owner;
    const site: AttributeSite = {
      details: this.#property?.details,
      target: 'property',
      scope,
      unit: scope.meta.unit?.(),
    };
    return reflectAttributes('ReflectionProperty', site, name, flags);
  }

  #hook(kind: string): FunctionInfo | undefined {
    return kind === 'get' ? this.#property?.getHook : this.#property?.setHook;
  }

  hasHooks(): boolean {
    return (this.#hook('get') ?? this.#hook('set')) !== undefined;
  }

  getHooks(): PhpArray {
    const hooks = new PhpArray();
    for (const kind of ['get', 'set']) {
      const hook = this.#hook(kind);
      if (hook !== undefined) hooks.add(kind, reflectMethod(hook));
    }
    return hooks;
  }

  hasHook(kind: PropertyHookType): boolean {
    return this.#hook(kind.value) !== undefined;
  }

  getHook(kind: PropertyHookType): ReflectionMethod | null {
    const hook = this.#hook(kind.value);
    return hook === undefined ? null : reflectMethod(hook);
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta('class ReflectionProperty', PROPERTY_MEMBERS);
}
