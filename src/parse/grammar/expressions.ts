import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Expression } from '../syntax.js';
import { readArray, toPattern } from './arrays.js';
import { readPrefixed, startsPrefixed } from './prefixes.js';
import { binaryOperator, COMPOUND_ASSIGNMENTS, infixPrecedence, Precedence } from './precedence.js';
import { readPrimary, startsPrimary } from './primaries.js';
import { isVariable, readClassReference, readPostfixes, readVariable } from './variables.js';

export function startsExpression(reader: Reader): boolean {
  return startsPrimary(reader.token) || startsPrefixed(reader.token) || reader.at('list');
}

/** Reads an expression whose operators all bind tighter than `floor`. */
export function readExpression(reader: Reader, floor = 0, inArray = false): Expression {
  const start = reader.current;
  const siblingHeight = reader.enterExpression();
  let left = readOperand(reader, inArray);
  for (;;) {
    const precedence = infixPrecedence(reader.token, reader.modern);
    if (precedence <= floor) break;
    if (reader.at('?')) left = readTernary(reader, start, left);
    else if (reader.accept('instanceof')) {
      left = reader.make('instanceof', start, { operand: left, class: readClassReference(reader) });
    } else left = readBinary(reader, start, left, precedence);
    reader.extendChain();
  }
  reader.leaveExpression(siblingHeight);
  return left;
}

export function readParenthesized(reader: Reader): Expression {
  reader.take('(');
  const expression = readExpression(reader);
  reader.take(')', []);
  return expression;
}

function readOperand(reader: Reader, inArray: boolean): Expression {
  const start = reader.current;
  if (reader.at('list')) {
    const list = readArray(reader);
    if (!reader.at('=') && !(inArray && /^[,)\]]$/.test(reader.token))) reader.unexpected(['=']);
    return readAssignment(reader, start, list);
  }
  return readPrefixed(reader) ?? readAssignment(reader, start, readPostfixes(reader, start, readPrimary(reader)));
}

/** An assignment binds to the variable before it whatever the precedence, as in `!$a = f()`. */
export function readAssignment(reader: Reader, start: Token, target: Expression): Expression {
  const { token } = reader;
  if (token === '=' && target.kind === 'array' && start.type !== 'array' && !target.parenthesized) {
    const pattern = toPattern(reader, target);
    return reader.make('assign', start, {
      target: pattern,
      value: readExpression(reader.next(), Precedence.Assignment),
    });
  }
  if (!isVariable(target)) return target;
  if (token === '++' || token === '--')
    return reader.next().make('update', start, { operator: token, prefix: false, target });
  const operator = COMPOUND_ASSIGNMENTS.get(token);
  if (operator) {
    return reader.make('compoundAssign', start, {
      operator,
      target,
      value: readExpression(reader.next(), Precedence.Assignment),
    });
  }
  if (!reader.accept('=')) return target;
  if (!reader.accept('&'))
    return reader.make('assign', start, { target, value: readExpression(reader, Precedence.Assignment) });
  if (reader.at('new') && reader.phpVersion === '5.6')
    return reader.make('assign', start, { target, value: readPrimary(reader) });
  return reader.make('assignRef', start, { target, source: readVariable(reader) });
}

function readBinary(reader: Reader, start: Token, left: Expression, precedence: Precedence): Expression {
  const operator = binaryOperator(reader.advance().type);
  const rightAssociative = precedence === Precedence.Coalesce || precedence === Precedence.Power;
  const right = readExpression(reader, rightAssociative ? precedence - 1 : precedence);
  const nonAssociative = precedence === Precedence.Equality || precedence === Precedence.Comparison;
  if (nonAssociative && infixPrecedence(reader.token, reader.modern) === precedence) reader.unexpected();
  if (
    operator === '.' &&
    reader.modern &&
    right.kind === 'binary' &&
    !right.parenthesized &&
    /^([+-]|<<|>>)$/.test(right.operator)
  ) {
    reader.warn('legacy-precedence', right, right.operator);
  }
  // PHP gives an operation the line of the operand that it compiled last.
  return reader.make('binary', start, { operator, left, right }, right.line);
}

function readTernary(reader: Reader, start: Token, condition: Expression): Expression {
  const then = reader.next().at(':') ? null : readExpression(reader);
  reader.take(':', []);
  const otherwise = readExpression(reader, Precedence.Ternary);
  if (reader.modern && condition.kind === 'ternary' && !condition.parenthesized && (then || condition.then)) {
    const [first, second] = !condition.then ? ['a ?: ', 'b ? c : d'] : ['a ? b : ', then ? 'c ? d : e' : 'c ?: d'];
    const leftGrouped = `(${first}${second[0]})${second.slice(1)}`;
    reader.defer('nested-ternary', start, first + second, leftGrouped, `${first}(${second})`);
  }
  return reader.make('ternary', start, { condition, then, otherwise });
}

/** An expression whose value is dropped, which alone may start with `(void)`. */
export function readDiscarded(reader: Reader): Expression {
  const start = reader.current;
  if (!reader.accept('(void)')) return readExpression(reader);
  return reader.make('cast', start, { type: 'void', operand: readExpression(reader) });
}
