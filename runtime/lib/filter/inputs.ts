/** Filters a request's input. As in PHP's CLI there is no request, only the environment. */
import { PhpArray } from '../../core/arrays/array.js';
import { argumentError, exception } from '../../core/errors/throwing.js';
import { globals } from '../../core/program/variables.js';
import type { Value } from '../../core/values/value.js';
import {
  FILTER_DEFAULT,
  FILTER_NULL_ON_FAILURE,
  FILTER_THROW_ON_FAILURE,
  INPUT_COOKIE,
  INPUT_ENV,
  INPUT_GET,
  INPUT_POST,
  INPUT_SERVER,
} from './constants.js';
import { FilterFailedException } from './exceptions.js';
import { applyDefinitions, applyFilter, isKnownFilter, numberOption } from './filtering.js';

function inputOf(fn: string, type: number, parameter: string): PhpArray | undefined {
  if (type === INPUT_GET || type === INPUT_POST || type === INPUT_COOKIE) return undefined;
  if (type !== INPUT_ENV && type !== INPUT_SERVER) throw argumentError(fn, 1, parameter, 'must be an INPUT_* constant');
  const input = globals.peek(type === INPUT_ENV ? '_ENV' : '_SERVER');
  return input instanceof PhpArray ? input : undefined;
}

/** @php filter_has_var(int $input_type, string $var_name): bool */
export function filter_has_var(type: number, name: string): boolean {
  return inputOf('filter_has_var', type, 'input_type')?.has(name) ?? false;
}

/** @php scoped filter_input(int $type, string $var_name, int $filter = FILTER_DEFAULT, array|int $options = 0): mixed */
export function filter_input(
  type: number,
  name: string,
  filter = FILTER_DEFAULT,
  options: PhpArray | number = 0,
): Value {
  if (!isKnownFilter('filter_input', filter)) return false;
  const value = inputOf('filter_input', type, 'type')?.get(name);
  if (value !== undefined) return applyFilter('filter_input', value, filter, options);
  const inner = typeof options === 'number' ? undefined : options.get('options');
  const fallback = inner instanceof PhpArray ? inner.get('default') : undefined;
  if (fallback !== undefined) return fallback;
  const flags = typeof options === 'number' ? options : (numberOption(options, 'flags') ?? 0);
  if (flags & FILTER_THROW_ON_FAILURE) throw exception(FilterFailedException, 'input value not found');
  // The flag swaps the results for a missing value and for a bad one.
  return flags & FILTER_NULL_ON_FAILURE ? false : null;
}

/** @php scoped filter_input_array(int $type, array|int $options = FILTER_DEFAULT, bool $add_empty = true): array|false|null */
export function filter_input_array(
  type: number,
  options: PhpArray | number = FILTER_DEFAULT,
  addsEmpty = true,
): PhpArray | false | null {
  const fn = 'filter_input_array';
  if (typeof options === 'number' && !isKnownFilter(fn, options)) return false;
  const input = inputOf(fn, type, 'type');
  return input === undefined ? null : applyDefinitions(fn, input, options, addsEmpty);
}
