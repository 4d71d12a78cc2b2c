import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Attribute, Catch, Expression, Statement } from '../syntax.js';
import { readAttributes } from './arguments.js';
import { atClassDeclaration, readClassDeclaration } from './classes.js';
import { readDeclare } from './declare.js';
import { readDiscarded, readExpression, startsExpression } from './expressions.js';
import { atFunctionDeclaration, readFunctionDeclaration } from './functions.js';
import { readClassNames } from './names.js';
import { startsPrimary } from './primaries.js';
import { readNamedVariable, readSimpleVariable, readVariable } from './variables.js';

/** The statements that php-parser reads itself. */
const CONTROL_STRUCTURES = new Set(['if', 'while', 'do', 'for', 'foreach', 'switch']);
const OTHER_STARTS = new Set([
  ...['{', ';', 'html', 'echo', 'return', 'break', 'continue', 'global', 'unset', 'try', 'goto', 'declare', '(void)'],
  '__halt_compiler',
]);

export function isControlStructure(type: string): boolean {
  return CONTROL_STRUCTURES.has(type);
}

export function startsStatement(reader: Reader): boolean {
  return (
    OTHER_STARTS.has(reader.token) ||
    isControlStructure(reader.token) ||
    startsExpression(reader) ||
    atClassDeclaration(reader)
  );
}

export function readBlock(reader: Reader): Statement[] {
  reader.take('{');
  return readStatementsUntil(reader, '}');
}

export function readStatementsUntil(reader: Reader, closer: string): Statement[] {
  const statements: Statement[] = [];
  while (!reader.accept(closer)) for (const statement of readInnerStatement(reader)) statements.push(statement);
  return statements;
}

/** A statement, or the declaration of a function or class. */
export function readInnerStatement(reader: Reader): Statement[] {
  const start = reader.current;
  if (reader.at('__halt_compiler')) reader.fail('nested-halt', start);
  const following = reader.at('#[') ? tokenAfterAttributes(reader) : null;
  if (following && opensClosure(reader, following)) return reader.read_statement();
  const attributes = readAttributes(reader);
  if (attributes.length === 0 && !atFunctionDeclaration(reader) && !atClassDeclaration(reader))
    return reader.read_statement();
  return [readDeclaration(reader, start, attributes)];
}

/** How far ahead the first token after the attributes is. */
export function tokenAfterAttributes(reader: Reader): number {
  for (let distance = 0, open = 0; ; distance++) {
    const { type } = reader.peekToken(distance);
    if (type === 'eof' || type === 'error' || (open === 0 && type !== '#[')) return distance;
    if (type === '#[' || type === '[') open++;
    else if (type === ']') open--;
  }
}

function opensClosure(reader: Reader, distance: number): boolean {
  const [first, second, third] = [0, 1, 2].map((step) => reader.peekToken(distance + step).type);
  return first === 'fn' || first === 'static' || (first === 'function' && (second === '&' ? third : second) === '(');
}

function readDeclaration(reader: Reader, start: Token, attributes: Attribute[]): Statement {
  const isFunction = atFunctionDeclaration(reader);
  if (!isFunction && reader.accept('function')) reader.unexpected(['(']);
  if (!isFunction && !atClassDeclaration(reader)) reader.unexpected();
  reader.descend();
  const declaration = (isFunction ? readFunctionDeclaration : readClassDeclaration)(reader, start, attributes);
  reader.depth--;
  return declaration;
}

/** Every statement but the control structures. */
export function readSimpleStatement(reader: Reader): Statement[] {
  const start = reader.current;
  switch (start.type) {
    case '{':
      return readBlock(reader);
    case ';':
      reader.next();
      return [];
    case 'html':
      return [reader.next().make('echo', start, { values: [reader.make('string', start, { value: start.text })] })];
    case 'echo':
      return [reader.make('echo', start, { values: readList(reader.next(), readExpression) })];
    case 'global':
      return [reader.make('global', start, { variables: readList(reader.next(), readGlobal) })];
    case 'return':
      return [reader.make('return', start, { value: readOptionalOperand(reader.next()) })];
    case 'break':
    case 'continue':
      return [reader.make(start.type, start, { depth: readJumpDepth(reader.next(), start) })];
    case 'unset':
      return [readUnset(reader.next(), start)];
    case 'try':
      return [readTry(reader.next(), start)];
    case 'declare':
      return readDeclare(reader.next(), start);
    case 'goto': {
      const label = reader.next().take('identifier').text;
      reader.take(';');
      return [reader.make('goto', start, { label })];
    }
    case 'static':
      if (reader.peekToken().type === 'variable') return readList(reader.next(), readStatic);
      break;
    case 'identifier':
      if (reader.peekToken().type === ':') return [reader.next().next().make('label', start, { name: start.text })];
  }
  const expression = readDiscarded(reader);
  reader.take(';', []);
  return [reader.make('expression', start, { expression })];
}

function readList<Item>(reader: Reader, readItem: (reader: Reader) => Item): Item[] {
  const items = reader.separated(',', () => readItem(reader));
  reader.take(';', [',', ';']);
  return items;
}

function readGlobal(reader: Reader): Expression {
  const start = reader.current;
  if (reader.phpVersion !== '5.6' || !reader.at('$') || reader.peekToken().type === '{')
    return readSimpleVariable(reader);
  // PHP 5 reads `global $$a->b` as `global ${$a->b}`.
  return reader.make('variableVariable', start, { name: readVariable(reader.next()) });
}

function readStatic(reader: Reader): Statement {
  const variable = readNamedVariable(reader);
  return reader.make('static', variable, { variable, initial: reader.accept('=') ? readExpression(reader) : null });
}

function readOptionalOperand(reader: Reader): Expression | null {
  const operand = startsExpression(reader) ? readExpression(reader) : null;
  reader.take(';');
  return operand;
}

function readJumpDepth(reader: Reader, keyword: Token): number {
  const operand = readOptionalOperand(reader);
  if (!operand) return 1;
  if (operand.kind === 'int' && operand.value > 0) return Number(operand.value);
  reader.defer(/^(int|float|string)$/.test(operand.kind) ? 'jump-depth' : 'jump-operand', keyword, keyword.type);
  return 1;
}

function readUnset(reader: Reader, start: Token): Statement {
  reader.take('(');
  const targets = [readVariable(reader)];
  while (reader.accept(',') && startsPrimary(reader.token)) targets.push(readVariable(reader));
  reader.take(')', reader.previous.type === ',' ? [')'] : ['->', '?->', '[']);
  reader.take(';');
  return reader.make('unset', start, { targets });
}

function readTry(reader: Reader, start: Token): Statement {
  const body = readBlock(reader);
  const catches: Catch[] = [];
  while (reader.accept('catch')) {
    const keyword = reader.previous;
    reader.take('(');
    const types = readClassNames(reader, '|');
    const variable = reader.at('variable') ? readNamedVariable(reader) : null;
    reader.take(')');
    catches.push(reader.make('catch', keyword, { types, variable, body: readBlock(reader) }));
  }
  return reader.make('try', start, { body, catches, finally: reader.accept('finally') ? readBlock(reader) : null });
}
