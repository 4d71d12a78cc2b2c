/**
 * Starts fields by assignment, in a constructor. V8 defines a class's fields in its runtime, at some 150 ns each, once
 * it has seen five subclasses.
 */
import { call, member, perform, THIS, token, UNDEFINED } from '../lower/build.js';
import type { ClassMember, Stmt } from '../lower/tree.js';
import { store } from './site.js';

type Field = Extract<ClassMember, { kind: 'field' }>;

function isInstanceField(each: ClassMember): each is Field {
  return each.kind === 'field' && !each.modifiers.includes('static');
}

export function withConstructor(statement: Stmt): Stmt {
  const fields = statement.kind === 'class' ? statement.members.filter(isInstanceField) : [];
  if (statement.kind !== 'class' || fields.length === 0) return statement;
  const start = ({ key, value = UNDEFINED, origin }: Field): Stmt => ({
    kind: 'expression',
    expression: store(member(THIS, key), value),
    origin,
  });
  const body = [...perform(call(token('super'))), ...fields.map(start)];
  const constructor: ClassMember = {
    kind: 'method',
    key: 'constructor',
    modifiers: [],
    shape: { parameters: [], body },
  };
  return { ...statement, members: [constructor, ...statement.members.filter((each) => !isInstanceField(each))] };
}
