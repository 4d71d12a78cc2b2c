import type { Reader } from '../reader.js';
import type { Argument, Arguments, Attribute } from '../syntax.js';
import { readExpression, startsExpression } from './expressions.js';
import { isIdentifier, isName, readClassName, readIdentifier } from './names.js';

export function readArguments(reader: Reader): Arguments {
  reader.take('(');
  if (reader.at('...') && reader.peekToken().type === ')') {
    reader.next().next();
    return null;
  }
  const args: Argument[] = [];
  while (!reader.at(')')) {
    const start = reader.current;
    const starts = reader.at('...') || startsExpression(reader);
    const named = (!starts || reader.peekToken().type === ':') && isIdentifier(start);
    if (!starts && !named) reader.unexpected(args.length > 0 ? [')'] : []);
    const name = named ? readIdentifier(reader) : null;
    if (named) reader.take(':');
    const spread = !named && reader.accept('...');
    args.push(reader.make('argument', start, { value: readExpression(reader), name, spread }));
    if (!reader.accept(',')) break;
  }
  reader.take(')');
  return args;
}

/** The optional arguments of `new` or of an attribute, where `(...)` is an error. */
export function readConstructorArguments(reader: Reader, error: 'new-callable' | 'attribute-callable'): Argument[] {
  const start = reader.current;
  const args = reader.at('(') ? readArguments(reader) : [];
  if (!args) reader.defer(error, start);
  return args ?? [];
}

export function readAttributes(reader: Reader): Attribute[] {
  const attributes: Attribute[] = [];
  while (reader.accept('#[')) {
    do {
      const name = readClassName(reader);
      attributes.push(
        reader.make('attribute', name, {
          name: name.name,
          args: readConstructorArguments(reader, 'attribute-callable'),
        }),
      );
    } while (reader.accept(',') && (isName(reader.token) || reader.at('static')));
    reader.take(']');
  }
  return attributes;
}
