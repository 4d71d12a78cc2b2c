import { float, int, type Value } from '../../runtime/core/values/value.js';
import { absentBuiltins } from '../../runtime/lib/legacy/absent.js';
import { builtinJson, oldBuiltinJson } from '../generated/builtins.js';
import type { PhpVersion } from '../parse/syntax.js';
import type { BuiltinData, ConstantLiteral, OldBuiltins } from './data.js';
import { versionNumber } from './version.js';

const tables: Partial<Record<PhpVersion, BuiltinData>> = {};

function load(version: PhpVersion): BuiltinData {
  const data = JSON.parse(builtinJson) as BuiltinData;
  for (const table of Object.values(data)) Object.setPrototypeOf(table, null);
  if (version === '8.5') return data;
  const old = JSON.parse(oldBuiltinJson) as OldBuiltins;
  Object.assign(data.functions, old.functions);
  Object.assign(data.constants, old.constants);
  const absent = absentBuiltins(versionNumber(version));
  for (const name of absent.functions) delete data.functions[name];
  for (const name of absent.classes) delete data.classes[name];
  return data;
}

/** Its tables have no prototype, so any name can be looked up. */
export function builtinData(version: PhpVersion = '8.5'): BuiltinData {
  return (tables[version] ??= load(version));
}

export function literalValue(literal: ConstantLiteral): Value {
  return 'int' in literal
    ? int(BigInt(literal.int))
    : 'float' in literal
      ? float(Number(literal.float))
      : literal.plain;
}
