import type { Reader } from '../reader.js';
import type { Statement } from '../syntax.js';
import { readAttributes } from './arguments.js';
import { readDefinitions } from './declare.js';
import { readImports } from './imports.js';
import { isIdentifier } from './names.js';
import { readInnerStatement, startsStatement, tokenAfterAttributes } from './statements.js';

/** Reads the statements of a file, flattening its namespaces. */
export class TopLevel {
  readonly body: Statement[] = [];
  haltOffset: number | null = null;
  private style: 'braced' | 'unbraced' | null = null;
  private inBraces = false;

  constructor(private readonly reader: Reader) {}

  read(closer = 'eof'): this {
    const { reader } = this;
    while (!reader.at(closer)) {
      const start = reader.current;
      if (reader.accept('namespace')) this.readNamespace();
      else if (reader.at('__halt_compiler')) this.readHalt();
      else {
        if (start.type !== 'declare' && start.type !== ';') reader.sawCode = true;
        if (this.style === 'braced' && !this.inBraces && start.type !== ';')
          reader.defer('code-outside-namespace', start);
        this.readStatement(closer);
      }
    }
    return this;
  }

  private readStatement(closer: string): void {
    const { reader } = this;
    if (reader.accept('use')) readImports(reader);
    else if (reader.peekToken(tokenAfterAttributes(reader)).type === 'const') this.readConstants();
    else if (!startsStatement(reader)) reader.unexpected(closer === 'eof' ? ['eof'] : []);
    else for (const statement of readInnerStatement(reader)) this.body.push(statement);
  }

  private readConstants(): void {
    const { reader } = this;
    const attributes = readAttributes(reader);
    const doc = reader.takeDoc();
    const definitions = readDefinitions(reader.next(), ';');
    if (attributes.length > 0 && definitions.length > 1) reader.defer('attribute-on-constants', definitions[0].name);
    for (const { name, value } of definitions) {
      this.body.push(
        reader.make('const', name, { attributes, doc, name: reader.names.declare('const', name.text, name), value }),
      );
    }
  }

  private readHalt(): void {
    const { reader } = this;
    if (this.inBraces) reader.fail('nested-halt', reader.current);
    reader.next().take('(');
    reader.take(')');
    this.haltOffset = reader.take(';').end;
  }

  private readNamespace(): void {
    const { reader } = this;
    const start = reader.current;
    const name = reader.at('qualified') || isIdentifier(start) ? reader.advance().text.replace(/[ \t]/g, '') : '';
    const style = name && reader.at(';') ? 'unbraced' : 'braced';
    reader.takeDoc();
    reader.take(style === 'braced' ? '{' : ';');
    if (this.style && this.style !== style) reader.defer('mixed-namespace-styles', start);
    else if (this.inBraces) reader.defer('nested-namespace', start);
    else if (!this.style && reader.sawCode) reader.defer('late-namespace', start);
    else if (name.toLowerCase() === 'namespace') reader.defer('reserved-namespace', start, name);
    this.style = style;
    reader.sawCode = true;
    reader.names.enterNamespace(name);
    if (style === 'unbraced') return;
    const outer = this.inBraces;
    this.inBraces = true;
    reader.descend();
    this.read('}');
    reader.next().depth--;
    this.inBraces = outer;
    reader.names.enterNamespace('');
  }
}
