import type { ClassMeta } from '../../../core/classes/meta.js';
import { PhpEnum } from '../../../core/objects/enum.js';
import { UnitEnum } from '../../../core/objects/standard-classes.js';

export class RoundingMode extends PhpEnum {
  declare readonly name: string;

  static override readonly $meta: ClassMeta = {
    declaration: 'enum RoundingMode',
    interfaces: () => [UnitEnum],
    members: [
      'readonly string $name',
      'case HalfAwayFromZero',
      'case HalfTowardsZero',
      'case HalfEven',
      'case HalfOdd',
      'case TowardsZero',
      'case AwayFromZero',
      'case NegativeInfinity',
      'case PositiveInfinity',
      'static function cases(): array',
    ],
  };
}
