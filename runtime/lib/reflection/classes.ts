/** `ReflectionClass` and its subclasses. They share a module because they refer to each other. */
import { list, PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import type { ConstantInfo } from '../../core/classes/constant-info.js';
import { declaredType } from '../../core/classes/declared-type.js';
import { classOf, infoOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { findClass, traitsOf } from '../../core/classes/registry.js';
import { Closure } from '../../core/functions/closure.js';
import { FunctionInfo } from '../../core/functions/function-info.js';
import type { PhpObject } from '../../core/objects/object.js';
import { asciiLower } from '../../core/values/text.js';
import {
  reflectConstant,
  ReflectionClassConstant,
  ReflectionEnumBackedCase,
  ReflectionEnumUnitCase,
} from './class-constant.js';
import { ClassFacts, isOwnOrShared } from './class-facts.js';
import { CLASS_MEMBERS } from './class-signatures.js';
import { extensionOfClass } from './class-text.js';
import { reflectExtension, type ReflectionExtension } from './extension.js';
import { findRoutine, type Routine } from './function-facts.js';
import { reflectMethod, type ReflectionMethod } from './functions.js';
import { constantModifiers, methodModifiers, propertyModifiers } from './modifiers.js';
import { propertyToReflect, ReflectionProperty, reflectProperty } from './property.js';
import { classToReflect, mirrorMeta, reflectionError } from './reflector.js';
import { reflectType, type ReflectionType } from './types.js';

function byName(classes: readonly ClassInfo[]): PhpArray {
  const result = new PhpArray();
  for (const info of classes) result.set(info.name, reflectClass(info));
  return result;
}

export class ReflectionClass extends ClassFacts {
  static readonly IS_IMPLICIT_ABSTRACT = 16;
  static readonly IS_EXPLICIT_ABSTRACT = 64;
  static readonly IS_FINAL = 32;
  static readonly IS_READONLY = 65536;
  static readonly SKIP_INITIALIZATION_ON_SERIALIZE = 8;
  static readonly SKIP_DESTRUCTOR = 16;

  __construct(subject: PhpObject | string): void {
    const info = classToReflect(subject, -1);
    this.$reflect({ info, object: null }, [info.name]);
  }

  getParentClass(): ReflectionClass | false {
    const { parent } = this.$subject.info;
    return parent !== null && reflectClass(parent);
  }

  getInterfaces(): PhpArray {
    return byName(this.$subject.info.interfaces);
  }

  getTraits(): PhpArray {
    return byName(traitsOf(this.$subject.info));
  }

  getExtension(): ReflectionExtension | null {
    return reflectExtension(extensionOfClass(this.$subject.info));
  }

  isSubclassOf(other: ReflectionClass | string): boolean {
    const ancestor = typeof other === 'string' ? classToReflect(other, -1) : other.$subject.info;
    return this.$subject.info !== ancestor && this.$subject.info.isA(ancestor);
  }

  implementsInterface(other: ReflectionClass | string): boolean {
    const type = typeof other === 'string' ? findClass(other) : other.$subject.info.type;
    if (type === undefined) throw reflectionError(`Interface "${other}" does not exist`);
    const contract = infoOf(type);
    if (contract.form !== 'interface') throw reflectionError(`${contract.label} is not an interface`);
    return this.$subject.info.isA(contract);
  }

  getConstructor(): ReflectionMethod | null {
    const { info } = this.$subject;
    return info.constructorMethod ? reflectMethod(info.constructorMethod, info) : null;
  }

  /** `Closure` has an `__invoke` that is not in its table. */
  #invoker(): Routine | undefined {
    const { info, object } = this.$subject;
    if (info.type !== Closure) return undefined;
    return (
      findRoutine(info, '__invoke', object) ?? {
        fn: new FunctionInfo('function __invoke()', {}, info),
        closure: null,
        via: info,
      }
    );
  }

  getMethod(name: string): ReflectionMethod {
    const { info } = this.$subject;
    const routine = findRoutine(info, name, null) ?? (asciiLower(name) === '__invoke' ? this.#invoker() : undefined);
    if (routine === undefined) throw reflectionError(`Method ${info.label}::${name}() does not exist`);
    return reflectMethod(routine.fn, info, routine.closure);
  }

  getMethods(filter: number | null = null): PhpArray {
    const { info } = this.$subject;
    const isWanted = (method: FunctionInfo): boolean =>
      (methodModifiers(method) & (filter ?? -1)) !== 0 && (method.visibility !== 'private' || method.owner === info);
    const methods = list([...info.methods.values()].filter(isWanted).map((method) => reflectMethod(method, info)));
    const invoker = this.#invoker();
    return invoker && isWanted(invoker.fn) ? methods.push(reflectMethod(invoker.fn, info, invoker.closure)) : methods;
  }

  getProperty(name: string): ReflectionProperty {
    const { info, object } = this.$subject;
    const separator = name.indexOf('::');
    const isDeclared = info.properties.has(name) || object?.$dynamic?.has(name);
    if (separator < 0 || isDeclared) return reflectProperty(propertyToReflect(info, name, object));
    const base = classToReflect(asciiLower(name.slice(0, separator)), -1);
    const member = name.slice(separator + 2);
    if (info.isA(base)) return reflectProperty(propertyToReflect(base, member, null));
    throw reflectionError(
      `Fully qualified property name ${base.label}::$${member} does not specify a base class of ${info.label}`,
      -1,
    );
  }

  getProperties(filter: number | null = null): PhpArray {
    const { info, object } = this.$subject;
    const properties = new PhpArray();
    for (const [name, property] of info.properties) {
      if (isOwnOrShared(property, info) && propertyModifiers(property) & (filter ?? -1)) {
        properties.push(reflectProperty({ info, name, property }));
      }
    }
    if ((filter ?? -1) & ReflectionProperty.IS_PUBLIC) {
      object?.$dynamic?.forEach((_, name) =>
        properties.push(reflectProperty({ info, name: String(name), property: null })),
      );
    }
    return properties;
  }

  getReflectionConstant(name: string): ReflectionClassConstant | false {
    const constant = this.$subject.info.constants.get(name);
    return constant !== undefined && reflectConstant(new ReflectionClassConstant(), constant);
  }

  getReflectionConstants(filter: number | null = null): PhpArray {
    const constants = [...this.$subject.info.constants.values()].filter(
      (each) => constantModifiers(each) & (filter ?? -1),
    );
    return list(constants.map((constant) => reflectConstant(new ReflectionClassConstant(), constant)));
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta('class ReflectionClass', CLASS_MEMBERS);
}

export class ReflectionObject extends ReflectionClass {
  override __construct(object: PhpObject): void {
    const info = classOf(object);
    this.$reflect({ info, object }, [info.name], object);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionObject',
    members: ['function __construct(object $object)'],
  };
}

function reflectCase(constant: ConstantInfo): ReflectionEnumUnitCase {
  return reflectConstant(
    new (constant.owner.backingType ? ReflectionEnumBackedCase : ReflectionEnumUnitCase)(),
    constant,
  );
}

export class ReflectionEnum extends ReflectionClass {
  override __construct(subject: PhpObject | string): void {
    super.__construct(subject);
    const { form, label } = this.$subject.info;
    if (form !== 'enum') throw reflectionError(`Class "${label}" is not an enum`, -1);
  }

  hasCase(name: string): boolean {
    return this.$subject.info.constants.get(name)?.isCase === true;
  }

  getCase(name: string): ReflectionEnumUnitCase {
    const { constants, label } = this.$subject.info;
    const constant = constants.get(name);
    if (constant?.isCase) return reflectCase(constant);
    throw reflectionError(constant ? `${label}::${name} is not a case` : `Case ${label}::${name} does not exist`);
  }

  getCases(): PhpArray {
    return list([...this.$subject.info.constants.values()].filter(({ isCase }) => isCase).map(reflectCase));
  }

  isBacked(): boolean {
    return this.$subject.info.backingType !== null;
  }

  getBackingType(): ReflectionType | null {
    const { backingType } = this.$subject.info;
    return backingType === null ? null : reflectType(declaredType(backingType));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionEnum',
    members: [
      'function __construct(object|string $objectOrClass)',
      'function hasCase(string $name): bool',
      'function getCase(string $name): ReflectionEnumUnitCase',
      'function getCases(): array',
      'function isBacked(): bool',
      'function getBackingType(): ?ReflectionNamedType',
    ],
  };
}

export function reflectClass(info: ClassInfo): ReflectionClass {
  return new (info.form === 'enum' ? ReflectionEnum : ReflectionClass)().$reflect({ info, object: null }, [info.name]);
}
