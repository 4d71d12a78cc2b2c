/** Constructs of the language that can also be reached as functions. */
import type { PhpArray } from '../../core/arrays/array.js';
import { Exit } from '../../core/errors/reporting.js';
import { error } from '../../core/errors/throwing.js';
import { caller } from '../../core/functions/callables.js';
import { cloneObject } from '../../core/objects/cloning.js';
import type { PhpObject } from '../../core/objects/object.js';
import { echo } from '../../core/program/output.js';
import type { Int, Value } from '../../core/values/value.js';

/**
 * @php exit(string|int64 $status = 0): never
 * @php die(string|int64 $status = 0): never
 */
export function exit(status: string | Int = 0): never {
  if (typeof status === 'string') echo(status);
  throw new Exit(typeof status === 'string' ? 0 : Number(BigInt.asUintN(8, BigInt(status))));
}

/** @php scoped reflective clone(object $object, array $withProperties = []): object */
export function clone(object: PhpObject, changes?: PhpArray): PhpObject {
  return cloneObject(object, caller.scope, changes);
}

// The compiler lowers a direct call of each of the next four, so only a dynamic one gets here.

/** @php func_get_args(): array */
export function func_get_args(): PhpArray {
  throw error('Cannot call func_get_args() dynamically');
}

/** @php func_get_arg(int $position): mixed */
export function func_get_arg(_position: number): Value {
  throw error('Cannot call func_get_arg() dynamically');
}

/** @php func_num_args(): int */
export function func_num_args(): number {
  throw error('Cannot call func_num_args() dynamically');
}

/** @php get_defined_vars(): array */
export function get_defined_vars(): PhpArray {
  throw error('Cannot call get_defined_vars() dynamically');
}
