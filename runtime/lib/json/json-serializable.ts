import type { ClassMeta } from '../../core/classes/meta.js';
import { PhpObject } from '../../core/objects/object.js';

export abstract class JsonSerializable extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface JsonSerializable',
    members: ['tentative function jsonSerialize(): mixed'],
  };
}
