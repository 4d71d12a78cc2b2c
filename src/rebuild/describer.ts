/** Puts results of analysis into words, so that two compilations can be compared. It finds their fields by itself. */
import { DeclaredType } from '../../runtime/core/classes/declared-type.js';
import type { Program } from '../analyze/program.js';
import { CodeScope } from '../analyze/scopes.js';
import { ClassSymbol, FunctionSymbol } from '../analyze/symbols.js';
import { isSyntaxNode } from './outline.js';

/** The solver's bookkeeping, and what follows from syntax alone. */
const IGNORED = new Set(['readers', 'callers', 'info', 'builtin', 'node', 'expressions']);

export class Describer {
  readonly #known: Map<object, string>;

  constructor({ files }: Program) {
    this.#known = new Map(files.map((file) => [file, file.path]));
  }

  /** A file, class, function or scope is only named. `fields` gives what it holds. */
  value(value: unknown): string {
    if (typeof value === 'string') return `${value.length}:${value}`;
    if (value === undefined) return '';
    if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value);
    let text = this.#known.get(value);
    if (text === undefined) {
      this.#known.set(value, 'itself');
      this.#known.set(value, (text = this.#object(value)));
    }
    return text;
  }

  fields(holder: object, except?: ReadonlySet<string>): string {
    const parts: string[] = [];
    for (const field in holder) {
      const value: unknown = holder[field as keyof object];
      // Most fields are flags that are off.
      if (value === false || value === null || value === undefined || IGNORED.has(field) || except?.has(field))
        continue;
      parts.push(field, this.value(value));
    }
    return parts.join(' ');
  }

  #object(value: object): string {
    if (value instanceof ClassSymbol) return `${value.name} in ${value.file?.path}`;
    if (value instanceof FunctionSymbol) return `${value.owner?.name}::${value.info.name}`;
    if (value instanceof CodeScope) return `${value.kind} ${this.value(value.symbol)} in ${value.file.path}`;
    if (value instanceof DeclaredType) return value.text;
    if (isSyntaxNode(value)) return value.kind;
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      return `[${Array.from(value, (item) => this.value(item)).join()}]`;
    }
    return `{${this.fields(value)}}`;
  }
}

/** How deep the plain objects of a type may go before they are taken to differ. */
const DEPTH_LIMIT = 12;

/** Compares plain values and objects, in which there may be classes, without describing them. */
export function isAlike(one: unknown, other: unknown, depth = 0): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || one === null || other === null) return false;
  if (one instanceof ClassSymbol)
    return other instanceof ClassSymbol && one.name === other.name && one.file?.path === other.file?.path;
  if (one.constructor !== Object || other.constructor !== Object || depth > DEPTH_LIMIT) return false;
  for (const field in one)
    if (!isAlike(one[field as keyof object], other[field as keyof object], depth + 1)) return false;
  for (const field in other) if (!(field in one) && other[field as keyof object] !== undefined) return false;
  return true;
}
