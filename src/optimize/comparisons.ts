/** Comparisons of plain numbers, and with string literals. */
import { parseNumeric } from '../../runtime/core/values/numeric-strings.js';
import { NUMBER } from '../analyze/types.js';
import { binary, conditional, hasTypeof, invoke, member, number } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { areNumbers } from './numbers.js';
import { all, either, type Rule } from './site.js';

function ofNumbers(build: (left: Expr, right: Expr) => Expr): Rule {
  return ([left, right], slow, site) =>
    site.mayBe(left, NUMBER) && site.mayBe(right, NUMBER)
      ? conditional(areNumbers(site, left, right), build(left, right), slow)
      : undefined;
}

/** Two digits are in the same order as numbers and as bytes. */
function withByte(left: Expr, operator: string, byte: string, slow: Expr): Expr {
  const isByte = all(hasTypeof(left, 'string'), binary(member(left, 'length'), '===', number(1)));
  return conditional(isByte, binary(invoke(left, 'charCodeAt', number(0)), operator, number(byte.charCodeAt(0))), slow);
}

function comparison(operator: string): Rule {
  const numeric = ofNumbers((left, right) => binary(left, operator, right));
  return ([left, right], slow, site) =>
    left.kind === 'id' && right.kind === 'string' && right.value.length === 1
      ? withByte(left, operator, right.value, slow)
      : numeric([left, right], slow, site);
}

const looseEquals: Rule = ([left, right], slow, site) =>
  right.kind === 'string' && parseNumeric(right.value) === undefined
    ? conditional(hasTypeof(left, 'string'), binary(left, '===', right), slow)
    : comparison('===')([left, right], slow, site);

export const COMPARISON_RULES: Record<string, Rule> = {
  less: comparison('<'),
  lessOrEqual: comparison('<='),
  greater: comparison('>'),
  greaterOrEqual: comparison('>='),
  looseEquals,
  strictEquals: ([left, right], slow) => either(binary(left, '===', right), all(hasTypeof(left, 'object'), slow)),
  compare: ofNumbers((left, right) =>
    conditional(binary(left, '<', right), number(-1), conditional(binary(left, '===', right), number(0), number(1))),
  ),
};
