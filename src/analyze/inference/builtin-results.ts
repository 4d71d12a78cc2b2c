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
  only,
  STRING,
  stringType,
  type Type,
  arrayOf,
  asValue,
  keyType,
  FALSE,
  listKeyType,
  OBJECT,
  orNull,
  typeOfBits,
} from '../types.js';

const LENGTHS =
  /^(?:count|sizeof|(?:mb_)?strlen|(?:mb_)?strr?i?pos|strc?spn|substr_count|preg_match(?:_all)?|func_num_args|array_push|levenshtein)$/;
const REPLACERS = /^(?:str_i?replace|preg_replace(?:_callback)?)$/;

const REORDERERS = /^(?:array_(?:pop|shift)|end|reset|next|prev|u?[ak]r?sort)$/;
const RENUMBERERS = /^(?:[ur]?sort|shuffle)$/;

/** The array functions that pass elements on. Keys may be renumbered. */
function arrayResult(name: string, args: Type[]): Type | undefined {
  const [first] = args;
  const listOf = (value: Type): Type => arrayOf(listKeyType, value, true);
  if (name === 'explode' || name === 'str_split') return listOf(stringType);
  if (name === 'preg_split' && args.length > 1 && args.length < 4) return join(listOf(stringType), typeOfBits(FALSE));
  if (name === 'array_fill' && args.length === 3 && is(first, INT))
    return arrayOf(join(first, intType(first.width > 31 ? 64 : 32, first.signed)), args[2], first.width === 0);
  if (name === 'range' && args.length > 1 && args.every((type) => is(type, INT))) return listOf(join(args[0], args[1]));
  if (first === undefined || !is(first, ARRAY) || first.content === undefined) return undefined;
  const { key, value } = first.content;
  if (name === 'array_pop' || name === 'array_shift') return orNull(value);
  if (name === 'end' || name === 'reset' || name === 'current') return join(value, typeOfBits(FALSE));
  if (name === 'array_values' || name === 'array_keys') return listOf(name === 'array_keys' ? key : value);
  const all =
    name === 'array_merge'
      ? args.reduce(join)
      : /^array_(?:slice|reverse|filter|unique)$/.test(name)
        ? first
        : undefined;
  return all && is(all, ARRAY)
    ? join(all, arrayOf(listKeyType, neverType, name === 'array_merge' || (name === 'array_slice' && args.length < 4)))
    : undefined;
}

export function refineBuiltinResult({ info, owner }: FunctionSymbol, declared: Type, args: Type[]): Type {
  const { name } = info;
  if (owner !== null) return declared;
  if (args.some(({ bits }) => bits === 0)) return neverType;
  const passedOn = arrayResult(name, args);
  if (passedOn !== undefined) return passedOn;
  if (LENGTHS.test(name)) return { ...declared, width: 31, signed: false };
  if (args.length === 0) return declared;
  if (name === 'ord') return intType(8, false);
  if (name === 'crc32') return intType(32, false);
  const [first = mixedType] = args;
  if (name === 'abs' && is(first, FLOAT)) return floatType;
  if (name === 'abs' && is(first, INT) && first.width <= 53) return intType(first.width, false);
  if (name === 'intdiv' && is(first, INT) && args.length === 2)
    return intType(first.width, first.signed || !is(args[1], INT) || args[1].signed);
  if ((name === 'min' || name === 'max') && args.length > 1 && args.every((type) => !mayBe(type, OBJECT)))
    return args.reduce(join);
  if ((name === 'mt_rand' || name === 'rand') && args.every((type) => is(type, INT)))
    return args.length === 2 ? args.reduce(join) : declared;
  if (REPLACERS.test(name) && args[2] && !mayBe(args[2], ARRAY)) return only(declared, ~ARRAY);
  if (name === 'substr_replace' && is(first, STRING)) return stringType;
  return declared;
}

/** What a by-reference argument holds after a call with `count` arguments. */
export function typeAfterBuiltin({ info }: FunctionSymbol, position: number, count: number, before: Type): Type {
  const parameter = info.parameterAt(position);
  const keepsElements = position === 0 && (REORDERERS.test(info.name) || RENUMBERERS.test(info.name));
  if (keepsElements && !mayBe(before, OBJECT))
    return join(
      only(before, ARRAY),
      before.bits === 0 ? before : arrayOf(listKeyType, neverType, !/[ak]r?sort$/.test(info.name)),
    );
  if (parameter?.type?.text === 'array') return arrayType;
  if (info.name.startsWith('array_walk') && before.bits === ARRAY) return arrayType;
  if (parameter?.type?.text === 'object|array') return is(before, ARRAY) ? before : mixedType;
  // A malformed pattern leaves it as it was.
  if (parameter?.name === 'matches' && /^preg_match(?:_all)?$/.test(info.name))
    return join(asValue(before), count === 3 && info.name === 'preg_match' ? arrayOf(keyType, stringType) : arrayType);
  if (parameter?.name === 'count' && REPLACERS.test(info.name)) return anyIntType;
  return mixedType;
}
