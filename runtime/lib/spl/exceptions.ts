import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception } from '../../core/errors/throwables.js';

export class LogicException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class LogicException' };
}

export class BadFunctionCallException extends LogicException {
  static override readonly $meta: ClassMeta = { declaration: 'class BadFunctionCallException' };
}

export class BadMethodCallException extends BadFunctionCallException {
  static override readonly $meta: ClassMeta = { declaration: 'class BadMethodCallException' };
}

export class DomainException extends LogicException {
  static override readonly $meta: ClassMeta = { declaration: 'class DomainException' };
}

export class InvalidArgumentException extends LogicException {
  static override readonly $meta: ClassMeta = { declaration: 'class InvalidArgumentException' };
}

export class LengthException extends LogicException {
  static override readonly $meta: ClassMeta = { declaration: 'class LengthException' };
}

export class OutOfRangeException extends LogicException {
  static override readonly $meta: ClassMeta = { declaration: 'class OutOfRangeException' };
}

export class RuntimeException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class RuntimeException' };
}

export class OutOfBoundsException extends RuntimeException {
  static override readonly $meta: ClassMeta = { declaration: 'class OutOfBoundsException' };
}

export class OverflowException extends RuntimeException {
  static override readonly $meta: ClassMeta = { declaration: 'class OverflowException' };
}

export class RangeException extends RuntimeException {
  static override readonly $meta: ClassMeta = { declaration: 'class RangeException' };
}

export class UnderflowException extends RuntimeException {
  static override readonly $meta: ClassMeta = { declaration: 'class UnderflowException' };
}

export class UnexpectedValueException extends RuntimeException {
  static override readonly $meta: ClassMeta = { declaration: 'class UnexpectedValueException' };
}
