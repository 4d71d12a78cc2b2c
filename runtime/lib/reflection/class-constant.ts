import type { PhpArray } from '../../core/arrays/array.js';
import type { ConstantInfo } from '../../core/classes/constant-info.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { caseValue, type PhpEnum } from '../../core/objects/enum.js';
import type { PhpObject } from '../../core/objects/object.js';
import { getProperty } from '../../core/objects/property-reads.js';
import type { Int, Value } from '../../core/values/value.js';
import { reflectAttributes, type AttributeSite } from './attributes.js';
import { CLASS_CONSTANT_MEMBERS } from './class-signatures.js';
import { describeClassConstant } from './class-text.js';
import { reflectClass, type ReflectionClass } from './classes.js';
import { namingScope } from './function-facts.js';
import { constantModifiers } from './modifiers.js';
import { classToReflect, isDeprecated, Mirror, mirrorMeta, reflectionError } from './reflector.js';
import { reflectType, type ReflectionType } from './types.js';

export function reflectConstant<T extends ReflectionClassConstant>(mirror: T, constant: ConstantInfo): T {
  return mirror.$reflect(constant, [constant.name, constant.owner.name]);
}

export class ReflectionClassConstant extends Mirror<ConstantInfo> {
  static readonly IS_PUBLIC = 1;
  static readonly IS_PROTECTED = 2;
  static readonly IS_PRIVATE = 4;
  static readonly IS_FINAL = 32;

  name: string | undefined = undefined;
  class: string | undefined = undefined;

  __construct(holder: PhpObject | string, name: string): void {
    const info = classToReflect(holder);
    const constant = info.constants.get(name);
    if (constant === undefined) throw reflectionError(`Constant ${info.label}::${name} does not exist`);
    reflectConstant(this, constant);
  }

  __toString(): string {
    // PHP prints the name in the property, so it must be there.
    getProperty(this, 'name');
    return describeClassConstant(this.$subject, '');
  }

  getName(): string {
    return getProperty(this, 'name') as string;
  }

  getValue(): Value {
    return this.$subject.value;
  }

  isPublic(): boolean {
    return this.$subject.visibility === 'public';
  }

  isPrivate(): boolean {
    return this.$subject.visibility === 'private';
  }

  isProtected(): boolean {
    return this.$subject.visibility === 'protected';
  }

  isFinal(): boolean {
    return this.$subject.isFinal;
  }

  getModifiers(): number {
    return constantModifiers(this.$subject);
  }

  getDeclaringClass(): ReflectionClass {
    return reflectClass(this.$subject.owner);
  }

  getDocComment(): string | false {
    return this.$subject.details.doc ?? false;
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const { details, owner } = this.$subject;
    const site: AttributeSite = { details, target: 'class constant', scope: owner, unit: owner.meta.unit?.() };
    return reflectAttributes('ReflectionClassConstant', site, name, flags);
  }

  isEnumCase(): boolean {
    return this.$subject.isCase;
  }

  isDeprecated(): boolean {
    return isDeprecated(this.$subject.details);
  }

  hasType(): boolean {
    return this.$subject.type !== null;
  }

  getType(): ReflectionType | null {
    return reflectType(this.$subject.type, namingScope(this.$subject));
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta(
    'class ReflectionClassConstant',
    CLASS_CONSTANT_MEMBERS,
  );
}

export class ReflectionEnumUnitCase extends ReflectionClassConstant {
  override __construct(holder: PhpObject | string, name: string): void {
    super.__construct(holder, name);
    if (!this.$subject.isCase) throw reflectionError(`Constant ${this.$subject.label} is not a case`);
  }

  getEnum(): ReflectionClass {
    return reflectClass(this.$subject.owner);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionEnumUnitCase',
    members: [
      'function __construct(object|string $class, string $constant)',
      'function getEnum(): ReflectionEnum',
      'function getValue(): UnitEnum',
    ],
  };
}

export class ReflectionEnumBackedCase extends ReflectionEnumUnitCase {
  override __construct(holder: PhpObject | string, name: string): void {
    super.__construct(holder, name);
    const { owner, label } = this.$subject;
    if (owner.backingType === null) throw reflectionError(`Enum case ${label} is not a backed case`);
  }

  getBackingValue(): Int | string {
    return caseValue(this.$subject.value as PhpEnum) as Int | string;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionEnumBackedCase',
    members: [
      'function __construct(object|string $class, string $constant)',
      'function getBackingValue(): string|int64',
    ],
  };
}
