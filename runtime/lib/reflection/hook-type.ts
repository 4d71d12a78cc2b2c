import type { ClassMeta } from '../../core/classes/meta.js';
import { lazyConstant } from '../../core/classes/static-members.js';
import { PhpEnum } from '../../core/objects/enum.js';
import { BackedEnum } from '../../core/objects/standard-classes.js';

export class PropertyHookType extends PhpEnum {
  name!: string;
  value!: string;

  static get Get(): PropertyHookType {
    return lazyConstant(PropertyHookType, 'Get');
  }

  static get Set(): PropertyHookType {
    return lazyConstant(PropertyHookType, 'Set');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'enum PropertyHookType: string',
    interfaces: () => [BackedEnum],
    members: [
      'readonly string $name',
      'readonly string $value',
      ['case Get', { value: () => 'get' }],
      ['case Set', { value: () => 'set' }],
      'static function cases(): array',
      'static function from(string|int64 $value): static',
      'static function tryFrom(string|int64 $value): ?static',
    ],
  };
}
