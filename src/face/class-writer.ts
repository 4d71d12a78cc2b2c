/** The declaration of a class's face. PHP's rules of inheritance are looser than TypeScript's, which this bridges. */
import { isHiddenMember } from '../../runtime/interop/hidden-members.js';
import { ownMembers, type FaceMember, type FaceMethod } from './class-members.js';
import { readDocType } from './doc-types.js';
import { docComment, readDocblock } from './docblock.js';
import { propertyName } from './identifiers.js';
import { commentOf } from './signatures.js';
import type { ClassSymbol, Symbols } from './symbols.js';
import { standalone, type TypeScope, type TypeWriter } from './type-writer.js';

interface Entry {
  member: FaceMember;
  /** A property's type, or a method's overloads. An override repeats its parent's, and so is always compatible. */
  forms: string[];
}

interface Shape {
  own: Map<string, Entry>;
  /** With what is inherited. */
  all: Map<string, Entry>;
  creator: FaceMethod | undefined;
}

const ERROR_MEMBERS = ['name', 'message', 'stack', 'cause'];

const keyOf = ({ isStatic, name }: FaceMember): string => (isStatic ? `static ${name}` : name);

function isShown(member: FaceMember, isError: boolean): boolean {
  if (isHiddenMember(member.name, member.isStatic)) return false;
  if (isError && !member.isStatic && ERROR_MEMBERS.includes(member.name)) return false;
  return member.kind === 'property' || member.isPublic || (member.isAbstract && !member.isStatic);
}

function scopeOf({ holder, isStatic }: FaceMember, self: ClassSymbol): TypeScope {
  const isInherited = holder !== self && holder.node.form !== 'trait';
  return { holder, self: isInherited && !isStatic ? holder : self, hasThis: !isStatic };
}

function memberText({ member, forms }: Entry, isAbstractClass: boolean): string {
  const head = `  ${member.isStatic ? 'static ' : ''}`;
  // A class may have a member called `constructor` only under a computed name.
  const name = member.name === 'constructor' ? `['constructor']` : propertyName(member.name);
  const comment = docComment(member.comment, '  ');
  if (member.kind === 'property')
    return `${comment}${head}${member.isReadonly ? 'readonly ' : ''}${name}: ${forms[0]};\n`;
  const isAbstract = member.isAbstract && isAbstractClass && !member.isStatic;
  const modifiers = `${member.isPublic ? '' : 'protected '}${isAbstract ? 'abstract ' : ''}`;
  return comment + forms.map((form) => `${head}${modifiers}${name}${form};\n`).join('');
}

export class ClassWriter {
  readonly #shapes = new Map<ClassSymbol, Shape>();
  readonly #members = new Map<ClassSymbol, FaceMember[]>();

  constructor(
    private readonly symbols: Symbols,
    private readonly types: TypeWriter,
    private readonly refer: (symbol: ClassSymbol) => string,
    private readonly hasLegacyConstructors: boolean,
  ) {}

  #membersOf(symbol: ClassSymbol): FaceMember[] {
    let members = this.#members.get(symbol);
    if (members === undefined) this.#members.set(symbol, (members = ownMembers(symbol, this.symbols)));
    return members;
  }

  #formOf(member: FaceMember, self: ClassSymbol): string {
    const scope = scopeOf(member, self);
    if (member.kind === 'property') return this.types.write(member.type, 'out', scope);
    return `(${this.types.parameters(member.parameters, 'in', scope)}): ${standalone(this.types.write(member.result, 'out', scope))}`;
  }

  #shapeOf(symbol: ClassSymbol): Shape {
    const known = this.#shapes.get(symbol);
    if (known !== undefined) return known;
    const parent = this.symbols.parentOf(symbol);
    const inherited = parent && this.#shapeOf(parent);
    const members = this.#membersOf(symbol);
    const methods = members.filter((member) => member.kind === 'method');
    const methodNamed = (name: string): FaceMethod | undefined =>
      methods.find((each) => each.name.toLowerCase() === name);
    const creator =
      methodNamed('__construct') ?? (this.hasLegacyConstructors ? methodNamed(symbol.name.toLowerCase()) : undefined);
    const shape: Shape = { own: new Map(), all: new Map(inherited?.all), creator: creator ?? inherited?.creator };
    this.#shapes.set(symbol, shape);

    const isError = this.symbols.isA(symbol, 'throwable');
    const covered = [symbol, ...(parent ? this.symbols.lineageOf(parent) : [])];
    const contracts = this.symbols
      .lineageOf(symbol)
      .filter((each) => each.node.form === 'interface' && !covered.includes(each));
    const promised = new Set(contracts.flatMap((contract) => this.#membersOf(contract)));
    const methodKeys = new Set(methods.filter(({ isPublic }) => isPublic).map(keyOf));
    for (const member of [...members, ...promised]) {
      const key = keyOf(member);
      if (!isShown(member, isError) || (member.kind === 'property' && methodKeys.has(key))) continue;
      const existing = shape.all.get(key);
      // A redeclared property keeps the inherited type, and an interface adds only what is missing.
      const overrides = member.kind === 'method' && existing?.member.kind === 'method' && !promised.has(member);
      if (existing && (!overrides || shape.own.has(key))) continue;
      const entry = { member, forms: [...new Set([this.#formOf(member, symbol), ...(existing?.forms ?? [])])] };
      shape.own.set(key, entry);
      shape.all.set(key, entry);
    }
    return shape;
  }

  #constructorText(symbol: ClassSymbol, { creator }: Shape): string {
    if (symbol.node.form === 'enum') return '  private constructor();\n';
    if (symbol.node.form === 'interface' || creator === undefined) return '';
    const parent = this.symbols.parentOf(symbol);
    if (parent && this.#shapeOf(parent).creator === creator) return '';
    const parameters = this.types.parameters(creator.parameters, 'in', scopeOf(creator, symbol));
    return `${docComment(creator.comment, '  ')}  ${creator.isPublic ? '' : 'protected '}constructor(${parameters});\n`;
  }

  /** What iterating gives, according to the class and then to each of its ancestors. */
  #itemTypes(symbol: ClassSymbol | undefined): string[] {
    if (symbol === undefined || !this.symbols.isA(symbol, 'traversable')) return [];
    const { all } = this.#shapeOf(symbol);
    const isGeneric = ({ name, text }: { name: string; text: string }): boolean =>
      /(?:implements|extends)$/.test(name) && /Iterator|Traversable/.test(text);
    const generics = readDocblock(symbol.node.doc).tags.filter(isGeneric);
    const [aggregate, current] = ['getIterator', 'current'].map((name) => all.get(name)?.member);
    const inherited = this.#itemTypes(this.symbols.parentOf(symbol));
    const candidates = [
      ...generics.map(({ text }) => this.types.itemOf(readDocType(text).type, { holder: symbol, self: symbol })),
      aggregate?.kind === 'method' ? this.types.itemOf(aggregate.result, scopeOf(aggregate, symbol)) : 'unknown',
      current?.kind === 'method' ? this.types.write(current.result, 'out', scopeOf(current, symbol)) : 'unknown',
      ...inherited,
    ];
    return [...new Set([candidates.find((type) => type !== 'unknown') ?? 'unknown', ...inherited])];
  }

  /** What JavaScript's own protocols get. */
  #protocolText(symbol: ClassSymbol): string {
    const isRoot = this.symbols.parentOf(symbol) === undefined && symbol.node.form !== 'interface';
    const iterators = this.#itemTypes(symbol).map((item) => `  [Symbol.iterator](): IterableIterator<${item}>;\n`);
    return iterators.join('') + (isRoot ? '  [Symbol.dispose](): void;\n' : '');
  }

  write(symbol: ClassSymbol): string {
    const shape = this.#shapeOf(symbol);
    const parent = this.symbols.parentOf(symbol);
    const base = parent ? this.refer(parent) : this.symbols.isA(symbol, 'throwable') ? 'Error' : undefined;
    const { form, modifiers, doc } = symbol.node;
    const isAbstract = form === 'interface' || modifiers.abstract;
    // An abstract method is repeated when it is met by a protected method, or by one spelt in another case.
    const isRepeated = ({ member }: Entry): boolean => !isAbstract && member.kind === 'method' && member.isAbstract;
    const inherited = [...shape.all].flatMap(([key, entry]) => (!shape.own.has(key) && isRepeated(entry) ? entry : []));
    const texts = (kind: FaceMember['kind']): string =>
      [...shape.own.values(), ...inherited]
        .map((entry) => (entry.member.kind === kind ? memberText(entry, isAbstract) : ''))
        .join('');
    const body =
      texts('property') + this.#constructorText(symbol, shape) + texts('method') + this.#protocolText(symbol);
    const head = `declare ${isAbstract ? 'abstract ' : ''}class ${this.refer(symbol)}${base ? ` extends ${base}` : ''}`;
    return `${docComment(commentOf(readDocblock(doc)))}${head} {${body && '\n'}${body}}\n`;
  }
}
