import { list, type PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { declaredType, NULL, STATIC, type DeclaredType } from '../../core/classes/declared-type.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { Mirror } from './reflector.js';

/** A type as reflection prints it: a class's `self` and `parent` have their names, and a trait's do not. */
export function typeText(type: DeclaredType, scope: ClassInfo | null): string {
  if (!type.text.includes('self') && !type.text.includes('parent')) return type.text;
  const named = scope === null || scope.form === 'trait' || scope.isAnonymous ? null : scope;
  return type.text.replace(
    /(?<![\w\\])(?:self|parent)(?![\w\\])/g,
    (word) => (word === 'self' ? named : named?.parent)?.name ?? word,
  );
}

export abstract class ReflectionType extends Mirror<DeclaredType> {
  allowsNull(): boolean {
    return (this.$subject.mask & NULL) !== 0;
  }

  __toString(): string {
    return this.$subject.text;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'abstract class ReflectionType',
    uncloneable: true,
    unserializable: true,
    members: [
      'private function __clone(): void',
      'tentative function allowsNull(): bool',
      'function __toString(): string',
    ],
  };
}

export class ReflectionNamedType extends ReflectionType {
  getName(): string {
    return this.$subject.text.replace('?', '');
  }

  isBuiltin(): boolean {
    const { mask } = this.$subject;
    return (mask & ~NULL) !== STATIC && ((mask & ~NULL) !== 0 || this.getName() === 'null');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionNamedType',
    members: ['tentative function getName(): string', 'tentative function isBuiltin(): bool'],
  };
}

export class ReflectionUnionType extends ReflectionType {
  getTypes(): PhpArray {
    return list(this.$subject.text.split('|').map((part) => reflectType(declaredType(part.replace(/[()]/g, '')))));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionUnionType',
    members: ['function getTypes(): array'],
  };
}

export class ReflectionIntersectionType extends ReflectionType {
  getTypes(): PhpArray {
    return list(this.$subject.text.split('&').map((part) => reflectType(declaredType(part))));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ReflectionIntersectionType',
    members: ['function getTypes(): array'],
  };
}

export function reflectType(type: DeclaredType | null, scope: ClassInfo | null = null): ReflectionType | null {
  if (type === null) return null;
  const text = typeText(type, scope);
  const kind = text.includes('|')
    ? ReflectionUnionType
    : text.includes('&')
      ? ReflectionIntersectionType
      : ReflectionNamedType;
  return new kind().$reflect(declaredType(text), []);
}
