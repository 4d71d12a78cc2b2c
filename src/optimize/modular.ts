/** Finds a product that is cut down at once, by `%` or by a mask. */
import { isSimple, number } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { numberIn, type Site } from './site.js';

export function fusedProduct(site: Site, node: Expr): Expr | undefined {
  const { module } = site;
  const [value, limit] = module.argumentsOf(node, 'modulo') ?? module.argumentsOf(node, 'bitAnd') ?? [];
  if (value === undefined) return undefined;
  const [product, addend] = module.argumentsOf(bare(value), 'add') ?? [value, number(0)];
  const factors = module.argumentsOf(bare(product), 'multiply') ?? module.argumentsOf(bare(product), 'multiplyInts');
  // These two are now evaluated before the multiplication can fail.
  if (factors === undefined || !isSimple(addend) || !isSimple(limit)) return undefined;
  if (module.argumentsOf(node, 'modulo')) return site.rt('productModulo', ...factors, addend, limit);
  const mask = numberIn(bare(limit)) ?? -1;
  return mask >>> 0 === mask ? site.rt('productMasked', ...factors, addend, limit) : undefined;
}
