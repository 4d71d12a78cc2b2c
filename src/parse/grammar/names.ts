import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Name } from '../syntax.js';

export function isName(type: string): boolean {
  return type === 'identifier' || type === 'qualified' || type === 'absolute' || type === 'relative';
}

/** Whether a token can name a member or an argument, which keywords can. */
export function isIdentifier({ type, text }: Token): boolean {
  if (type === 'identifier' || type === 'exit' || type === 'echo') return true;
  return type === text.toLowerCase() && /^\w+$/.test(type) && type !== '__halt_compiler';
}

export function readIdentifier(reader: Reader): string {
  if (!isIdentifier(reader.current)) reader.unexpected();
  if (reader.text() === '<?=') reader.fail('echo-tag-identifier', reader.current);
  return reader.advance().text;
}

export function readClassName(reader: Reader): Name {
  if (!isName(reader.token) && !reader.at('static')) reader.unexpected();
  const token = reader.advance();
  return reader.make('name', token, { name: reader.names.resolveClass(token), fallback: null });
}

export function readClassNames(reader: Reader, separator = ','): Name[] {
  return reader.separated(separator, () => readClassName(reader));
}

export function globalName(reader: Reader, token: Token, name: string): Name {
  return reader.make('name', token, { name, fallback: null });
}
