/** Ends a function without `leave`, whose list of variables and stack of results are slow. */
import { binary, id, perform, sequence, UNDEFINED, hasTypeof } from '../lower/build.js';
import type { Expr, Stmt } from '../lower/tree.js';
import { walkExpressions } from '../lower/walk.js';
import { released, stepCount } from './counting.js';
import { all, isNotNull, store, type Site } from './site.js';

/** Changes the `body` of a function, if it ends with a frame and has no `finally` block of its own. */
export function openFrame(site: Site, body: Stmt[]): void {
  const { module } = site;
  const frame = body.at(-1);
  const [last, another] = (frame?.kind === 'try' && frame.finalizer) || [];
  const [height, ...variables] = (last?.kind === 'expression' && module.argumentsOf(last.expression, 'leave')) || [];
  if (frame?.kind !== 'try' || another || !height || variables.some(({ kind }) => kind !== 'id')) return;
  const returns: Extract<Stmt, { kind: 'return' }>[] = [];
  let hasFinally = false;
  walkExpressions(frame.body, (visited) => {
    const node = visited as Expr | Stmt;
    if (node.kind === 'return' && module.argumentsOf(node.value, 'keep')) returns.push(node);
    hasFinally ||= node.kind === 'try' && node.finalizer !== undefined;
    return node.kind !== 'function';
  });
  if (hasFinally) return;
  const binding = module.local('$kept');
  const result = returns.length > 0 ? id(binding) : UNDEFINED;
  if (returns.length > 0) body.splice(-1, 0, { kind: 'let', binding });
  // These statements belong to no other tree.
  for (const each of returns)
    each.value = store(result, site.rt('retain', ...(module.argumentsOf(each.value, 'keep') ?? [])));
  // Only a destructor can throw while a value is freed.
  const mayThrow = module.program.facts.seesLifetimes;
  frame.finalizer = perform(
    sequence(
      all(binary(site.rt('mark'), '>', height), site.rt(mayThrow ? 'unwindDeferring' : 'unwind', height)),
      ...variables.map(
        (variable) => (site.nextStatement(), released(site, variable, mayThrow ? 'freeDeferring' : 'free')),
      ),
      ...(mayThrow ? [site.rt('throwDeferred', result)] : []),
      ...(returns.length > 0 ? [all(hasTypeof(result, 'object'), isNotNull(result), stepCount(result, '--'))] : []),
    ),
  );
}
