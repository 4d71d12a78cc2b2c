/** Fills symbols from declarations. */
import { declaredType } from '../../runtime/core/classes/declared-type.js';
import { splitDeclared, visibilityIn, type Declared } from '../../runtime/core/classes/meta.js';
import { FunctionInfo } from '../../runtime/core/functions/function-info.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import type { BuiltinClassData } from '../builtins/data.js';
import { literalValue } from '../builtins/table.js';
import type { ClassDeclaration, FunctionLike, Member, Modifiers, Parameter, Property } from '../parse/syntax.js';
import { hasAttribute } from './checks/attributes.js';
import { isVirtual } from './checks/hooks.js';
import { functionText, modifierWords, typeText } from './declarations.js';
import { Summary } from './inference/summary.js';
import { FunctionSymbol, type ClassSymbol } from './symbols.js';

/** Marks a `FunctionInfo` as not builtin. */
const COMPILED = { path: '' };

/** Kept for rebuilds, with what each was made from. */
const signatures = new WeakMap<
  FunctionLike,
  { key: string; declaration: ClassDeclaration | null; info: FunctionInfo }
>();

export function builtinFunction(declared: Declared, owner: ClassSymbol | null): FunctionSymbol {
  return new FunctionSymbol(new FunctionInfo(...splitDeclared(declared), null), owner, null);
}

export function userFunction(
  node: FunctionLike,
  name: string,
  words: string[],
  owner: ClassSymbol | null,
): FunctionSymbol {
  const key = [name, ...words].join(' ');
  const declaration = node.kind === 'closure' ? null : (owner?.node ?? null);
  let signature = signatures.get(node);
  if (signature?.key !== key || signature.declaration !== declaration) {
    const info = new FunctionInfo(functionText(node, name, words, declaration), {}, null, COMPILED);
    signatures.set(node, (signature = { key, declaration, info }));
  }
  return new FunctionSymbol(signature.info, owner, node);
}

function addProperty(
  owner: ClassSymbol,
  words: string[],
  type: string | undefined,
  name: string,
  node: Property | Parameter | null,
  key = name,
): void {
  owner.properties.set(name, {
    name,
    owner,
    node,
    key,
    declaration: [...words, ...(type === undefined ? [] : [type]), `$${name}`].join(' '),
    visibility: visibilityIn(words),
    type: type === undefined ? null : declaredType(type),
    isStatic: words.includes('static'),
    isReadonly: words.includes('readonly'),
    isAsymmetric: words.some((word) => word.endsWith('(set)')),
    content: new Summary(),
  });
}

function addUserProperty(
  owner: ClassSymbol,
  declaration: ClassDeclaration,
  node: Property | Parameter,
  modifiers: Modifiers,
): void {
  const words = modifierWords({ ...modifiers, readonly: modifiers.readonly || declaration.modifiers.readonly });
  if (node.kind === 'parameter') words.push('promoted');
  if (node.hooks.length > 0 && isVirtual(node)) words.push('virtual');
  addProperty(owner, words, node.type ? typeText(node.type, declaration) : undefined, node.name, node);
}

export function addMember(owner: ClassSymbol, declaration: ClassDeclaration, member: Member): void {
  if (member.kind === 'method') {
    owner.methods.set(
      asciiLower(member.name),
      userFunction(member, member.name, modifierWords(member.modifiers), owner),
    );
    for (const parameter of member.parameters)
      if (parameter.promotion) addUserProperty(owner, declaration, parameter, parameter.promotion);
  } else if (member.kind === 'propertyDeclaration') addUserProperty(owner, declaration, member, member.modifiers);
  else if (member.kind !== 'traitUse') {
    const isCase = member.kind === 'case';
    const words = isCase
      ? ['case']
      : [...modifierWords(member.modifiers), 'const', ...(member.type ? [typeText(member.type, declaration)] : [])];
    const { name } = member;
    const deprecated = hasAttribute(member, 'deprecated');
    owner.constants.set(name, {
      name,
      owner,
      node: member,
      key: name,
      declaration: [...words, name].join(' '),
      visibility: visibilityIn(words),
      isCase,
      deprecated,
    });
  }
}

function addEnumMethods(owner: ClassSymbol, isBacked: boolean): void {
  const backed = ['from(string|int64 $value): static', 'tryFrom(string|int64 $value): ?static'];
  for (const text of ['cases(): array', ...(isBacked ? backed : [])]) {
    const method = builtinFunction(`builtin static function ${text}`, owner);
    owner.methods.set(asciiLower(method.info.name), method);
  }
}

export function addUserMembers(owner: ClassSymbol, declaration: ClassDeclaration): void {
  const { form, backingType } = declaration;
  if (form === 'enum') addProperty(owner, ['readonly'], 'string', 'name', null);
  if (backingType) addProperty(owner, ['readonly'], typeText(backingType, null), 'value', null);
  for (const member of declaration.members) addMember(owner, declaration, member);
  if (form === 'enum') addEnumMethods(owner, backingType !== null);
}

export function addBuiltinMembers(owner: ClassSymbol, data: BuiltinClassData): void {
  for (const member of data.meta.members ?? []) {
    const [declaration, details] = splitDeclared(member);
    if (/^[a-z ]*\bfunction /.test(declaration)) {
      const method = builtinFunction(member, owner);
      owner.methods.set(asciiLower(method.info.name), method);
    } else if (declaration.includes('$')) {
      const [, head, name] = /^(.*?) ?\$(\S+)/.exec(declaration) ?? [];
      addProperty(owner, head.split(' '), undefined, name, null, details.key);
    } else {
      const words = declaration.split(' ');
      const name = words[words.length - 1];
      const key = details.key ?? name;
      const value = Object.hasOwn(data.constants, key) ? literalValue(data.constants[key]) : undefined;
      const deprecated = details.deprecated !== undefined;
      owner.constants.set(name, {
        name,
        owner,
        node: null,
        key,
        declaration,
        visibility: visibilityIn(words),
        isCase: words.includes('case'),
        deprecated,
        value,
      });
    }
  }
}
