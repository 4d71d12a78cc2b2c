/** The type language of docblocks, as PHPStan and Psalm write it. Declared types are put in the same form. */
import { readableText } from '../diagnostics/index.js';
import type { TypeNode } from '../parse/syntax.js';

export interface Field {
  key: string | undefined;
  optional: boolean;
  variadic?: boolean;
  type: DocType;
}

export type DocType =
  /** A class name that starts with a backslash is complete. */
  | { kind: 'name'; name: string; args: DocType[] }
  | { kind: 'union' | 'intersection'; types: DocType[] }
  | { kind: 'literal'; value: string | number }
  | { kind: 'shape'; fields: Field[]; open: boolean }
  | { kind: 'callable'; parameters: Field[]; result: DocType };

export const named = (name: string, ...args: DocType[]): DocType => ({ kind: 'name', name, args });
export const nullable = (type: DocType): DocType => ({ kind: 'union', types: [type, named('null')] });

export function fromDeclared(type: TypeNode): DocType {
  if (type.kind === 'namedType') {
    const isKeyword = type.builtin || /^(?:self|static|parent)$/.test(type.name);
    return named(isKeyword ? type.name : `\\${readableText(type.name)}`);
  }
  return { kind: type.kind === 'unionType' ? 'union' : 'intersection', types: type.types.map(fromDeclared) };
}

const DEPTH_LIMIT = 24;
const NAME = /\$this\b|[a-z_\\\x80-\uffff][\w\\\x80-\uffff-]*(?:::[\w*]+)?/iy;
const LITERAL = /-?\d+(?:\.\d+)?|'[^']*'|"[^"]*"/y;
const FIELD_KEY = /([\w-]+|'[^']*'|"[^"]*")(\??)\s*:(?!:)\s*/y;

class Malformed extends Error {}

class TypeReader {
  position = 0;
  #depth = 0;

  constructor(private readonly text: string) {}

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  #list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    for (this.#take(/\s*/y); this.text[this.position] !== close;) {
      items.push(item());
      if (!this.#take(/\s*,\s*/y) && this.#take(/\s*/y) && this.text[this.position] !== close) throw new Malformed();
    }
    this.position++;
    return items;
  }

  #joined(kind: 'union' | 'intersection', separator: RegExp, part: () => DocType): DocType {
    const types = [part()];
    while (this.#take(separator)) types.push(part());
    return types.length === 1 ? types[0] : { kind, types };
  }

  type(): DocType {
    const intersection = (): DocType => this.#joined('intersection', /\s*&(?!\s*[$.])\s*/y, () => this.#suffixed());
    return this.#joined('union', /\s*\|\s*/y, intersection);
  }

  #suffixed(): DocType {
    if (++this.#depth > DEPTH_LIMIT) throw new Malformed();
    const isNullable = this.#take(/\?/y);
    let type = this.#primary();
    for (let depth = 0; depth < DEPTH_LIMIT && this.#take(/\[\]/y); depth++) type = named('list', type);
    this.#depth--;
    return isNullable ? nullable(type) : type;
  }

  #primary(): DocType {
    if (this.#take(/\(/y)) return this.#list(')', () => this.type())[0] ?? named('mixed');
    const literal = this.#take(LITERAL)?.[0];
    if (literal !== undefined)
      return { kind: 'literal', value: /^['"]/.test(literal) ? literal.slice(1, -1) : +literal };
    const name = this.#take(NAME)?.[0];
    if (name === undefined) throw new Malformed();
    if (this.#take(/</y))
      return named(name, ...this.#list('>', () => (this.#take(/\*/y) ? named('mixed') : this.type())));
    if (/^(?:array|list|object)$/i.test(name) && this.#take(/\{/y)) return this.#shape();
    return /^\\?(?:callable|closure)$/i.test(name) && this.#take(/\(/y) ? this.#callable() : named(name);
  }

  #shape(): DocType {
    const fields = this.#list('}', (): Field | undefined => {
      if (this.#take(/\.\.\.(?:<[^>]*>)?/y)) return undefined;
      const [, key, optional] = this.#take(FIELD_KEY) ?? [];
      return { key: key?.replace(/^['"]|['"]$/g, ''), optional: optional === '?', type: this.type() };
    });
    return { kind: 'shape', fields: fields.filter((field) => field !== undefined), open: fields.includes(undefined) };
  }

  #callable(): DocType {
    const parameters = this.#list(')', (): Field => {
      const type = this.type();
      const [, dots, key, optional] = this.#take(/\s*&?(\.\.\.)?(?:\$(\w+))?(=)?/y) ?? [];
      return { key, optional: optional !== undefined, variadic: dots !== undefined, type };
    });
    return { kind: 'callable', parameters, result: this.#take(/\s*:\s*/y) ? this.#suffixed() : named('mixed') };
  }
}

/** The type at the start of a tag's text, if there is one, and what follows it. */
export function readDocType(text: string): { type?: DocType; rest: string } {
  const reader = new TypeReader(text);
  try {
    return { type: reader.type(), rest: text.slice(reader.position).trim() };
  } catch (failure) {
    if (failure instanceof Malformed) return { rest: text };
    throw failure;
  }
}
