import type { Expression } from '../../parse/syntax.js';
import type { Program } from '../program.js';
import type { CodeScope, Local } from '../scopes.js';
import { join, MIXED, mixedType, sameType, typeOfBits, UNSET, widen, without, type Type, unbounded } from '../types.js';
import { isLocalName } from '../variables.js';
import type { Solver } from './solver.js';

/** The type of each variable at one point, by its index; `null` where no path leads. */
export type Environment = Type[] | null;

const ANYTHING = typeOfBits(MIXED | UNSET);

export function merge(left: Environment, right: Environment, combine = join): Environment {
  if (left === null || right === null) return (left ?? right)?.slice() ?? null;
  return left.map((type, index) => combine(type, right[index]));
}

export function sameEnvironment(left: Environment, right: Environment): boolean {
  return left === null || right === null ? left === right : left.every((type, index) => sameType(type, right[index]));
}

/** One pass over one scope. */
export class Flow {
  readonly program: Program;
  environment: Environment = [];
  /** For each enclosing `try`: everything that its variables have held since it began. */
  readonly guards: Type[][] = [];
  /** For each enclosing loop or switch, what leaves it by `break` and by `continue`. */
  readonly exits: { broken: Environment; continued: Environment }[] = [];
  /** Whether a variable's overall type grew, which matters where `goto` makes flow unknown. */
  grew = false;
  /** An argument that has just passed `is_array`. Its type does not show that if the variable has an alias. */
  testedArray: Expression | undefined;

  constructor(
    readonly solver: Solver,
    readonly scope: CodeScope,
  ) {
    this.program = solver.program;
  }

  localOf(node: Expression): Local | undefined {
    return node.kind === 'variable' && isLocalName(node.name) ? this.scope.local(node.name) : undefined;
  }

  read(local: Local): Type {
    // A cell that has been set stays set, whatever else is done to it; a name can be unset from afar.
    if (local.storage === 'named' || this.environment === null) return ANYTHING;
    if (this.scope.hasGoto) return local.aliased ? ANYTHING : join(local.type, typeOfBits(UNSET));
    const type = this.environment[local.index];
    return local.aliased ? (type.bits & UNSET ? ANYTHING : mixedType) : type;
  }

  /** `keepsSize` if only an element is written, which never makes a list shorter. */
  write(local: Local, type: Type, keepsSize = false): void {
    if (!keepsSize && (local.type.content || type.content)) this.forgetBounds(`$${local.name}`);
    const overall = (this.scope.hasGoto ? widen : join)(
      local.type,
      local.aliased ? mixedType : unbounded(without(type, UNSET)),
    );
    this.grew ||= !sameType(overall, local.type);
    local.type = overall;
    for (const guard of this.guards) guard[local.index] = join(guard[local.index], type);
    this.narrow(local, type);
  }

  private forgetBounds(list: string): void {
    for (const types of [this.environment ?? [], ...this.guards]) {
      types.forEach((type, index) => type.bound?.list === list && (types[index] = unbounded(type)));
    }
  }

  narrow(local: Local, type: Type): void {
    if (this.environment !== null) this.environment[local.index] = type;
  }

  fork(): Environment {
    return this.environment?.slice() ?? null;
  }
}
