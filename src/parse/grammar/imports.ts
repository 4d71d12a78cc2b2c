import type { SymbolKind } from '../name-scope.js';
import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';

function readKind(reader: Reader): SymbolKind | null {
  return reader.accept('function') ? 'function' : reader.accept('const') ? 'const' : null;
}

function readImportedName(reader: Reader, types: string[], expected: string[]): Token {
  return types.includes(reader.token) ? reader.advance() : reader.unexpected(expected);
}

function plainName(token: Token): string {
  return token.text.replace(/^\\|[ \t]/g, '');
}

function finishImport(reader: Reader, kind: SymbolKind, prefix: string, name: Token): void {
  const alias = reader.accept('as') ? reader.take('identifier').text : null;
  reader.names.addImport(kind, prefix + plainName(name), alias, name);
}

/** Reads what follows a top-level `use`. */
export function readImports(reader: Reader): void {
  const kind = readKind(reader);
  const types = ['identifier', 'absolute', 'qualified'];
  const first = readImportedName(reader, types, kind ? types : []);
  if (reader.accept('\\')) {
    readGroup(reader, kind, `${plainName(first)}\\`);
    reader.take(';');
    return;
  }
  finishImport(reader, kind ?? 'class', '', first);
  while (reader.accept(',')) finishImport(reader, kind ?? 'class', '', readImportedName(reader, types, types));
  reader.take(';', [',', ';']);
}

function readGroup(reader: Reader, groupKind: SymbolKind | null, prefix: string): void {
  const types = ['identifier', 'qualified'];
  const starts = groupKind ? types : [...types, 'function', 'const'];
  reader.take('{');
  do {
    const kind = groupKind ?? readKind(reader);
    finishImport(reader, kind ?? 'class', prefix, readImportedName(reader, types, kind ? types : starts));
  } while (reader.accept(',') && starts.includes(reader.token));
  reader.take('}');
}
