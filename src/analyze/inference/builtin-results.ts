/** What is known of some builtins beyond their signatures. */
import type { FunctionSymbol } from '../symbols.js';
import {
  anyIntType,
  ARRAY,
  arrayType,
  FLOAT,
  floatType,
  INT,
  intType,
  is,
  join,
  mayBe,
  mixedType,
  neverType,
  NUMBER,
  only,
  STRING,
  stringType,
  type Type,
} from '../types.js';

const LENGTHS =
  /^(?:count|sizeof|(?:mb_)?strlen|(?:mb_)?strr?i?pos|strc?spn|substr_count|preg_match(?:_all)?|func_num_args|array_push|levenshtein)$/;
const REPLACERS = /^(?:str_i?replace|preg_replace(?:_callback)?)$/;

export function refineBuiltinResult({ info, owner }: FunctionSymbol, declared: Type, args: Type[]): Type {
  const { name } = info;
  if (owner !== null) return declared;
  if (args.some(({ bits }) => bits === 0)) return neverType;
  if (LENGTHS.test(name)) return { ...declared, width: 31, signed: false };
  if (name === 'ord') return intType(8, false);
  if (name === 'crc32') return intType(32, false);
  const [first = mixedType] = args;
  if (name === 'abs' && is(first, FLOAT)) return floatType;
  if (name === 'abs' && is(first, INT) && first.width <= 53) return intType(first.width, false);
  if (name === 'intdiv' && is(first, INT) && args.length === 2)
    return intType(first.width, first.signed || !is(args[1], INT) || args[1].signed);
  if ((name === 'min' || name === 'max') && args.length > 1 && args.every((type) => is(type, NUMBER)))
    return args.reduce(join);
  if ((name === 'mt_rand' || name === 'rand') && args.every((type) => is(type, INT)))
    return args.length === 0 ? intType(31, false) : args.reduce(join);
  if (REPLACERS.test(name) && args[2] && !mayBe(args[2], ARRAY)) return only(declared, ~ARRAY);
  if (name === 'substr_replace' && is(first, STRING)) return stringType;
  return declared;
}

/** What a by-reference argument holds after the call. */
export function typeAfterBuiltin({ info }: FunctionSymbol, position: number, before: Type): Type {
  const parameter = info.parameterAt(position);
  if (parameter?.type?.text === 'array') return arrayType;
  if (parameter?.type?.text === 'object|array') return is(before, ARRAY) ? before : mixedType;
  if (parameter?.name === 'count' && REPLACERS.test(info.name)) return anyIntType;
  return mixedType;
}
