import type { ClassMeta } from '../../../core/classes/meta.js';
import { PhpObject } from '../../../core/objects/object.js';
import { random_bytes } from '../secure.js';
import { CryptoSafeEngine } from './engine.js';

export class Secure extends PhpObject {
  generate(): string {
    return random_bytes(8);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Random\\Engine\\Secure',
    interfaces: () => [CryptoSafeEngine],
    dynamicProperties: false,
    uncloneable: true,
    unserializable: true,
    members: ['function generate(): string'],
  };
}
