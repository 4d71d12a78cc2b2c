import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { ClassReference, Expression, MemberName, Variable } from '../syntax.js';
import { readArguments } from './arguments.js';
import { readExpression, startsExpression } from './expressions.js';
import { isName, readClassName, readIdentifier } from './names.js';
import { readPrimary } from './primaries.js';

const VARIABLE_KINDS = new Set([
  'variable',
  'variableVariable',
  'index',
  'property',
  'staticProperty',
  'call',
  'methodCall',
  'staticCall',
]);

/** Whether the grammar lets an expression be assigned to. Calls pass here and are refused by a later check. */
export function isVariable(expression: Expression): boolean {
  return VARIABLE_KINDS.has(expression.kind) && !expression.parenthesized;
}

export function readVariable(reader: Reader): Expression {
  const start = reader.current;
  if (/^(integer|float|heredoc-start|`)$/.test(start.type)) reader.unexpected();
  const siblingHeight = reader.enterExpression();
  const variable = readPostfixes(reader, start, readPrimary(reader));
  reader.leaveExpression(siblingHeight);
  if (isVariable(variable)) return variable;
  return reader.unexpected(variable.kind === 'new' && reader.previous.type !== ')' ? ['('] : ['->', '?->', '[']);
}

export function readNamedVariable(reader: Reader): Variable {
  const token = reader.take('variable');
  return reader.make('variable', token, { name: token.text.slice(1) });
}

/** `$a`, `$$a` or `${expression}`. */
export function readSimpleVariable(reader: Reader): Expression {
  if (reader.at('variable')) return readNamedVariable(reader);
  const start = reader.take('$', ['variable', '$']);
  if (!reader.at('variable') && !reader.at('{') && !reader.at('$')) reader.unexpected(['variable', '{', '$']);
  reader.descend();
  const name = reader.at('{') ? readBraced(reader) : readNamingVariable(reader);
  reader.depth--;
  // PHP treats `${'a'}` as `$a` in every way, `${'this'}` included.
  if (name.kind === 'string') return reader.make('variable', start, { name: name.value });
  return reader.make('variableVariable', start, { name });
}

/** A variable that holds a name. In PHP 5 its offsets belong to it: `$o->$a['k']` is `$o->{$a['k']}`. */
function readNamingVariable(reader: Reader): Expression {
  let variable = readSimpleVariable(reader);
  while (reader.phpVersion === '5.6' && reader.at('[')) {
    variable = readIndex(reader, variable, variable);
    reader.extendChain();
  }
  return variable;
}

function readBraced(reader: Reader): Expression {
  const expression = readExpression(reader.next());
  reader.take('}', []);
  return expression;
}

function readIndex(reader: Reader, start: Token | Expression, base: Expression): Expression {
  const index = startsExpression(reader.next()) ? readExpression(reader) : null;
  reader.take(']');
  return reader.make('index', start, { base, index }, (index ?? base).line);
}

/** The postfixes that the grammar allows after a primary. */
function allowedPostfixes(reader: Reader, start: Token, primary: Expression): 'all' | 'access' | 'none' {
  if (primary.parenthesized) return 'all';
  if (start.type === 'heredoc-start' || start.type === '`' || start.type === 'integer' || start.type === 'float')
    return 'none';
  if (start.type === 'new' && primary.kind === 'new' && primary.class.kind !== 'class') {
    return primary.class.end < primary.end && reader.previous.type === ')' && !closesClass(reader, primary.class)
      ? 'all'
      : 'none';
  }
  return start.type.startsWith('__') || /^(constant|null|bool)$/.test(primary.kind) ? 'access' : 'all';
}

/** Whether the last `)` ends `new (expression)` and not a list of arguments. */
function closesClass(reader: Reader, reference: ClassReference): boolean {
  if (reference.kind === 'name' || !reference.parenthesized) return false;
  for (let back = -1; reader.peekToken(back).start >= reference.end; back--) {
    if (reader.peekToken(back).type !== ')') return false;
  }
  return true;
}

export function readPostfixes(reader: Reader, start: Token, primary: Expression): Expression {
  for (let base = primary; ; reader.extendChain()) {
    const { token } = reader;
    if (token === '{' && !reader.modern && isVariable(base)) {
      base = reader.make('index', start, { base, index: readBraced(reader) });
      continue;
    }
    if (token !== '[' && token !== '->' && token !== '?->' && token !== '(' && token !== '::') return base;
    const allowed = base === primary ? allowedPostfixes(reader, start, primary) : 'all';
    if (allowed === 'none' || (allowed === 'access' && (token === '(' || token === '::'))) return base;
    if (token === '[') base = readIndex(reader, start, base);
    else if (token === '::') base = readStaticMember(reader, start, base);
    else if (token === '(') base = readCall(reader, start, base);
    else base = readMember(reader, start, base, true);
  }
}

function readCall(reader: Reader, start: Token, callee: Expression): Expression {
  const { line } = reader.current;
  const method = reader.phpVersion === '5.6' ? asStaticMethodName(callee) : null;
  if (method) return reader.make('staticCall', start, { ...method, args: readArguments(reader) });
  return reader.make('call', start, { callee, args: readArguments(reader) }, line);
}

/** PHP 5 reads `A::$names['k']()` as `A::{$names['k']}()`. */
function asStaticMethodName(callee: Expression): { class: ClassReference; name: Expression } | null {
  if (callee.parenthesized) return null;
  if (callee.kind === 'staticProperty' && typeof callee.name === 'string') {
    const { line, column, start, end, name } = callee;
    return { class: callee.class, name: { kind: 'variable', line, column, start, end, name } };
  }
  if (callee.kind !== 'index') return null;
  const inner = asStaticMethodName(callee.base);
  return inner && { class: inner.class, name: { ...callee, base: inner.name } };
}

function readMember(reader: Reader, start: Token, object: Expression, callable: boolean): Expression {
  const nullsafe = reader.advance().type === '?->';
  const { line } = reader.current;
  let name: MemberName;
  if (reader.at('{')) name = readBraced(reader);
  else if (reader.at('variable') || reader.at('$')) name = readNamingVariable(reader);
  else name = reader.take('identifier', ['identifier', 'variable', '{', '$']).text;
  if (!callable || !reader.at('(')) return reader.make('property', start, { object, name, nullsafe }, line);
  return reader.make('methodCall', start, { object, name, args: readArguments(reader), nullsafe }, line);
}

function staticProperty(reader: Reader, start: Token, owner: ClassReference, variable: Expression): Expression {
  const name = variable.kind === 'variable' || variable.kind === 'variableVariable' ? variable.name : variable;
  return reader.make('staticProperty', start, { class: owner, name });
}

/** Reads `::` and what follows it. */
export function readStaticMember(reader: Reader, start: Token, owner: ClassReference): Expression {
  const first = reader.next().current;
  const isProperty = reader.at('variable') || reader.at('$');

  const name = isProperty ? readSimpleVariable(reader) : reader.at('{') ? readBraced(reader) : readIdentifier(reader);
  if (reader.at('('))
    return reader.make('staticCall', start, { class: owner, name, args: readArguments(reader) }, first.line);
  if (isProperty && typeof name !== 'string') return staticProperty(reader, start, owner, name);
  if (first.type === 'class') return reader.make('className', start, { class: owner });
  return reader.make('classConstant', start, { class: owner, name });
}

export function startsClassReference(type: string): boolean {
  return isName(type) || type === 'static' || type === 'variable' || type === '$' || type === '(';
}

/** The class after `new` or `instanceof`: a name, an expression in parentheses, or a variable without calls. */
export function readClassReference(reader: Reader): ClassReference {
  const start = reader.current;
  if (reader.at('(')) return readPrimary(reader);
  const named = isName(start.type) || start.type === 'static';
  if (!startsClassReference(start.type)) reader.unexpected();
  for (
    let reference: ClassReference = named ? readClassName(reader) : readSimpleVariable(reader);
    ;
    reader.extendChain()
  ) {
    if (reader.accept('::')) reference = staticProperty(reader, start, reference, readSimpleVariable(reader));
    else if (reference.kind === 'name') return reference;
    else if (reader.at('[')) reference = readIndex(reader, start, reference);
    else if (reader.at('->') || reader.at('?->')) reference = readMember(reader, start, reference, false);
    else return reference;
  }
}
