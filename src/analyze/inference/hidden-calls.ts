/** Operations that run the program's code without being given a callback for it. That code may change arrays in place. */
import type { Argument } from '../../parse/syntax.js';
import type { Program } from '../program.js';
import type { FunctionSymbol } from '../symbols.js';
import { ARRAY, mayBe, mayHoldObject, NULL, OBJECT, type Type } from '../types.js';
import type { Flow } from './state.js';

/** These convert, compare or read the objects that they find inside an array. */
const SEES_ELEMENTS = new RegExp(
  '^(?:implode|join|in_array|m(?:in|ax)|v[sf]?printf|str_i?replace|strtr|substr_replace|preg_(?:replace|filter|grep)|' +
    'array_(?:search|keys|unique|column|combine|fill_keys|(?:diff|intersect)(?:_assoc)?)|' +
    'serialize|json_encode|print_r|var_(?:dump|export)|http_build_query|fputcsv|file_put_contents)$',
);
export const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=', '<=>']);
const AUTOLOADING = /^(?:class|interface|trait|enum)_exists$/;
const TAKES_HANDLER = /^(?:set_error_handler|ob_start|register_tick_function)$/;

/** Whether the builtin may call a magic method of an object among these arguments, or inside them. */
export function reachesObjects(name: string, types: Type[]): boolean {
  return types.some((type) => mayBe(type, OBJECT) || (mayHoldObject(type) && SEES_ELEMENTS.test(name)));
}

/** Two arrays are compared element by element, which may turn an object into a string. */
export function comparesObjects(operator: string, types: Type[]): boolean {
  return COMPARISONS.has(operator) && types.every((type) => mayBe(type, ARRAY)) && types.some(mayHoldObject);
}

function runsAnyCode({ facts }: Program, name: string, types: Type[]): boolean {
  if (AUTOLOADING.test(name)) return facts.registersAutoloader;
  return name.startsWith('iterator_') && types.some((type) => mayBe(type, OBJECT));
}

export function noteHiddenCalls(
  { program, scope }: Flow,
  { info }: FunctionSymbol,
  args: Argument[],
  types: Type[],
): void {
  scope.touchesObjects ||= reachesObjects(info.name, types);
  scope.mutatesArrays ||= runsAnyCode(program, info.name, types);
  if (!TAKES_HANDLER.test(info.name) || args.length === 0 || types[0].bits === NULL) return;
  // A scope that passes any other callback counts as changing arrays, and so can stand for it.
  const { value } = args[0];
  ((value.kind === 'closure' && program.scopeOf.get(value)) || scope).isHandler = true;
}
