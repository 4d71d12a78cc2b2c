/** `$$name`, `$GLOBALS[$name]` and `compact`. */
import { PhpArray } from '../arrays/array.js';
import { stringKey } from '../arrays/keys.js';
import { warn } from '../errors/reporting.js';
import { error } from '../errors/throwing.js';
import { checked } from '../values/cells.js';
import type { Value } from '../values/value.js';
import { superglobal } from './script.js';
import { globals, type Variable, type Variables } from './variables.js';

export function globalVariable(name: string): Variable {
  return name === '_SERVER' || name === '_ENV' || name === '_REQUEST' ? superglobal(name) : globals.variable(name);
}

export function readGlobal(name: string, quiet = false): Value {
  const value = name.startsWith('_') ? globalVariable(name).ref.value : globals.peek(name);
  if (value === undefined && !quiet) warn(`Undefined global variable $${name}`);
  return value ?? null;
}

export function readNamed(variables: Variables, name: string, quiet = false): Value {
  return quiet ? (variables.peek(name) ?? null) : checked(variables.peek(name), name);
}

export function writeNamed(variables: Variables, name: string, value: Value, strict: boolean): Value {
  if (name === 'this') throw error('Cannot re-assign $this');
  return variables.variable(name).ref.set(value, strict);
}

/** `compact` of names that are written out. */
export function compactValues(names: string[], values: (Value | undefined)[]): PhpArray {
  const array = new PhpArray();
  names.forEach((name, position) => {
    const value = values[position];
    if (value === undefined) warn(`compact(): Undefined variable $${name}`);
    else array.set(stringKey(name), value);
  });
  return array;
}
