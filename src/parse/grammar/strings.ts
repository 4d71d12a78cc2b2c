import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Expression, Located } from '../syntax.js';
import { decodeEscapes, positionIn } from './escapes.js';
import { readExpression } from './expressions.js';
import { interpolatedKey } from './numbers.js';
import { readSimpleVariable, readVariable } from './variables.js';

/** Literal text stays a token until the closing label shows how much indentation to remove. */
type Part = Token | Expression;

export function readQuotedString(reader: Reader): Expression {
  const token = reader.current;
  const quote = token.text[token.text.length - 1];
  const raw = token.text.slice(token.text.indexOf(quote) + 1, -1);
  const value = quote === '"' ? decodeEscapes(reader, token, raw, quote) : raw.replace(/\\([\\'])/g, '$1');
  return reader.next().make('string', token, { value });
}

/** A string in double quotes or backticks that is made of several tokens. */
export function readInterpolatedString(reader: Reader): Expression {
  const opener = reader.advance();
  const raw = readParts(reader, opener.type);
  const parts = raw.map((part) =>
    'kind' in part ? part : literal(part, decodeEscapes(reader, part, part.text, opener.type)),
  );
  return reader.next().make(opener.type === '`' ? 'shell' : 'template', opener, { parts });
}

export function readHeredoc(reader: Reader): Expression {
  const opener = reader.advance();
  const raw = readParts(reader, 'heredoc-end');
  const indentation = reader.text().replace(/[^ \t]+$/, '');
  if (indentation.includes(' ') && indentation.includes('\t')) {
    reader.fail('heredoc-mixed-indentation', raw[0] ?? reader.current);
  }
  if (indentation && raw.length > 0 && 'kind' in raw[0]) reader.fail('heredoc-indentation', raw[0], indentation.length);
  const parts = raw
    .map((part, index) => {
      if ('kind' in part) return part;
      const text = removeIndentation(reader, part, indentation, index === 0, index === raw.length - 1);
      return literal(part, opener.text.includes("'") ? text : decodeEscapes(reader, part, text, null));
    })
    .filter((part) => part.kind !== 'string' || part.value !== '');
  reader.next();
  if (parts.length === 0) return reader.make('string', opener, { value: '' });
  if (parts.length === 1 && parts[0].kind === 'string') return reader.make('string', opener, { value: parts[0].value });
  return reader.make('template', opener, { parts });
}

function literal({ line, column, start, end }: Located, value: string): Expression {
  return { kind: 'string', line, column, start, end, value };
}

function removeIndentation(reader: Reader, token: Token, indentation: string, first: boolean, last: boolean): string {
  const text = last ? token.text.replace(/(?:\r\n?|\n)$/, '') : token.text;
  if (!indentation) return text;
  return text.replace(/^[ \t]*/gm, (blanks: string, offset: number) => {
    if (offset === 0 && !first) return blanks;
    if (!indentation.startsWith(blanks.slice(0, indentation.length))) {
      reader.fail('heredoc-mixed-indentation', positionIn(token, text, offset));
    }
    const following = text[offset + blanks.length] ?? (last ? '\n' : '$');
    if (blanks.length < indentation.length && following !== '\n' && following !== '\r') {
      reader.fail('heredoc-indentation', positionIn(token, text, offset), indentation.length);
    }
    return blanks.slice(indentation.length);
  });
}

function readParts(reader: Reader, closer: string): Part[] {
  const parts: Part[] = [];
  while (!reader.at(closer)) {
    if (reader.at('content')) parts.push(reader.advance());
    else if (reader.at('variable')) parts.push(readSimpleInterpolation(reader));
    else if (reader.at('${')) parts.push(readDollarBrace(reader, parts));
    else if (reader.accept('{$')) {
      parts.push(readVariable(reader));
      reader.take('}', ['->', '?->', '[']);
    } else reader.unexpected(expectedAfter(parts, closer));
  }
  return parts;
}

function expectedAfter(parts: Part[], closer: string): string[] {
  if (parts.length > 1 || parts.some((part) => 'kind' in part)) return [];
  if (closer === '`') return ['`'];
  if (closer === '"') return parts.length > 0 ? ['variable', '${', '{$'] : ['variable', 'content', '${', '{$'];
  return parts.length > 0 ? ['variable', closer, '${', '{$'] : [];
}

function readSimpleInterpolation(reader: Reader): Expression {
  const base = readSimpleVariable(reader);
  if (reader.at('->') || reader.at('?->')) {
    const nullsafe = reader.advance().type === '?->';
    return reader.make('property', base, { object: base, name: reader.advance().text, nullsafe });
  }
  if (!reader.accept('[')) return base;
  const start = reader.current;
  let index: Expression;
  if (reader.at('variable')) index = readSimpleVariable(reader);
  else if (reader.accept('identifier')) index = literal(start, start.text);
  else if (reader.accept('-')) index = interpolatedKey(reader, start, `-${reader.take('digits').text}`);
  else index = interpolatedKey(reader, start, reader.take('digits', ['-', 'identifier', 'variable', 'digits']).text);
  reader.take(']');
  return reader.make('index', base, { base, index });
}

function readDollarBrace(reader: Reader, before: Part[]): Expression {
  const opener = reader.advance();
  // PHP is still on the line of the last value, or of the start of the string.
  const at = before.findLast((part) => 'kind' in part) ?? before[0] ?? opener;
  if (reader.modern)
    reader.defer(
      reader.at('varname') ? 'dollar-brace-variable' : 'dollar-brace-expression',
      at.line === opener.line ? opener : at,
    );
  let value: Expression;
  if (reader.at('varname')) {
    value = reader.make('variable', opener, { name: reader.advance().text });
    if (reader.accept('[')) {
      const index = readExpression(reader);
      reader.take(']', []);
      value = reader.make('index', opener, { base: value, index });
    }
  } else value = reader.make('variableVariable', opener, { name: readExpression(reader) });
  reader.take('}', []);
  return value;
}
