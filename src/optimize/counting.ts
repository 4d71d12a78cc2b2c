/** Counts, and the objects that are being made. */
import { IMMORTAL } from '../../runtime/core/values/value.js';
import { ARRAY, FLOAT, NULL, OBJECT, RESOURCE, UNSET } from '../analyze/types.js';
import { binary, conditional, id, member, number, sequence, TRUE_JS, hasTypeof } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, COUNTED, either, isCell, isDefined, isNotNull, store, type Rule, type Site } from './site.js';

function isObject(site: Site, value: Expr): Expr {
  return all(isObjectOrNull(site, value), site.mayBe(value, NULL) ? isNotNull(value) : TRUE_JS);
}

/** A comparison is one instruction, and `typeof` many. */
function isObjectOrNull(site: Site, value: Expr): Expr {
  const mayBeScalar = !isCell(value) && site.mayBe(value, ~(COUNTED | NULL | UNSET));
  return mayBeScalar ? hasTypeof(value, 'object') : isDefined(value);
}

/** Without exact counting, only arrays and cells have counts. A value of known type is no cell. */
function isArray(site: Site, value: Expr): Expr {
  if (!site.mayBe(value, OBJECT | RESOURCE | FLOAT)) return isObject(site, value);
  return all(isObjectOrNull(site, value), binary(value, 'instanceof', id(site.module.helper('PhpArray'))));
}

function isMortal(value: Expr): Expr {
  return binary(member(value, '$count'), '<', number(IMMORTAL));
}

function holdsMortal(content: Expr): Expr {
  return all(hasTypeof(content, 'object'), isNotNull(content), isMortal(content));
}

export function stepCount(value: Expr, operator: '++' | '--'): Expr {
  return { kind: 'unary', operator, operand: member(value, '$count') };
}

/** The test that a value is mortal, and then its lowered count. Each read is a look-up where many classes come by. */
function loweredCount(site: Site, value: Expr): [Expr, Expr] {
  if (!site.favorsSpeed) return [isMortal(value), stepCount(value, '--')];
  const [field, count] = [member(value, '$count'), site.temporary()];
  return [binary(store(count, field), '<', number(IMMORTAL)), store(field, binary(count, '-', number(1)))];
}

/** Under exact counting, every object has a count. */
export function retained(site: Site, value: Expr): Expr {
  if (!site.mayBe(value, site.exact ? COUNTED : ARRAY)) return value;
  if (site.isArray(value) || isCell(value)) return sequence(stepCount(value, '++'), value);
  if (site.exact) return sequence(all(isObject(site, value), stepCount(value, '++')), value);
  if (site.typeOf(value) === undefined)
    return sequence(all(hasTypeof(value, 'object'), site.rt('retain', value)), value);
  return sequence(all(isArray(site, value), stepCount(value, '++')), value);
}

/** Whether the value is not among the suspects of the cycle collector, though it could be. */
function isUnsuspected(value: Expr): Expr {
  return binary(member(value, '$root'), '===', number(0));
}

/** A boxed float is never freed. */
function isInstanceOrScalar(site: Site, value: Expr): boolean {
  return !isCell(value) && !site.mayBe(value, ARRAY | RESOURCE);
}

/** `freer` is the helper for a value whose count has reached zero. */
export function released(site: Site, value: Expr, freer = 'free'): Expr {
  const opensCell = site.favorsSpeed && isCell(value);
  if (!site.exact) {
    const isLast = binary(stepCount(value, '--'), '===', number(0));
    if (opensCell) return all(isDefined(value), isLast, site.rt('release', member(value, 'value')));
    if (site.typeOf(value) === undefined) return all(isObjectOrNull(site, value), site.rt('release', value));
    return all(isArray(site, value), ...loweredCount(site, value));
  }
  const [mayFall, count] = loweredCount(site, value);
  const isGone = binary(count, '===', number(0));
  const kind = site.favorsSpeed && isInstanceOrScalar(site, value) ? [TRUE_JS] : [];
  // A cell matters only for what it holds.
  const matters = opensCell ? holdsMortal(member(value, 'value')) : TRUE_JS;
  const freed = all(matters, site.rt(freer, value, ...kind));
  const counted = site.module.program.facts.seesLifetimes
    ? conditional(isGone, freed, all(opensCell ? matters : isUnsuspected(value), site.rt('suspect', value, ...kind)))
    : all(isGone, freed);
  return all(opensCell ? isDefined(value) : isObject(site, value), mayFall, counted);
}

const discard: Rule = ([value], slow, site) => {
  if (!site.exact) return all(isObjectOrNull(site, value), slow);
  const isUnowned = binary(member(value, '$count'), '===', number(0));
  const { seesLifetimes } = site.module.program.facts;
  return all(isObject(site, value), seesLifetimes ? either(isUnowned, isUnsuspected(value)) : isUnowned, slow);
};

/** A method in a chain mostly gives back the object that was pinned for it. */
const unpin: Rule = ([result, count], slow, site) => {
  if (count || !site.exact || !site.favorsSpeed || site.typeOf(result)?.bits !== OBJECT) return undefined;
  return conditional(site.rt('takePin', result), sequence(stepCount(result, '--'), result), slow);
};

export const COUNTING_RULES: Record<string, Rule> = {
  retain: ([value], _, site) => retained(site, value),
  release: ([value], _, site) => released(site, value),
  releaseField: ([value], _, site) => released(site, value, 'freeField'),
  replace: ([value, previous], _, site) => sequence(retained(site, value), released(site, previous), value),
  overwrite: ([previous, stored], _, site) => sequence(released(site, previous), stored),
  pin: ([value], _, site) =>
    site.exact && site.favorsSpeed ? site.rt('pinCounted', retained(site, value)) : undefined,
  unpin,
  discard,
};
