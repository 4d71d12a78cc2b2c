import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Argument, Attribute, ClassDeclaration, Member, Name } from '../syntax.js';
import { readConstructorArguments } from './arguments.js';
import { readMember } from './members.js';
import { readClassModifiers, toModifiers } from './modifiers.js';
import { readClassName, readClassNames } from './names.js';
import { readType } from './types.js';

type ClassBody = Pick<ClassDeclaration, 'parent' | 'interfaces' | 'doc' | 'members' | 'endLine'>;

export function atClassDeclaration(reader: Reader): boolean {
  if (reader.at('readonly')) return reader.peekToken().type !== '(';
  return /^(class|abstract|final|interface|trait|enum)$/.test(reader.token);
}

export function readClassDeclaration(reader: Reader, start: Token, attributes: Attribute[]): ClassDeclaration {
  const { token } = reader;
  const form = token === 'interface' || token === 'trait' || token === 'enum' ? token : 'class';
  const modifiers =
    form === 'class' ? readClassModifiers(reader, 'a class') : toModifiers(reader.next(), [], 'a class');
  const keyword = reader.previous;
  const name = reader.names.declare('class', reader.take('identifier').text, keyword);
  const backingType = form === 'enum' && reader.accept(':') ? readType(reader, true) : null;
  return reader.make(
    'class',
    start,
    { attributes, form, name, modifiers, backingType, ...readClassBody(reader, form, name) },
    keyword.line,
  );
}

export function readAnonymousClass(
  reader: Reader,
  attributes: Attribute[],
): { class: ClassDeclaration; args: Argument[] } {
  const start = reader.current;
  const modifiers = readClassModifiers(reader, 'an anonymous class');
  const args = readConstructorArguments(reader, 'new-callable');
  const body = readClassBody(reader, 'class', null);
  return {
    class: reader.make('class', start, {
      attributes,
      form: 'class',
      name: null,
      modifiers,
      backingType: null,
      ...body,
    }),
    args,
  };
}

function readClassBody(reader: Reader, form: ClassDeclaration['form'], name: string | null): ClassBody {
  const parent = form === 'class' && reader.accept('extends') ? readClassName(reader) : null;
  let interfaces: Name[] = [];
  if (form !== 'trait' && reader.accept(form === 'interface' ? 'extends' : 'implements'))
    interfaces = readClassNames(reader);
  const doc = reader.takeDoc();
  const outer = reader.className;
  reader.className = name ?? `${(parent ?? interfaces[0])?.name ?? 'class'}@anonymous`;
  const members: Member[] = [];
  reader.take('{');
  while (!reader.accept('}')) for (const member of readMember(reader)) members.push(member);
  reader.className = outer;
  return { parent, interfaces, doc, members, endLine: reader.previous.line };
}
