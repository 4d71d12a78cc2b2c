/** JavaScript's own operators, in the forms that V8 compiles best. */
import { INT, isSafeInt, stringType } from '../analyze/types.js';
import { binary, holding, invoke, text, token } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { prefixTest } from './builtins.js';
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

/** Joins the neighbouring parts that are known. */
function merged(site: Site, parts: (string | Expr)[]): (string | Expr)[] {
  const result: (string | Expr)[] = [];
  for (const part of parts) {
    const known = typeof part === 'string' ? part : site.textOf(bare(part));
    const last = result.at(-1);
    if (known !== undefined && typeof last === 'string') result[result.length - 1] = last + known;
    else result.push(known ?? part);
  }
  return result;
}

/** Ints of up to this many bits are left to V8's cache. */
const CACHED_WIDTH = 13;

/** A part that may be an int, as a string. */
function spelled(site: Site, part: Expr): Expr {
  const type = site.typeOf(bare(part));
  if (!site.favorsSpeed || type?.bits !== INT || type.width <= CACHED_WIDTH) return { kind: 'template', parts: [part] };
  return site.rt(isSafeInt(type) ? 'digitsOf' : 'toStr', part);
}

/** A template calls a conversion for each part, even one that is a string already. */
function joined(site: Site, parts: (string | Expr)[]): Expr {
  const pieces = merged(site, parts).map((part): Expr => {
    if (typeof part === 'string') return text(part);
    return site.mayBe(bare(part), INT) && !isConversion(site, part) ? spelled(site, part) : part;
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

/** `not` would take the operand for a boolean. */
const negation = (operand: Expr): Expr => ({ kind: 'unary', operator: '!', operand });

export function plainerOperation(site: Site, node: Expr): Expr {
  if (node.kind === 'call' && node.callee.kind === 'token' && node.callee.text === 'Boolean')
    return negation(negation(node.args[0]));
  if (node.kind === 'call') return comparedInTurn(site, node) ?? withShownArguments(site, node);
  if (node.kind === 'template' && node.parts.length > 0 && node.parts.length <= 32)
    return holding(joined(site, node.parts), stringType);
  if (node.kind !== 'binary' || !TRUNCATING.has(node.operator))
    return comparedBytes(site, node) ?? prefixTest(site, node) ?? node;
  return { ...node, left: truncated(node.left), right: truncated(node.right) };
}
