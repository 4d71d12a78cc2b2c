/** Making objects, and calling closures. */
import {
  binary,
  call,
  conditional,
  id,
  member,
  number,
  perform,
  sequence,
  THIS,
  token,
  TRUE_JS,
} from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { ClassMember, Expr, Stmt } from '../lower/tree.js';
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

/** Gives a class without a parent the fields that `PhpObject` would add, which is slow for one that all classes share. */
export function numberingItself(module: ModuleContext, statement: Stmt): Stmt {
  const { facts, options } = module.program;
  const isRoot =
    statement.kind === 'class' &&
    statement.base.kind === 'id' &&
    module.helperName(statement.base.binding) === 'PhpObject';
  if (!isRoot || !facts.countsEveryObject || options.library) return statement;
  const field = (key: string, value: Expr): ClassMember => ({ kind: 'field', key, modifiers: [], type: [], value });
  const members: ClassMember[] = [
    field('$count', number(0)),
    field('$id', call(id(module.helper('trackObject')), THIS)),
    field('$root', number(0)),
    {
      kind: 'method',
      key: 'constructor',
      modifiers: [],
      shape: { parameters: [], body: perform(call(token('super'), TRUE_JS)) },
    },
  ];
  return { ...statement, members: [...members, ...statement.members] };
}

export const CALL_RULES: Record<string, Rule> = {
  reserve: ([object], _, site) => reserved(site, object),
  entryOf([callee, count], slow) {
    if (callee.kind !== 'id' || (numberIn(count) ?? Infinity) > 29) return undefined;
    const counts: Expr = { kind: 'member', object: callee, name: '$plainCounts', optional: true };
    return conditional(binary(counts, '&', number(1 << (numberIn(count) ?? 0))), callee, slow);
  },
};
