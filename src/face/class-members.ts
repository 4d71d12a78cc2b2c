/** The public members that a class itself brings: its own, its traits', and those its docblock promises. */
import { readableText } from '../diagnostics/index.js';
import type { Hook, Member, Method, Modifiers, TraitUse } from '../parse/syntax.js';
import { named, nullable, type DocType } from './doc-types.js';
import { readDocblock } from './docblock.js';
import * as signatures from './signatures.js';
import type { ClassSymbol, Symbols } from './symbols.js';
import { combine } from './type-writer.js';

interface Common {
  name: string;
  isStatic: boolean;
  comment: string[];
  /** The class whose docblock the types are from. */
  holder: ClassSymbol;
}

export type FaceMethod = Common & signatures.Signature & { kind: 'method'; isAbstract: boolean; isPublic: boolean };
export type FaceProperty = Common & { kind: 'property'; type: DocType | undefined; isReadonly: boolean };
export type FaceMember = FaceMethod | FaceProperty;
type Held = [member: Member, holder: ClassSymbol];

const isPublic = ({ visibility }: Modifiers): boolean => (visibility ?? 'public') === 'public';

function traitMembers(use: TraitUse, symbols: Symbols, path: ClassSymbol[]): Held[] {
  return use.traits.flatMap(({ name }) => {
    const trait = symbols.findClass(readableText(name));
    return (trait && !path.includes(trait) ? declaredMembers(trait, symbols, path) : []).flatMap(
      ([member, holder]): Held[] => {
        if (member.kind !== 'method') return [[member, holder]];
        const rules = use.rules.filter(({ method }) => method.toLowerCase() === member.name.toLowerCase());
        const copies = rules.flatMap((rule): Method[] => {
          if (rule.kind !== 'alias' || (rule.trait ?? name) !== name) return [];
          const modifiers = { ...member.modifiers, visibility: rule.visibility ?? member.modifiers.visibility };
          return [{ ...member, name: rule.alias ?? member.name, modifiers }];
        });
        const isExcluded = rules.some((rule) => rule.kind === 'insteadof' && rule.excluded.includes(name));
        const isReplaced = isExcluded || copies.some((copy) => copy.name === member.name);
        return [...copies, ...(isReplaced ? [] : [member])].map((method) => [method, holder]);
      },
    );
  });
}

/** Where two have one name, the first counts. */
function declaredMembers(symbol: ClassSymbol, symbols: Symbols, path: ClassSymbol[] = []): Held[] {
  const { members } = symbol.node;
  const uses = members.filter((member) => member.kind === 'traitUse');
  return [
    ...members.map((member): Held => [member, symbol]),
    ...uses.flatMap((use) => traitMembers(use, symbols, [...path, symbol])),
  ];
}

/** A method without types in its docblock has those of the one that it overrides. */
function methodOf(method: Method, holder: ClassSymbol, symbols: Symbols): FaceMethod {
  const isTyped = ({ doc }: Method): boolean => /@(?:\w+-)?(?:param|return)\b/.test(doc ?? '');
  const ancestors = isTyped(method) || method.name === '__construct' ? [] : symbols.lineageOf(holder);
  const [source] = ancestors.flatMap((ancestor) => {
    const found = ancestor.node.members.find((member) => member.kind === 'method' && member.name === method.name);
    return found?.kind === 'method' && isTyped(found) ? [{ doc: found.doc, ancestor }] : [];
  });
  const own = readDocblock(method.doc);
  const doc = source ? readDocblock(source.doc) : own;
  const description = own.description || doc.description;
  return {
    ...signatures.signatureOf(method, holder, { ...doc, description }),
    kind: 'method',
    name: readableText(method.name),
    holder: source?.ancestor ?? holder,
    isStatic: method.modifiers.static,
    isAbstract: method.body === null || holder.node.form === 'interface',
    isPublic: isPublic(method.modifiers),
  };
}

function isReadonly(modifiers: Modifiers, hooks: Hook[], { node }: ClassSymbol): boolean {
  const isGetterOnly = hooks.length > 0 && hooks.every(({ name }) => name === 'get');
  return (
    modifiers.readonly || node.modifiers.readonly || isGetterOnly || (modifiers.setVisibility ?? 'public') !== 'public'
  );
}

function membersOf(member: Member, holder: ClassSymbol, symbols: Symbols): FaceMember[] {
  if (member.kind === 'traitUse') return [];
  const doc = readDocblock(member.doc);
  const comment = signatures.commentOf(doc);
  const common = { kind: 'property', name: readableText(member.name), comment, holder } as const;
  if (member.kind === 'case') return [{ ...common, isStatic: true, isReadonly: true, type: named('self') }];
  if (member.kind === 'method') {
    const promoted = member.parameters.flatMap((parameter): FaceMember[] => {
      const { promotion, hooks } = parameter;
      if (promotion === null || !isPublic(promotion)) return [];
      const own = { name: readableText(parameter.name), comment: signatures.commentOf(readDocblock(parameter.doc)) };
      const type = signatures.parameterType(parameter, doc);
      return [{ ...common, ...own, type, isStatic: false, isReadonly: isReadonly(promotion, hooks, holder) }];
    });
    return [...promoted, methodOf(member, holder, symbols)];
  }
  if (!isPublic(member.modifiers)) return [];
  const type = combine(member.type, signatures.taggedType(doc, 'var'));
  if (member.kind === 'constantDeclaration') {
    return [{ ...common, isStatic: true, isReadonly: true, type: type ?? signatures.typeOfLiteral(member.value) }];
  }
  return [
    {
      ...common,
      type,
      isStatic: member.modifiers.static,
      isReadonly: isReadonly(member.modifiers, member.hooks, holder),
    },
  ];
}

function enumMembers(holder: ClassSymbol): FaceMember[] {
  const backing = combine(holder.node.backingType, undefined);
  const common = { comment: [], holder };
  const property = (name: string, type: DocType): FaceMember => ({
    ...common,
    kind: 'property',
    name,
    type,
    isStatic: false,
    isReadonly: true,
  });
  const method = (name: string, result: DocType, type?: DocType): FaceMember => {
    const parameters = type ? [{ key: 'value', optional: false, type }] : [];
    return { ...common, kind: 'method', name, parameters, result, isStatic: true, isAbstract: false, isPublic: true };
  };
  const self = named('self');
  const plain = [property('name', named('string')), method('cases', named('list', self))];
  if (backing === undefined) return plain;
  return [
    ...plain,
    property('value', backing),
    method('from', self, backing),
    method('tryFrom', nullable(self), backing),
  ];
}

function documentedMembers(holder: ClassSymbol): FaceMember[] {
  const doc = readDocblock(holder.node.doc);
  const properties = signatures
    .variableTags(doc, /^property(?:-read|-write)?$/)
    .map(({ tag, name, type, text }): FaceMember => {
      return {
        kind: 'property',
        name,
        type,
        holder,
        comment: [text],
        isStatic: false,
        isReadonly: tag === 'property-read',
      };
    });
  const methods = signatures.documentedMethods(doc).map((method): FaceMember => {
    return { ...method, kind: 'method', holder, isAbstract: false, isPublic: true };
  });
  return [...properties, ...methods];
}

/** Methods of every visibility are here, since the constructor and abstract ones matter to a subclass. */
export function ownMembers(symbol: ClassSymbol, symbols: Symbols): FaceMember[] {
  const declared = declaredMembers(symbol, symbols).flatMap(([member, holder]) => membersOf(member, holder, symbols));
  return [...declared, ...(symbol.node.form === 'enum' ? enumMembers(symbol) : []), ...documentedMembers(symbol)];
}
