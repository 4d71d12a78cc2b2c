/** Named arguments whose places are known, as positional ones. */
import type { AnyCall, Callees } from '../../analyze/callees.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import type { Argument } from '../../parse/syntax.js';
import { UNDEFINED } from '../build.js';
import type { Context } from '../context.js';
import { parameterType } from '../declarations/signature.js';
import { canCallDirectly } from './direct-call.js';

/** `undefined` if a name is unknown or repeated, or a parameter without a default is left out. */
function arranged(args: Argument[], { info }: FunctionSymbol): (Argument | undefined)[] | undefined {
  const placed: (Argument | undefined)[] = [];
  for (const [index, argument] of args.entries()) {
    const position = argument.name === null ? index : info.parameters.findIndex(({ name }) => name === argument.name);
    if (position < 0 || position >= info.fixedCount || placed[position] !== undefined) return undefined;
    placed[position] = argument;
  }
  const all = Array.from(placed);
  const isMet = all.length >= info.requiredCount && !all.slice(0, info.requiredCount).includes(undefined);
  return isMet ? all : undefined;
}

/** For a callee that is certain to be called directly: the call without names, or else as it is. A parameter that is skipped gets `undefined`. */
export function withoutNames<T extends AnyCall>(cx: Context, node: T, callees: Callees): T {
  const { args } = node;
  const { candidates, complete } = callees;
  const [fn, other] = candidates;
  if (!args?.some(({ name }) => name !== null) || args.some(({ spread }) => spread)) return node;
  if (cx.traced || !complete || fn === undefined || other !== undefined || fn.info.takesRefs) return node;
  if (fn.node === null || fn.scope?.usesArguments) return node;
  const placed = arranged(args, fn);
  if (placed === undefined) return node;
  const isInOrder = placed.filter((each) => each !== undefined).every((each, index) => each === args[index]);
  if (!isInOrder && args.some(({ value }) => cx.hasEffects(value))) return node;
  const skipped = (position: number): Argument => {
    const value = { ...args[0].value };
    cx.evaluated.set(value, { js: UNDEFINED, type: parameterType(cx.program, fn, position), hold: 'needless' });
    return { ...args[0], name: null, value };
  };
  const plain = { ...node, args: placed.map((each, position) => (each ? { ...each, name: null } : skipped(position))) };
  return canCallDirectly(cx, plain, callees) ? plain : node;
}
