import { PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpObject } from '../../../core/objects/object.js';
import { add, multiply } from '../../../core/operators/arithmetic.js';
import { settings } from '../../../core/program/settings.js';
import { toInt } from '../../../core/values/conversions.js';
import { parseNumericPrefix } from '../../../core/values/numeric-strings.js';
import { Resource } from '../../../core/values/resource.js';
import { typeName } from '../../../core/values/type-names.js';
import type { Numeric, Value } from '../../../core/values/value.js';

/** What stands in for a value that the operator would refuse; `undefined` passes over it. */
function operandFor(value: Value, complaint: string): Value | undefined {
  if (typeof value === 'number') return value;
  const isSkipped = value instanceof PhpArray || value instanceof PhpObject;
  const number = typeof value === 'string' ? parseNumericPrefix(value) : null;
  if (settings.version < 800 && number !== null) return number ?? 0;
  if (!isSkipped && number !== undefined && !(value instanceof Resource)) return value;
  if (settings.version >= 800) warn(`${complaint} is not supported on type ${typeName(value)}`);
  return isSkipped ? undefined : toInt(value);
}

/** @php array_sum(array $array): int|float */
export function array_sum(array: PhpArray): Numeric {
  const values = array.toList();
  let index = 0;
  let whole = 0;
  for (; index < values.length; index++) {
    const value = values[index];
    if (typeof value !== 'number' || (value | 0) !== value || Math.abs(whole) > 2 ** 52) break;
    whole += value;
  }
  let total: Numeric = whole;
  for (; index < values.length; index++) {
    const operand = operandFor(values[index], 'array_sum(): Addition');
    if (operand !== undefined) total = add(total, operand);
  }
  return total;
}

/** @php array_product(array $array): int|float */
export function array_product(array: PhpArray): Numeric {
  let total: Numeric = 1;
  for (const value of array.toList()) {
    const operand = operandFor(value, 'array_product(): Multiplication');
    if (operand !== undefined) total = multiply(total, operand);
  }
  return total;
}
