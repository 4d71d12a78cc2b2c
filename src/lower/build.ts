/** Short ways to make nodes of the target tree. */
import type { Type } from '../analyze/types.js';
import type { Binding, Expr, Stmt, TypeAnnotation } from './tree.js';

export const token = (text: string): Expr => ({ kind: 'token', text });
export const NULL_JS = token('null');
export const UNDEFINED = token('undefined');
export const THIS = token('this');
export const TRUE_JS = token('true');
export const FALSE_JS = token('false');

export const id = (binding: Binding): Expr => ({ kind: 'id', binding });
export const text = (value: string): Expr => ({ kind: 'string', value });
export const boolean = (value: boolean): Expr => (value ? TRUE_JS : FALSE_JS);
export const member = (object: Expr, name: string): Expr => ({ kind: 'member', object, name });
export const call = (callee: Expr, ...args: Expr[]): Expr => ({ kind: 'call', callee, args });
export const invoke = (object: Expr, name: string, ...args: Expr[]): Expr => call(member(object, name), ...args);
export const onArray = (object: Expr, name: string, ...args: Expr[]): Expr =>
  call({ kind: 'member', object, name, isOfArray: true }, ...args);
export const create = (callee: Expr, ...args: Expr[]): Expr => ({ kind: 'new', callee, args });
export const binary = (left: Expr, operator: string, right: Expr): Expr => ({ kind: 'binary', operator, left, right });
export const array = (items: Expr[]): Expr => ({ kind: 'array', items });
export const object = (properties: [string, Expr][], multiline = false): Expr => ({
  kind: 'object',
  properties,
  multiline,
});
export const arrow = (parameters: Binding[], body: Expr): Expr => ({ kind: 'arrow', parameters, body });
export const nonNull = (operand: Expr): Expr => (operand.kind === 'nonNull' ? operand : { kind: 'nonNull', operand });
export const spread = (operand: Expr): Expr => ({ kind: 'spread', operand });
export const conditional = (test: Expr, then: Expr, otherwise: Expr): Expr => ({
  kind: 'conditional',
  test,
  then,
  otherwise,
});

export function number(value: number | bigint): Expr {
  if (value < 0 || Object.is(value, -0)) return { kind: 'unary', operator: '-', operand: number(-value) };
  return token(typeof value === 'bigint' ? `${value}n` : String(value));
}

export function cast(operand: Expr, type: TypeAnnotation): Expr {
  return {
    kind: 'cast',
    operand: operand.kind === 'cast' || operand.kind === 'nonNull' ? operand.operand : operand,
    type,
  };
}

const OPPOSITES: Record<string, string | undefined> = { '===': '!==', '!==': '===' };

/** The negation of a boolean. */
export function not(operand: Expr): Expr {
  if (operand.kind === 'unary' && operand.operator === '!') return operand.operand;
  const opposite = operand.kind === 'binary' && OPPOSITES[operand.operator];
  return opposite ? { ...operand, operator: opposite } : { kind: 'unary', operator: '!', operand };
}

export function hasTypeof(operand: Expr, name: string): Expr {
  return binary({ kind: 'unary', operator: 'typeof', operand }, '===', text(name));
}

export function sequence(...steps: Expr[]): Expr {
  const flat = steps.flatMap((step) => (step.kind === 'sequence' ? step.steps : step));
  return flat.length === 1 ? flat[0] : { kind: 'sequence', steps: flat };
}

/** Whether two expressions name the same variable or field. */
export function isSamePlace(left: Expr, right: Expr): boolean {
  if (left.kind === 'member' && right.kind === 'member')
    return left.name === right.name && isSamePlace(left.object, right.object);
  if (left.kind === 'token' && right.kind === 'token') return left.text === right.text;
  return left === right || (left.kind === 'id' && right.kind === 'id' && left.binding === right.binding);
}

const COMPOUNDABLE = new Set(['+', '-', '*', '%', '&', '|', '^', '<<', '>>']);

export function assign(target: Expr, value: Expr): Expr {
  if (value.kind !== 'binary' || !COMPOUNDABLE.has(value.operator) || !isSamePlace(value.left, target)) {
    return { kind: 'assign', operator: '=', target, value };
  }
  const isStep =
    value.right.kind === 'token' && value.right.text === '1' && (value.operator === '+' || value.operator === '-');
  if (isStep) return { kind: 'unary', operator: value.operator === '+' ? '++' : '--', operand: target };
  return { kind: 'assign', operator: `${value.operator}=`, target, value: value.right };
}

/** Whether evaluating it again is cheap and gives the same, if nothing is written in between. */
export function isSimple(expression: Expr): boolean {
  if (expression.kind === 'cast' || expression.kind === 'nonNull') return isSimple(expression.operand);
  if (expression.kind === 'member') return isSimple(expression.object);
  return expression.kind === 'id' || expression.kind === 'token' || expression.kind === 'string';
}

/** An expression whose value is not wanted, in its plainest form. */
export function forEffect(expression: Expr): Expr[] {
  if (expression.kind === 'sequence') return expression.steps.flatMap(forEffect);
  if (expression.kind === 'cast' || expression.kind === 'nonNull') return forEffect(expression.operand);
  if (expression.kind === 'unary' && (expression.operator === '++' || expression.operator === '--')) {
    return [{ kind: 'postfix', operator: expression.operator, operand: expression.operand }];
  }
  if (expression.kind === 'binary' && expression.operator === '??' && expression.right === NULL_JS)
    return forEffect(expression.left);
  if (expression.kind === 'binary' && OPPOSITES[expression.operator] && isSimple(expression.right))
    return forEffect(expression.left);
  return isSimple(expression) ? [] : [expression];
}

/** An expression as statements. */
export function perform(expression: Expr): Stmt[] {
  return forEffect(expression).flatMap((step): Stmt[] => {
    if (step.kind === 'conditional') {
      const [then, otherwise] = [perform(step.then), perform(step.otherwise)];
      return then.length === 0
        ? [{ kind: 'if', test: not(step.test), then: otherwise, otherwise: [] }]
        : [{ kind: 'if', test: step.test, then, otherwise }];
    }
    if (step.kind !== 'binary' || (step.operator !== '&&' && step.operator !== '||'))
      return [{ kind: 'expression', expression: step }];
    return [
      {
        kind: 'if',
        test: step.operator === '&&' ? step.left : not(step.left),
        then: perform(step.right),
        otherwise: [],
      },
    ];
  });
}

/** Statements for the leading steps of a sequence, then `last` for its value. */
export function unfolded(expression: Expr, last: (value: Expr) => Stmt): Stmt[] {
  if (expression.kind !== 'sequence') return [last(expression)];
  return [...expression.steps.slice(0, -1).flatMap(perform), last(expression.steps[expression.steps.length - 1])];
}

/** Drops the trailing arguments that repeat a parameter's default of `null` or `false`. */
export function trimmed(args: Expr[], required: number): Expr[] {
  let length = args.length;
  while (length > required && (args[length - 1] === NULL_JS || args[length - 1] === FALSE_JS)) length--;
  return args.slice(0, length);
}

/** Whether a block ends with a jump. */
export function leaves(block: Stmt[]): boolean {
  return ['return', 'throw', 'break', 'continue'].includes(block.at(-1)?.kind ?? '');
}

/** The expression with a note of its type. Tokens are left alone, since they are compared by identity. */
export function holding(expression: Expr, type: Type | undefined): Expr {
  if (type === undefined || expression.kind === 'token' || expression.kind === 'string') return expression;
  if (expression.kind === 'cast' || expression.kind === 'nonNull')
    return { ...expression, operand: holding(expression.operand, type) };
  return { ...expression, holds: type };
}
