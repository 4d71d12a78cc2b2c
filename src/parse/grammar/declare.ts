import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Expression, Located, Statement } from '../syntax.js';
import { readExpression } from './expressions.js';
import { readStatementsUntil } from './statements.js';

export interface Definition {
  name: Token;
  value: Expression;
}

/** `name = value, ...`, as in `const` and `declare`. */
export function readDefinitions(reader: Reader, closer: string): Definition[] {
  const definitions = reader.separated(',', () => {
    const name = reader.take('identifier');
    reader.take('=');
    return { name, value: readExpression(reader) };
  });
  reader.take(closer, [',', closer]);
  return definitions;
}

export function readDeclare(reader: Reader, start: Token): Statement[] {
  const first = reader.depth === 1 && !reader.sawCode;
  reader.take('(');
  const outerTicks = reader.ticks;
  for (const definition of readDefinitions(reader, ')')) applyDirective(reader, start, definition, first);
  if (reader.accept(';')) return reader.ticks > 0 ? [tickAt(reader, start)] : [];
  const isAlternative = reader.accept(':');
  const body = isAlternative ? readStatementsUntil(reader, 'enddeclare') : reader.read_statement();
  if (isAlternative) reader.take(';');
  reader.ticks = outerTicks;
  return body;
}

/** It is written as a call of a builtin that takes a callback, since that is what it amounts to for analysis. */
function tickAt(reader: Reader, at: Located): Statement {
  const callee = reader.make('name', at, { name: 'register_tick_function', fallback: null });
  return reader.make('expression', at, {
    expression: reader.make('call', at, { callee, args: [], ticks: reader.ticks }),
  });
}

/** Control never passes the end of a jump, and an `if` or a `try` ends on the tick of its last statement. */
const UNTICKED = new Set(['return', 'break', 'continue', 'goto', 'label', 'if', 'try']);

/** Follows each of the statements with a tick. */
export function withTicks(reader: Reader, statements: Statement[]): Statement[] {
  return statements.flatMap((node) => (UNTICKED.has(node.kind) ? node : [node, tickAt(reader, node)]));
}

function applyDirective(reader: Reader, start: Token, { name, value }: Definition, first: boolean): void {
  const directive = name.text.toLowerCase();
  const literal = value.kind === 'int' || value.kind === 'float' || value.kind === 'string';
  if (directive === 'encoding') {
    if (!literal) reader.fail('encoding-not-literal', start);
    reader.warn('encoding-ignored', start);
    if (!first) reader.defer('late-encoding', start);
  } else if (!literal) reader.defer('declare-not-literal', start, name.text);
  else if (directive === 'strict_types') {
    if (!first) reader.defer('late-strict-types', start);
    else if (!reader.at(';')) reader.defer('strict-types-block', start);
    else if (value.kind !== 'int' || value.value > 1) reader.defer('strict-types-value', start);
    else if (value.value === 1) reader.strictTypes = true;
  } else if (directive === 'ticks') reader.ticks = Math.trunc(Number(value.value)) || 0;
  else reader.defer('unknown-declare', start, name.text);
}
