/** Moves inner functions to the top of the module. V8 makes a new class of objects for each `function*` that it evaluates. */
import { id, invoke, call, create } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { Binding, Expr, FunctionShape, Stmt } from '../lower/tree.js';
import { walkExpressions } from '../lower/walk.js';
import { resumableBody } from './routines.js';

/** The variables of enclosing functions that a function uses. */
function freeVariables(shape: FunctionShape): Binding[] {
  const [used, declared] = [new Set<Binding>(), new Set<Binding>()];
  walkExpressions(shape, (node) => {
    if (node.kind === 'id') used.add(node.binding);
    else if (node.kind === 'arrow') node.parameters.forEach((binding) => declared.add(binding));
    else if ('bindings' in node) (node.bindings as Binding[]).forEach((binding) => declared.add(binding));
    // A parameter, a declaration or a `catch`.
    else if ('binding' in node) declared.add(node.binding as Binding);
  });
  return [...used].filter((binding) => binding.isLocal && !declared.has(binding));
}

export class Lifter {
  readonly lifted: Stmt[] = [];

  constructor(private readonly module: ModuleContext) {}

  private lift(name: string, shape: FunctionShape): Expr {
    const binding = this.module.private(name);
    this.lifted.push({ kind: 'const', binding, value: { kind: 'function', shape } });
    return id(binding);
  }

  /** The `Routine` for a generator's body, which is given the variables that it needs. */
  routine(self: Expr, shape: FunctionShape): Expr {
    const { module } = this;
    const needed = freeVariables(shape);
    const resumable = resumableBody(module, shape.body ?? [], self, needed);
    if (resumable) return create(id(module.helper('Routine')), this.lift('$step', resumable.step), resumable.locals);
    const body = this.lift('$coroutine', { ...shape, parameters: needed.map((binding) => ({ binding })) });
    return call(id(module.helper('nativeRoutine')), invoke(body, 'call', self, ...needed.map(id)));
  }

  closureBody(shape: FunctionShape): Expr {
    return freeVariables(shape).length > 0 ? { kind: 'function', shape } : this.lift('$entry', shape);
  }
}
