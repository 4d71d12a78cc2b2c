/** One byte of a string. Where only its code is wanted, no string is made of it. */
import { INT, STRING } from '../analyze/types.js';
import { binary, conditional, hasTypeof, invoke, member, number } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { all, type Rule, type Site } from './site.js';

/** Whether `text` itself can be asked for what is at `offset`. */
function isInside(site: Site, text: Expr, offset: Expr): Expr {
  const isBelowEnd = binary(binary(offset, '>>>', number(0)), '<', member(text, 'length'));
  return all(site.numberTest(offset), site.int32Test(offset), isBelowEnd, site.rt('isFlat', text));
}

function reading(method: string): Rule {
  return ([text, offset], slow, site) => conditional(isInside(site, text, offset), invoke(text, method, offset), slow);
}

/** For a call of `element` whose container is no array. */
export const inString: Rule = ([text, offset], slow, site) => {
  if (!site.favorsSpeed || text.kind !== 'id' || !site.mayBe(text, STRING) || !site.mayBe(offset, INT)) return;
  return conditional(
    all(hasTypeof(text, 'string'), isInside(site, text, offset)),
    invoke(text, 'charAt', offset),
    slow,
  );
};

export const BYTE_RULES: Record<string, Rule> = { getChar: reading('charAt'), getByte: reading('charCodeAt') };

function codeOf(site: Site, node: Expr): Expr | undefined {
  const operand = bare(node);
  if (operand.kind === 'string') return operand.value.length === 1 ? number(operand.value.charCodeAt(0)) : undefined;
  const args = site.module.argumentsOf(operand, 'getChar');
  return args && { ...site.rt('getByte', ...args), origin: operand.origin };
}

/** `$text[$i] === $other[$j]`, or with a literal of one byte. */
export function comparedBytes(site: Site, node: Expr): Expr | undefined {
  if (node.kind !== 'binary' || (node.operator !== '===' && node.operator !== '!==')) return undefined;
  if (![node.left, node.right].some((side) => site.module.helperOf(bare(side)) === 'getChar')) return undefined;
  const [left, right] = [codeOf(site, node.left), codeOf(site, node.right)];
  return left && right && { ...node, left, right };
}
