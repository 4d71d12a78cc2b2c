/** Puts the value of a temporary where it is used, if that is the next thing to happen. */
import { sequence } from '../build.js';
import type { Binding, Expr, Stmt } from '../tree.js';
import { LEADING_PARTS, mapChildren, walkExpressions } from '../walk.js';

function variablesSetBy(value: Expr): Set<Binding> {
  const found = new Set<Binding>();
  walkExpressions(value, (each) => {
    const isStep = each.kind === 'postfix' || (each.kind === 'unary' && /^(?:\+\+|--)$/.test(each.operator));
    const target = each.kind === 'assign' ? each.target : isStep ? each.operand : undefined;
    if (target?.kind === 'id') found.add(target.binding);
  });
  return found;
}

class Move {
  private readonly changed: Set<Binding>;

  constructor(
    private readonly temporary: Binding,
    private readonly value: Expr,
  ) {
    this.changed = variablesSetBy(value);
  }

  /** Whether it makes no difference if `node` is evaluated before the value. A method that `isFixed` cannot be replaced. */
  private isSteady(node: Expr, isFixed: boolean): boolean {
    if (node.kind === 'cast' || node.kind === 'nonNull') return this.isSteady(node.operand, false);
    if (node.kind === 'member') return isFixed && !node.optional && this.isSteady(node.object, false);
    return node.kind === 'id' ? !this.changed.has(node.binding) : node.kind === 'token' || node.kind === 'string';
  }

  /** A copy of `node` with the value in it, unless something comes before the temporary. */
  into<T extends Expr | Stmt>(node: T): T | Expr | undefined {
    if (node.kind === 'id') return node.binding === this.temporary ? this.value : undefined;
    for (const key of LEADING_PARTS[node.kind] ?? []) {
      const given = Reflect.get(node, key) as Expr | Expr[] | undefined;
      const parts = [given ?? []].flat();
      const isFixed = key === 'callee' || (node.kind === 'assign' && node.operator === '=' && key === 'target');
      for (const [position, part] of parts.entries()) {
        const moved = key === 'target' ? undefined : this.into(part);
        if (moved !== undefined) return { ...node, [key]: Array.isArray(given) ? parts.with(position, moved) : moved };
        if (!this.isSteady(part, isFixed)) return undefined;
      }
    }
    return undefined;
  }
}

/** `temporaries` are the function's own. Those that end up unused are dropped when declarations are placed. */
export function dropNeedlessTemporaries(body: Stmt[], temporaries: Binding[]): void {
  if (temporaries.length === 0) return;
  const uses = new Map(temporaries.map((binding) => [binding, 0]));
  walkExpressions(body, (node) => {
    if (node.kind === 'id' && uses.has(node.binding)) uses.set(node.binding, (uses.get(node.binding) ?? 0) + 1);
    return node.kind !== 'function';
  });

  const joined = <T extends Expr | Stmt>(first: Expr | Stmt | undefined, second: T): T | undefined => {
    const step = first?.kind === 'expression' ? first.expression : first;
    if (step?.kind !== 'assign' || step.target.kind !== 'id' || uses.get(step.target.binding) !== 2) return undefined;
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
