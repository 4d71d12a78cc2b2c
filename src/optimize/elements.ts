/**
 * Elements of packed arrays. Each short way is a chain of tests that ends in the helper's call: V8 drops a call that has
 * never run, while `?.` and `??` leave it a value to merge and test again.
 */
import { ARRAY, INT, NULL, OBJECT, STRING, arrayType, mixedType } from '../analyze/types.js';
import {
  binary,
  conditional,
  create,
  id,
  member,
  NULL_JS,
  number,
  sequence,
  TRUE_JS,
  UNDEFINED,
  not,
  holding,
  hasTypeof,
} from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { inString } from './bytes.js';
import { released, retained } from './counting.js';
import {
  all,
  at,
  COUNTED,
  either,
  hasFlag,
  isCell,
  isDefined,
  isNotNull,
  store,
  type Rule,
  type Site,
} from './site.js';

const isOwn = (array: Expr): Expr => binary(member(array, '$count'), '<=', number(1));

/** An `SplFixedArray` has a `$dense` too. Its elements may be read and replaced through that, but not changed in place. */
function isFixedArray(site: Site, value: Expr): boolean {
  const type = site.typeOf(value);
  return type?.bits === OBJECT && type.of === site.module.program.builtinClass('SplFixedArray');
}

export function mayBeDense(site: Site, container: Expr, offset: Expr): boolean {
  const isText = site.module.helperOf(site.content(offset)) === 'stringKey';
  return (
    container.kind === 'id' &&
    offset !== UNDEFINED &&
    !isText &&
    site.mayBe(offset, INT) &&
    (site.mayBe(container, ARRAY) || isFixedArray(site, container))
  );
}

/** A negative offset would teach V8 to expect named properties. */
export function isOffset(site: Site, offset: Expr): Expr {
  const type = site.typeOf(offset);
  const isUnsigned = type?.bits === INT && !type.signed;
  return all(site.numberTest(offset), isUnsigned ? TRUE_JS : binary(offset, '>=', number(0)));
}

/** An element, which may be reached once `test` has passed. It is `undefined` if missing. */
export interface Place {
  test: Expr;
  element: Expr;
}

function inArray(site: Site, array: Expr, offset: Expr): Place {
  return { test: isOffset(site, offset), element: at(member(array, '$dense'), offset) };
}

function inValue(site: Site, value: Expr, offset: Expr): Place {
  const { test, element } = inArray(site, value, offset);
  const isArray = all(
    site.mayBe(value, NULL) ? isNotNull(value) : TRUE_JS,
    // Strings come in more forms than V8 remembers for one place.
    site.mayBe(value, STRING) ? not(hasTypeof(value, 'string')) : TRUE_JS,
    site.mayBe(value, ~(ARRAY | NULL | STRING)) ? hasDense(value) : TRUE_JS,
  );
  return { test: all(test, isArray), element };
}

function hasDense(value: Expr): Expr {
  return isDefined(member(value, '$dense'));
}

export function isPlainArray(value: Expr): Expr {
  return binary(member(value, '$isArray'), '===', TRUE_JS);
}

/** The array that a container is or holds, which may be changed once `test` has passed. A container is never null. */
export function ownArray(site: Site, container: Expr, fits = hasDense): { test: Expr; array: Expr } {
  if (!isCell(container)) return { test: TRUE_JS, array: container };
  const array = site.temporary();
  const isArray = all(isDefined(store(array, member(container, 'value'))), isNotNull(array), fits(array));
  return { test: all(isArray, isOwn(array)), array };
}

/** In what is about to be written. */
export function inContainer(site: Site, container: Expr, offset: Expr, fits = hasDense): Place & { array: Expr } {
  const { test: isOwned, array } = ownArray(site, container, fits);
  const { test, element } = inArray(site, array, offset);
  const isArray = array !== container || site.isArray(array) ? TRUE_JS : fits(array);
  return { test: all(test, isOwned, isArray), element, array };
}

type Finder = typeof inArray;

/** `build` gets the test that the element is there, and its value. */
function reading(find: Finder, build: (isThere: Expr, value: Expr, slow: Expr, site: Site) => Expr): Rule {
  return ([container, offset], slow, site) => {
    if (!mayBeDense(site, container, offset)) return undefined;
    const [{ test, element }, value] = [find(site, container, offset), site.temporary()];
    return build(all(test, isDefined(store(value, element))), value, slow, site);
  };
}

const read = (find: Finder): Rule => reading(find, conditional);
const isSet = (find: Finder): Rule =>
  reading(find, (isThere, value, slow) => conditional(isThere, isNotNull(value), slow));

const isEmpty = reading(inValue, (isThere, value, slow, site) => {
  const isZero = binary(value, '===', number(0));
  const isSmall = all(hasTypeof(value, 'number'), site.int32Test(value));
  return conditional(isThere, conditional(isSmall, isZero, not(site.rt('toBool', value))), slow);
});

const nested = reading(
  (site, container, offset) => inContainer(site, container, offset, isPlainArray),
  (isThere, inner, slow) => conditional(all(isThere, isNotNull(inner), hasDense(inner), isOwn(inner)), inner, slow),
);

/** The test for a plain store: neither the old element nor the new one is counted. */
export function takes(site: Site, { test, element }: Place, value: Expr, old = site.temporary()): Expr {
  const isUncounted = site.mayBe(value, COUNTED)
    ? either(hasTypeof(value, 'number'), not(hasTypeof(value, 'object')))
    : TRUE_JS;
  return all(isUncounted, test, either(hasTypeof(store(old, element), 'number'), hasTypeof(old, 'boolean')));
}

/** Overwrites an element of `array` that is there, and gives `result`. */
function overwriting(site: Site, array: Expr, place: Place, value: Expr, result: Expr, slow: Expr): Expr | undefined {
  if (!site.favorsSpeed || !site.mayBe(value, COUNTED | STRING)) {
    if (!site.mayBe(value, ~COUNTED)) return undefined;
    return conditional(takes(site, place, value), sequence(store(place.element, value), result), slow);
  }
  const old = holding(site.temporary(), mixedType);
  // V8 calls a routine to compare an object with what may be a number or a string.
  const isScalar = site.mayBe(value, ~(COUNTED | NULL)) ? [not(hasTypeof(value, 'object'))] : [];
  const isOther = site.mayBe(value, ARRAY) ? either(...isScalar, binary(value, '!==', array)) : TRUE_JS;
  return conditional(
    all(place.test, isOther, isDefined(store(old, place.element))),
    sequence(store(place.element, retained(site, value)), released(site, old), result),
    slow,
  );
}

const setElement: Rule = ([container, offset, value], slow, site) => {
  if (!mayBeDense(site, container, offset)) return undefined;
  const place = inContainer(site, container, offset);
  return overwriting(site, place.array, place, value, value, slow);
};

/** `isArray` tests a base that may be something else. */
function withValue(site: Site, [base, offset, value]: Expr[], isArray: Expr, slow: Expr): Expr | undefined {
  if (!mayBeDense(site, base, offset)) return undefined;
  const { test, element } = inArray(site, base, offset);
  const isOwned = isFixedArray(site, base) ? TRUE_JS : isOwn(base);
  return overwriting(site, base, { test: all(test, isArray, isOwned), element }, value, base, slow);
}

const withElement: Rule = (args, slow, site) => {
  const isArray = isDefined({ kind: 'member', object: args[0], name: '$dense', optional: true });
  return site.favorsSpeed ? withValue(site, args, isArray, slow) : undefined;
};

function literal(site: Site, helper: string, values: Expr, ...layout: Expr[]): Expr | undefined {
  if (values.kind !== 'array' || values.items.length > 64) return undefined;
  const made = site.rt('valuesOf', ...values.items);
  if (values.items.some((item) => site.mayBe(item, site.exact ? COUNTED : ARRAY)))
    return site.rt(helper, ...layout, made);
  return create(id(site.module.helper('PhpArray')), made, ...layout);
}

/** These take their arguments as they are written. */
export const LITERAL_RULES: Record<string, Rule> = {
  list: ([values], _, site) => literal(site, 'list', values),
  record: ([layout, values], _, site) => literal(site, 'record', values, layout),
};

export const ELEMENT_RULES: Record<string, Rule> = {
  item: read(inArray),
  element: (args, slow, site) => read(inValue)(args, slow, site) ?? inString(args, slow, site),
  listElement: read(inValue),
  peekElement: read(inValue),
  issetElement: isSet(inValue),
  emptyElement: isEmpty,
  nested,
  setElement,
  withElement,
};

/** By the name of `PhpArray`'s method. The array comes first among the arguments. */
export const ARRAY_RULES: Record<string, Rule> = {
  get: read(inArray),
  isset: isSet(inArray),
  valueAt: ([array, position], slow, site) =>
    conditional(hasFlag(site, array, 'hasRefs'), slow, at(member(array, 'values'), position)),
  keyAt([array, position]) {
    const layout = member(array, 'layout');
    return conditional(binary(layout, '===', NULL_JS), position, at(member(layout, 'keys'), position));
  },
  writable: ([array], slow) => holding(conditional(isOwn(array), array, slow), arrayType),
  with: (args, slow, site) => withValue(site, args, TRUE_JS, slow),
};
