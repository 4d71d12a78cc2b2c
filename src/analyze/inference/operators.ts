/** The result types of operators. */
import type { BinaryOperator } from '../../parse/syntax.js';
import {
  anyIntType,
  ARRAY,
  arrayType,
  BOOL,
  boolType,
  COUNTER_WIDTH,
  FLOAT,
  floatType,
  INT,
  intType,
  is,
  join,
  mayBe,
  neverType,
  NULL,
  NUMBER,
  numberType,
  only,
  SAFE_WIDTH,
  STRING,
  stringType,
  without,
  type Type,
} from '../types.js';

const INT_LIKE = INT | BOOL | NULL;
/** A step of at most this many bits leaves a counter a counter. */
const STEP_WIDTH = 8;

function widthOf(type: Type): number {
  return is(type, INT_LIKE) ? Math.max(type.width, mayBe(type, BOOL) ? 1 : 0) : 64;
}

function isSigned(type: Type): boolean {
  return type.signed || !is(type, INT_LIKE);
}

function sumWidth(left: number, right: number): number {
  const [small, large] = left < right ? [left, right] : [right, left];
  return small <= STEP_WIDTH && large >= COUNTER_WIDTH && large < SAFE_WIDTH ? large : large + 1;
}

function arithmeticType(operator: string, left: Type, right: Type): Type {
  if (is(left, FLOAT) || is(right, FLOAT)) return floatType;
  if (operator === '+' && mayBe(left, ARRAY) && mayBe(right, ARRAY))
    return is(left, ARRAY) || is(right, ARRAY) ? arrayType : join(arrayType, numberType);
  if (operator === '**') return numberType;
  // A quotient that is an int is no larger than its dividend.
  if (operator === '/') return join(intType(widthOf(without(left, FLOAT)), true), floatType);
  const [a, b] = [left, right].map((type) => widthOf(without(type, FLOAT)));
  const width = operator === '*' ? a + b : sumWidth(a, b);
  const ints = width <= 63 ? intType(width, operator === '-' || isSigned(left) || isSigned(right)) : numberType;
  return mayBe(left, FLOAT) || mayBe(right, FLOAT) ? join(ints, floatType) : ints;
}

function bitwiseType(operator: string, left: Type, right: Type): Type {
  if (is(left, STRING) && is(right, STRING)) return stringType;
  if (mayBe(left, STRING) && mayBe(right, STRING)) return join(anyIntType, stringType);
  const masks = [left, right].filter((type) => !isSigned(type)).map(widthOf);
  if (operator === '&' && masks.length > 0) return intType(Math.min(...masks), false);
  const signed = isSigned(left) || isSigned(right);
  return intType(Math.max(widthOf(left), widthOf(right)) + (signed ? 1 : 0), signed);
}

/** `shift` is the right operand if it is a known int. */
export function binaryType(operator: BinaryOperator, left: Type, right: Type, shift?: number): Type {
  if (left.bits === 0 || right.bits === 0) return neverType;
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '**':
      return arithmeticType(operator, left, right);
    case '%':
      return intType(Math.min(widthOf(left), widthOf(right)), isSigned(left));
    case '&':
    case '|':
    case '^':
      return bitwiseType(operator, left, right);
    case '<<': {
      const width = widthOf(left) + (shift ?? 2 ** widthOf(right) - 1);
      return intType(width, isSigned(left) || width > 63);
    }
    case '>>':
      return intType(Math.max(1, widthOf(left) - (shift ?? 0) + (isSigned(left) && shift ? 1 : 0)), isSigned(left));
    case '.':
      return stringType;
    case '<=>':
      return intType(1, true);
    default:
      return boolType;
  }
}

export function steppedType(operator: '++' | '--', type: Type): Type {
  const one = intType(1, false);
  let result = without(type, NUMBER | (operator === '++' ? NULL : 0));
  if (mayBe(type, FLOAT)) result = join(result, floatType);
  if (mayBe(type, STRING)) result = join(result, numberType);
  if (mayBe(type, NULL) && operator === '++') result = join(result, one);
  return mayBe(type, INT) ? join(result, binaryType(operator === '++' ? '+' : '-', only(type, INT), one)) : result;
}
