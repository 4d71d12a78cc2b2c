import {
  anyIntType,
  ARRAY,
  arrayType,
  boolType,
  FLOAT,
  INT,
  nullType,
  OBJECT,
  objectType,
  stringType,
} from '../../analyze/types.js';
import type { CastType, Expression } from '../../parse/syntax.js';
import { NULL_JS, sequence } from '../build.js';
import { asFloat, asString, boxed, code, floatCode, type Code } from '../code.js';
import type { Context } from '../context.js';
import { consume } from '../operands.js';
import { condition, lower } from './index.js';

export function intCast(cx: Context, value: Code): Code {
  return value.type.bits === INT
    ? value
    : code(cx.rt(value.type.bits === FLOAT ? 'floatToInt' : 'toInt', value.js), anyIntType);
}

export function lowerCast(cx: Context, type: CastType, operand: Expression): Code {
  if (type === 'bool') return code(condition(cx, operand), boolType);
  if (type === 'void' || type === 'unset') {
    const value = lower(cx, operand);
    return code(
      sequence(cx.exact && value.hold === 'fresh' ? cx.rt('discard', value.js) : value.js, NULL_JS),
      nullType,
    );
  }
  return consume(cx, [operand], ([value]) => {
    if (type === 'int') return intCast(cx, value);
    if (type === 'float') return floatCode(asFloat(cx, value));
    if (type === 'string') return code(asString(cx, value), stringType);
    if (type === 'array')
      return value.type.bits === ARRAY ? value : code(cx.rt('toArray', boxed(cx, value)), arrayType);
    return value.type.bits === OBJECT ? value : code(cx.rt('toObject', boxed(cx, value)), objectType(null));
  });
}
