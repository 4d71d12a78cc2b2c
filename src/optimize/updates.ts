/** A compound assignment to an element that holds a number, as a read, the operator and a write. */
import { NULL, NUMBER } from '../analyze/types.js';
import {
  binary,
  call,
  conditional,
  hasTypeof,
  id,
  invoke,
  member,
  NULL_JS,
  sequence,
  TRUE_JS,
} from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { inContainer, isPlainArray, mayBeDense, type Place } from './elements.js';
import { nameCache, placeByName } from './records.js';
import { all, either, store, type Call, type Rewriter, type Site } from './site.js';

const FLOAT_OPERATORS = new Map(Object.entries({ add: '+', subtract: '-', multiply: '*' }));

/** Leaves the element in `old`, and tests that it and the operand are plain numbers. */
export function arePlainNumbers(site: Site, { test, element }: Place, old: Expr, operand: Expr): Expr {
  return all(operand === NULL_JS ? TRUE_JS : site.numberTest(operand), test, hasTypeof(store(old, element), 'number'));
}

/** Leaves the element in `old` as a plain number, if it is one or a boxed float. */
function isUnboxable(site: Site, { test, element }: Place, old: Expr): Expr {
  const isBoxed = binary(old, 'instanceof', id(site.module.helper('Float')));
  const unboxes = all(isBoxed, sequence(store(old, member(old, 'value')), TRUE_JS));
  return all(test, either(hasTypeof(store(old, element), 'number'), unboxes));
}

/** For a call of `updateElement` whose arguments have not been rewritten. */
export function openedUpdate(site: Site, rewriter: Rewriter, node: Expr): Expr | undefined {
  const { module } = site;
  const [given, key, operator, value, givesOld] = module.argumentsOf(node, 'updateElement') ?? [];
  if (!given || givesOld) return undefined;
  const cache = nameCache(site, key);
  const sign = operator.kind === 'id' ? FLOAT_OPERATORS.get(module.helperName(operator.binding) ?? '') : undefined;
  const [real] = (sign && module.argumentsOf(bare(value), 'float')) || [];
  const args = [given, key, real ?? value].map((each) => rewriter.rewrite(each));
  return site.withOperands(args, ([container, offset, operand]) => {
    const boxed = real ? site.rt('float', operand) : operand;
    const slow = cache
      ? invoke(cache, 'update', container, operator, boxed)
      : site.rt('updateElement', container, offset, operator, boxed);
    const isOpen = cache ? container.kind === 'id' : mayBeDense(site, container, offset);
    if (!isOpen || !site.mayBe(operand, NUMBER | NULL)) return slow;
    // `++` changes an element in place.
    const fits = value === NULL_JS ? isPlainArray : undefined;
    const place = cache ? placeByName(site, cache, container) : inContainer(site, container, offset, fits);
    const old = site.temporary();
    // With a float, the result is a float whatever the number was, so the operand needs no box.
    const [isNumber, result] =
      sign && real
        ? [isUnboxable(site, place, old), site.rt('float', binary(old, sign, operand))]
        : [arePlainNumbers(site, place, old, operand), call(operator, old, operand)];
    return conditional(isNumber, store(place.element, rewriter.call(result as Call)), slow);
  });
}
