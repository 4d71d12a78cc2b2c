/** A compound assignment to an element that holds a number, as a read, the operator and a write. */
import { NULL, NUMBER } from '../analyze/types.js';
import { binary, conditional, hasTypeof, id, invoke, member, NULL_JS, sequence, TRUE_JS } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { inContainer, mayBeDense, type Place } from './elements.js';
import { nameCache, placeByName } from './records.js';
import { all, either, store, type Call, type Site } from './site.js';

/** The rest of the optimizer. `call` takes arguments that have been through `rewrite`. */
export interface Rewriter {
  rewrite(node: Expr): Expr;
  call(node: Call): Expr;
}

const FLOAT_OPERATORS = new Map(Object.entries({ add: '+', subtract: '-', multiply: '*' }));

class Update {
  constructor(
    private readonly site: Site,
    private readonly rewriter: Rewriter,
    private readonly operator: Expr,
  ) {}

  private boxed(real: Expr): Expr {
    return this.rewriter.call(this.site.rt('float', real) as Call);
  }

  byValue({ test, element }: Place, operand: Expr, slow: (operand: Expr) => Expr): Expr {
    const { site, rewriter, operator } = this;
    const old = site.temporary();
    const fits = all(
      ...(operand === NULL_JS ? [] : [site.numberTest(operand)]),
      test,
      hasTypeof(store(old, element), 'number'),
    );
    const result = rewriter.call({ kind: 'call', callee: operator, args: [old, operand] });
    return conditional(fits, store(element, result), slow(operand));
  }

  /** The result is a float whatever the number was, so the operand needs no box. */
  byFloat({ test, element }: Place, sign: string, real: Expr, slow: (operand: Expr) => Expr): Expr {
    const { site } = this;
    const old = site.temporary();
    const isBoxed = binary(old, 'instanceof', id(site.module.helper('Float')));
    const isNumber = either(
      hasTypeof(store(old, element), 'number'),
      all(isBoxed, sequence(store(old, member(old, 'value')), TRUE_JS)),
    );
    return conditional(
      all(test, isNumber),
      store(element, this.boxed(binary(old, sign, real))),
      slow(site.rt('float', real)),
    );
  }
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
    const slow = (boxed: Expr): Expr =>
      cache
        ? invoke(cache, 'update', container, operator, boxed)
        : site.rt('updateElement', container, offset, operator, boxed);
    const isOpen = cache ? container.kind === 'id' : mayBeDense(site, container, offset);
    if (!isOpen || !site.mayBe(operand, NUMBER | NULL)) return slow(real ? site.rt('float', operand) : operand);
    const place = cache ? placeByName(site, cache, container) : inContainer(site, container, offset);
    const update = new Update(site, rewriter, operator);
    return sign && real ? update.byFloat(place, sign, operand, slow) : update.byValue(place, operand, slow);
  });
}
