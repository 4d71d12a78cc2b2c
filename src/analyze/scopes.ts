/** The pieces of code that have variables of their own. */
import type { Expression, FunctionLike, SourceFile, Statement } from '../parse/syntax.js';
import type { ClassSymbol, FunctionSymbol } from './symbols.js';
import { neverType, type Type } from './types.js';

/** A `let`; a `let` that holds a cell; or an entry of a table that is also reached by name. */
export type Storage = 'plain' | 'cell' | 'named';

export class Local {
  storage: Storage = 'plain';
  /** Whether other code may change it. A cell that only builtins see is not aliased. */
  aliased = false;
  isParameter = false;
  /** How a closure takes it from outside. */
  capture: 'value' | 'reference' | null = null;
  assigned = false;
  /** Whether it may be unset, or bound to another cell. */
  rebound = false;
  /** Whether one of its elements is written. */
  mutated = false;
  /** Whether it is ever used in a way that depends on an array's content. */
  usedAsData = false;
  readByOffset = false;
  /** Whether it may be read while it is not set. */
  readUnset = false;
  /** Everything that it ever holds. */
  type: Type = neverType;

  constructor(
    readonly name: string,
    readonly index: number,
  ) {}
}

export type ScopeKind = 'main' | 'function' | 'method' | 'hook' | 'closure' | 'initializers';

export class CodeScope {
  /** In PHP's order, which is the order in which they are released. */
  readonly locals = new Map<string, Local>();
  /** The variables that a closure captures, in order. */
  captures: Local[] = [];
  symbol: FunctionSymbol | null = null;
  /** For a method copied from a trait: where it is written, and under what name. */
  writtenAs: { trait: ClassSymbol; name: string } | null = null;
  /** For a hook: its property's name. */
  hookedProperty: string | null = null;
  /** The constant expressions of an `initializers` scope. */
  readonly expressions: Expression[] = [];
  /** Whether its variables are reached by name. */
  hasNamedVariables = false;
  usesArguments = false;
  usesThis = false;
  /** Whether it needs the called class. */
  usesStatic = false;
  hasGoto = false;
  /** Whether a `foreach` in it may run an iterator's code. */
  iteratesObjects = false;
  hasFinally = false;
  /** Whether it, or anything that it calls, may change an array in place. */
  mutatesArrays = false;
  /** Whether it writes to a property itself, other than its own object's in a constructor. */
  writesProperties = false;
  /** Whether it may run at any warning or output. */
  isHandler = false;
  /** In groups, which other scopes share. */
  readonly callers: Set<CodeScope>[] = [];
  /** Whether any of its values may be an object. */
  touchesObjects = false;

  constructor(
    readonly kind: ScopeKind,
    readonly file: SourceFile,
    readonly node: FunctionLike | null,
    /** The class that it is written in. */
    readonly lexicalClass: ClassSymbol | null,
    readonly parent: CodeScope | null,
  ) {}

  get body(): Statement[] {
    return this.kind === 'main' ? this.file.body : (this.node?.body ?? []);
  }

  /** Whether `$this` is certainly absent. */
  get isStatic(): boolean {
    if (this.node?.kind === 'closure') return this.node.static;
    return (
      this.kind === 'function' ||
      this.kind === 'initializers' ||
      (this.node?.kind === 'method' && this.node.modifiers.static)
    );
  }

  local(name: string): Local {
    let local = this.locals.get(name);
    if (local === undefined) this.locals.set(name, (local = new Local(name, this.locals.size)));
    return local;
  }
}

/** The scopes, and all that may call them at any remove. */
export function withCallers(
  scopes: CodeScope[],
  callersOf = (scope: CodeScope): Set<CodeScope>[] => scope.callers,
): CodeScope[] {
  const found = new Set(scopes);
  const reached = new Set<Set<CodeScope>>();
  for (const scope of found) {
    for (const group of callersOf(scope).filter((each) => !reached.has(each))) {
      reached.add(group);
      for (const caller of group) found.add(caller);
    }
  }
  return [...found];
}
