import { CompileError, createDiagnostic } from '../../diagnostics/index.js';
import type { Detail, Diagnostic, DiagnosticCode, Position } from '../../diagnostics/index.js';
import type {
  ClassDeclaration,
  FunctionDeclaration,
  FunctionLike,
  Located,
  PhpVersion,
  SourceFile,
} from '../../parse/syntax.js';
import type { Jumps } from './jumps.js';
import { existsIn } from './legacy.js';
import type { DeclaredType } from './types.js';

export interface ClassScope {
  node: ClassDeclaration;
  /** As PHP prints it, also for an anonymous class. */
  name: string;
  /** The members so far: `$property`, `method()` in lower case, and `CONSTANT`. */
  members: Set<string>;
}

/** A function's body, or the top level of the file. */
export interface CodeScope {
  node: FunctionLike | null;
  /** As PHP prints it, with its class. */
  name: string;
  returnType: DeclaredType | null;
  /** The property whose hook this is. */
  property: string | null;
  staticVariables: Set<string>;
  /** Whether `$http_response_header` is an ordinary variable here, being assigned or a parameter. */
  setsResponseHeader: boolean;
  jumps: Jumps;
}

export function codeScope(node: FunctionLike | null, name: string, property: string | null = null): CodeScope {
  const jumps: Jumps = { enclosing: [], labels: new Map(), pending: [] };
  const setsResponseHeader = node?.parameters.some((parameter) => parameter.name === 'http_response_header') ?? false;
  return { node, name, returnType: null, property, staticVariables: new Set(), setsResponseHeader, jumps };
}

/** The state of one pass over a file, which visits it in the order that PHP compiles it. */
export class Checker {
  readonly diagnostics: Diagnostic[] = [];
  /** The top-level functions so far, by lower-case name. */
  readonly functions = new Map<string, FunctionDeclaration>();
  class: ClassScope | null = null;
  code = codeScope(null, '');

  constructor(
    readonly file: SourceFile,
    readonly phpVersion: PhpVersion,
  ) {}

  /** An error ends the pass, unless the chosen version of PHP did not have it. */
  report(code: DiagnosticCode, at: Position, ...details: Detail[]): void {
    const diagnostic = createDiagnostic(code, at, this.file.path, ...details);
    if (!existsIn(this.phpVersion, diagnostic)) return;
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === 'error') throw new CompileError(this.diagnostics);
  }

  /** Whether `self` is settled here. A closure can be rebound, a trait used, and a file included from a method. */
  get knowsClassScope(): boolean {
    if (this.code.node?.kind === 'closure') return false;
    return this.class ? this.class.node.form !== 'trait' : this.code.node !== null;
  }

  textOf({ start, end }: Located): string {
    return this.file.text.slice(start, end);
  }

  get functionNoun(): string {
    return this.class ? 'method' : 'function';
  }

  checkClassScope(name: string, at: Position): void {
    if ((name !== 'self' && name !== 'parent' && name !== 'static') || !this.knowsClassScope) return;
    if (!this.class) this.report('no-class-scope', at, name);
    else if (name === 'parent' && !this.class.node.parent) this.report('no-parent-class', at);
  }
}

/** Adds `key` to `seen` and tells whether it was already there. */
export function isRepeated(seen: Set<string>, key: string): boolean {
  return seen.size === seen.add(key).size;
}
