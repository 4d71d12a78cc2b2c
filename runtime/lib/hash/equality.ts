import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError } from '../../core/errors/throwing.js';
import { valueName } from '../../core/values/type-names.js';
import type { Value } from '../../core/values/value.js';

function notText(position: number, name: string, value: Value): Error {
  return argumentError(
    'hash_equals',
    position,
    name,
    `must be of type string, ${valueName(value)} given`,
    PhpTypeError,
  );
}

/**
 * PHP converts neither argument, so they are declared without a type.
 * @php hash_equals($known_string, $user_string): bool @sensitive known_string user_string
 */
export function hash_equals(known: Value, given: Value): boolean {
  if (typeof known !== 'string') throw notText(1, 'known_string', known);
  if (typeof given !== 'string') throw notText(2, 'user_string', given);
  if (known.length !== given.length) return false;
  let difference = 0;
  for (let index = 0; index < known.length; index++) difference |= known.charCodeAt(index) ^ given.charCodeAt(index);
  return difference === 0;
}
