/** V8 inlines no function into itself. So a short recursive one gets a twin, and each calls the other. */
import { id } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { Binding, Expr, FunctionShape, Stmt } from '../lower/tree.js';
import { mapChildren, walkExpressions } from '../lower/walk.js';

/** In nodes. V8 would not inline a longer function. */
const LONGEST = 250;
/** A loop outweighs the calls, and an inner function would be declared twice. */
const UNFIT = new Set(['for', 'forOf', 'while', 'doWhile', 'function', 'arrow']);

function isCallOf(node: Expr, binding: Binding): boolean {
  return node.kind === 'call' && node.callee.kind === 'id' && node.callee.binding === binding;
}

function gainsByTwin(binding: Binding, { body, isGenerator }: FunctionShape): boolean {
  let [size, isRecursive] = [0, false];
  walkExpressions(body, (node) => {
    size += UNFIT.has(node.kind) ? Infinity : 1;
    isRecursive ||= isCallOf(node, binding);
  });
  return isRecursive && size <= LONGEST && !isGenerator;
}

function redirected<T>(node: T, from: Binding, to: Binding): T {
  if (typeof node !== 'object' || node === null || (node as unknown as Expr).kind === 'token') return node;
  const copy = mapChildren(node, (child) => redirected(child, from, to));
  return isCallOf(node as unknown as Expr, from) ? { ...copy, callee: id(to) } : copy;
}

export function withTwin(module: ModuleContext, statement: Stmt): Stmt[] {
  if (statement.kind !== 'function' || !gainsByTwin(statement.binding, statement.shape)) return [statement];
  const { binding, shape, origin } = statement;
  const twin = module.private(`$${binding.name}`);
  return [
    { kind: 'const', binding: twin, value: { kind: 'function', shape }, origin },
    { ...statement, shape: redirected(shape, binding, twin) },
  ];
}
