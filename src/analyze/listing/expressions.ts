/** Expressions as PHP prints its own syntax tree, for the message of a failed `assert`. */
import type {
  Arguments,
  ArrayItem,
  BinaryOperator,
  ClassReference,
  Expression,
  Located,
  MatchArm,
  MemberName,
  Name,
} from '../../parse/syntax.js';
import { expressionText } from '../expression-text.js';
import { listClass, listClosure } from './declarations.js';
import { indented } from './statements.js';

/** The source that names are copied from, and the indentation of the current line. */
export interface Listing {
  source: string;
  indent: string;
}

const PRIORITIES: Record<BinaryOperator, number> = {
  xor: 40,
  '??': 110,
  '||': 120,
  '&&': 130,
  '|': 140,
  '^': 150,
  '&': 160,
  '==': 170,
  '!=': 170,
  '===': 170,
  '!==': 170,
  '<': 180,
  '<=': 180,
  '>': 180,
  '>=': 180,
  '<=>': 180,
  '|>': 183,
  '.': 185,
  '<<': 190,
  '>>': 190,
  '+': 200,
  '-': 200,
  '*': 210,
  '/': 210,
  '%': 210,
  '**': 250,
};
const ASSIGNMENT = 90;
const PREFIX = 240;
const ESCAPES: Record<string, string | undefined> = {
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\f': 'f',
  '\v': 'v',
  '\x1b': 'e',
};

export function written({ source }: Listing, { start, end }: Located): string {
  return source.slice(start, end).replace(/^\((.*)\)$/s, '$1');
}

export function listExpressions(listing: Listing, nodes: Expression[]): string {
  return nodes.map((node) => listExpression(listing, node, 20)).join(', ');
}

export function listArguments(listing: Listing, args: Arguments): string {
  const listed = args?.map(
    ({ name, spread, value }) =>
      (spread ? '...' : name === null ? '' : `${name}: `) + listExpression(listing, value, 20),
  );
  return `(${listed?.join(', ') ?? '...'})`;
}

function listItem(listing: Listing, item: ArrayItem | null): string {
  if (item === null) return '';
  const key = item.key ? `${listExpression(listing, item.key, 80)} => ` : '';
  return key + (item.spread ? '...' : item.byRef ? '&' : '') + listExpression(listing, item.value, 80);
}

function listReference(listing: Listing, node: ClassReference): string {
  return node.kind === 'name' ? written(listing, node) : listExpression(listing, node);
}

function listMemberName(listing: Listing, name: MemberName): string {
  if (typeof name === 'string') return name;
  if (name.kind === 'variable' || name.kind === 'variableVariable') return listExpression(listing, name);
  if (name.kind !== 'string') return `{${listExpression(listing, name)}}`;
  return /^[a-z_\x80-\xff][\w\x80-\xff]*$/i.test(name.value) ? name.value : `{${name.value}}`;
}

function listTemplate(listing: Listing, parts: Expression[], quote: string): string {
  const escape = (char: string): string => {
    if (char >= ' ') return char === quote || char === '$' || char === '\\' ? `\\${char}` : char;
    return `\\${ESCAPES[char] ?? char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  };
  const listed = parts.map((part, position) => {
    if (part.kind === 'string') return part.value.replace(/./gs, escape);
    const next = parts.at(position + 1);
    const isBare = part.kind === 'variable' && !(next?.kind === 'string' && /^[\w[\x7f-\xff]/.test(next.value));
    return isBare ? `$${part.name}` : `{${listExpression(listing, part)}}`;
  });
  return quote + listed.join('') + quote;
}

function listMatch(listing: Listing, subject: Expression, arms: MatchArm[]): string {
  const inner = indented(listing);
  const lines = arms.map(
    ({ conditions, body }) =>
      `${inner.indent}${conditions ? listExpressions(inner, conditions) : 'default'} => ${listExpression(inner, body)},\n`,
  );
  return `match (${listExpression(listing, subject)}) {\n${lines.join('')}${listing.indent}}`;
}

/** The text of an operator, and its priority. */
function listOperator(listing: Listing, node: Expression): [string, number] | undefined {
  const list = (operand: Expression, priority: number): string => listExpression(listing, operand, priority);
  const assignment = (target: Expression, operator: string, value: Expression): [string, number] => [
    `${list(target, ASSIGNMENT + 1)} ${operator} ${list(value, ASSIGNMENT)}`,
    ASSIGNMENT,
  ];
  const prefix = (operator: string, operand: Expression, priority = PREFIX): [string, number] => [
    operator + list(operand, priority + 1),
    priority,
  ];
  switch (node.kind) {
    case 'binary': {
      const { operator, left, right } = node;
      const priority = PRIORITIES[operator];
      const groupsRight = operator === '??' || operator === '**';
      const groupsLeft = !groupsRight && priority !== 170 && priority !== 180;
      return [
        `${list(left, priority + Number(!groupsLeft))} ${operator} ${list(right, priority + Number(!groupsRight))}`,
        priority,
      ];
    }
    case 'assign':
      return assignment(node.target, '=', node.value);
    case 'assignRef':
      return assignment(node.target, '=&', node.source);
    case 'compoundAssign':
      return assignment(node.target, `${node.operator}=`, node.value);
    case 'unary':
      return prefix(node.operator, node.operand);
    case 'silence':
      return prefix('@', node.operand);
    case 'cast':
      return prefix(`(${node.type})`, node.operand);
    case 'print':
      return prefix('print ', node.operand, 60);
    case 'yieldFrom':
      return prefix('yield from ', node.source, 85);
    case 'update':
      return node.prefix ? prefix(node.operator, node.target) : [list(node.target, 260) + node.operator, PREFIX];
    case 'yield':
      return [`yield ${node.key ? `${list(node.key, 70)} => ` : ''}${node.value ? list(node.value, 70) : ''}`, 70];
    case 'ternary':
      return [
        `${list(node.condition, 100)} ?${node.then ? ` ${list(node.then, 101)} ` : ''}: ${list(node.otherwise, 101)}`,
        100,
      ];
    case 'isset':
      return [
        node.operands.map((each) => `isset(${list(each, 0)})`).join(' && '),
        node.operands.length > 1 ? PRIORITIES['&&'] : Infinity,
      ];
    default:
      return undefined;
  }
}

function listCallee(listing: Listing, callee: Name | Expression): string {
  if (callee.kind === 'string') return `\\${callee.value}`;
  if (callee.kind === 'closure') return `(${listClosure(listing, callee)})`;
  return callee.kind === 'name' && /^(?:exit|clone)$/.test(callee.name)
    ? `\\${callee.name}`
    : listReference(listing, callee);
}

function listTerm(listing: Listing, node: Expression): string {
  const list = (operand: Expression, priority = 0): string => listExpression(listing, operand, priority);
  switch (node.kind) {
    case 'int':
    case 'string':
      if (listing.source.startsWith('__', node.start)) return written(listing, node);
      return expressionText(node);
    case 'float':
    case 'magic':
      return expressionText(node);
    case 'template':
      return listTemplate(listing, node.parts, '"');
    case 'shell':
      return listTemplate(listing, node.parts, '`');
    case 'variable':
      return `$${node.name}`;
    case 'variableVariable':
      return `$${listMemberName(listing, node.name)}`;
    case 'array':
    case 'list':
      return `[${node.items.map((item) => listItem(listing, item)).join(', ')}]`;
    case 'index':
      return `${list(node.base, 260)}[${node.index ? list(node.index) : ''}]`;
    case 'property':
    case 'methodCall': {
      const member = `${list(node.object)}${node.nullsafe ? '?' : ''}->${listMemberName(listing, node.name)}`;
      return node.kind === 'property' ? member : member + listArguments(listing, node.args);
    }
    case 'staticProperty':
      return `${listReference(listing, node.class)}::$${listMemberName(listing, node.name)}`;
    case 'classConstant':
      return `${listReference(listing, node.class)}::${typeof node.name === 'string' ? node.name : list(node.name)}`;
    case 'className':
      return `${listReference(listing, node.class)}::class`;
    case 'call':
      return listCallee(listing, node.callee) + listArguments(listing, node.args);
    case 'staticCall':
      return `${listReference(listing, node.class)}::${listMemberName(listing, node.name)}${listArguments(listing, node.args)}`;
    case 'new':
      return `new ${node.class.kind === 'class' ? listClass(listing, node.class, node.args) : listReference(listing, node.class) + listArguments(listing, node.args)}`;
    case 'instanceof':
      return `${list(node.operand)} instanceof ${listReference(listing, node.class)}`;
    case 'empty':
      return `empty(${list(node.operand)})`;
    case 'clone':
      return `\\clone(${list(node.operand)})`;
    case 'throw':
      return `throw ${list(node.operand)}`;
    case 'include':
      return `${node.form}(${list(node.path)})`;
    case 'eval':
      return `eval(${list(node.code)})`;
    case 'match':
      return listMatch(listing, node.subject, node.arms);
    case 'closure':
      return node.arrow && node.parenthesized ? `(${listClosure(listing, node)})` : listClosure(listing, node);
    default:
      return written(listing, node);
  }
}

/** `priority` is the lowest that needs no parentheses here. */
export function listExpression(listing: Listing, node: Expression, priority = 0): string {
  const [text, own] = listOperator(listing, node) ?? [listTerm(listing, node), Infinity];
  return own < priority ? `(${text})` : text;
}
