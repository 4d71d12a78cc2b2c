/** Puts the value of a temporary where it is used, if that is the next thing to happen. */
import { sequence } from '../build.js';
import type { Binding, Expr, Stmt } from '../tree.js';
import { leadingParts, mapChildren } from '../walk.js';
import { addUses, usesIn, type Uses } from './uses.js';

class Move {
  private readonly changed: Uses = new Map();

  constructor(
    private readonly temporary: Binding,
    private readonly value: Expr,
  ) {
    addUses(value, new Map(), this.changed);
  }

  /** Whether it makes no difference if `node` is evaluated before the value. A method that `isFixed` cannot be replaced. */
  private isSteady(node: Expr, isFixed: boolean): boolean {
    if (node.kind === 'cast' || node.kind === 'nonNull') return this.isSteady(node.operand, false);
    if (node.kind === 'member') return isFixed && !node.optional && this.isSteady(node.object, false);
    return node.kind === 'id' ? !this.changed.has(node.binding) : node.kind === 'token' || node.kind === 'string';
  }

  /** A copy of `node` with the value in it, unless something comes before the temporary. */
  into(parent: Expr | Stmt): Expr | Stmt | undefined {
    if (parent.kind === 'id') return parent.binding === this.temporary ? this.value : undefined;
    for (const { key, node, replace } of leadingParts(parent)) {
      // The parts of a node are expressions, and stay so.
      const moved = key === 'target' ? undefined : (this.into(node) as Expr | undefined);
      if (moved !== undefined) return replace(moved);
      const isFixed = key === 'callee' || (parent.kind === 'assign' && parent.operator === '=' && key === 'target');
      if (!this.isSteady(node, isFixed)) return undefined;
    }
    return undefined;
  }
}

/** `temporaries` are the function's own. Those that end up unused are dropped when declarations are placed. */
export function dropNeedlessTemporaries(body: Stmt[], temporaries: Binding[]): void {
  if (temporaries.length === 0) return;
  const uses = usesIn(body);
  // One of the two is its assignment.
  const usedOnce = new Set(temporaries.filter((binding) => uses.get(binding) === 2));

  const joined = <T extends Expr | Stmt>(first: Expr | Stmt | undefined, second: T): T | undefined => {
    const step = first?.kind === 'expression' ? first.expression : first;
    if (step?.kind !== 'assign' || step.target.kind !== 'id' || !usedOnce.has(step.target.binding)) return undefined;
    const moved = step.operator === '=' ? new Move(step.target.binding, step.value).into(second) : undefined;
    return moved && ({ ...moved, origin: (first?.kind === 'expression' && first.origin) || moved.origin } as T);
  };

  const shortened = <T extends Expr | Stmt>(steps: T[]): T[] => {
    const result: T[] = [];
    for (let step of steps) {
      for (let both; (both = joined(result.at(-1), step)); step = both) result.pop();
      result.push(step);
    }
    return result;
  };

  const rewritten = (part: unknown, key: string): unknown => {
    const node = part as Expr | null;
    if (typeof node !== 'object' || node === null || ['token', 'function', 'id'].includes(node.kind)) return node;
    const copy = mapChildren(node, rewritten);
    if (Array.isArray(copy)) return /^(?:body|then|otherwise|finalizer)$/.test(key) ? shortened(copy) : copy;
    if (copy.kind !== 'sequence') return copy;
    const steps = shortened(copy.steps);
    return steps.length === copy.steps.length ? copy : sequence(...steps);
  };
  body.splice(0, body.length, ...(rewritten(body, 'body') as Stmt[]));
}
