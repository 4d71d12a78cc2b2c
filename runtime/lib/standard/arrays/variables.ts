/** Moves values between an array and the caller's variables, which arrive as `this`. */
import { PhpArray, writableArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { release, retain } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError, error } from '../../../core/errors/throwing.js';
import type { Variables } from '../../../core/program/variables.js';
import type { Ref } from '../../../core/values/reference.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Key, Value } from '../../../core/values/value.js';
import {
  EXTR_IF_EXISTS,
  EXTR_OVERWRITE,
  EXTR_PREFIX_ALL,
  EXTR_PREFIX_IF_EXISTS,
  EXTR_PREFIX_INVALID,
  EXTR_PREFIX_SAME,
  EXTR_REFS,
  EXTR_SKIP,
} from './constants.js';
import { building } from './storage.js';

const IDENTIFIER = /^[a-zA-Z_\x80-\xff][\w\x80-\xff]*$/;

/** Only a direct call passes its variables. */
function requireVariables(fn: string, variables: Variables | undefined): Variables {
  if (variables === undefined) throw error(`Cannot call ${fn}() dynamically`);
  return variables;
}

function gather(variables: Variables, result: PhpArray, name: Value, position: number, open: PhpArray[]): void {
  if (typeof name === 'string') {
    const value = variables.peek(name);
    if (value !== undefined) result.set(stringKey(name), value);
    else if (name !== 'this') warn(`compact(): Undefined variable $${name}`);
  } else if (name instanceof PhpArray) {
    if (open.includes(name)) throw error('Recursion detected');
    for (const inner of name.toList()) gather(variables, result, inner, position, [...open, name]);
  } else warn(`compact(): Argument #${position} must be string or array of strings, ${valueName(name)} given`);
}

/** @php compact($var_name, ...$var_names): array */
export function compact(this: Variables | undefined, ...names: Value[]): PhpArray {
  const variables = requireVariables('compact', this);
  return building((result) => names.forEach((name, index) => gather(variables, result, name, index + 1, [])));
}

/** The name that a key is extracted to, if any. It may still be invalid. */
function targetName(variables: Variables, key: Key, mode: number, prefix: string): string | undefined {
  const prefixed = `${prefix}_${key}`;
  if (typeof key !== 'string') return mode === EXTR_PREFIX_ALL || mode === EXTR_PREFIX_INVALID ? prefixed : undefined;
  const isSet = variables.byName.get(key)?.ref.value !== undefined;
  switch (mode) {
    case EXTR_SKIP:
      return isSet || key === 'this' ? undefined : key;
    case EXTR_PREFIX_SAME:
      return isSet || key === 'this' ? prefixed : key;
    case EXTR_PREFIX_ALL:
      return key === '' ? undefined : prefixed;
    case EXTR_PREFIX_INVALID:
      return IDENTIFIER.test(key) && key !== 'this' ? key : prefixed;
    case EXTR_PREFIX_IF_EXISTS:
      // PHP fills a variable that the code mentions but has not set.
      return isSet ? prefixed : variables.byName.has(key) ? key : undefined;
    case EXTR_IF_EXISTS:
      return isSet ? key : undefined;
    default:
      return key;
  }
}

function checkExtraction(mode: number, prefix: string | undefined): void {
  if (mode < EXTR_OVERWRITE || mode > EXTR_IF_EXISTS)
    throw argumentError('extract', 2, 'flags', 'must be a valid extract type');
  if (prefix === undefined && mode >= EXTR_PREFIX_SAME && mode <= EXTR_PREFIX_IF_EXISTS) {
    throw argumentError('extract', 3, 'prefix', 'is required when using this extract type');
  }
  if (prefix && !IDENTIFIER.test(prefix)) throw argumentError('extract', 3, 'prefix', 'must be a valid identifier');
}

/** @php extract(array &?$array, int $flags = EXTR_OVERWRITE, string $prefix = ""): int */
export function extract(this: Variables | undefined, cell: Ref, flags = EXTR_OVERWRITE, prefix?: string): number {
  const byRef = (flags & EXTR_REFS) !== 0;
  const mode = byRef ? flags - EXTR_REFS : flags;
  checkExtraction(mode, prefix);
  const variables = requireVariables('extract', this);
  // The array's own variable may be among those that are overwritten.
  const array = retain(byRef ? writableArray(cell) : (cell.value as PhpArray));
  let count = 0;
  try {
    array.forEach((value, key, position) => {
      const name = targetName(variables, key, mode, prefix ?? '');
      if (name === undefined || !IDENTIFIER.test(name)) return;
      if (name === 'this') throw error('Cannot re-assign $this');
      if (byRef) variables.variable(name).bind(array.refAt(position));
      else variables.variable(name).ref.set(value);
      count++;
    });
  } finally {
    release(array);
  }
  return count;
}
