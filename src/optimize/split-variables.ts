/** Chooses the variables that `split-numbers.ts` keeps as a bare number and a flag. */
import { NUMBER, SAFE_WIDTH } from '../analyze/types.js';
import type { ModuleContext } from '../lower/module-context.js';
import { bare } from '../lower/simplify.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { changedBy, walkExpressions } from '../lower/walk.js';
import { numberIn } from './site.js';

/** Whether its ints may be too large for a plain number. */
export function isWide({ holds }: Binding): boolean {
  return (holds?.width ?? 0) > SAFE_WIDTH;
}

/** The variable and the field of `object === null ? propertyOfNull(name) : object.name`. */
export function nullableRead(module: ModuleContext, node: Expr): [object: Expr, read: Expr] | undefined {
  if (node.kind !== 'conditional' || module.helperOf(node.then) !== 'propertyOfNull') return undefined;
  const object = node.test.kind === 'binary' ? bare(node.test.left) : undefined;
  return object?.kind === 'id' ? [object, node.otherwise] : undefined;
}

/** A variable that is a float only when an int overflows is left whole. */
export function splitVariables(module: ModuleContext, body: Stmt[]): Set<Binding> {
  const sources: [Binding, Expr][] = [];
  const stepped = new Set<Binding>();
  walkExpressions(body, (visited) => {
    const node = visited as Expr | Stmt;
    const changed = changedBy(node);
    const target = changed && bare(changed);
    if ((node.kind === 'let' || node.kind === 'const') && node.value) sources.push([node.binding, node.value]);
    else if (target?.kind === 'id' && node.kind === 'assign' && node.operator === '=')
      sources.push([target.binding, node.value]);
    else if (target?.kind === 'id') stepped.add(target.binding);
    return node.kind !== 'function';
  });
  const chosen = new Set<Binding>();
  const givesFloats = (given: Expr): boolean => {
    const node = bare(nullableRead(module, bare(given))?.[1] ?? given);
    if (node.kind === 'id') return chosen.has(node.binding);
    if (node.kind === 'member') return node.isSplit === true;
    if (node.kind === 'assign') return givesFloats(node.value);
    if (node.kind !== 'call' || node.callee.kind !== 'id') return !Number.isInteger(numberIn(node) ?? 0);
    const helper = module.helperOf(node);
    return (
      /^(?:float|divide)$/.test(helper) || (/^(?:add|subtract|multiply)$/.test(helper) && node.args.some(givesFloats))
    );
  };
  const candidates = sources.filter(
    ([binding]) => binding.isAlwaysSet && binding.holds?.bits === NUMBER && !(isWide(binding) && stepped.has(binding)),
  );
  for (let size = -1; size !== chosen.size;) {
    size = chosen.size;
    for (const [binding, source] of candidates) if (givesFloats(source)) chosen.add(binding);
  }
  return chosen;
}
