/** TypeScript cannot infer the type of a constant in a loop if its value depends, through the last round, on itself. */
import type { Binding, Expr, Stmt } from '../tree.js';
import { walkExpressions } from '../walk.js';

/** A variable, or any field of a name. */
type Place = Binding | string;

function placesIn(node: Expr): Place[] {
  const places: Place[] = [];
  walkExpressions(node, (each) => {
    if (each.kind === 'id') places.push(each.binding);
    if (each.kind === 'member') places.push(each.name);
    return each.kind !== 'function';
  });
  return places;
}

const EQUALITIES = new Set(['===', '!==']);

export class LoopDependencies {
  /** What the narrowed type of each place is worked out from. */
  private readonly sources = new Map<Place, Place[]>();

  constructor(loop: Stmt) {
    walkExpressions(loop, (each) => {
      if (each.kind === 'assign') this.add(each.target, each.value);
      if (each.kind === 'binary' && EQUALITIES.has(each.operator)) {
        this.add(each.left, each.right);
        this.add(each.right, each.left);
      }
      return each.kind !== 'function';
    });
  }

  private add(target: Expr, source: Expr): void {
    const place = target.kind === 'id' ? target.binding : target.kind === 'member' ? target.name : undefined;
    if (place === undefined) return;
    if (!this.sources.has(place)) this.sources.set(place, []);
    this.sources.get(place)?.push(...placesIn(source));
  }

  isCircular(binding: Binding, value: Expr): boolean {
    const reached = new Set(placesIn(value));
    for (const place of reached) for (const source of this.sources.get(place) ?? []) reached.add(source);
    return reached.has(binding);
  }
}
