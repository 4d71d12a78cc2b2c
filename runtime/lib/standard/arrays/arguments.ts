import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Value } from '../../../core/values/value.js';

/** For a parameter whose declaration cannot say what PHP's message says. */
export function notAnArray(fn: string, value: Value, position = 1, name: string | null = 'array'): Error {
  return argumentError(fn, position, name, `must be of type array, ${valueName(value)} given`, PhpTypeError);
}
