import { list, PhpArray } from '../../core/arrays/array.js';
import type { Value } from '../../core/values/value.js';
import * as constants from './constants.js';
import { forEachToken } from './token-stream.js';

let names: Map<number, string> | undefined;

export function tokenName(id: number): string | undefined {
  names ??= new Map(Object.entries(constants).map(([name, value]) => [value, name]));
  return id === constants.T_DOUBLE_COLON ? 'T_DOUBLE_COLON' : id < 256 ? undefined : names.get(id);
}

/** @php token_name(int $id): string */
export function token_name(id: number): string {
  return tokenName(id) ?? 'UNKNOWN';
}

/** @php token_get_all(string $code, int $flags = 0): array */
export function token_get_all(code: string, flags = 0): PhpArray {
  const tokens: Value[] = [];
  forEachToken(code, flags, (id, text, line) => tokens.push(id < 256 ? text : new PhpArray([id, text, line])));
  return list(tokens);
}
