import type { Reader } from '../reader.js';
import type { Hook, Parameter, Statement, TypeNode } from '../syntax.js';
import { readAttributes } from './arguments.js';
import { readExpression } from './expressions.js';
import { readArrowBody, readBody, readParameters } from './functions.js';
import { readMemberModifiers, toModifiers } from './modifiers.js';
import { readBlock } from './statements.js';

/** Reads the hooks of a property or of a promoted parameter, if it has any. */
export function readHooks(reader: Reader, property: string, type: TypeNode | null): Hook[] {
  const hooks: Hook[] = [];
  const opener = reader.current;
  if (!reader.accept('{')) return hooks;
  reader.descend();
  while (!reader.accept('}')) hooks.push(readHook(reader, property, type));
  reader.depth--;
  if (hooks.length === 0) reader.defer('empty-hook-list', opener);
  return hooks;
}

function readHook(reader: Reader, property: string, type: TypeNode | null): Hook {
  const start = reader.current;
  const attributes = readAttributes(reader);
  const { final } = toModifiers(reader, readMemberModifiers(reader), 'a property hook');
  const returnsRef = reader.accept('&');
  const word = reader.take('identifier');
  const doc = reader.takeDoc();
  const name = word.text.toLowerCase() === 'set' ? 'set' : 'get';
  if (word.text.toLowerCase() !== name) reader.defer('unknown-hook', word, word.text, reader.className, property);
  else if (name === 'get' && reader.at('(')) reader.defer('get-hook-parameters', word, reader.className, property);
  let parameters: Parameter[] = [];
  if (reader.at('(')) parameters = readParameters(reader);
  else if (name === 'set') {
    const plain = {
      attributes: [],
      doc: null,
      default: null,
      byRef: false,
      variadic: false,
      promotion: null,
      hooks: [],
    };
    parameters = [reader.make('parameter', word, { ...plain, name: 'value', type })];
  }
  const body = readBody(reader, () => readHookBody(reader, name === 'set' ? property : null));
  return reader.make(
    'hook',
    start,
    { attributes, doc, name, final, returnsRef, parameters, returnType: null, ...body },
    word.line,
  );
}

function readHookBody(reader: Reader, assigned: string | null): Statement[] | null {
  if (reader.accept(';')) return null;
  if (reader.at('{')) return readBlock(reader);
  if (!reader.at('=>')) reader.unexpected(['=>', ';', '{']);
  const body = assigned === null ? readArrowBody(reader) : [readArrowAssignment(reader, assigned)];
  reader.take(';', []);
  return body;
}

function readArrowAssignment(reader: Reader, name: string): Statement {
  const arrow = reader.advance();
  const object = reader.make('variable', arrow, { name: 'this' });
  const target = reader.make('property', arrow, { object, name, nullsafe: false });
  const expression = reader.make('assign', arrow, { target, value: readExpression(reader) });
  return reader.make('expression', arrow, { expression });
}
