/** Methods that go through all the fields of one class. The runtime's own loops are shared by every class, and so slow. */
import type { Program } from '../../analyze/program.js';
import { referenceOdds } from '../../analyze/properties.js';
import type { ClassSymbol, PropertySymbol } from '../../analyze/symbols.js';
import { join, unsetType } from '../../analyze/types.js';
import { IMMORTAL } from '../../../runtime/core/values/value.js';
import { assign, binary, FALSE_JS, holding, id, member, number, perform, THIS, TRUE_JS, UNDEFINED } from '../build.js';
import type { Context } from '../context.js';
import { fieldType } from '../expressions/property.js';
import type { ClassMember, Expr, Parameter, Stmt } from '../tree.js';

/** In storage order. It is `undefined` unless they are all plain fields. */
function plainSlots({ program }: Context, type: ClassSymbol): PropertySymbol[] | undefined {
  const { facts } = program;
  const line = type.ancestry().toReversed();
  if (type.form !== 'class' || type.isAbstract || line.some(({ builtin }) => builtin)) return undefined;
  const all = line.flatMap(({ properties }) => [...properties.values()]).filter(({ isStatic }) => !isStatic);
  const isPlain = ({ name }: PropertySymbol): boolean => !facts.hookedProperties.has(name);
  return all.every(isPlain) ? [...new Map(all.map((property) => [property.key, property])).values()] : undefined;
}

function method(key: string, parameters: Parameter[], body: Stmt[]): ClassMember {
  return { kind: 'method', key, modifiers: [], shape: { parameters, body } };
}

/** Whether a field of `holder` is a reference. The runtime watches for those that are not foreseen. */
function referenceTests(cx: Context, holder: Expr, slots: PropertySymbol[]): Expr[] {
  return slots
    .filter((property) => referenceOdds(cx.program, property) === 'foreseen')
    .map(({ key }) => binary(member(holder, key), 'instanceof', id(cx.module.helper('Ref'))));
}

function givingUp(tests: Expr[], result: Expr): Stmt[] {
  return tests.map((test) => ({ kind: 'if', test, then: [{ kind: 'return', value: result }], otherwise: [] }));
}

function copying(cx: Context, slots: PropertySymbol[]): ClassMember {
  const original = cx.module.local('$original');
  const copy = (property: PropertySymbol): Expr => {
    const [field, value] = [THIS, id(original)].map((holder) => member(holder, property.key));
    return assign(field, cx.isCounted(fieldType(cx.program, property)) ? cx.rt('replace', value, field) : value);
  };
  return method(
    '$copyFields',
    [{ binding: original }],
    [
      ...givingUp(referenceTests(cx, id(original), slots), FALSE_JS),
      ...slots.map(copy).flatMap(perform),
      { kind: 'return', value: TRUE_JS },
    ],
  );
}

function dismantling(cx: Context, slots: PropertySymbol[]): ClassMember {
  const counted = slots.filter((property) => cx.isCounted(fieldType(cx.program, property)));
  const root = member(THIS, '$root');
  const contentOf = (property: PropertySymbol): Expr =>
    holding(member(THIS, property.key), join(fieldType(cx.program, property), unsetType));
  return method(
    '$dismantle',
    [],
    [
      ...givingUp([binary(member(THIS, '$dynamic'), '!==', UNDEFINED), ...referenceTests(cx, THIS, slots)], number(-1)),
      ...perform(assign(member(THIS, '$count'), number(IMMORTAL))),
      ...perform(binary(binary(root, '>', number(0)), '&&', assign(root, cx.rt('vacate', root)))),
      ...counted.flatMap((property) => perform(cx.rt('releaseField', contentOf(property)))),
      { kind: 'return', value: member(THIS, '$id') },
    ],
  );
}

function dismantles({ facts, options }: Program): boolean {
  return facts.countsEveryObject && !options.library;
}

export function hasSlotMethods(program: Program): boolean {
  const { facts, options } = program;
  return options.optimizes === true && !options.traced && !facts.isOpen && (facts.clones || dismantles(program));
}

export function slotMethods(cx: Context, type: ClassSymbol): ClassMember[] {
  const { program } = cx;
  const slots = hasSlotMethods(program) ? plainSlots(cx, type) : undefined;
  if (slots === undefined) return [];
  return [
    ...(program.facts.clones ? [copying(cx, slots)] : []),
    ...(dismantles(program) ? [dismantling(cx, slots)] : []),
  ];
}
