/** Something wrong with what the user gave that has no place in a PHP file. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
