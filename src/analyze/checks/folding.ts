import { isRelativeClassName } from '../../parse/spelling.js';
import type { Binary, Expression } from '../../parse/syntax.js';

/** As much as the checks need of a value that PHP computes while compiling. */
export interface Folded {
  type: 'null' | 'bool' | 'int' | 'float' | 'string' | 'array';
  truthy?: boolean;
  integer?: bigint;
}

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'xor']);

function integer(value: bigint): Folded {
  return BigInt.asIntN(64, value) === value ? { type: 'int', truthy: value !== 0n, integer: value } : { type: 'float' };
}

export function describeValue({ type, truthy }: Folded): string {
  return type === 'bool' && truthy !== undefined ? String(truthy) : type;
}

function isNumber({ type }: Folded): boolean {
  return type === 'int' || type === 'float';
}

/** `null` when the value is left to run time. When in doubt it is, since the same mistakes are caught there. */
export function fold(node: Expression): Folded | null {
  switch (node.kind) {
    case 'null':
      return { type: 'null', truthy: false };
    case 'bool':
    case 'float':
      return { type: node.kind, truthy: Boolean(node.value) };
    case 'int':
      return integer(BigInt(node.value));
    case 'string':
      return { type: 'string', truthy: node.value !== '' && node.value !== '0' };
    case 'magic':
      return node.name === '__FILE__' || node.name === '__DIR__' ? { type: 'string', truthy: true } : null;
    case 'className':
      return node.class.kind === 'name' && !isRelativeClassName(node.class.name)
        ? { type: 'string', truthy: true }
        : null;
    case 'array':
      if (!node.items.every(({ key, value, byRef }) => !byRef && (!key || fold(key)) && fold(value))) return null;
      return { type: 'array', truthy: node.items.some(({ spread }) => spread) ? undefined : node.items.length > 0 };
    case 'unary': {
      const operand = fold(node.operand);
      if (!operand) return null;
      if (node.operator === '!')
        return { type: 'bool', truthy: operand.truthy === undefined ? undefined : !operand.truthy };
      if (operand.integer === undefined) return operand.type === 'float' && node.operator !== '~' ? operand : null;
      return integer(
        node.operator === '-' ? -operand.integer : node.operator === '~' ? ~operand.integer : operand.integer,
      );
    }
    case 'binary':
      return foldBinary(node);
    default:
      return null;
  }
}

function foldBinary(node: Binary): Folded | null {
  const { operator } = node;
  const left = fold(node.left);
  if (!left) return null;
  const logical = operator === '&&' || operator === '||';
  if (logical && left.truthy === (operator === '||')) return { type: 'bool', truthy: left.truthy };
  const right = fold(node.right);
  if (!right) return null;
  if (logical) return { type: 'bool', truthy: left.truthy === undefined ? undefined : right.truthy };
  if (COMPARISONS.has(operator)) return { type: 'bool' };
  if (operator === '.') return left.type === 'array' || right.type === 'array' ? null : { type: 'string' };
  if (!isNumber(left) || !isNumber(right)) return null;
  const [a, b] = [left.integer, right.integer];
  if (a === undefined || b === undefined)
    return /^[-+*]$/.test(operator) || (operator === '/' && right.truthy) ? { type: 'float' } : null;
  switch (operator) {
    case '+':
      return integer(a + b);
    case '-':
      return integer(a - b);
    case '*':
      return integer(a * b);
    case '/':
      return b === 0n ? null : a % b === 0n ? integer(a / b) : { type: 'float', truthy: true };
    case '%':
      return b === 0n ? null : integer(a % b);
    case '&':
      return integer(a & b);
    case '|':
      return integer(a | b);
    case '^':
      return integer(a ^ b);
    case '<<':
      return b >= 0n && b < 64n ? integer(BigInt.asIntN(64, a << b)) : null;
    default:
      return null;
  }
}

/** The operand that `?:` or `??` is sure to give, which PHP picks before it checks a constant expression. */
export function chosenBranch(node: Expression): Expression {
  if (node.kind === 'ternary') {
    const truthy = fold(chosenBranch(node.condition))?.truthy;
    if (truthy !== undefined) return chosenBranch(truthy ? (node.then ?? node.condition) : node.otherwise);
  } else if (node.kind === 'binary' && node.operator === '??') {
    const left = fold(node.left);
    if (left) return left.type === 'null' ? chosenBranch(node.right) : node.left;
  }
  return node;
}
