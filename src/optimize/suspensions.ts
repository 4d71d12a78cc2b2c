/** Brings each `yield` of a body to the front of a statement of its own. */
import { perform } from '../lower/build.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { walkExpressions, bindingsIn } from '../lower/walk.js';

export function countYields(node: unknown): number {
  let count = 0;
  walkExpressions(node, ({ kind }) => ((count += Number(kind === 'yield')), kind !== 'function'));
  return count;
}

/** The parts of `yield operand;` or `target = yield operand;`. */
export function suspensionOf(statement: Stmt): { target?: Expr; operand: Expr } | undefined {
  const step = statement.kind === 'expression' ? statement.expression : undefined;
  const isStore = step?.kind === 'assign' && step.operator === '=' && step.target.kind === 'id';
  const value = isStore ? step.value : step;
  if (value?.kind !== 'yield' || countYields(value.operand) > 0) return undefined;
  return { target: isStore ? step.target : undefined, operand: value.operand };
}

/** The steps that an expression begins with, and what is left of it. */
function leadingSteps(expression: Expr): [Expr[], Expr] {
  if (countYields(expression) === 0) return [[], expression];
  if (expression.kind === 'sequence') {
    const [steps, rest] = leadingSteps(expression.steps[expression.steps.length - 1]);
    return [[...expression.steps.slice(0, -1), ...steps], rest];
  }
  if (expression.kind !== 'assign' || expression.operator !== '=' || expression.target.kind !== 'id')
    return [[], expression];
  const [steps, value] = leadingSteps(expression.value);
  const stored = { ...expression, value };
  return value.kind === 'yield' ? [[...steps, stored], expression.target] : [steps, stored];
}

function asStatements(expression: Expr): Stmt[] {
  const [steps, rest] = leadingSteps(expression);
  const isOwnStep = (step: Expr): boolean => suspensionOf({ kind: 'expression', expression: step }) !== undefined;
  return [...steps.flatMap((step) => (isOwnStep(step) ? perform(step) : asStatements(step))), ...perform(rest)];
}

function split(statement: Stmt): Stmt[] {
  if (statement.kind === 'expression') return asStatements(statement.expression);
  if ((statement.kind !== 'let' && statement.kind !== 'const') || statement.value === undefined) return [statement];
  const { binding, value } = statement;
  return [
    { kind: 'let', binding },
    ...asStatements({ kind: 'assign', operator: '=', target: { kind: 'id', binding }, value }),
  ];
}

/** The statements that one with a `yield` in its expression comes to. Temporaries that outlive it go into `kept`. */
export function exposeYields(statement: Stmt, kept: Set<Binding>): Stmt[] {
  const parts = split(statement);
  parts.forEach((part, position) => {
    if (countYields(part) === 0) return;
    const later = bindingsIn(parts.slice(suspensionOf(part) ? position + 1 : position));
    for (const binding of bindingsIn(parts.slice(0, position))) if (later.has(binding)) kept.add(binding);
  });
  return parts.map((part) => ({ ...part, origin: statement.origin }));
}
