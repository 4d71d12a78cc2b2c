/** Counts, and the objects that are being made. */
import { ARRAY, OBJECT, RESOURCE } from '../analyze/types.js';
import { binary, conditional, member, NULL_JS, number, sequence } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, hasTypeof, type Rule, type Site } from './site.js';

const COUNTED = ARRAY | OBJECT | RESOURCE;

function isObject(site: Site, value: Expr): Expr {
  const test = hasTypeof(value, 'object');
  return site.exact ? all(test, binary(value, '!==', NULL_JS)) : test;
}

export function stepCount(value: Expr, operator: '++' | '--'): Expr {
  return { kind: 'postfix', operator, operand: member(value, '$count') };
}

/** Under exact counting, every object has a count. */
export function retained(site: Site, value: Expr): Expr {
  if (!site.mayBe(value, COUNTED)) return value;
  return sequence(all(isObject(site, value), site.exact ? stepCount(value, '++') : site.rt('retain', value)), value);
}

/** The helper is needed only if the value is freed, or becomes a suspect. */
export function released(site: Site, value: Expr, helper = 'release'): Expr {
  const slow = site.rt(helper, value);
  if (!site.exact) return all(isObject(site, value), slow);
  const staysAsItIs = all(
    binary(member(value, '$count'), '>', number(1)),
    binary(member(value, '$root'), '>', number(0)),
  );
  return all(isObject(site, value), conditional(staysAsItIs, stepCount(value, '--'), slow));
}

export const COUNTING_RULES: Record<string, Rule> = {
  retain: ([value], _, site) => retained(site, value),
  release: ([value], _, site) => released(site, value),
  replace: ([value, previous], _, site) => sequence(retained(site, value), released(site, previous), value),
  overwrite: ([previous, stored], _, site) => sequence(released(site, previous), stored),
  discard: ([value], slow) => all(hasTypeof(value, 'object'), slow),
};
