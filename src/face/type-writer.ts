/** PHP's types as the TypeScript types of the values that cross the face. */
import type { TypeNode } from '../parse/syntax.js';
import { fromDeclared, named, type DocType, type Field } from './doc-types.js';
import { Identifiers, propertyName, quoted } from './identifiers.js';
import { meaningsOf } from './imported-names.js';
import type { ClassSymbol, PhpSymbol, Symbols } from './symbols.js';

/** More is accepted on the way `in` to PHP than can come `out`. */
export type Direction = 'in' | 'out';

export interface TypeScope {
  /** The class or function whose docblock the names are in. */
  holder: PhpSymbol;
  self?: ClassSymbol;
  /** Whether `static` can be written as `this`. */
  hasThis?: boolean;
}

/** A declared type that leaves a docblock something to add. */
const BROAD =
  /^(?:array|iterable|callable|mixed|object|self|\\(?:closure|generator|traversable|iterator(?:aggregate)?))$/i;
const ITERABLE = /^(?:generator|traversable|iterator|iteratoraggregate)$/i;

const KEYWORDS: [pattern: RegExp, type: string, accepted?: string][] = [
  [/^(?:int|integer|(?:non-)?(?:positive|negative|zero)-int|int-mask(?:-of)?)$/, 'number', 'number | bigint'],
  [/^(?:float|double|number)$/, 'number'],
  [/^(?:string|[\w-]+-string)$/, 'string', 'string | Uint8Array'],
  [/^(?:bool|boolean)$/, 'boolean'],
  [/^(?:array-key|numeric)$/, 'string | number'],
  [/^scalar$/, 'string | number | boolean'],
  [/^(?:never|never-returns?|no-return)$/, 'never'],
  [/^(?:resource|object)$/, 'object'],
  [/^\\?(?:callable|closure)$/, '((...args: unknown[]) => unknown)', '((...args: never[]) => unknown)'],
];

/** Splits a written type at the bars that are outside brackets and quotes. */
function alternatives(text: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/'(?:\\.|[^'\\])*'|=>|[<>()[\]{}|]/g)) {
    if (token.length > 1) continue;
    if (token !== '|') depth += '<([{'.includes(token) ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index - 1));
      start = index + 2;
    }
  }
  return [...parts, text.slice(start)];
}

function union(types: readonly string[]): string {
  const parts = new Set(types.flatMap(alternatives));
  if (parts.size > 1 && parts.delete('void')) parts.add('null');
  return parts.has('unknown') ? 'unknown' : [...parts].join(' | ');
}

function operand(type: string): string {
  return alternatives(type).length > 1 || /^readonly | & /.test(type) ? `(${type})` : type;
}

/** A function type needs its parentheses only among others. */
export function standalone(type: string): string {
  return /^\(\(.*\)$/.test(type) && alternatives(type).length === 1 && !type.includes(' & ') ? type.slice(1, -1) : type;
}

function partsOf(type: DocType): DocType[] {
  return type.kind === 'union' ? type.types : [type];
}

/** The docblock's type where it can say more than the declared one, which is the one that PHP enforces. */
export function combine(declared: TypeNode | null, documented: DocType | undefined): DocType | undefined {
  if (declared === null) return documented;
  const parts = partsOf(fromDeclared(declared));
  const isBroad = (part: DocType): boolean => part.kind === 'name' && BROAD.test(part.name);
  if (documented === undefined || !parts.some(isBroad)) return fromDeclared(declared);
  return { kind: 'union', types: [...partsOf(documented), ...parts.filter((part) => !isBroad(part))] };
}

export class TypeWriter {
  /** `refer` gives the identifier of a class, and sees that it is declared. */
  constructor(
    private readonly symbols: Symbols,
    private readonly refer: (symbol: ClassSymbol) => string,
  ) {}

  write(type: DocType | undefined, direction: Direction, scope: TypeScope): string {
    const inner = (part: DocType): string => this.write(part, direction, scope);
    switch (type?.kind) {
      case undefined:
        return 'unknown';
      case 'union':
        return union(type.types.map(inner));
      case 'intersection':
        return type.types.map((part) => operand(inner(part))).join(' & ');
      case 'literal':
        return typeof type.value === 'string'
          ? quoted(type.value)
          : Number.isFinite(type.value)
            ? `${type.value}`
            : 'number';
      case 'shape':
        return this.#shape(type.fields, type.open, direction, { ...scope, hasThis: false });
      case 'callable': {
        const parameters = this.parameters(type.parameters, direction === 'in' ? 'out' : 'in', scope);
        return `((${parameters}) => ${inner(type.result)})`;
      }
      case 'name':
        return this.#named(type.name, type.args, direction, scope);
    }
  }

  parameters(fields: readonly Field[], direction: Direction, scope: TypeScope): string {
    const names = new Identifiers();
    const required = fields.findLastIndex(({ optional, variadic }) => !optional && !variadic);
    const written = fields.map(({ key, variadic, type }, position) => {
      const name = names.allocate(key ?? (fields.length === 1 ? 'value' : `value${position + 1}`));
      const text = this.write(type, direction, { ...scope, hasThis: false });
      if (variadic && position === fields.length - 1) return `...${name}: ${operand(text)}[]`;
      return `${name}${position > required ? '?' : ''}: ${standalone(text)}`;
    });
    return written.join(', ');
  }

  #shape(fields: Field[], open: boolean, direction: Direction, scope: TypeScope): string {
    const typeOf = ({ type }: Field): string => this.write(type, direction, scope);
    if (fields.every(({ key, optional }, index) => !optional && (key ?? `${index}`) === `${index}`)) {
      const items = [...fields.map(typeOf), ...(open ? ['...unknown[]'] : [])];
      return `${direction === 'in' ? 'readonly ' : ''}[${items.join(', ')}]`;
    }
    const byKey = new Map(fields.map((field, index) => [field.key ?? `${index}`, field]));
    const members = [...byKey].map(
      ([key, field]) => `${propertyName(key)}${field.optional ? '?' : ''}: ${typeOf(field)}`,
    );
    return `{ ${[...members, ...(open ? ['[key: string]: unknown'] : [])].join('; ')} }`;
  }

  #array(name: string, args: DocType[], direction: Direction, scope: TypeScope): string {
    const value = this.write(args.at(-1), direction, { ...scope, hasThis: false });
    if (name.endsWith('list')) return `${direction === 'in' ? 'readonly ' : ''}${operand(value)}[]`;
    const keys = args.length > 1 ? alternatives(this.write(args[0], 'out', scope)) : ['number'];
    const hasNames = keys.every((key) => /^(?:string$|')/.test(key));
    if (direction === 'out') return hasNames ? `Record<string, ${value}>` : `PhpArray<${value}>`;
    return hasNames ? `Record<string, ${value}> | ReadonlyMap<string, ${value}>` : `PhpArrayInput<${value}>`;
  }

  /** The type of what iterating gives. */
  itemOf(type: DocType | undefined, scope: TypeScope): string {
    if (type?.kind === 'union') {
      const known = type.types.map((part) => this.itemOf(part, scope)).filter((item) => item !== 'unknown');
      return known.length > 0 ? union(known) : 'unknown';
    }
    return this.write(type?.kind === 'name' ? type.args.slice(0, 2).at(-1) : undefined, 'out', scope);
  }

  #named(name: string, args: DocType[], direction: Direction, scope: TypeScope): string {
    const lower = name.toLowerCase();
    const keyword = KEYWORDS.find(([pattern]) => pattern.test(lower));
    if (keyword !== undefined) return (direction === 'in' && keyword[2]) || keyword[1];
    if (/^(?:true|false|null|void)$/.test(lower)) return lower;
    if (/^(?:non-empty-)?(?:array|list)$/.test(lower)) return this.#array(lower, args, direction, scope);
    if (/^\\?stdclass$/.test(lower)) return 'Record<string, unknown>';
    if (scope.hasThis && (lower === 'static' || lower === '$this')) return 'this';
    const symbol = this.#classNamed(name, scope);
    if (lower === 'iterable' || (symbol && !symbol.file && ITERABLE.test(symbol.name))) {
      const iterable = `Iterable<${this.itemOf(named(name, ...args), scope)}>`;
      return lower === 'iterable' && direction === 'in'
        ? `${iterable} | ${this.#array('array', args, 'in', scope)}`
        : iterable;
    }
    if (symbol === undefined || symbol.node.form === 'trait') return 'unknown';
    // An interface itself has no disposal, so that a plain JavaScript class can implement it.
    const isBare = direction === 'out' && symbol.node.form === 'interface';
    return isBare ? `${this.refer(symbol)} & Disposable` : this.refer(symbol);
  }

  #classNamed(name: string, { holder, self }: TypeScope): ClassSymbol | undefined {
    if (/^(?:self|static|\$this)$/i.test(name)) return self;
    if (/^parent$/i.test(name)) return self && this.symbols.parentOf(self);
    return meaningsOf(name, holder)
      .map((meaning) => this.symbols.findClass(meaning))
      .find(Boolean);
  }
}
