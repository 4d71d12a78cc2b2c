/** Making objects, and calling closures. */
import { declaredType } from '../../runtime/core/classes/declared-type.js';
import { binary, call, conditional, member, number, sequence, id, invoke, boolean, NULL_JS } from '../lower/build.js';
import type { Expr } from '../lower/tree.js';
import { stepCount } from './counting.js';
import { numberIn, store, type Rule, type Site } from './site.js';

function reserved(site: Site, object: Expr): Expr {
  return sequence(stepCount(object, '++'), site.rt('holdNew', object, member(object, '$id')));
}

export function construction(site: Site, [made, ...args]: Expr[], isReserved: boolean): Expr {
  const object = site.temporary();
  const constructed = call(member(object, '__construct'), ...args);
  if (!site.exact) return sequence(store(object, made), constructed, object);
  return sequence(
    store(object, made),
    ...(isReserved ? [] : [reserved(site, object)]),
    constructed,
    site.rt('finishNew', object, member(object, '$id')),
    stepCount(object, '--'),
    object,
  );
}

export const CALL_RULES: Record<string, Rule> = {
  isA([value, name], _, { module }) {
    if (name.kind !== 'string' || declaredType(name.value).mask !== 0) return undefined;
    const make = (): Expr => call(id(module.helper('declaredType')), name);
    return invoke(module.hoist(`type ${name.value}`, '$type', make), 'hasInstance', value);
  },
  reserve: ([object], _, site) => reserved(site, object),
  entryOf([callee, count], slow) {
    if (callee.kind !== 'id' || (numberIn(count) ?? Infinity) > 29) return undefined;
    const counts: Expr = { kind: 'member', object: callee, name: '$plainCounts', optional: true };
    return conditional(binary(counts, '&', number(1 << (numberIn(count) ?? 0))), callee, slow);
  },
};

/** A checked call without the list of its arguments, if they are few. */
export function shortCall(site: Site, helper: string, given: Expr[]): Expr | undefined {
  const isScoped = helper === 'callFrom';
  if ((!isScoped && helper !== 'call' && helper !== 'callStrictly') || site.module.program.options.traced)
    return undefined;
  const [target, ...args] = given.slice(isScoped ? 3 : 0);
  const [first = NULL_JS, second = NULL_JS] = args;
  const caller = isScoped ? [given[2], given[0], given[1]] : [boolean(helper === 'callStrictly')];
  return args.length > 2 ? undefined : site.rt('callFew', target, number(args.length), first, second, ...caller);
}
