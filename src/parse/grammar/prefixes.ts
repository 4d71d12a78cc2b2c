import type { Reader } from '../reader.js';
import { castOf, type Token } from '../scanner/tokens.js';
import type { CastType, Expression, MatchArm } from '../syntax.js';
import { readArguments } from './arguments.js';
import { readAssignment, readExpression, readParenthesized, startsExpression } from './expressions.js';
import { readClosure } from './functions.js';
import { globalName } from './names.js';
import { Precedence } from './precedence.js';
import { readPostfixes, readVariable } from './variables.js';

const PREFIXES = new Set([
  ...['-', '+', '~', '!', '@', '++', '--', 'cast', 'clone', 'print', 'throw', 'yield', 'yield from', 'exit'],
  ...['include', 'include_once', 'require', 'require_once', 'eval', 'isset', 'empty', 'match', 'function', 'fn', '#['],
]);

export function startsPrefixed(type: string): boolean {
  return PREFIXES.has(type);
}

/** Reads an expression that starts with an operator or a keyword and takes no postfix, if one is next. */
export function readPrefixed(reader: Reader): Expression | null {
  const start = reader.current;
  const { type } = start;
  if (type === 'static') return /^(function|fn)$/.test(reader.peekToken().type) ? readClosure(reader, start, []) : null;
  if (!PREFIXES.has(type)) return null;
  if (type === 'function' || type === 'fn' || type === '#[') return readClosure(reader, start, []);
  reader.next();
  switch (type) {
    case '-':
    case '+':
    case '~':
    case '!':
      return reader.make('unary', start, {
        operator: type,
        operand: readExpression(reader, type === '!' ? Precedence.Not : Precedence.Unary),
      });
    case '@':
      return reader.make('silence', start, { operand: readExpression(reader, Precedence.Unary) });
    case '++':
    case '--':
      return reader.make('update', start, { operator: type, prefix: true, target: readVariable(reader) });
    case 'cast':
      return readCast(reader, start);
    case 'clone':
      return readClone(reader, start);
    case 'print':
      return reader.make('print', start, { operand: readExpression(reader, Precedence.Print) });
    case 'throw':
      return reader.make('throw', start, { operand: readExpression(reader, Precedence.Throw) });
    case 'yield':
      return readYield(reader, start);
    case 'yield from':
      reader.yields = true;
      return reader.make('yieldFrom', start, { source: readExpression(reader, Precedence.Print) });
    case 'include':
    case 'include_once':
    case 'require':
    case 'require_once':
      return reader.make('include', start, { form: type, path: readExpression(reader, Precedence.Include) });
    case 'exit':
      return reader.make('call', start, {
        callee: globalName(reader, start, 'exit'),
        args: reader.at('(') ? readArguments(reader) : [],
      });
    case 'eval':
      return reader.make('eval', start, { code: readParenthesized(reader) });
    case 'empty':
      return reader.make('empty', start, { operand: readParenthesized(reader) });
    case 'isset':
      return readIsset(reader, start);
    default:
      return readMatch(reader, start);
  }
}

function readCast(reader: Reader, start: Token): Expression {
  const { written, type } = castOf(start);
  if (reader.modern && written === 'real') reader.fail('real-cast', start);
  if (reader.modern && written !== type) reader.warn('non-canonical-cast', start, written, type);
  // The scanner makes a cast token only of these words.
  return reader.make('cast', start, { type: type as CastType, operand: readExpression(reader, Precedence.Unary) });
}

function readClone(reader: Reader, start: Token): Expression {
  const opener = reader.current;
  if (!reader.at('(')) return reader.make('clone', start, { operand: readExpression(reader, Precedence.Clone) });
  const callee = globalName(reader, start, 'clone');
  const args = readArguments(reader);
  if (args?.length !== 1 || args[0].name !== null || args[0].spread)
    return reader.make('call', start, { callee, args });
  // The parentheses only group, so `clone ($a)->b` clones the property.
  const grouped = args[0].value;
  grouped.parenthesized = true;
  if (reader.peekToken(-2).type === ',') return reader.make('clone', start, { operand: grouped });
  return reader.make('clone', start, {
    operand: readAssignment(reader, opener, readPostfixes(reader, opener, grouped)),
  });
}

function readYield(reader: Reader, start: Token): Expression {
  reader.yields = true;
  const first = startsExpression(reader) ? readExpression(reader, Precedence.Print) : null;
  if (!first || !reader.accept('=>')) return reader.make('yield', start, { key: null, value: first });
  return reader.make('yield', start, { key: first, value: readExpression(reader, Precedence.Print) });
}

/** One expression or more, with an optional comma after the last. */
function readExpressionList(reader: Reader): Expression[] {
  const expressions = [readExpression(reader)];
  while (reader.accept(',') && startsExpression(reader)) expressions.push(readExpression(reader));
  return expressions;
}

function readIsset(reader: Reader, start: Token): Expression {
  reader.take('(');
  const operands = readExpressionList(reader);
  reader.take(')');
  return reader.make('isset', start, { operands });
}

function readMatch(reader: Reader, start: Token): Expression {
  const subject = readParenthesized(reader);
  const arms: MatchArm[] = [];
  reader.take('{');
  while (reader.at('default') || startsExpression(reader)) {
    const first = reader.current;
    const conditions = reader.accept('default') ? null : readExpressionList(reader);
    if (!conditions) reader.accept(',');
    reader.take('=>');
    arms.push(reader.make('arm', first, { conditions, body: readExpression(reader) }));
    if (!reader.accept(',')) break;
  }
  reader.take('}');
  return reader.make('match', start, { subject, arms });
}
