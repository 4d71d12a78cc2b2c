/** PHP compiles the calls of some builtins as it does operators, and so reads their variables after the other arguments. */
import type { Call, Expression } from '../parse/syntax.js';
import { isReadLate } from './effects.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';

/** With the numbers of arguments for which it does. */
const OPERATOR_LIKE = new Map(
  Object.entries({
    array_key_exists: [2],
    class_exists: [2],
    dirname: [2],
    implode: [2],
    in_array: [2, 3],
    max: [2],
    min: [2],
    preg_match: [2],
    preg_replace: [3],
    property_exists: [2],
    str_contains: [2],
    str_replace: [3],
    str_starts_with: [2],
    strpos: [2, 3],
    strstr: [2, 3],
    strtr: [2, 3],
    substr: [2, 3],
    trim: [2],
  }),
);

/** The arguments that come before the variables, if one of them may change such a variable. Otherwise none. */
export function earlyArguments(program: Program, scope: CodeScope, { callee, args }: Call): Expression[] {
  if (program.isLegacy || callee.kind !== 'name' || args === null || args.length < 2) return [];
  const { candidates } = program.functionsFor(callee);
  const name = candidates.length === 1 && candidates[0].builtin ? candidates[0].info.name : '';
  if (!OPERATOR_LIKE.get(name)?.includes(args.length)) return [];
  if (args.some((each) => each.spread || each.name !== null)) return [];
  // For this one, PHP must be sure that no namespace has a function of that name.
  if (name === 'array_key_exists' && callee.fallback !== null) return [];
  const values = args.map(({ value }) => value);
  const shows = values.some((value, at) => values.slice(at + 1).some((later) => isReadLate(scope, value, later)));
  return shows ? values.filter(({ kind }) => kind !== 'variable') : [];
}
