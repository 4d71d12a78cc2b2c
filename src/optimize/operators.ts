/** JavaScript's own operators, in the forms that V8 compiles best. */
import { INT, stringType } from '../analyze/types.js';
import { binary, holding, invoke, text, token } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { comparedBytes } from './bytes.js';
import { withShownArguments } from './calls.js';
import { either, type Site } from './site.js';

const TRUNCATING = new Set(['&', '|', '^', '<<', '>>', '>>>']);

/** Of an exact int that is about to be cut to 32 bits, no product needs more than those. */
function truncated(given: Expr): Expr {
  const node = bare(given);
  if (node.kind !== 'binary') return node;
  const [left, right] = [node.left, node.right];
  if (node.operator === '*') return invoke(token('Math'), 'imul', truncated(left), truncated(right));
  const isSum = node.operator === '+' || node.operator === '-';
  return isSum ? binary(truncated(left), node.operator, truncated(right)) : node;
}

/** A template calls a conversion for each part, even one that is a string already. */
function joined(site: Site, parts: (string | Expr)[]): Expr {
  const pieces = parts.map((part): Expr => {
    if (typeof part === 'string') return text(part);
    return site.mayBe(bare(part), INT) && !isConversion(site, part) ? { kind: 'template', parts: [part] } : part;
  });
  return pieces.reduce((left, right) => binary(left, '+', right));
}

function isConversion({ module }: Site, part: Expr): boolean {
  return module.argumentsOf(part, 'toStr') !== undefined || module.argumentsOf(part, 'floatToString') !== undefined;
}

/** `[$a, $b] <=> [$c, $d]`, without the arrays. Those would count what they hold. */
function comparedInTurn(site: Site, node: Expr): Expr | undefined {
  const [left, right] = (site.module.argumentsOf(node, 'compare') ?? []).map((side) => {
    const [values] = site.module.argumentsOf(side, 'list') ?? [];
    return values?.kind === 'array' && values.items.every(({ kind }) => kind !== 'spread') ? values.items : [];
  });
  if (site.exact || !left?.length || left.length !== right.length) return undefined;
  return site.withOperands([...left, ...right], (operands) =>
    either(...left.map((_, position) => site.rt('compare', operands[position], operands[left.length + position]))),
  );
}

export function plainerOperation(site: Site, node: Expr): Expr {
  if (node.kind === 'call') return comparedInTurn(site, node) ?? withShownArguments(site, node);
  if (node.kind === 'template' && node.parts.length > 1 && node.parts.length <= 32)
    return holding(joined(site, node.parts), stringType);
  if (node.kind !== 'binary' || !TRUNCATING.has(node.operator)) return comparedBytes(site, node) ?? node;
  return { ...node, left: truncated(node.left), right: truncated(node.right) };
}
