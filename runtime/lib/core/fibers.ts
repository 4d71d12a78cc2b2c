/** Fibers need a stack of their own, which JavaScript does not give. No code ever runs in one. */
import type { ClassMeta } from '../../core/classes/meta.js';
import { PhpError } from '../../core/errors/throwables.js';
import { error } from '../../core/errors/throwing.js';
import { PhpObject } from '../../core/objects/object.js';

const UNSUPPORTED = 'php2ts does not support fibers';

export class Fiber extends PhpObject {
  static getCurrent(): null {
    return null;
  }

  static suspend(): never {
    throw error(UNSUPPORTED);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Fiber',
    uninstantiable: UNSUPPORTED,
    members: ['static function getCurrent(): ?Fiber', 'static function suspend(mixed $value = null): mixed'],
  };
}

export class FiberError extends PhpError {
  static override readonly $meta: ClassMeta = {
    declaration: 'final class FiberError',
    uninstantiable: 'The "FiberError" class is reserved for internal use and cannot be manually instantiated',
  };
}
