import { Binding, type Expr, type Stmt } from './tree.js';

const NOT_CODE = new Set(['origin', 'type', 'typeArgument', 'binding', 'bindings', 'narrowsTo', 'holds']);

/** Whether a node's property can hold expressions or statements. */
export function isCode(key: string): boolean {
  return !NOT_CODE.has(key);
}

/** The parts of a node that are always evaluated, in order, before the node does anything itself. */
const LEADING_KEYS: Partial<Record<Expr['kind'] | Stmt['kind'], string[]>> = {
  expression: ['expression'],
  return: ['value'],
  throw: ['value'],
  if: ['test'],
  call: ['callee', 'args'],
  new: ['callee', 'args'],
  member: ['object'],
  array: ['items'],
  sequence: ['steps'],
  conditional: ['test'],
  cast: ['operand'],
  nonNull: ['operand'],
  assign: ['target', 'value'],
};

export interface Part {
  /** The parent's property that holds it. */
  key: string;
  node: Expr;
  /** A copy of the parent, with something else in the part's place. */
  replace(other: Expr): Expr | Stmt;
}

export function leadingParts(parent: Expr | Stmt): Part[] {
  return (LEADING_KEYS[parent.kind] ?? []).flatMap((key) => {
    const given = Reflect.get(parent, key) as Expr | Expr[] | undefined;
    return [given ?? []].flat().map((node, position) => ({
      key,
      node,
      replace: (other: Expr) => ({ ...parent, [key]: Array.isArray(given) ? given.with(position, other) : other }),
    }));
  });
}

/** Visits the expressions in any part of the target tree, outermost first. `visit` gives false to skip the inside of one. */
export function walkExpressions(node: unknown, visit: (expression: Expr) => boolean | void): void {
  if (typeof node !== 'object' || node === null) return;
  if (Array.isArray(node)) return node.forEach((item) => walkExpressions(item, visit));
  // Statements pass through `visit` too, which knows no kind of theirs.
  if (visit(node as Expr) === false) return;
  for (const key in node) if (isCode(key)) walkExpressions(Reflect.get(node, key), visit);
}

export function someExpression(node: Expr | Expr[] | Stmt[], test: (expression: Expr) => boolean): boolean {
  let found = false;
  walkExpressions(node, (each) => !(found ||= test(each)));
  return found;
}

/** What a node assigns or steps. */
export function changedBy(node: Expr | Stmt): Expr | undefined {
  if (node.kind === 'assign') return node.target;
  const isStep =
    node.kind === 'postfix' || (node.kind === 'unary' && (node.operator === '++' || node.operator === '--'));
  return isStep ? node.operand : undefined;
}

/** A copy of a node or list, with each part that can hold code replaced. */
export function mapChildren<T extends object>(node: T, change: (child: unknown, key: string) => unknown): T {
  if (node instanceof Binding) return node;
  if (Array.isArray(node)) return node.map((item) => change(item, '')) as T;
  const copy = { ...node } as Record<string, unknown>;
  for (const key in copy) if (isCode(key) && typeof copy[key] === 'object') copy[key] = change(copy[key], key);
  return copy as T;
}

/** The names that a part of the tree declares or uses. */
export function bindingsIn(node: unknown): Set<Binding> {
  const found = new Set<Binding>();
  walkExpressions(node, (child) => void ('binding' in child && found.add(child.binding)));
  return found;
}

export function isLoop(statement: Stmt): statement is Extract<Stmt, { kind: 'while' | 'doWhile' | 'for' }> {
  return statement.kind === 'while' || statement.kind === 'doWhile' || statement.kind === 'for';
}

/** The blocks directly inside a statement, but for the cases of a `switch`, which share one scope. */
export function blocksOf(statement: Stmt): Stmt[][] {
  if (statement.kind === 'if') return [statement.then, statement.otherwise];
  if (statement.kind === 'try') return [statement.body, statement.handler?.body ?? [], statement.finalizer ?? []];
  return isLoop(statement) ? [statement.body] : [];
}
