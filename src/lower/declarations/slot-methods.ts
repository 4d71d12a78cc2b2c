/** Methods that go through all the fields of one class. The runtime's own loops are shared by every class, and so slow. */
import { referenceOdds } from '../../analyze/properties.js';
import type { ClassSymbol, PropertySymbol } from '../../analyze/symbols.js';
import { join, unsetType } from '../../analyze/types.js';
import { IMMORTAL } from '../../../runtime/core/values/value.js';
import { assign, binary, holding, id, member, number, perform, THIS, UNDEFINED } from '../build.js';
import type { Context } from '../context.js';
import { fieldType } from '../expressions/property.js';
import type { ClassMember, Expr, Parameter, Stmt } from '../tree.js';

/** In storage order. It is `undefined` unless they are all plain fields that hold no reference but an unforeseen one. */
function plainSlots({ program }: Context, type: ClassSymbol): PropertySymbol[] | undefined {
  const { facts } = program;
  const line = type.ancestry().toReversed();
  if (type.form !== 'class' || type.isAbstract || facts.isOpen || line.some(({ builtin }) => builtin)) return undefined;
  const all = line.flatMap(({ properties }) => [...properties.values()]).filter(({ isStatic }) => !isStatic);
  const isPlain = (property: PropertySymbol): boolean =>
    !facts.hookedProperties.has(property.name) && referenceOdds(program, property) !== 'foreseen';
  return all.every(isPlain) ? [...new Map(all.map((property) => [property.key, property])).values()] : undefined;
}

function method(key: string, parameters: Parameter[], body: Stmt[]): ClassMember {
  return { kind: 'method', key, modifiers: [], shape: { parameters, body } };
}

function copying(cx: Context, slots: PropertySymbol[]): ClassMember {
  const original = cx.module.local('$original');
  const copy = (property: PropertySymbol): Expr => {
    const [field, value] = [THIS, id(original)].map((holder) => member(holder, property.key));
    return assign(field, cx.isCounted(fieldType(cx.program, property)) ? cx.rt('replace', value, field) : value);
  };
  return method('$copyFields', [{ binding: original }], slots.map(copy).flatMap(perform));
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
      {
        kind: 'if',
        test: binary(member(THIS, '$dynamic'), '!==', UNDEFINED),
        then: [{ kind: 'return', value: number(-1) }],
        otherwise: [],
      },
      ...perform(assign(member(THIS, '$count'), number(IMMORTAL))),
      ...perform(binary(binary(root, '>', number(0)), '&&', assign(root, cx.rt('vacate', root)))),
      ...counted.flatMap((property) => perform(cx.rt('releaseField', contentOf(property)))),
      { kind: 'return', value: member(THIS, '$id') },
    ],
  );
}

export function slotMethods(cx: Context, type: ClassSymbol): ClassMember[] {
  const { facts, options } = cx.program;
  const slots = options.optimizes && !cx.traced ? plainSlots(cx, type) : undefined;
  if (slots === undefined) return [];
  return [
    ...(facts.clones ? [copying(cx, slots)] : []),
    ...(facts.countsEveryObject && !options.library ? [dismantling(cx, slots)] : []),
  ];
}
