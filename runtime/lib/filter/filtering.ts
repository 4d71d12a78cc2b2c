import { list, PhpArray } from '../../core/arrays/array.js';
import { warn } from '../../core/errors/reporting.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError, exception, typeError } from '../../core/errors/throwing.js';
import { caller, resolveCallable, type Caller } from '../../core/functions/callables.js';
import { PhpObject } from '../../core/objects/object.js';
import { objectToString, toInt, toStr } from '../../core/values/conversions.js';
import { typeName, valueName } from '../../core/values/type-names.js';
import { clampInt, type Value } from '../../core/values/value.js';
import {
  FILTER_CALLBACK,
  FILTER_DEFAULT,
  FILTER_FORCE_ARRAY,
  FILTER_NULL_ON_FAILURE,
  FILTER_REQUIRE_ARRAY,
  FILTER_REQUIRE_SCALAR,
  FILTER_THROW_ON_FAILURE,
} from './constants.js';
import { FilterFailedException } from './exceptions.js';
import { filters, type Filter } from './filters.js';

/** A filter with its flags and options, as one call asks for it. */
interface Request {
  fn: string;
  filter: Filter;
  flags: number;
  options: PhpArray;
  callback: Value | undefined;
  from: Caller;
}

function filterOf(id: number): Filter | undefined {
  return filters().find((filter) => filter[1] === id);
}

export function isKnownFilter(fn: string, id: number): boolean {
  if (filterOf(id) === undefined) warn(`${fn}(): Unknown filter with ID ${id}`);
  return filterOf(id) !== undefined;
}

export function numberOption(settings: PhpArray, name: string): number | undefined {
  const value = settings.get(name);
  return value === undefined ? undefined : clampInt(toInt(value));
}

/** `shape` is the flag that holds unless the settings have flags of their own. */
function requestOf(fn: string, id: number, settings: PhpArray | number | undefined, shape: number): Request {
  const given = settings instanceof PhpArray ? numberOption(settings, 'flags') : settings;
  const option = settings instanceof PhpArray ? settings.get('options') : undefined;
  if (settings instanceof PhpArray) id = numberOption(settings, 'filter') ?? id;
  let flags = id === FILTER_CALLBACK && option !== undefined ? 0 : shape;
  if (given !== undefined)
    flags = given & (FILTER_REQUIRE_ARRAY | FILTER_FORCE_ARRAY) ? given : given | FILTER_REQUIRE_SCALAR;
  if (flags & FILTER_NULL_ON_FAILURE && flags & FILTER_THROW_ON_FAILURE) {
    const complaint = 'cannot use both FILTER_NULL_ON_FAILURE and FILTER_THROW_ON_FAILURE';
    throw argumentError(fn, fn === 'filter_var' ? 3 : fn === 'filter_input' ? 4 : 2, 'options', complaint);
  }
  const options = option instanceof PhpArray && id !== FILTER_CALLBACK ? option : PhpArray.empty;
  return {
    fn,
    filter: filterOf(id) ?? filterOf(FILTER_DEFAULT)!,
    flags,
    options,
    callback: option,
    from: { ...caller },
  };
}

function failure({ flags }: Request, reason: string): null | false {
  if (flags & FILTER_THROW_ON_FAILURE) throw exception(FilterFailedException, `filter validation failed: ${reason}`);
  return flags & FILTER_NULL_ON_FAILURE ? null : false;
}

function filterText(request: Request, text: string): Value {
  const { fn, filter, flags, options, callback, from } = request;
  const [name, , apply] = filter;
  if (apply !== undefined) {
    const result = apply(text, flags, options, fn);
    return result !== undefined ? result : failure(request, `filter ${name} not satisfied by '${text}'`);
  }
  const target = resolveCallable(callback ?? null, from);
  if (typeof target === 'string') throw typeError(`${fn}(): Option must be a valid callback`);
  return target.apply([text]);
}

function filterScalar(request: Request, value: Value): Value {
  const text = value instanceof PhpObject ? objectToString(value) : toStr(value);
  const result =
    text === undefined
      ? failure(request, `object of type ${typeName(value)} has no __toString() method`)
      : filterText(request, text);
  const fallback = request.options.get('default');
  return fallback !== undefined && result === (request.flags & FILTER_NULL_ON_FAILURE ? null : false)
    ? fallback
    : result;
}

function filterElements(request: Request, array: PhpArray, enclosing: PhpArray[]): PhpArray {
  if (enclosing.includes(array)) return array;
  const result = new PhpArray();
  array.forEach((value, key) => {
    result.add(
      key,
      value instanceof PhpArray ? filterElements(request, value, [...enclosing, array]) : filterScalar(request, value),
    );
  });
  return result;
}

export function applyFilter(
  fn: string,
  value: Value,
  id: number,
  settings?: PhpArray | number,
  shape = FILTER_REQUIRE_SCALAR,
): Value {
  const request = requestOf(fn, id, settings, shape);
  const { flags } = request;
  if (value instanceof PhpArray) {
    return flags & FILTER_REQUIRE_SCALAR
      ? failure(request, 'not a scalar value (got an array)')
      : filterElements(request, value, []);
  }
  if (flags & FILTER_REQUIRE_ARRAY) return failure(request, `not an array (got ${valueName(value)})`);
  const result = filterScalar(request, value);
  return flags & FILTER_FORCE_ARRAY ? list([result]) : result;
}

export function applyDefinitions(
  fn: string,
  array: PhpArray,
  definitions: PhpArray | number,
  addsEmpty: boolean,
): PhpArray {
  if (typeof definitions === 'number')
    return applyFilter(fn, array, definitions, undefined, FILTER_REQUIRE_ARRAY) as PhpArray;
  const result = new PhpArray();
  definitions.forEach((definition, key) => {
    if (typeof key !== 'string') throw argumentError(fn, 2, 'options', 'must contain only string keys', PhpTypeError);
    if (key === '') throw argumentError(fn, 2, 'options', 'cannot contain empty keys');
    const value = array.get(key);
    if (value === undefined) return addsEmpty && result.add(key, null);
    if (definition instanceof PhpArray) return result.add(key, applyFilter(fn, value, FILTER_DEFAULT, definition));
    const id = clampInt(toInt(definition));
    return result.add(key, applyFilter(fn, value, isKnownFilter(fn, id) ? id : FILTER_DEFAULT));
  });
  return result;
}

/** @php scoped filter_var(mixed $value, int $filter = FILTER_DEFAULT, array|int $options = 0): mixed */
export function filter_var(value: Value, filter = FILTER_DEFAULT, options: PhpArray | number = 0): Value {
  return isKnownFilter('filter_var', filter) && applyFilter('filter_var', value, filter, options);
}

/** @php scoped filter_var_array(array $array, array|int $options = FILTER_DEFAULT, bool $add_empty = true): array|false|null */
export function filter_var_array(
  array: PhpArray,
  options: PhpArray | number = FILTER_DEFAULT,
  addsEmpty = true,
): PhpArray | false | null {
  const fn = 'filter_var_array';
  return (typeof options !== 'number' || isKnownFilter(fn, options)) && applyDefinitions(fn, array, options, addsEmpty);
}
