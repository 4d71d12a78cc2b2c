import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Attribute, Closure, ClosureUse, FunctionDeclaration, Method, Modifiers } from '../syntax.js';
import type { Parameter, Statement, TypeNode } from '../syntax.js';
import { readAttributes } from './arguments.js';
import { readExpression } from './expressions.js';
import { readHooks } from './hooks.js';
import { readMemberModifiers, toModifiers } from './modifiers.js';
import { readIdentifier } from './names.js';
import { readBlock } from './statements.js';
import { readType, startsType } from './types.js';

export interface Body {
  isGenerator: boolean;
  body: Statement[] | null;
  endLine: number;
}

export function readBody(reader: Reader, read: (reader: Reader) => Statement[] | null): Body {
  const outer = reader.yields;
  reader.yields = false;
  const body = read(reader);
  const isGenerator = reader.yields;
  reader.yields = outer;
  return { isGenerator, body, endLine: reader.previous.line };
}

export function readArrowBody(reader: Reader): Statement[] {
  reader.take('=>');
  const start = reader.current;
  return [reader.make('return', start, { value: readExpression(reader) })];
}

export function readParameters(reader: Reader): Parameter[] {
  const parameters: Parameter[] = [];
  reader.take('(');
  while (!reader.at(')')) {
    parameters.push(readParameter(reader));
    if (!reader.accept(',')) break;
  }
  reader.take(')');
  if (reader.phpVersion === '5.6') renameShadowed(parameters);
  return parameters;
}

/** PHP 5 let parameters share a name, as in `($_, $_)`, and the last one won. */
function renameShadowed(parameters: Parameter[]): void {
  const last = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  parameters.forEach((parameter, index) => {
    if (last.get(parameter.name) !== parameter) parameter.name += `_shadowed${index}`;
  });
}

function readParameter(reader: Reader): Parameter {
  const start = reader.current;
  const attributes = readAttributes(reader);
  const modifierTokens = readMemberModifiers(reader);
  const modifiers = toModifiers(reader, modifierTokens, 'a parameter');
  const { line } = reader.current;
  const type = startsType(reader) ? readType(reader, false) : null;
  const byRef = reader.accept('&');
  const variadic = reader.accept('...');
  const name = reader.take('variable').text.slice(1);
  const doc = reader.takeDoc();
  const initial = reader.accept('=') ? readExpression(reader) : null;
  const hooks = readHooks(reader, name, type);
  const promotion = modifierTokens.length > 0 || hooks.length > 0 ? modifiers : null;
  return reader.make(
    'parameter',
    start,
    { attributes, doc, name, type, default: initial, byRef, variadic, promotion, hooks },
    line,
  );
}

function readReturnType(reader: Reader): TypeNode | null {
  return reader.accept(':') ? readType(reader, true) : null;
}

/** Whether `function` starts a declaration and not a closure. */
export function atFunctionDeclaration(reader: Reader): boolean {
  if (!reader.at('function')) return false;
  const { type } = reader.peekToken(reader.peekToken().type === '&' ? 2 : 1);
  return type === 'identifier' || type === 'readonly';
}

export function readFunctionDeclaration(reader: Reader, start: Token, attributes: Attribute[]): FunctionDeclaration {
  const keyword = reader.advance();
  const returnsRef = reader.accept('&');
  const name = reader.names.declare('function', reader.advance().text, keyword);
  const head = {
    attributes,
    doc: reader.takeDoc(),
    name,
    returnsRef,
    parameters: readParameters(reader),
    returnType: readReturnType(reader),
  };
  return reader.make('function', start, { ...head, ...readBody(reader, readBlock) }, keyword.line);
}

export function readMethod(reader: Reader, start: Token, attributes: Attribute[], modifiers: Modifiers): Method {
  const keyword = reader.advance();
  const returnsRef = reader.accept('&');
  const name = readIdentifier(reader);
  const head = {
    attributes,
    doc: reader.takeDoc(),
    name,
    returnsRef,
    parameters: readParameters(reader),
    returnType: readReturnType(reader),
  };
  if (!reader.at('{') && !reader.at(';')) reader.unexpected([';', '{']);
  const body = readBody(reader, () => (reader.accept(';') ? null : readBlock(reader)));
  return reader.make('method', start, { modifiers, ...head, ...body }, keyword.line);
}

/** `earlier` holds the attributes that the caller read before it knew that a closure follows. */
export function readClosure(reader: Reader, start: Token, earlier: Attribute[]): Closure {
  const attributes = [...earlier, ...readAttributes(reader)];
  const isStatic = reader.accept('static');
  const arrow = reader.at('fn');
  const keyword = reader.take(
    arrow ? 'fn' : 'function',
    isStatic ? ['function', 'fn'] : ['function', 'fn', 'static', '#['],
  );
  const returnsRef = reader.accept('&');
  const doc = reader.takeDoc();
  const parameters = readParameters(reader);
  const uses = !arrow && reader.accept('use') ? readUses(reader) : [];
  const head = {
    attributes,
    doc,
    arrow,
    static: isStatic,
    returnsRef,
    parameters,
    uses,
    returnType: readReturnType(reader),
  };
  return reader.make(
    'closure',
    start,
    { ...head, ...readBody(reader, arrow ? readArrowBody : readBlock) },
    keyword.line,
  );
}

function readUses(reader: Reader): ClosureUse[] {
  const uses: ClosureUse[] = [];
  reader.take('(');
  do {
    const start = reader.current;
    const byRef = reader.accept('&');
    const name = reader.take('variable', byRef ? ['variable'] : ['variable', '&', 'ampersand']).text.slice(1);
    uses.push(reader.make('use', start, { name, byRef }));
  } while (reader.accept(',') && (reader.at('&') || reader.at('variable')));
  reader.take(')');
  return uses;
}
