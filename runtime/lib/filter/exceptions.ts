import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception } from '../../core/errors/throwables.js';

export class FilterException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class Filter\\FilterException' };
}

export class FilterFailedException extends FilterException {
  static override readonly $meta: ClassMeta = { declaration: 'class Filter\\FilterFailedException' };
}
