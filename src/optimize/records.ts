/** Elements that a string literal names. Each place gets a `NameSite`. */
import { stringKey } from '../../runtime/core/arrays/keys.js';
import { ARRAY, NULL } from '../analyze/types.js';
import { binary, conditional, create, FALSE_JS, id, invoke, member, NULL_JS, TRUE_JS } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { ownArray, type Place } from './elements.js';
import { all, at, hasFlag, isNotNull, type Site } from './site.js';

/** The method of `NameSite` for each helper. Both take the same arguments, but for the name. */
const METHODS = new Map(
  Object.entries({
    named: 'read',
    listElement: 'item',
    peekNamed: 'peek',
    issetNamed: 'isset',
    with: 'with',
    withElement: 'with',
    setElement: 'set',
    nested: 'nested',
    updateElement: 'update',
  }),
);

const READS = new Set(['read', 'item', 'peek', 'isset']);

function hasLayout(array: Expr, cache: Expr, which: 'layout' | 'lacking'): Expr {
  return binary(member(array, 'layout'), '===', member(cache, which));
}

function cachedPlace(site: Site, cache: Expr, array: Expr): Place {
  return {
    test: all(hasLayout(array, cache, 'layout'), hasFlag(site, array, 'hasRefs', false)),
    element: at(member(array, 'values'), member(cache, 'position')),
  };
}

function lookUp(site: Site, cache: Expr, method: string, container: Expr): Expr {
  const slow = invoke(cache, method, container);
  if (container.kind !== 'id' || !site.mayBe(container, ARRAY)) return slow;
  const isPresent = site.mayBe(container, NULL) ? isNotNull(container) : TRUE_JS;
  const { test, element } = cachedPlace(site, cache, container);
  const isFound = all(isPresent, test);
  if (method === 'read' || method === 'item') return conditional(isFound, element, slow);
  const [found, missing] = method === 'isset' ? [isNotNull(element), FALSE_JS] : [element, NULL_JS];
  return conditional(
    isFound,
    found,
    conditional(all(isPresent, hasLayout(container, cache, 'lacking')), missing, slow),
  );
}

/** For an offset that is a name. */
export function nameCache({ module }: Site, name: Expr | undefined): Expr | undefined {
  if (name?.kind !== 'string' || stringKey(name.value) !== name.value) return undefined;
  return module.hoist({}, '$name', () => create(id(module.helper('NameSite')), name));
}

/** In what is about to be written. */
export function placeByName(site: Site, cache: Expr, container: Expr): Place {
  const { test: isOwned, array } = ownArray(site, container);
  const { test, element } = cachedPlace(site, cache, array);
  return { test: all(isOwned, test), element };
}

export function namedAccess(site: Site, helper: string, [container, name, ...rest]: Expr[]): Expr | undefined {
  const method = METHODS.get(helper);
  const cache = method && nameCache(site, name);
  if (!cache) return undefined;
  if (!READS.has(method)) return invoke(cache, method, container, ...rest);
  return site.withOperands([container], ([operand]) => lookUp(site, cache, method, operand));
}
