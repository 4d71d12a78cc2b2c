import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception, PhpError } from '../../core/errors/throwables.js';

export class DateError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class DateError' };
}

export class DateObjectError extends DateError {
  static override readonly $meta: ClassMeta = { declaration: 'class DateObjectError' };
}

export class DateRangeError extends DateError {
  static override readonly $meta: ClassMeta = { declaration: 'class DateRangeError' };
}

export class DateException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class DateException' };
}

export class DateInvalidTimeZoneException extends DateException {
  static override readonly $meta: ClassMeta = { declaration: 'class DateInvalidTimeZoneException' };
}

export class DateInvalidOperationException extends DateException {
  static override readonly $meta: ClassMeta = { declaration: 'class DateInvalidOperationException' };
}

export class DateMalformedStringException extends DateException {
  static override readonly $meta: ClassMeta = { declaration: 'class DateMalformedStringException' };
}

export class DateMalformedIntervalStringException extends DateException {
  static override readonly $meta: ClassMeta = { declaration: 'class DateMalformedIntervalStringException' };
}

export class DateMalformedPeriodStringException extends DateException {
  static override readonly $meta: ClassMeta = { declaration: 'class DateMalformedPeriodStringException' };
}
