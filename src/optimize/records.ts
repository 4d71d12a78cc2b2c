/** Elements that a string literal names. Each place gets a `NameSite`. */
import { stringKey } from '../../runtime/core/arrays/keys.js';
import { ARRAY, NULL } from '../analyze/types.js';
import { binary, conditional, create, FALSE_JS, id, invoke, member, not, NULL_JS, TRUE_JS } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { all, at, type Site } from './site.js';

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

function lookUp(site: Site, cache: Expr, method: string, container: Expr): Expr {
  const slow = invoke(cache, method, container);
  if (container.kind !== 'id' || !site.mayBe(container, ARRAY)) return slow;
  const isPresent = site.mayBe(container, NULL) ? binary(container, '!==', NULL_JS) : TRUE_JS;
  const has = (layout: string): Expr =>
    all(isPresent, binary(member(container, 'layout'), '===', member(cache, layout)));
  const element = at(member(container, 'values'), member(cache, 'position'));
  const isFound = all(has('layout'), not(member(container, 'hasRefs')));
  if (method === 'read' || method === 'item') return conditional(isFound, element, slow);
  const [found, missing] = method === 'isset' ? [binary(element, '!==', NULL_JS), FALSE_JS] : [element, NULL_JS];
  return conditional(isFound, found, conditional(has('lacking'), missing, slow));
}

export function namedAccess(site: Site, helper: string, [container, name, ...rest]: Expr[]): Expr | undefined {
  const method = METHODS.get(helper);
  if (method === undefined || name?.kind !== 'string' || stringKey(name.value) !== name.value) return undefined;
  const cache = site.module.hoist({}, '$name', () => create(id(site.module.helper('NameSite')), name));
  if (!READS.has(method)) return invoke(cache, method, container, ...rest);
  return site.withOperands([container], ([operand]) => lookUp(site, cache, method, operand));
}
