/** Elements of packed arrays. A missing one, a null and anything that is not an array take the slow way. */
import { binary, conditional, member, NULL_JS, number, sequence, TRUE_JS, UNDEFINED, not } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, hasTypeof, numberIn, store, type Rule, type Site } from './site.js';

const at = (object: Expr, index: Expr): Expr => ({ kind: 'element', object, index });

/** A negative offset would teach V8 to expect named properties. */
function isOffset(site: Site, offset: Expr): Expr {
  return (numberIn(offset) ?? -1) >= 0 ? TRUE_JS : all(site.numberTest(offset), binary(offset, '>=', number(0)));
}

function denseElement(site: Site, container: Expr, offset: Expr, isArray: boolean): Expr {
  const dense: Expr = { kind: 'member', object: container, name: '$dense', optional: !isArray };
  const found: Expr = { kind: 'element', object: dense, index: offset, optional: !isArray };
  const test = isOffset(site, offset);
  return test === TRUE_JS ? found : conditional(test, found, UNDEFINED);
}

function read(isArray: boolean): Rule {
  return ([container, offset], slow, site) =>
    offset.kind === 'string' || container.kind !== 'id'
      ? undefined
      : binary(denseElement(site, container, offset, isArray), '??', slow);
}

const nested: Rule = ([container, offset], slow, site) => {
  if (offset.kind === 'string' || offset === UNDEFINED) return undefined;
  const inner = site.temporary();
  const dense: Expr = {
    kind: 'member',
    object: store(inner, denseElement(site, container, offset, false)),
    name: '$dense',
    optional: true,
  };
  return conditional(
    all(binary(dense, '!==', UNDEFINED), binary(member(inner, '$count'), '===', number(1))),
    inner,
    slow,
  );
};

/** Whether the element is a number or a boolean, which needs no release. */
function holdsScalar(site: Site, element: Expr): Expr {
  const old = site.temporary();
  return binary(hasTypeof(store(old, element), 'number'), '||', hasTypeof(old, 'boolean'));
}

function isUncounted(value: Expr): Expr {
  return numberIn(value) === undefined ? not(hasTypeof(value, 'object')) : TRUE_JS;
}

const setElement: Rule = ([container, offset, value], slow, site) => {
  if (offset.kind === 'string' || offset === UNDEFINED) return undefined;
  const fits = all(isUncounted(value), holdsScalar(site, denseElement(site, container, offset, false)));
  return conditional(fits, store(at(member(container, '$dense'), offset), value), slow);
};

export const ELEMENT_RULES: Record<string, Rule> = {
  item: read(true),
  element: read(false),
  listElement: read(false),
  peekElement: read(false),
  nested,
  setElement,
};

const isOwn = (array: Expr): Expr => binary(member(array, '$count'), '<=', number(1));

/** By the name of `PhpArray`'s method. The array comes first among the arguments. */
export const ARRAY_RULES: Record<string, Rule> = {
  seek: ([array, position], slow) =>
    conditional(binary(at(member(array, 'values'), position), '!==', UNDEFINED), position, slow),
  valueAt: ([array, position], slow) => binary(at(member(array, '$dense'), position), '??', slow),
  keyAt: ([array, position], slow) => conditional(binary(member(array, 'layout'), '===', NULL_JS), position, slow),
  writable: ([array], slow) => conditional(isOwn(array), array, slow),
  with([array, key, value], slow, site) {
    if (key.kind === 'string') return undefined;
    const fits = all(isOwn(array), isUncounted(value), holdsScalar(site, denseElement(site, array, key, true)));
    return conditional(fits, sequence(store(at(member(array, '$dense'), key), value), array), slow);
  },
};

/** `updateElement` of a number, as a read, the operator's own call and a write. */
export function updateRule(operate: (operator: Expr, old: Expr, operand: Expr) => Expr): Rule {
  return ([container, offset, operator, operand, givesOld], slow, site) => {
    if (offset.kind === 'string' || offset === UNDEFINED || givesOld !== undefined) return undefined;
    const old = site.temporary();
    const isNumber = hasTypeof(store(old, denseElement(site, container, offset, false)), 'number');
    const fits = all(operand === NULL_JS ? TRUE_JS : site.numberTest(operand), isNumber);
    return conditional(fits, store(at(member(container, '$dense'), offset), operate(operator, old, operand)), slow);
  };
}
