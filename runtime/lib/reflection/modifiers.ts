/** Modifiers as reflection's bit masks. */
import { list, type PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import type { ConstantInfo } from '../../core/classes/constant-info.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import type { PropertyInfo } from '../../core/classes/property-info.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { PhpObject } from '../../core/objects/object.js';

const VISIBILITY_BITS = { public: 1, protected: 2, private: 4 };
export const STATIC_BIT = 16;
export const FINAL_BIT = 32;
export const ABSTRACT_BIT = 64;
const READONLY_BIT = 128;
const VIRTUAL_BIT = 512;
const READONLY_CLASS_BIT = 65536;

export function methodModifiers({ visibility, isStatic, isAbstract, modifiers }: FunctionInfo): number {
  const final = modifiers.includes('final') ? FINAL_BIT : 0;
  return VISIBILITY_BITS[visibility] | (isStatic ? STATIC_BIT : 0) | (isAbstract ? ABSTRACT_BIT : 0) | final;
}

export function propertyModifiers(property: PropertyInfo): number {
  return (
    VISIBILITY_BITS[property.visibility] |
    (property.setVisibility === null ? 0 : VISIBILITY_BITS[property.setVisibility] << 10) |
    (property.isStatic ? STATIC_BIT : 0) |
    (property.isFinal ? FINAL_BIT : 0) |
    (property.isAbstract ? ABSTRACT_BIT : 0) |
    (property.isReadonly ? READONLY_BIT : 0) |
    (property.isVirtual ? VIRTUAL_BIT : 0)
  );
}

export function constantModifiers({ visibility, isFinal }: ConstantInfo): number {
  return VISIBILITY_BITS[visibility] | (isFinal ? FINAL_BIT : 0);
}

export function classModifiers({ isFinal, isAbstract, isReadonly }: ClassInfo): number {
  return (isFinal ? FINAL_BIT : 0) | (isAbstract ? ABSTRACT_BIT : 0) | (isReadonly ? READONLY_CLASS_BIT : 0);
}

export function modifierNames(mask: number): string[] {
  return [
    mask & ABSTRACT_BIT && 'abstract',
    mask & FINAL_BIT && 'final',
    mask & VIRTUAL_BIT && 'virtual',
    { 1: 'public', 2: 'protected', 4: 'private' }[mask & 7],
    { 2: 'protected(set)', 4: 'private(set)' }[(mask >> 10) & 7],
    mask & STATIC_BIT && 'static',
    mask & (READONLY_BIT | READONLY_CLASS_BIT) && 'readonly',
  ].filter((name) => typeof name === 'string');
}

export class Reflection extends PhpObject {
  static getModifierNames(modifiers: number): PhpArray {
    return list(modifierNames(modifiers));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class Reflection',
    members: ['tentative static function getModifierNames(int $modifiers): array'],
  };
}
