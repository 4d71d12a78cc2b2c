/** `foreach` over an array as `for…of`, for code that people read. Other passes know only the loop by position. */
import { id, member } from './build.js';
import type { ModuleContext } from './module-context.js';
import type { Binding, Expr, Stmt, TypeAnnotation } from './tree.js';
import { mapChildren } from './walk.js';

type For = Extract<Stmt, { kind: 'for' }>;

type Part = 'keyAt' | 'valueAt';

/** Which part of the loop's element an expression fetches. */
function partOf(node: Expr | undefined, position: Binding): Part | undefined {
  if (node?.kind !== 'call' || node.callee.kind !== 'member' || !node.callee.isOfArray) return undefined;
  const [argument] = node.args;
  const { name } = node.callee;
  return argument?.kind === 'id' && argument.binding === position && (name === 'keyAt' || name === 'valueAt')
    ? name
    : undefined;
}

/** The variable that a statement begins by storing to. */
function storedName(statement: Stmt | undefined): string | undefined {
  if (statement?.kind === 'const' || statement?.kind === 'let') return statement.binding.name;
  const step = statement?.kind === 'expression' ? statement.expression : undefined;
  return step?.kind === 'assign' && step.target.kind === 'id' ? step.target.binding.name : undefined;
}

function asForOf(module: ModuleContext, loop: For, position: Binding, array: Expr): Stmt {
  const bindings: Partial<Record<Part, Binding>> = {};
  let typeArgument: TypeAnnotation | undefined;
  const named = <T>(node: T, statement: Stmt): T => {
    if (typeof node !== 'object' || node === null || (node as unknown as Expr).kind === 'token') return node;
    const given = node as unknown as Expr;
    const part = partOf(given, position);
    if (given.kind === 'cast' && partOf(given.operand, position) === 'valueAt' && !bindings.valueAt) {
      typeArgument = given.type;
      return named(given.operand, statement) as T;
    }
    if (part === undefined) return mapChildren(node, (child) => named(child, statement));
    const suffix = part === 'keyAt' ? 'key' : 'next';
    return id((bindings[part] ??= module.local(`${storedName(statement) ?? position.name}$${suffix}`))) as T;
  };
  const body = loop.body.flatMap((each): Stmt[] => {
    const statement = named(each, each);
    if (each.kind !== 'const' || each.type !== undefined || statement.kind !== 'const') return [statement];
    // A constant that is the part and no more moves into the loop's head.
    const part = partOf(each.value?.kind === 'cast' ? each.value.operand : each.value, position);
    if (part === undefined || statement.value?.kind !== 'id') return [statement];
    bindings[part] = each.binding;
    return [];
  });
  const { keyAt: key, valueAt: value = module.local(`${position.name}$next`) } = bindings;
  const items: Expr = { kind: 'call', callee: member(array, key ? 'pairs' : 'each'), args: [], typeArgument };
  return { kind: 'forOf', bindings: key ? [key, value] : [value], items, body, label: loop.label, origin: loop.origin };
}

export function withForOf<T>(module: ModuleContext, node: T): T {
  if (typeof node !== 'object' || node === null || (node as unknown as Expr).kind === 'token') return node;
  const copy = mapChildren(node, (child) => withForOf(module, child));
  const loop = copy as unknown as Stmt;
  if (loop.kind !== 'for' || loop.init?.kind !== 'let' || loop.init.value?.kind !== 'call') return copy;
  const { callee } = loop.init.value;
  const isSeeking = callee.kind === 'member' && callee.isOfArray && callee.name === 'seek';
  return isSeeking ? (asForOf(module, loop, loop.init.binding, callee.object) as T) : copy;
}
