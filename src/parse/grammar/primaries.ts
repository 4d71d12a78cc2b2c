import { hasCurlyQuote } from '../hints.js';
import type { NodeOf, Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Expression } from '../syntax.js';
import { readArguments, readAttributes, readConstructorArguments } from './arguments.js';
import { readArray } from './arrays.js';
import { readAnonymousClass } from './classes.js';
import { readParenthesized } from './expressions.js';
import { globalName, readClassName } from './names.js';
import { readNumber } from './numbers.js';
import { readHeredoc, readInterpolatedString, readQuotedString } from './strings.js';
import { readClassReference, readSimpleVariable, readStaticMember, startsClassReference } from './variables.js';

type MagicName = NodeOf<'magic'>['name'];
const MAGIC_NAMES: MagicName[] = [
  '__FILE__',
  '__DIR__',
  '__CLASS__',
  '__TRAIT__',
  '__FUNCTION__',
  '__METHOD__',
  '__PROPERTY__',
];
const MAGIC_CONSTANTS = new Map(MAGIC_NAMES.map((name) => [name.toLowerCase(), name]));

const PRIMARIES = new Set([
  ...['variable', '$', 'integer', 'float', 'string', '"', '`', 'heredoc-start', '[', 'array', '(', 'new'],
  ...['identifier', 'qualified', 'absolute', 'relative', 'static', 'readonly', '__line__', '__namespace__'],
  ...MAGIC_CONSTANTS.keys(),
]);

export function startsPrimary(type: string): boolean {
  return PRIMARIES.has(type);
}

/** Reads what a chain of `[]`, `->`, `::` and calls can start from. */
export function readPrimary(reader: Reader): Expression {
  const start = reader.current;
  switch (start.type) {
    case 'variable':
    case '$':
      return readSimpleVariable(reader);
    case 'identifier':
    case 'qualified':
    case 'absolute':
    case 'relative':
    case 'static':
    case 'readonly':
      return readNamed(reader, start);
    case 'string':
      return readQuotedString(reader);
    case 'integer':
    case 'float':
      return readNumber(reader);
    case '[':
    case 'array':
      return readArray(reader);
    case '(': {
      const inner = readParenthesized(reader);
      inner.parenthesized = true;
      return inner;
    }
    case '"':
    case '`':
      return readInterpolatedString(reader);
    case 'heredoc-start':
      return readHeredoc(reader);
    case 'new':
      return readNew(reader.next(), start);
    case '__line__':
      return reader.next().make('int', start, { value: start.line });
    case '__namespace__':
      return reader.next().make('string', start, { value: reader.names.namespace });
  }
  const name = MAGIC_CONSTANTS.get(start.type) ?? reader.unexpected();
  return reader.next().make('magic', start, { name });
}

function readNamed(reader: Reader, start: Token): Expression {
  const following = reader.peekToken().type;
  if (following === '::' && start.type !== 'readonly') return readStaticMember(reader, start, readClassName(reader));
  reader.next();
  if (start.type === 'static') reader.unexpected(['::']);
  if (following !== '(' && start.type !== 'readonly') return constant(reader, start);
  const callee = reader.make('name', start, reader.names.resolveValue('function', start));
  return reader.make('call', start, { callee, args: readArguments(reader) });
}

function constant(reader: Reader, token: Token): Expression {
  const resolved = reader.names.resolveValue('const', token);
  const global = resolved.fallback ?? resolved.name;
  const lower = global.toLowerCase();
  if (lower === 'null') return reader.make('null', token, {});
  if (lower === 'true' || lower === 'false') return reader.make('bool', token, { value: lower === 'true' });
  if (hasCurlyQuote(token)) reader.warn('curly-quotes', token);
  const name =
    global === '__COMPILER_HALT_OFFSET__' ? globalName(reader, token, global) : reader.make('name', token, resolved);
  return reader.make('constant', token, { name });
}

function readNew(reader: Reader, start: Token): Expression {
  if (/^(class|#\[|readonly|abstract|final)$/.test(reader.token)) {
    return reader.make('new', start, readAnonymousClass(reader, readAttributes(reader)));
  }
  if (!startsClassReference(reader.token)) reader.unexpected(['class']);
  const reference = readClassReference(reader);
  return reader.make(
    'new',
    start,
    { class: reference, args: readConstructorArguments(reader, 'new-callable') },
    reference.line,
  );
}
