/**
 * Starts fields by assignment, in a constructor. V8 defines a class's fields in its runtime, at some 150 ns each, once
 * it has seen five subclasses.
 */
import { call, id, member, number, perform, THIS, token, TRUE_JS, UNDEFINED } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { ClassMember, ClassShape, Expr, Stmt } from '../lower/tree.js';
import { store } from './site.js';

type Field = Extract<ClassMember, { kind: 'field' }>;

function isInstanceField(each: ClassMember): each is Field {
  return each.kind === 'field' && !each.modifiers.includes('static');
}

/** `PhpObject` is slow to add its own fields, since all classes share it. */
function numbersItself(module: ModuleContext, { base }: ClassShape): boolean {
  const { facts, options } = module.program;
  const isRoot = base.kind === 'id' && module.helperName(base.binding) === 'PhpObject';
  return isRoot && facts.seesLifetimes && facts.countsEveryObject && !options.library;
}

export function withConstructor(module: ModuleContext, statement: Stmt): Stmt {
  if (statement.kind !== 'class') return statement;
  const start = (key: string, value: Expr = UNDEFINED): Expr => store(member(THIS, key), value);
  const opening = numbersItself(module, statement)
    ? [
        call(token('super'), TRUE_JS),
        start('$count', number(0)),
        start('$id', call(id(module.helper('trackObject')), THIS)),
        start('$root', number(0)),
      ]
    : [call(token('super'))];
  const fields = statement.members.filter(isInstanceField);
  if (opening.length === 1 && fields.length === 0) return statement;
  const body = [
    ...opening.flatMap(perform),
    ...fields.map(({ key, value, origin }): Stmt => ({ kind: 'expression', expression: start(key, value), origin })),
  ];
  const constructor: ClassMember = {
    kind: 'method',
    key: 'constructor',
    modifiers: [],
    shape: { parameters: [], body },
  };
  return { ...statement, members: [constructor, ...statement.members.filter((each) => !isInstanceField(each))] };
}
