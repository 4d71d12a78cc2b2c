/** Arithmetic on plain numbers. */
import { FLOAT, floatType } from '../analyze/types.js';
import { binary, conditional, holding, invoke, number, sequence, token, hasTypeof, TRUE_JS } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, either, numberIn, store, type Rule, type Site } from './site.js';

const ZERO = number(0);

export function areNumbers(site: Site, ...operands: Expr[]): Expr {
  return all(...operands.map((operand) => site.numberTest(operand)));
}

function areInt32(site: Site, ...operands: Expr[]): Expr {
  return all(...operands.map((operand) => site.int32Test(operand)));
}

function isFraction(value: Expr): Expr {
  return binary(invoke(token('Math'), 'floor', value), '!==', value);
}

export function isSafe(value: Expr): Expr {
  return binary(invoke(token('Math'), 'abs', value), '<=', number(Number.MAX_SAFE_INTEGER));
}

/** Tells V8 that the slow way gives a number too, so that the result can stay in a register. */
function asNumber(slow: Expr): Expr {
  return { kind: 'unary', operator: '+', operand: slow };
}

function sum(operator: '+' | '-'): Rule {
  return ([left, right], slow, site) => {
    const result = site.temporary();
    const areInts = !site.mayBe(left, FLOAT) && !site.mayBe(right, FLOAT);
    const stands = sequence(
      store(result, binary(left, operator, right)),
      areInts ? isSafe(result) : either(areInt32(site, left, right), isFraction(result)),
    );
    return conditional(all(areNumbers(site, left, right), stands), result, slow);
  };
}

function product(areInts: boolean): Rule {
  return ([left, right], slow, site) => {
    const result = site.temporary();
    const stands = sequence(
      store(result, binary(binary(left, '*', right), '+', ZERO)),
      areInts ? isSafe(result) : either(all(areInt32(site, left, right), isSafe(result)), isFraction(result)),
    );
    return conditional(areInts ? stands : all(areNumbers(site, left, right), stands), result, slow);
  };
}

const remainder: Rule = ([left, right], slow, site) => {
  const isPositive = (numberIn(right) ?? 0) > 0 ? [] : [binary(right, '>', ZERO)];
  const fits = all(areNumbers(site, left, right), areInt32(site, left, right), binary(left, '>=', ZERO), ...isPositive);
  // Once either has been a float, V8 divides them as floats, many times more slowly, unless it is told not to.
  const unsigned = (value: Expr): Expr => (numberIn(value) === undefined ? binary(value, '>>>', ZERO) : value);
  return conditional(fits, binary(unsigned(left), '%', unsigned(right)), slow);
};

function step(operator: '+' | '-'): Rule {
  return ([value], slow, site) =>
    conditional(all(areNumbers(site, value), areInt32(site, value)), binary(value, operator, number(1)), slow);
}

function isUnsigned32(value: Expr): Expr {
  const known = numberIn(value);
  return known !== undefined && known >>> 0 === known ? TRUE_JS : binary(binary(value, '>>>', ZERO), '===', value);
}

function isShortShift(count: Expr): Expr {
  return (numberIn(count) ?? 32) >>> 0 < 32 ? TRUE_JS : binary(binary(count, '>>>', ZERO), '<', number(32));
}

function bitwise(operator: string): Rule {
  return ([left, right], slow, site) => {
    const isShift = operator === '>>' ? [isShortShift(right)] : [];
    const areUnsigned = [left, right].map(isUnsigned32);
    const unsigned =
      operator === '>>' ? binary(left, '>>>', right) : binary(binary(left, operator, right), '>>>', ZERO);
    return conditional(
      all(areNumbers(site, left, right), areInt32(site, left, right), ...isShift),
      binary(left, operator, right),
      conditional(all(areNumbers(site, left, right), ...areUnsigned, ...isShift), unsigned, slow),
    );
  };
}

const unboxed: Rule = ([value], slow) => conditional(hasTypeof(value, 'number'), value, asNumber(slow));

/** `min` or `max` of plain numbers. PHP's answer for `NaN` depends on its place. */
export function extremeOf(site: Site, name: string, operands: Expr[], slow: Expr): Expr {
  const result = site.temporary();
  const isOrdered = binary(store(result, invoke(token('Math'), name, ...operands)), '===', result);
  return conditional(all(areNumbers(site, ...operands), isOrdered), result, slow);
}

export const NUMBER_RULES: Record<string, Rule> = {
  add: sum('+'),
  subtract: sum('-'),
  multiply: product(false),
  multiplyInts: product(true),
  power: ([base, exponent], slow, site) =>
    numberIn(exponent) === 2 ? product(false)([base, base], slow, site) : undefined,
  modulo: remainder,
  moduloInts: remainder,
  increment: step('+'),
  decrement: step('-'),
  bitAnd: bitwise('&'),
  bitOr: bitwise('|'),
  bitXor: bitwise('^'),
  shiftRight: bitwise('>>'),
  float: ([value], slow) => holding(conditional(isFraction(value), value, slow), floatType),
  unbox: unboxed,
  toFloat: unboxed,
  divideFloats: ([left, right], slow) =>
    conditional(binary(right, '!==', ZERO), binary(left, '/', right), asNumber(slow)),
  floatProduct([left, right], slow, site) {
    const result = site.temporary();
    const isNotZero = binary(store(result, binary(left, '*', right)), '!==', ZERO);
    return conditional(all(areNumbers(site, left, right), isNotZero), result, asNumber(slow));
  },
};

/** Their last argument is text for a complaint. */
export const LABELLED_NUMBER_RULES: Record<string, Rule> = {
  stepInt: ([value, amount], slow, site) =>
    conditional(all(areNumbers(site, value), areInt32(site, value)), binary(value, '+', amount), slow),
  asFloat: unboxed,
  operandBesideFloat: unboxed,
};
