import type { Expr, FunctionShape, Stmt, TypeAnnotation } from '../lower/tree.js';
import { isIdentifierName, legibleNote, propertyKey, quote, templateText } from './literals.js';
import { Writer } from './writer.js';

const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const RELATIONAL = 9;
const UNARY = 14;
const PRIMARY = 16;
const BINARY: Record<string, number> = {
  '??': 3,
  '||': 3,
  '&&': 4,
  '|': 5,
  '^': 6,
  '&': 7,
  '===': 8,
  '!==': 8,
  '!=': 8,
  '<': RELATIONAL,
  '<=': RELATIONAL,
  '>': RELATIONAL,
  '>=': RELATIONAL,
  instanceof: RELATIONAL,
  '<<': 10,
  '>>': 10,
  '>>>': 10,
  '+': 11,
  '-': 11,
  '*': 12,
  '/': 12,
  '%': 12,
};

export function typeText(type: TypeAnnotation): string {
  return type.map((member) => (typeof member === 'string' ? member : member.name)).join(' | ');
}

/** Prints expressions, with their types or without. */
export abstract class ExpressionPrinter {
  readonly out = new Writer();

  constructor(protected readonly withTypes: boolean) {}

  abstract block(statements: Stmt[]): void;

  private precedence(node: Expr): number {
    switch (node.kind) {
      case 'sequence':
        return 0;
      case 'assign':
      case 'arrow':
      case 'yield':
      case 'spread':
        return ASSIGNMENT;
      case 'conditional':
        return CONDITIONAL;
      case 'binary':
        return BINARY[node.operator];
      case 'cast':
        return CONDITIONAL;
      case 'unary':
      case 'postfix':
        return UNARY;
      default:
        return PRIMARY;
    }
  }

  protected annotation(type: TypeAnnotation | undefined): void {
    if (this.withTypes && type !== undefined) this.out.write(`: ${typeText(type)}`);
  }

  private list<T>(items: readonly T[], print: (item: T) => void, multiline = false): void {
    if (!multiline || items.length === 0) {
      return items.forEach((item, position) => {
        if (position > 0) this.out.write(', ');
        print(item);
      });
    }
    this.out.indented(() => {
      for (const item of items) {
        print(item);
        this.out.write(',');
        this.out.endLine();
      }
    });
  }

  /** Parameters, result type and body. A signature without a body shows a default as `?`. */
  signature({ thisType, parameters, returnType, body }: FunctionShape): void {
    const { out } = this;
    out.write('(');
    if (this.withTypes && thisType) out.write(`this: ${typeText(thisType)}${parameters.length > 0 ? ', ' : ''}`);
    this.list(parameters, ({ binding, type, default: fallback, rest }) => {
      out.write(`${rest ? '...' : ''}${binding.name}${fallback && body === null ? '?' : ''}`);
      this.annotation(type);
      if (fallback === undefined || body === null) return;
      out.write(' = ');
      this.expression(fallback, ASSIGNMENT);
    });
    out.write(')');
    this.annotation(returnType);
    if (body === null) return;
    out.write(' ');
    this.block(body);
  }

  private arguments(args: Expr[]): void {
    this.out.write('(');
    this.list(args, (argument) => this.expression(argument, ASSIGNMENT));
    this.out.write(')');
  }

  private property([key, value]: [string, Expr]): void {
    this.out.write(propertyKey(key));
    if (value.kind === 'function') return this.signature(value.shape);
    this.out.write(': ');
    this.expression(value, ASSIGNMENT);
  }

  private template(parts: (string | Expr)[]): void {
    const { out } = this;
    let pending = '';
    const flush = (): void => (out.write(templateText(pending)), void (pending = ''));
    out.write('`');
    for (const part of parts) {
      if (typeof part === 'string' || part.kind === 'string') pending += typeof part === 'string' ? part : part.value;
      else {
        flush();
        out.write('${');
        this.expression(part);
        out.write('}');
      }
    }
    flush();
    out.write(`\`${this.withTypes ? legibleNote(parts.filter((part) => typeof part === 'string').join(' ')) : ''}`);
  }

  private binary({ operator, left, right }: Extract<Expr, { kind: 'binary' }>): void {
    const level = BINARY[operator];
    // `??` does not mix with `||` and `&&`.
    const mixes = (operand: Expr): boolean => {
      const inner = this.bare(operand);
      return (
        inner.kind === 'binary' &&
        level <= 4 &&
        BINARY[inner.operator] <= 4 &&
        (inner.operator === '??') !== (operator === '??')
      );
    };
    this.expression(left, mixes(left) ? PRIMARY : level);
    this.out.write(` ${operator} `);
    this.expression(right, mixes(right) ? PRIMARY : level + 1);
  }

  /** The node without what only TypeScript would show. */
  private bare(node: Expr): Expr {
    while (!this.withTypes && (node.kind === 'cast' || node.kind === 'nonNull')) node = node.operand;
    return node;
  }

  /** `level` is the lowest precedence that may stand here without parentheses. */
  expression(given: Expr, level = 0): void {
    const node = this.bare(given);
    const needsParentheses =
      this.precedence(node) < level || (level === PRIMARY && node.kind === 'token' && /^\d/.test(node.text));
    if (needsParentheses) this.out.write('(');
    this.out.mark(node.origin);
    this.unparenthesized(node);
    if (needsParentheses) this.out.write(')');
  }

  private unparenthesized(node: Expr): void {
    const { out } = this;
    switch (node.kind) {
      case 'id':
        return out.write(node.binding.name);
      case 'token':
        return out.write(node.text);
      case 'string':
        return out.write(quote(node.value) + (this.withTypes ? legibleNote(node.value) : ''));
      case 'template':
        return this.template(node.parts);
      case 'member':
        this.expression(node.object, PRIMARY);
        return out.write(
          isIdentifierName(node.name)
            ? `${node.optional ? '?.' : '.'}${node.name}`
            : `${node.optional ? '?.' : ''}[${quote(node.name)}]`,
        );
      case 'element':
        this.expression(node.object, PRIMARY);
        out.write('[');
        this.expression(node.index);
        return out.write(']');
      case 'call':
        this.expression(node.callee, PRIMARY);
        if (this.withTypes && node.typeArgument) out.write(`<${typeText(node.typeArgument)}>`);
        return this.arguments(node.args);
      case 'new':
        out.write('new ');
        this.expression(node.callee, this.bare(node.callee).kind === 'call' ? PRIMARY + 1 : PRIMARY);
        return this.arguments(node.args);
      case 'unary':
        out.write(/^\w/.test(node.operator) ? `${node.operator} ` : node.operator);
        return this.expression(node.operand, node.operator === '-' ? UNARY + 1 : UNARY);
      case 'postfix':
        this.expression(node.operand, PRIMARY);
        return out.write(node.operator);
      case 'binary':
        return this.binary(node);
      case 'assign':
        this.expression(node.target, PRIMARY);
        out.write(` ${node.operator} `);
        return this.expression(node.value, ASSIGNMENT);
      case 'conditional':
        this.expression(node.test, CONDITIONAL + 1);
        out.write(' ? ');
        this.expression(node.then, CONDITIONAL);
        out.write(' : ');
        return this.expression(node.otherwise, CONDITIONAL);
      case 'sequence':
        return this.list(node.steps, (step) => this.expression(step, ASSIGNMENT));
      case 'array':
        out.write('[');
        this.list(node.items, (item) => this.expression(item, ASSIGNMENT), node.multiline);
        return out.write(']');
      case 'object':
        out.write(node.multiline || node.properties.length === 0 ? '{' : '{ ');
        this.list(node.properties, (entry) => this.property(entry), node.multiline);
        return out.write(node.multiline || node.properties.length === 0 ? '}' : ' }');
      case 'spread':
        out.write('...');
        return this.expression(node.operand, ASSIGNMENT);
      case 'function':
        out.write(node.shape.isGenerator ? 'function* ' : 'function ');
        return this.signature(node.shape);
      case 'arrow':
        out.write(`(${node.parameters.map(({ name }) => name).join(', ')}) => `);
        return this.expression(node.body, node.body.kind === 'object' ? PRIMARY + 1 : ASSIGNMENT);
      case 'yield':
        out.write('yield ');
        return this.expression(node.operand, ASSIGNMENT);
      case 'cast':
        this.expression(node.operand, node.operand.kind === 'cast' ? CONDITIONAL : RELATIONAL + 1);
        return out.write(` as ${typeText(node.type)}`);
      case 'nonNull':
        this.expression(node.operand, PRIMARY);
        return out.write('!');
    }
  }
}
