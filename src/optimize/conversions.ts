/** Checks and conversions of a value that has the wanted type already. */
import {
  ARRAY,
  BOOL,
  declaredType,
  FALSE,
  FLOAT,
  INT,
  NULL,
  STRING,
  TRUE,
} from '../../runtime/core/classes/declared-type.js';
import { binary, conditional, FALSE_JS, member, NULL_JS, number, text, TRUE_JS, hasTypeof } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, either, isDefined, type Rule, type Site } from './site.js';

function passes(test: (value: Expr, site: Site, args: Expr[]) => Expr): Rule {
  return (args, slow, site) => conditional(test(args[0], site, args), args[0], slow);
}

const isString = (value: Expr): Expr => hasTypeof(value, 'string');
const isSmallInt = (value: Expr, site: Site): Expr => all(site.numberTest(value), site.int32Test(value));

const asType: Rule = ([value, type], slow, site) => {
  const made = type.kind === 'id' ? site.module.hoistedValue(type.binding) : undefined;
  const source = made?.kind === 'call' ? made.args[0] : undefined;
  const mask = source?.kind === 'string' ? declaredType(source.value).mask : 0;
  const tests = [
    ...(mask & STRING ? [isString(value)] : []),
    ...(mask & INT ? [mask & FLOAT ? site.numberTest(value) : isSmallInt(value, site)] : []),
    ...(mask & NULL ? [binary(value, '===', NULL_JS)] : []),
  ];
  return tests.length === 0 ? undefined : conditional(either(...tests), value, slow);
};

/** Only the kinds that the value may have are tested for. */
const toBool: Rule = ([value], slow, site) => {
  if (!site.favorsSpeed) return either(binary(value, '===', TRUE_JS), all(binary(value, '!==', FALSE_JS), slow));
  const isFilled = all(binary(value, '!==', text('')), binary(value, '!==', text('0')));
  if (!site.mayBe(value, ~STRING)) return isFilled;
  if (!site.mayBe(value, ~(NULL | BOOL))) return binary(value, '===', TRUE_JS);
  const rest = !site.mayBe(value, ~(ARRAY | NULL | BOOL))
    ? binary(member(value, 'size'), '!==', number(0))
    : !site.mayBe(value, ~(STRING | NULL | BOOL))
      ? isFilled
      : slow;
  const differs = (bit: number, other: Expr): Expr => (site.mayBe(value, bit) ? binary(value, '!==', other) : TRUE_JS);
  const isOtherwiseTrue = all(differs(FALSE, FALSE_JS), differs(NULL, NULL_JS), rest);
  return site.mayBe(value, TRUE) ? either(binary(value, '===', TRUE_JS), isOtherwiseTrue) : isOtherwiseTrue;
};

export const CONVERSION_RULES: Record<string, Rule> = {
  toStr: passes(isString),
  toInt: passes(isSmallInt),
  toBool,
  toKey: ([value, use], slow, site) =>
    site.favorsSpeed && !use && site.mayBe(value, INT) ? passes(isSmallInt)([value], slow, site) : undefined,
  clamped: ([value], slow) => conditional(hasTypeof(value, 'bigint'), slow, value),
  asString: passes(isString),
  asInt: passes(isSmallInt),
  asSafeInt: passes(isSmallInt),
  asBool: passes((value) => hasTypeof(value, 'boolean')),
  asInstance: passes((value, _, [, type]) => binary(value, 'instanceof', type)),
  asType,
  checked: passes(isDefined),
};
