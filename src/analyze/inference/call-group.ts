import type { CodeScope } from '../scopes.js';
import type { FunctionSymbol } from '../symbols.js';
import { neverType, sameType, unbounded, widen, type Type } from '../types.js';
import type { Solver } from './solver.js';

/**
 * The calls that share a list of candidates. A call on an unknown object or class may have thousands, and thousands of calls
 * may have that list, so the candidates are told only what is new.
 */
export class CallGroup {
  readonly builtins: FunctionSymbol[];
  readonly callers = new Set<CodeScope>();
  private readonly types: Type[] = [];
  private readonly loose = new Set<number>();
  private hasEscaped = false;

  constructor(
    private readonly solver: Solver,
    private readonly candidates: FunctionSymbol[],
  ) {
    this.builtins = candidates.filter(({ builtin }) => builtin);
    for (const { scope } of candidates) scope?.callers.push(this.callers);
  }

  pass(position: number, type: Type): void {
    const known = this.types[position] ?? neverType;
    const grown = widen(known, unbounded(type));
    if (sameType(grown, known)) return;
    this.types[position] = grown;
    for (const { argumentTypes } of this.candidates)
      if (position < argumentTypes.length) this.solver.add(argumentTypes[position], grown);
  }

  /** For an argument that its caller does not keep alive. */
  loosen(position: number): void {
    if (this.loose.has(position)) return;
    this.loose.add(position);
    for (const { looseArguments } of this.candidates) looseArguments.add(position);
  }

  escape(): void {
    if (!this.hasEscaped) for (const fn of this.candidates) this.solver.escape(fn);
    this.hasEscaped = true;
  }
}
