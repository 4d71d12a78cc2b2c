import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import { isBuiltinTypeName, lowerCase } from '../spelling.js';
import type { TypeNode } from '../syntax.js';
import { isName } from './names.js';

const CONFUSABLE = new Map(Object.entries({ boolean: 'bool', integer: 'int', double: 'float', resource: null }));

export function startsType({ token }: Reader): boolean {
  return isName(token) || token === '?' || token === '(' || token === 'array' || token === 'callable';
}

/** `static` is a type only in a return type and on a constant. */
export function readType(reader: Reader, allowStatic: boolean): TypeNode {
  const start = reader.current;
  if (reader.accept('?')) {
    const types = [
      readNamedType(reader, allowStatic),
      reader.make('namedType', start, { name: 'null', builtin: true }),
    ];
    return reader.make('unionType', start, { types, short: true });
  }
  const first = readUnionMember(reader, allowStatic);
  if (start.type !== '(' && atIntersection(reader)) return readIntersection(reader, first, allowStatic);
  if (start.type !== '(' && !reader.at('|')) return first;
  reader.take('|');
  const types = [first, ...reader.separated('|', () => readUnionMember(reader, allowStatic))];
  return reader.make('unionType', start, { types, short: false });
}

/** An `&` before a parameter's name makes a reference instead. */
function atIntersection(reader: Reader): boolean {
  return reader.at('&') && !/^(variable|\.\.\.)$/.test(reader.peekToken().type);
}

function readIntersection(reader: Reader, first: TypeNode, allowStatic: boolean): TypeNode {
  const types = [first];
  while (atIntersection(reader)) types.push(readNamedType(reader.next(), allowStatic));
  return reader.make('intersectionType', first, { types });
}

function readUnionMember(reader: Reader, allowStatic: boolean): TypeNode {
  if (!reader.accept('(')) return readNamedType(reader, allowStatic);
  const first = readNamedType(reader, allowStatic);
  if (!atIntersection(reader)) reader.unexpected(['ampersand']);
  const intersection = readIntersection(reader, first, allowStatic);
  reader.take(')', ['ampersand', ')']);
  return intersection;
}

function readNamedType(reader: Reader, allowStatic: boolean): TypeNode {
  const token = reader.current;
  const { type, text } = token;
  if (type === 'array' || type === 'callable')
    return reader.next().make('namedType', token, { name: type, builtin: true });
  if (!isName(type) && !(allowStatic && type === 'static')) reader.unexpected();
  reader.next();
  const lower = lowerCase(type === 'qualified' ? text : text.slice(text.indexOf('\\') + 1));
  if (isBuiltinTypeName(lower, reader.phpVersion) && lower !== 'array' && lower !== 'callable') {
    if (type !== 'identifier') reader.defer('qualified-builtin-type', token, lower);
    return reader.make('namedType', token, { name: lower, builtin: true });
  }
  const name = reader.names.resolveClass(token);
  if (reader.modern) warnIfConfusable(reader, token, name);
  return reader.make('namedType', token, { name, builtin: false });
}

function warnIfConfusable(reader: Reader, token: Token, name: string): void {
  const meant = CONFUSABLE.get(token.text);
  if (meant === undefined || reader.names.imported('class', token.text)) return;
  const orImport = reader.names.namespace ? ' or import the class with "use"' : '';
  if (meant) reader.defer('confusable-type', token, token.text, meant, name, orImport);
  else reader.defer('unsupported-builtin-type', token, token.text, name, orImport);
}
