/** Making objects, testing their classes and reading their fields. */
import { declaredType } from '../../runtime/core/classes/declared-type.js';
import { namedProperties } from '../analyze/properties.js';
import { NULL, OBJECT } from '../analyze/types.js';
import {
  binary,
  call,
  conditional,
  create,
  id,
  invoke,
  member,
  perform,
  sequence,
  THIS,
  TRUE_JS,
} from '../lower/build.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { stepCount } from './counting.js';
import { isValue } from './references.js';
import { all, isDefined, isNotNull, store, type Rule, type Site } from './site.js';

/** As `construct`, for one class. It needs no pin, and V8 can inline it. */
function builder({ module }: Site, type: Binding, count: number): Expr {
  return module.hoist(module.keyOf(type, `construct ${count}`), '$construct', () => {
    const [made, thrown] = [module.local('object'), module.local('thrown')];
    const args = Array.from({ length: count }, (_, position) => module.local(`argument${position}`));
    const object = id(made);
    const giveUp: Stmt[] = [
      ...perform(call(id(module.helper('abandon')), object)),
      { kind: 'throw', value: id(thrown) },
    ];
    const body: Stmt[] = [
      ...perform(stepCount(object, '++')),
      {
        kind: 'try',
        body: perform(invoke(object, '__construct', ...args.map(id))),
        handler: { binding: thrown, body: giveUp },
      },
      ...perform(stepCount(object, '--')),
      { kind: 'return', value: object },
    ];
    return { kind: 'function', shape: { parameters: [made, ...args].map((binding) => ({ binding })), body } };
  });
}

export function construction(site: Site, [made, ...args]: Expr[], isReserved: boolean): Expr | undefined {
  if (site.exact && !isReserved) {
    const type = made.kind === 'new' ? made.callee : undefined;
    return type?.kind === 'id' ? call(builder(site, type.binding, args.length), made, ...args) : undefined;
  }
  const object = site.temporary();
  const built = isReserved ? [site.rt('finishNew', object, member(object, '$id')), stepCount(object, '--')] : [];
  return sequence(store(object, made), invoke(object, '__construct', ...args), ...built, object);
}

/** A call of a property helper through a cache, unless it has `backing`, its argument at `backingPosition`. */
function undeclared(helper: string, backingPosition: number): Rule {
  return (args, _, { module, favorsSpeed }) => {
    const [object, name, ...rest] = args;
    if (name.kind !== 'string' || name.value.startsWith('\0') || args.length > backingPosition) return undefined;
    if (!favorsSpeed || (object === THIS && !module.program.facts.hasMagicProperties)) return undefined;
    const make = (): Expr => create(id(module.helper('UndeclaredSite')), name);
    return invoke(module.hoist(`undeclared ${name.value}`, '$property', make), helper, object, ...rest);
  };
}

const declaredField: Rule = ([object, name, scope, isBacking], slow, site) => {
  const { module } = site;
  const isFixedScope = scope === undefined || (scope.kind === 'id' && !scope.binding.isLocal);
  if (object.kind !== 'id' || name.kind !== 'string' || !isFixedScope || isBacking) return undefined;
  if (!namedProperties(module.program, name.value).some(({ key }) => key === name.value)) return undefined;
  const key = module.keyOf(scope?.kind === 'id' ? scope.binding : null, `field ${name.value}`);
  const cache = module.hoist(key, '$field', () => create(id(module.helper('FieldSite')), name));
  const value = site.temporary();
  const isThere = isDefined(store(value, member(object, name.value)));
  const isOpen = invoke(cache, 'opens', object, ...(scope ? [scope] : []));
  return conditional(all(isOpen, isThere, isValue(site, value)), value, slow);
};

/** The member that comes next needs the object's class anyway, while `instanceof` walks up its prototypes. */
function isInstance(site: Site, value: Expr): Expr {
  if (!site.mayBe(value, ~(OBJECT | NULL))) return isNotNull(value);
  return binary({ kind: 'member', object: value, name: '$isObject', optional: true }, '===', TRUE_JS);
}

const ofInstance: Rule = ([value], slow, site) =>
  site.favorsSpeed && value.kind === 'id' ? conditional(isInstance(site, value), value, slow) : undefined;

export const OBJECT_RULES: Record<string, Rule> = {
  receiver: ofInstance,
  fields: ofInstance,
  isA([value, name], _, { module }) {
    if (name.kind !== 'string' || declaredType(name.value).mask !== 0) return undefined;
    const make = (): Expr => call(id(module.helper('declaredType')), name);
    return invoke(module.hoist(`type ${name.value}`, '$type', make), 'hasInstance', value);
  },
  reserve: ([object], _, site) => sequence(stepCount(object, '++'), site.rt('holdNew', object, member(object, '$id'))),
  getProperty(args, slow, site) {
    const other = undeclared('getProperty', 3)(args, slow, site);
    return declaredField(args, other ?? slow, site) ?? other;
  },
  peekProperty: undeclared('peekProperty', 3),
  issetProperty: undeclared('issetProperty', 4),
  setProperty: undeclared('setProperty', 5),
  updateProperty: undeclared('updateProperty', 7),
};
