import type { PhpArray } from '../../core/arrays/array.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { retain } from '../../core/counting/counts.js';
import { PhpObject } from '../../core/objects/object.js';
import { Ref } from '../../core/values/reference.js';
import type { Int, Slot } from '../../core/values/value.js';
import { reflectionError } from './reflector.js';

const numbers = /* @__PURE__ */ new WeakMap<Ref, number>();
let lastNumber = 0;

export class ReflectionReference extends PhpObject {
  #cell: Ref | undefined;

  static fromArrayElement(array: PhpArray, key: string | Int): ReflectionReference | null {
    const slot = array.slot(key);
    if (slot === undefined) throw reflectionError('Array key not found');
    if (!(slot instanceof Ref) || (slot.$count <= 1 && slot.value !== array)) return null;
    const reference = new ReflectionReference();
    reference.#cell = retain(slot);
    return reference;
  }

  getId(): string {
    const cell = this.#cell as Ref;
    if (!numbers.has(cell)) numbers.set(cell, ++lastNumber);
    // PHP's has twenty bytes too.
    return String(numbers.get(cell)).padStart(20, '0');
  }

  __clone(): never {
    throw reflectionError('ReflectionReference cannot be cloned');
  }

  __construct(): never {
    throw reflectionError('Use ReflectionReference::fromArrayElement() instead');
  }

  override $held(): (Slot | undefined)[] {
    return [this.#cell];
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class ReflectionReference',
    dynamicProperties: false,
    uncloneable: true,
    unserializable: true,
    members: [
      'observer static function fromArrayElement(array $array, string|int64 $key): ?ReflectionReference',
      'function getId(): string',
      'private function __clone(): void',
      'private function __construct()',
    ],
  };
}
