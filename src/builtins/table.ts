import { float, int, type Value } from '../../runtime/core/values/value.js';
import { builtinJson } from '../generated/builtins.js';
import type { BuiltinData, ConstantLiteral } from './data.js';

let data: BuiltinData | undefined;

/** Its tables have no prototype, so any name can be looked up. */
export function builtinData(): BuiltinData {
  if (data === undefined) {
    data = JSON.parse(builtinJson) as BuiltinData;
    for (const table of Object.values(data)) Object.setPrototypeOf(table, null);
  }
  return data;
}

export function literalValue(literal: ConstantLiteral): Value {
  return 'int' in literal
    ? int(BigInt(literal.int))
    : 'float' in literal
      ? float(Number(literal.float))
      : literal.plain;
}
