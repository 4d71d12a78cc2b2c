import { formatFloat } from '../../runtime/core/values/float-format.js';
import type { Argument, ClassDeclaration, ClassReference, Expression } from '../parse/syntax.js';

function classText(reference: ClassReference | ClassDeclaration): string {
  if (reference.kind !== 'name') return '<expression>';
  return /^(?:self|parent|static)$/.test(reference.name) ? reference.name : `\\${reference.name}`;
}

function argumentsText(args: Argument[] | null): string {
  return args?.map(({ name, value }) => (name === null ? '' : `${name}: `) + expressionText(value)).join(', ') ?? '...';
}

function operandText(node: Expression): string {
  return node.kind === 'binary' || node.kind === 'ternary'
    ? node.parenthesized
      ? `(${expressionText(node)})`
      : expressionText(node)
    : expressionText(node);
}

/** A constant expression as PHP writes it in signatures and in reflection. */
export function expressionText(node: Expression): string {
  switch (node.kind) {
    case 'null':
      return 'null';
    case 'bool':
    case 'int':
      return String(node.value);
    case 'float':
      return formatFloat(node.value, -1).replace(/^\d+$/, '$&.0');
    case 'string':
      return `'${node.value.replace(/['\\]/g, '\\$&')}'`;
    case 'magic':
      return node.name;
    case 'constant':
      return node.name.name;
    case 'classConstant':
      return `${classText(node.class)}::${typeof node.name === 'string' ? node.name : `{${expressionText(node.name)}}`}`;
    case 'className':
      return `${classText(node.class)}::class`;
    case 'array':
      return `[${node.items.map(({ key, value, spread }) => (spread ? '...' : key ? `${expressionText(key)} => ` : '') + expressionText(value)).join(', ')}]`;
    case 'unary':
      return node.operator + operandText(node.operand);
    case 'cast':
      return `(${node.type})${operandText(node.operand)}`;
    case 'binary':
      return `${operandText(node.left)} ${node.operator} ${operandText(node.right)}`;
    case 'ternary':
      return `${operandText(node.condition)} ?${node.then ? ` ${operandText(node.then)} ` : ''}: ${operandText(node.otherwise)}`;
    case 'index':
      return `${operandText(node.base)}[${node.index ? expressionText(node.index) : ''}]`;
    case 'property':
      return `${operandText(node.object)}${node.nullsafe ? '?' : ''}->${typeof node.name === 'string' ? node.name : `{${expressionText(node.name)}}`}`;
    case 'new':
      return `new ${classText(node.class)}(${argumentsText(node.args)})`;
    case 'call':
      return `${classText(node.callee)}(${argumentsText(node.args)})`;
    default:
      return '<expression>';
  }
}
