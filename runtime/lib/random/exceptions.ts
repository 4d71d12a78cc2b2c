import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception, PhpError } from '../../core/errors/throwables.js';

export class RandomError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class Random\\RandomError' };
}

export class BrokenRandomEngineError extends RandomError {
  static override readonly $meta: ClassMeta = { declaration: 'class Random\\BrokenRandomEngineError' };
}

export class RandomException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class Random\\RandomException' };
}
