/** Calls of builtins whose arguments are partly written out. */
import { parseNumeric } from '../../runtime/core/values/numeric-strings.js';
import { NUMBER, STRING } from '../analyze/types.js';
import { binary, conditional, create, FALSE_JS, hasTypeof, id, invoke, not, TRUE_JS } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { extremeOf } from './numbers.js';
import { either, numberIn, type Call, type Site } from './site.js';

/** Gives the short way for a call, whose arguments have been rewritten, or nothing to leave it. */
type BuiltinRule = (node: Call, site: Site) => Expr | undefined;

const MOST_COMPARISONS = 8;

function extreme(name: 'min' | 'max'): BuiltinRule {
  return (node, site) =>
    node.args.length > 1
      ? site.withOperands(node.args, (args) => extremeOf(site, name, args, { ...node, args }))
      : undefined;
}

const pregMatch: BuiltinRule = ({ args: [source, ...rest] }, { module, favorsSpeed }) => {
  if (!favorsSpeed || source.kind !== 'string' || rest.length > 2) return undefined;
  const make = (): Expr => create(id(module.import({ runtime: 'lib/pcre/pattern-site' }, 'PatternSite')), source);
  return invoke(module.hoist(`pattern ${source.value}`, '$pattern', make), 'match', ...rest);
};

/** The elements of a constant list. */
function itemsOf({ module }: Site, node: Expr): Expr[] {
  const made = node.kind === 'id' ? module.hoistedValue(node.binding) : undefined;
  const [items] = module.argumentsOf(module.argumentsOf(made, 'constantArray')?.[0], 'list') ?? [];
  return items?.kind === 'array' ? items.items : [];
}

const inArray: BuiltinRule = (node, site) => {
  const [given, haystack, strict = FALSE_JS] = node.args;
  const items = itemsOf(site, haystack);
  if (!site.favorsSpeed || items.length === 0 || items.length > MOST_COMPARISONS) return undefined;
  const isWord = (item: Expr): boolean => item.kind === 'string' && parseNumeric(item.value) === undefined;
  const isPlain = (item: Expr): boolean => item.kind === 'string' || Number.isSafeInteger(numberIn(item));
  if (strict === TRUE_JS ? !items.every(isPlain) : strict !== FALSE_JS || !items.every(isWord)) return undefined;
  return site.withOperands([given], ([needle]) => {
    const isAmong = either(...items.map((item) => binary(needle, '===', item)));
    if (strict === TRUE_JS || !site.mayBe(needle, ~STRING)) return isAmong;
    return conditional(hasTypeof(needle, 'string'), isAmong, { ...node, args: [needle, haystack] });
  });
};

const isScalar: BuiltinRule = (node, site) =>
  site.favorsSpeed && site.mayBe(node.args[0], STRING | NUMBER)
    ? site.withOperands(node.args, ([value]) => either(not(hasTypeof(value, 'object')), { ...node, args: [value] }))
    : undefined;

export const BUILTIN_RULES = new Map<string | undefined, BuiltinRule>(
  Object.entries({
    min: extreme('min'),
    max: extreme('max'),
    preg_match: pregMatch,
    in_array: inArray,
    is_scalar: isScalar,
  }),
);

/** The helper, the text and the prefix, if the comparison asks only whether one begins with the other. */
function prefixIn({ module }: Site, given: Expr, other: Expr): [string, Expr, Expr] | undefined {
  const node = bare(given);
  if (node.kind !== 'call') return undefined;
  const name = module.builtinName(node.callee);
  const [text, second, length] = node.args;
  if ((name === 'strpos' || name === 'stripos') && node.args.length === 2 && numberIn(other) === 0)
    return [name === 'strpos' ? 'startsWith' : 'startsWithAnyCase', text, second];
  const isStart = name === 'substr' && length !== undefined && numberIn(second) === 0;
  return isStart && other.kind === 'string' && numberIn(length) === other.value.length
    ? ['startsWith', text, other]
    : undefined;
}

/** `strpos($text, $prefix) === 0`, the same with `stripos`, and `substr($text, 0, 2) === 'ab'` */
export function prefixTest(site: Site, node: Expr): Expr | undefined {
  if (!site.favorsSpeed || node.kind !== 'binary' || (node.operator !== '===' && node.operator !== '!==')) return;
  const [left, right] = [bare(node.left), bare(node.right)];
  const [helper, ...operands] = prefixIn(site, left, right) ?? prefixIn(site, right, left) ?? [];
  if (!helper || operands.some(({ kind }) => kind === 'spread')) return undefined;
  const test = site.rt(helper, ...operands);
  return node.operator === '===' ? test : not(test);
}
