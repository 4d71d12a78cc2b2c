/** Checks and conversions of a value that has the wanted type already. */
import { declaredType, FLOAT, INT, NULL, STRING } from '../../runtime/core/classes/declared-type.js';
import { binary, conditional, FALSE_JS, NULL_JS, TRUE_JS, hasTypeof } from '../lower/build.js';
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

export const CONVERSION_RULES: Record<string, Rule> = {
  toStr: passes(isString),
  toInt: passes(isSmallInt),
  toBool: ([value], slow) => either(binary(value, '===', TRUE_JS), all(binary(value, '!==', FALSE_JS), slow)),
  asString: passes(isString),
  asInt: passes(isSmallInt),
  asSafeInt: passes(isSmallInt),
  asBool: passes((value) => hasTypeof(value, 'boolean')),
  asInstance: passes((value, _, [, type]) => binary(value, 'instanceof', type)),
  asType,
  checked: passes(isDefined),
};
