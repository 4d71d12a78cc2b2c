/** The two fields behind a property that `split-numbers.ts` keeps apart, and the accessors that all other code uses. */
import { kindOfNumber } from '../../runtime/core/objects/split-fields.js';
import { call, id, member, NULL_JS, number, perform, sequence, THIS } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { ClassMember, Expr, Stmt } from '../lower/tree.js';
import { numberIn, store } from './site.js';

export { FLOAT_KIND } from '../../runtime/core/objects/split-fields.js';

export const numberKey = (key: string): string => `$number$${key}`;
export const kindKey = (key: string): string => `$kind$${key}`;

function splitField(module: ModuleContext, field: Extract<ClassMember, { kind: 'field' }>): ClassMember[] {
  const rt = (name: string, ...args: Expr[]): Expr => call(id(module.helper(name)), ...args);
  const { key, value = number(0) } = field;
  const [amount, kind] = [member(THIS, numberKey(key)), member(THIS, kindKey(key))];
  const given = module.local('value');
  const setting = sequence(store(amount, rt('toFloat', id(given))), store(kind, rt('kindOfNumber', id(given))));
  const known = value === NULL_JS ? null : numberIn(value);
  return [
    { ...field, key: numberKey(key), value: known === undefined ? rt('toFloat', value) : number(known ?? 0) },
    {
      ...field,
      key: kindKey(key),
      value: known === undefined ? rt('kindOfNumber', value) : number(kindOfNumber(known)),
    },
    {
      kind: 'getter',
      key,
      modifiers: [],
      shape: { parameters: [], body: [{ kind: 'return', value: rt('joinedNumber', amount, kind) }] },
    },
    { kind: 'setter', key, modifiers: [], shape: { parameters: [{ binding: given }], body: perform(setting) } },
  ];
}

export function withSplitFields(module: ModuleContext, statement: Stmt): Stmt {
  if (statement.kind !== 'class') return statement;
  const members = statement.members.flatMap((each) =>
    each.kind === 'field' && each.isSplit ? splitField(module, each) : each,
  );
  return { ...statement, members };
}
