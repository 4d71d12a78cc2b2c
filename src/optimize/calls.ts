/** Calls whose callee is found at run time. */
import { binary, boolean, call, conditional, id, member, NULL_JS, number, THIS } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { numberIn, type Call, type Rule, type Site } from './site.js';

/** The most arguments that the runtime takes without a list. */
const FEW = 2;

const entryOf: Rule = ([callee, count], slow) => {
  if (callee.kind !== 'id' || (numberIn(count) ?? Infinity) > 29) return undefined;
  const counts: Expr = { kind: 'member', object: callee, name: '$plainCounts', optional: true };
  return conditional(binary(counts, '&', number(1 << (numberIn(count) ?? 0))), callee, slow);
};

export const CALL_RULES: Record<string, Rule> = {
  entryOf,
  entryFor: ([callee, , , count], slow, site) => entryOf([callee, count], slow, site),
};

function isPlainOperand({ kind }: Expr): boolean {
  return kind === 'id' || kind === 'token' || kind === 'string';
}

/** Shows the arguments of a closure's call to its entry, if they can be named twice. */
export function withShownArguments({ module }: Site, node: Call): Call {
  const { callee, args } = node;
  const [value, ...rest] = (callee.kind === 'member' && module.argumentsOf(callee.object, 'entryOf')) || [];
  if (!value || args.length === 0 || args.length > FEW || !args.every(isPlainOperand)) return node;
  const entry = call(id(module.helper('entryFor')), value, args[0], args[1] ?? NULL_JS, ...rest);
  return { ...node, callee: member(entry, '$entry') };
}

/** `this` outlives the call, and so needs no pin. */
function unpinned(site: Site, target: Expr): Expr | undefined {
  const [object, name, scope = NULL_JS] = site.module.argumentsOf(target, 'method') ?? [];
  return object === THIS ? site.rt('methodTarget', object, name, scope) : undefined;
}

/** A checked call without the list of its arguments, if they are few. */
export function shortCall(site: Site, helper: string, given: Expr[]): Expr | undefined {
  const isScoped = helper === 'callFrom';
  if ((!isScoped && helper !== 'call' && helper !== 'callStrictly') || site.module.program.options.traced)
    return undefined;
  const [pinned, ...args] = given.slice(isScoped ? 3 : 0);
  const [first = NULL_JS, second = NULL_JS] = args;
  const [source] = (first.kind === 'spread' && site.module.argumentsOf(first.operand, 'unpacked')) || [];
  if (args.length > FEW || (!source && args.some(({ kind }) => kind === 'spread'))) return undefined;
  const caller = isScoped ? [given[2], given[0], given[1]] : [boolean(helper === 'callStrictly')];
  const target = unpinned(site, pinned) ?? pinned;
  const result = source
    ? site.rt('callUnpackedHeld', target, source, ...caller)
    : site.rt('callFewHeld', target, number(args.length), first, second, ...caller);
  return site.exact && target === pinned ? site.rt('endCall', result) : result;
}
