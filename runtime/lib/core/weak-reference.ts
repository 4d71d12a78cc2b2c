import { dictionary, type PhpArray } from '../../core/arrays/array.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { listenForFree, stopListening } from '../../core/counting/lifetimes.js';
import { error } from '../../core/errors/throwing.js';
import { PhpObject, type Purpose } from '../../core/objects/object.js';

const references = /* @__PURE__ */ new Map<PhpObject, WeakReference>();

export class WeakReference extends PhpObject {
  #target: PhpObject | null = null;
  #forget = (): void => {
    references.delete(this.#target as PhpObject);
    this.#target = null;
  };

  static create(target: PhpObject): WeakReference {
    let reference = references.get(target);
    if (reference === undefined) {
      references.set(target, (reference = new WeakReference()));
      reference.#target = target;
      listenForFree(target, reference.#forget);
      listenForFree(reference, reference.#detach.bind(reference));
    }
    return reference;
  }

  #detach(): void {
    if (this.#target === null) return;
    stopListening(this.#target, this.#forget);
    this.#forget();
  }

  __construct(): never {
    throw error('Direct instantiation of WeakReference is not allowed, use WeakReference::create instead');
  }

  get(): PhpObject | null {
    return this.#target;
  }

  override $properties(purpose: Purpose): PhpArray | undefined {
    return purpose === 'debug' ? dictionary({ object: this.#target }) : undefined;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class WeakReference',
    dynamicProperties: false,
    uncloneable: true,
    unserializable: true,
    members: [
      'observer function __construct()',
      'observer static function create(object $object): WeakReference',
      'observer function get(): ?object',
    ],
  };
}
