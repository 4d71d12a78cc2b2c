import { parseNumeric } from '../../../runtime/core/values/numeric-strings.js';
import { binaryType } from '../../analyze/inference/operators.js';
import {
  ARRAY,
  BOOL,
  boolType,
  FLOAT,
  INT,
  intType,
  is,
  isSafeInt,
  mayBe,
  meet,
  NULL,
  NUMBER,
  numberType,
  OBJECT,
  STRING,
  TRUE,
  anyIntType,
  typeOfBits,
  type Type,
  without,
  SAFE_WIDTH,
} from '../../analyze/types.js';
import type { Binary, BinaryOperator, ClassReference, Expression } from '../../parse/syntax.js';
import { binary, cast, not, number, text, member, invoke, token } from '../build.js';
import { asFloat, boxed, code, floatCode, narrowed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { literal } from '../literals.js';
import { consume, consumePair } from '../operands.js';
import { comparableWith, bare } from '../simplify.js';
import { instanceTest } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { lowerPipe } from './call.js';
import { lowerConcatenation } from './concatenation.js';
import { condition } from './index.js';
import { PhpArray } from '../../../runtime/core/arrays/array.js';

export const OPERATOR_HELPERS: Partial<Record<BinaryOperator, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'modulo',
  '**': 'power',
  '.': 'concat',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '<=>': 'compare',
};

const SAFE_INT_HELPERS: Partial<Record<BinaryOperator, string>> = { '*': 'multiplyInts', '%': 'moduloInts' };

function isPlainNumber({ type }: Code): boolean {
  return type.bits === FLOAT || isSafeInt(type);
}

/** An operand beside a float, as a plain number. */
function floatOperand(cx: Context, value: Code, operation: string): Expr {
  return is(value.type, NUMBER) ? asFloat(cx, value) : cx.rt('operandBesideFloat', value.js, text(operation));
}

function floatArithmetic(cx: Context, operator: BinaryOperator, left: Code, right: Code): Code {
  const [first, second] = [
    floatOperand(cx, left, `% ${operator} float`),
    floatOperand(cx, right, `float ${operator} %`),
  ];
  const isSafeDivisor =
    right.value !== undefined &&
    is(right.type, NUMBER) &&
    (typeof right.value === 'object' ? Reflect.get(right.value ?? {}, 'value') : right.value) !== 0;
  return floatCode(
    operator === '/' && !isSafeDivisor ? cx.rt('divideFloats', first, second) : binary(first, operator, second),
  );
}

/** JavaScript's own operator on two ints, where it gives PHP's result. */
function nativeInteger(
  operator: BinaryOperator,
  left: Expr,
  right: Expr,
  [a, b]: Type[],
  known: number | undefined,
  result: Type,
): Expr | undefined {
  const plain = binary(left, operator, right);
  const withoutNegativeZero = (js: Expr, mayBeNegative: boolean): Expr =>
    mayBeNegative ? binary(js, '+', number(0)) : js;
  const fitsInt32 = a.width <= 31 && b.width <= 31;
  const unsigned32 = (): Expr | undefined =>
    !result.signed && result.width <= 32 ? binary(plain, '>>>', number(0)) : undefined;
  switch (operator) {
    case '+':
    case '-':
      return isSafeInt(result) ? plain : undefined;
    case '*':
      return isSafeInt(result)
        ? withoutNegativeZero(plain, result.signed && !(known !== undefined && known > 0))
        : undefined;
    case '%':
      return known ? withoutNegativeZero(plain, a.signed) : undefined;
    case '&':
      return fitsInt32 || (!result.signed && result.width <= 31) ? plain : unsigned32();
    case '|':
    case '^':
      return fitsInt32 ? plain : unsigned32();
    case '<<':
      if (known === undefined || known < 0 || !isSafeInt(result)) return undefined;
      return result.width <= 31 ? plain : binary(left, '*', number(2 ** known));
    case '>>':
      if (known === undefined || known < 0 || known > 31) return undefined;
      return a.width <= 31 ? plain : !a.signed && a.width <= 32 ? binary(left, '>>>', right) : undefined;
    default:
      return undefined;
  }
}

/** What TypeScript takes the result of an operator's helper to be. */
function helperType(operator: BinaryOperator, left: Code, right: Code): Type {
  const seen = [left, right].map((each) => each.seenAs ?? each.type);
  if (operator === '+')
    return seen.some((type) => is(type, NUMBER | STRING | BOOL | NULL)) ? numberType : typeOfBits(NUMBER | ARRAY);
  if ('&|^'.includes(operator))
    return seen.some((type) => !mayBe(type, STRING)) ? anyIntType : typeOfBits(INT | STRING);
  return operator === '%' || operator === '<<' || operator === '>>' ? anyIntType : numberType;
}

/** The low 32 bits of a product of safe ints, or of that plus a constant, which would otherwise be a `bigint`. */
function lowBits(cx: Context, given: Expr): Expr | undefined {
  const js = bare(given);
  if (js.kind !== 'call' || js.callee.kind !== 'id') return undefined;
  const helper = cx.module.helperName(js.callee.binding);
  if (helper === 'multiplyInts') return invoke(token('Math'), 'imul', ...js.args);
  const [first, second] = js.args;
  const product = helper === 'add' && second.kind === 'token' && /^\d{1,15}$/.test(second.text) && lowBits(cx, first);
  return product ? binary(product, '+', second) : undefined;
}

export function arithmetic(cx: Context, operator: BinaryOperator, left: Code, right: Code): Code {
  const known = typeof right.value === 'number' && right.type.bits === INT ? right.value : undefined;
  const type = binaryType(operator, left.type, right.type, known !== undefined && known >= 0 ? known : undefined);
  if (type.bits === FLOAT && operator !== '**') return floatArithmetic(cx, operator, left, right);
  // Only a negative exponent can raise anything.
  if (operator === '**' && left.type.bits === FLOAT && known !== undefined && known >= 0)
    return floatCode(cx.rt('powerOfFloats', left.js, right.js));
  const low = operator === '&' && known !== undefined && known >>> 0 === known ? lowBits(cx, left.js) : undefined;
  if (low !== undefined && left.type.bits === INT)
    return code(binary(binary(low, '&', right.js), '>>>', number(0)), type);
  // JavaScript too takes null as 0.
  const ints = [left, right].map((each) => without(each.type, NULL));
  if (ints.every((each) => isSafeInt(each))) {
    const [first, second] = [left, right].map((each, side) =>
      typed(cx, { ...each, type: ints[side], seenAs: each.seenAs ?? each.type }),
    );
    // JavaScript's `%` is slow beyond 32 bits.
    const isWideRemainder = operator === '%' && left.type.bits === INT && left.type.width > 31;
    const native =
      isWideRemainder && cx.program.options.optimizes
        ? undefined
        : nativeInteger(operator, first, second, ints, known, type);
    if (native !== undefined) return code(native, type);
    const helper = SAFE_INT_HELPERS[operator];
    if (helper !== undefined && left.type.bits === INT && right.type.bits === INT)
      return narrowed(cx, code(cx.rt(helper, first, second), operator === '%' ? type : numberType), type);
  }
  const js = cx.rt(OPERATOR_HELPERS[operator] as string, boxed(cx, left), boxed(cx, right));
  const result = narrowed(cx, code(js, helperType(operator, left, right)), type);
  if (js.kind !== 'call') return result;
  const areNumbers = [left, right].every((each) => is(each.type, NUMBER | NULL));
  if (areNumbers) js.isExact = type.width <= SAFE_WIDTH;
  if (operator === '*') return { ...result, quickFloat: { args: js.args, js: cx.rt('floatProduct', ...js.args) } };
  const isExact = areNumbers && (operator === '+' || operator === '-') && type.width <= SAFE_WIDTH;
  return isExact
    ? { ...result, quickFloat: { args: js.args, js: binary(asFloat(cx, left), operator, asFloat(cx, right)) } }
    : result;
}

function isNonNumericText({ value }: Code): boolean {
  return typeof value === 'string' && parseNumeric(value) === undefined;
}

/** TypeScript refuses to compare what it believes cannot be equal, such as two different constants. */
function comparable(cx: Context, left: Code, right: Code): Expr {
  const isKnown = ({ value, type }: Code): boolean => value !== undefined || is(type, BOOL);
  const areDisjoint =
    // TypeScript narrows a variable as inference does, so what it is declared as does not settle this.
    (meet(left.type, right.type).bits === 0 || meet(left.seenAs ?? left.type, right.seenAs ?? right.type).bits === 0) &&
    !is(right.type, NULL) &&
    !is(left.type, NULL);
  const areObjects =
    mayBe(left.type, OBJECT) && left.type.of !== right.type.of && right.type.of !== null && left.type.of !== null;
  return areDisjoint || areObjects || (isKnown(left) && isKnown(right))
    ? cast(boxed(cx, left), ['unknown'])
    : comparableWith(boxed(cx, left), right.js);
}

export function identical(cx: Context, left: Code, right: Code): Expr {
  if (left.type.bits === ARRAY && right.value instanceof PhpArray && right.value.size === 0)
    return binary(member(typed(cx, left), 'size'), '===', number(0));
  if (left.type.bits === FLOAT && right.type.bits === FLOAT)
    return binary(comparableWith(left.js, right.js), '===', right.js);
  if (left.type.bits & right.type.bits & (FLOAT | ARRAY))
    return cx.rt('strictEquals', boxed(cx, left), boxed(cx, right));
  return binary(comparable(cx, left, right), '===', boxed(cx, right));
}

function isEnumCase({ bits, of }: Type): boolean {
  return bits === OBJECT && of?.form === 'enum';
}

export function equal(cx: Context, left: Code, right: Code): Expr {
  if (isPlainNumber(left) && isPlainNumber(right) && (left.value === undefined || right.value === undefined))
    return binary(comparableWith(left.js, right.js), '===', right.js);
  const areBoth = (bits: number): boolean => is(left.type, bits) && is(right.type, bits);
  if (areBoth(INT) || areBoth(BOOL) || (areBoth(STRING) && (isNonNumericText(left) || isNonNumericText(right))))
    return identical(cx, left, right);
  if (isSafeInt(right.type) && right.value && is(left.type, INT | NULL)) return identical(cx, left, right);
  if (isEnumCase(right.type)) {
    if (!mayBe(left.type, TRUE)) return identical(cx, left, right);
    return cx.rt('equalsCase', boxed(cx, left), boxed(cx, right));
  }
  return cx.rt('looseEquals', boxed(cx, left), boxed(cx, right));
}

function comparison(cx: Context, operator: BinaryOperator, left: Code, right: Code): Code {
  if (operator === '===' || operator === '==')
    return code((operator === '==' ? equal : identical)(cx, left, right), boolType);
  if (operator === '!==' || operator === '!=')
    return code(not((operator === '!=' ? equal : identical)(cx, left, right)), boolType);
  const isNative = (isPlainNumber(left) && isPlainNumber(right)) || (left.type.bits === INT && right.type.bits === INT);
  if (operator !== '<=>' && isNative) return code(binary(typed(cx, left), operator, typed(cx, right)), boolType);
  return code(
    cx.rt(OPERATOR_HELPERS[operator] as string, boxed(cx, left), boxed(cx, right)),
    operator === '<=>' ? intType(1, true) : boolType,
  );
}

const COMPARISONS = new Set(['===', '!==', '==', '!=', '<', '<=', '>', '>=', '<=>']);

export function lowerBinary(cx: Context, node: Binary, used: boolean): Code {
  const { operator, left, right } = node;
  if (operator === '&&' || operator === '||')
    return code(binary(condition(cx, left), operator, condition(cx, right)), boolType);
  if (operator === 'xor')
    return code(binary(cast(condition(cx, left), ['boolean']), '!==', condition(cx, right)), boolType);
  if (operator === '.') return lowerConcatenation(cx, node);
  if (operator === '|>') return lowerPipe(cx, node, used);
  if (COMPARISONS.has(operator)) return consumePair(cx, left, right, (a, b) => comparison(cx, operator, a, b));
  return consumePair(cx, left, right, (a, b) => {
    // The left operand is not converted until the right one has been evaluated.
    const isOutOfOrder = b.type.bits === FLOAT && !is(a.type, NUMBER) && cx.hasEffects(right);
    return arithmetic(cx, operator, a, isOutOfOrder ? { js: boxed(cx, b), type: numberType } : b);
  });
}

export function lowerUnary(cx: Context, operator: string, operand: Expression): Code {
  return consume(cx, [operand], ([value]) => {
    if (operator === '~') {
      if (isSafeInt(value.type, 31))
        return code({ kind: 'unary', operator: '~', operand: typed(cx, value) }, intType(32, true));
      return code(
        cx.rt('bitNot', boxed(cx, value)),
        mayBe(value.seenAs ?? value.type, STRING) ? typeOfBits(INT | STRING) : anyIntType,
      );
    }
    if (operator === '+' && is(value.type, NUMBER)) return value;
    if (operator === '-' && value.type.bits === FLOAT)
      return floatCode({ kind: 'unary', operator: '-', operand: value.js });
    if (operator === '-' && isSafeInt(value.type))
      return code(binary(number(0), '-', typed(cx, value)), { ...value.type, signed: true });
    const product = arithmetic(cx, '*', value, literal(cx, operator === '-' ? -1 : 1));
    const [factor] = cx.module.argumentsOf(product.js, 'multiply') ?? [];
    // The optimizer has a short way for a product.
    return factor && operator === '-' && !cx.program.options.optimizes
      ? { ...product, js: cx.rt('negate', factor) }
      : product;
  });
}

export function lowerInstanceof(cx: Context, operand: Expression, reference: ClassReference): Code {
  if (reference.kind !== 'name') {
    return consume(cx, [operand, reference], ([value, type]) =>
      code(cx.rt('instanceOfValue', boxed(cx, value), boxed(cx, type)), boolType),
    );
  }
  return consume(cx, [operand], ([value]) => {
    const seen = value.seenAs ?? value.type;
    const tested = cx.program.resolveClass(reference, cx.scope);
    // Where TypeScript thinks the outcome certain, it would take the other branch for dead.
    const known = seen.bits === OBJECT ? seen.of : null;
    const isApart = known?.form === 'class' && tested?.form === 'class' && !tested.isA(known);
    const looksCertain = tested !== undefined && (known?.isA(tested) || isApart);
    const subject =
      mayBe(seen, OBJECT) && !looksCertain ? value.js : cast(boxed(cx, value), [cx.module.helper('Value', true)]);
    return code(instanceTest(cx, subject, reference), boolType);
  });
}
